"""Times the backends against NLTK on ATIS, CommandTalk and Alvey.

    python -m compare.corpora FOLDER

Each measurement is the first pass of a fresh process, in CPU seconds, and its counts are checked.
"""

from __future__ import annotations

import json
import math
import resource
import statistics
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

import sax
from sax.suites import read_suite

# The grammar file, and how many of its sentences to parse.
WORKLOADS = {
    "atis": ("atis.cfg", None),
    "commandtalk": ("commandtalk.cfg", None),
    "alvey-20": ("alvey.fcfg", 20),
    "alvey": ("alvey.fcfg", None),
}
PARSERS = ("nltk", "sax", "pax", "bup")

Counter = Callable[[list[str]], "int | float"]


def _load_ours(path: Path, backend: str) -> Counter:
    warnings.simplefilter("ignore", sax.GrammarWarning)
    parser = sax.Parser(sax.load(path), backend=backend)
    return lambda words: parser.parse(words).count


def _load_nltk(path: Path) -> Counter:
    """NLTK's fastest chart parser for each kind of grammar."""
    import nltk

    text = path.read_text("latin-1")
    if path.suffix == ".fcfg":
        grammar = nltk.grammar.FeatureGrammar.fromstring(text)
        parser = nltk.parse.FeatureChartParser(grammar, max_time=None)
    else:
        grammar = nltk.CFG.fromstring(text)
        parser = nltk.parse.IncrementalLeftCornerChartParser(grammar, max_time=None)

    def count(words: list[str]) -> int:
        try:
            chart = parser.chart_parse(words)
        except ValueError:  # an unknown word
            return 0
        if path.suffix == ".fcfg":
            return sum(1 for _ in chart.parses(grammar.start()))
        # Counting on the chart is fairer to NLTK than building every tree.
        counts: dict[Any, int] = {}

        def size(edge: Any) -> int:
            if edge not in counts:
                ways = chart.child_pointer_lists(edge)
                counts[edge] = sum(math.prod(map(size, children)) for children in ways)
            return counts[edge]

        whole = chart.select(start=0, end=len(words), lhs=grammar.start(), is_complete=True)
        return sum(map(size, whole))

    return count


def measure(folder: Path, workload: str, parser: str) -> dict[str, float]:
    file, limit = WORKLOADS[workload]
    path = folder / file
    cases = read_suite(str(folder / f"{path.stem}_sentences.txt"))[:limit]
    sentences = [case.sentence.split() for case in cases]
    if parser in ("nltk", "pax"):
        __import__("nltk" if parser == "nltk" else "trio")  # Imports are not loading.
    started = time.process_time()
    count = _load_nltk(path) if parser == "nltk" else _load_ours(path, parser)
    loaded = time.process_time()
    counts = [count(words) for words in sentences]
    parsed = time.process_time()
    for case, found in zip(cases, counts):
        if not case.accepts(found):
            raise click.ClickException(f"{case.location}: {parser} found {found} parses")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        1024 if sys.platform == "linux" else 1024**2
    )
    return {"load": loaded - started, "parse": parsed - loaded, "peak": peak}


def _in_fresh_process(folder: Path, workload: str, parser: str) -> dict[str, float]:
    command = [sys.executable, "-m", "compare.corpora", str(folder), "--one"]
    done = subprocess.run([*command, "-w", workload, "-p", parser], stdout=subprocess.PIPE)
    if done.returncode:
        raise click.ClickException(f"{parser} failed on {workload}")
    return dict(json.loads(done.stdout))


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("-w", "--workload", "workloads", multiple=True, type=click.Choice(list(WORKLOADS)))
@click.option("-p", "--parser", "parsers", multiple=True, type=click.Choice(PARSERS))
@click.option("--runs", default=3, type=click.IntRange(min=1), show_default=True)
@click.option("--one", is_flag=True, hidden=True)
def main(
    folder: Path, workloads: tuple[str, ...], parsers: tuple[str, ...], runs: int, one: bool
) -> None:
    if one:
        print(json.dumps(measure(folder, workloads[0], parsers[0])))
        return
    print("| Workload | Parser | Load, s | Parse, s (range) | Time / sax's | Peak MB |")
    print("| --- | --- | --- | --- | --- | --- |")
    for workload in workloads or WORKLOADS:
        # NLTK would take hours over the whole of Alvey.
        names = [name for name in parsers or PARSERS if (workload, name) != ("alvey", "nltk")]
        rounds = [{n: _in_fresh_process(folder, workload, n) for n in names} for _ in range(runs)]
        for name in names:
            load, parse, peak = ([r[name][k] for r in rounds] for k in ("load", "parse", "peak"))
            middle = statistics.median(parse)
            ratio = ""
            if "sax" in names:
                ratio = f"{middle / statistics.median(r['sax']['parse'] for r in rounds):.1f}"
            print(
                f"| {workload} | {name} | {statistics.median(load):.2f} | "
                f"{middle:.3f} ({min(parse):.3f} to {max(parse):.3f}) | "
                f"{ratio} | {max(peak):.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
