"""Measures worker processes, cancellation and sessions.

    python -m compare.parallel FOLDER

FOLDER holds atis.cfg and atis_sentences.txt. Times are wall-clock, so run it on an idle machine.
"""

from __future__ import annotations

import hashlib
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import click

import sax
from sax.workbench.suites import read_suite

HEAVY = {
    "a chart": ("s --> s, s.  s --> [a].", 3000),
    "a condition": ("s --> [a], {between(1, inf, _), fail}.", 1),
    "top-down tables": ("s --> !, t(0).  t(N) --> t(N), t(N), {N == 0}.  t(_) --> [a].", 3000),
}


def run_command(
    grammar: Path, sentences: list[str], size: int, jobs: int
) -> tuple[float, int, str]:
    """Seconds, the largest process's peak megabytes, and a digest of the output."""
    with tempfile.NamedTemporaryFile("w", suffix=".txt") as file:
        file.writelines(f"{each}\n" for each in itertools.islice(itertools.cycle(sentences), size))
        file.flush()
        command = [sys.executable, "-m", "sax", "parse", str(grammar), "--input", file.name]
        command += ["--format", "count", "--jobs", str(jobs)]
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        assert process.stdout is not None
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
        process.returncode = 0  # wait4 has reaped it
    if len(output.split()) != size or b"error" in output:
        raise click.ClickException(f"--jobs {jobs} did not count every sentence")
    return time.perf_counter() - started, usage.ru_maxrss // 1024, hashlib.md5(output).hexdigest()


async def cancel_delays(parser: sax.Parser, size: int, runs: int) -> list[float]:
    """How long after its deadline each cancelled parse returned."""
    import trio

    delays = []
    for run in range(runs):
        with trio.move_on_after(0.3 + 0.1 * run) as scope:
            await parser.parse_async(["a"] * size)
        if not scope.cancelled_caught:
            raise click.ClickException("the heavy parse ended by itself")
        delays.append(trio.current_time() - scope.deadline)
    return delays


def session_times(grammar: Path, sentences: list[str]) -> list[float]:
    """Seconds for `feed` plus `expected`, for each word of the sentences that parse."""
    loaded = sax.load(grammar)
    checker, parser, times = sax.Parser(loaded), sax.Parser(loaded), []
    for words in (sentence.split() for sentence in sentences if checker.parse(sentence.split())):
        session = parser.session()
        for word, following in itertools.zip_longest(words, words[1:]):
            started = time.perf_counter()
            session.feed(word)
            expected = session.expected()
            times.append(time.perf_counter() - started)
            if following is not None and following not in expected:
                raise click.ClickException(f"{following} was not expected in {words}")
    return times


@click.command(help=__doc__)
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--size", default=20_000, show_default=True, help="Sentences in the batch.")
@click.option("--runs", default=10, show_default=True, help="Cancellations of each kind.")
@click.option("--memory", is_flag=True, help="Also run ten times as many sentences.")
def main(folder: Path, size: int, runs: int, memory: bool) -> None:
    grammar = folder / "atis.cfg"
    sentences = [case.sentence for case in read_suite(str(folder / "atis_sentences.txt"))]
    # These come first: a child's peak memory starts at its parent's.
    one, two = (run_command(grammar, sentences, size, jobs) for jobs in (1, 2))
    if one[2] != two[2]:
        raise click.ClickException("--jobs 2 gave other output than --jobs 1")
    print(f"{size:,} sentences: {one[0]:.1f} s with one job and {two[0]:.1f} s with two", end="")
    print(f" ({one[0] / two[0]:.2f} times as fast), peak {two[1]} MB", flush=True)
    if memory:
        print(
            f"{10 * size:,} sentences: peak {run_command(grammar, sentences, 10 * size, 2)[1]} MB"
        )
    import trio

    times = session_times(grammar, sentences)
    print(f"feed plus expected: median {1000 * statistics.median(times):.2f} ms a word")
    for name, (text, length) in HEAVY.items():
        parser = sax.Parser(sax.loads(text), limits=sax.Limits(chart_mb=10**6))
        delays = trio.run(cancel_delays, parser, length, runs)
        middle, worst = 1000 * statistics.median(delays), 1000 * max(delays)
        print(f"cancelled in {name}: median {middle:.0f} ms, worst {worst:.0f} ms", flush=True)


if __name__ == "__main__":
    main()
