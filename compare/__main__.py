"""Redoes the 1987 comparison of BUP, LangLAB and SAX, and races sax against today's parsers.

Tables go to standard output, and JSON and a plot to a folder. The default run uses small sizes and
cuts slow parsers off early. --full takes over half an hour with --corpora.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

import sax
from compare import paper, report, workloads
from compare.contestants import BEFORE, LALR, PEERS, can_run, how_to_install
from compare.racing import Result, race
from compare.startup import startup
from compare.workloads import CORPORA, SERIES, Workload
from sax.base.builds import IS_COMPILED

_PARTS = ("paper", *CORPORA, "treebank", *SERIES, "questions", "trees", "startup")
_NINE_SENTENCES = str(Path(__file__).parent / "grammars" / "paper.suite")
_FOLDER = click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path)


@click.command(help=__doc__)
@click.option("--corpora", type=_FOLDER, help="A folder with ATIS, CommandTalk and Alvey.")
@click.option("--treebank", type=_FOLDER, help="A folder with treebank.pcfg and best.tsv.")
@click.option("--before", type=_FOLDER, help="A checkout of another commit of sax, to race too.")
@click.option("--grammar", help="Compare on your own grammar, with --sentences.")
@click.option("--sentences", metavar="SUITE", help="One a line, with or without counts.")
@click.option("--start", metavar="GOAL", help="The start goal for your own grammar.")
@click.option("-w", "--workload", "parts", multiple=True, type=click.Choice(_PARTS))
@click.option(
    "-p",
    "--parser",
    "names",
    multiple=True,
    type=click.Choice(["sax", "pax", "bup", *BEFORE, *PEERS, LALR]),
)
@click.option("--full", is_flag=True, help="The same as --scale 1 --cut-off 120.")
@click.option("--scale", type=click.FloatRange(0, min_open=True), help="[default: 0.1]")
@click.option("--cut-off", type=click.FloatRange(0, min_open=True), help="Seconds.  [default: 1]")
@click.option("--runs", type=click.IntRange(1), default=3, show_default=True)
@click.option(
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    default="comparison",
    show_default=True,
)
def main(full: bool, scale: float | None, cut_off: float | None, **options: Any) -> None:
    if bool(options["grammar"]) != bool(options["sentences"]):
        raise click.UsageError("--grammar and --sentences go together")
    if not options["corpora"] and CORPORA.keys() & options["parts"]:
        raise click.UsageError("the large grammars need --corpora FOLDER")
    if not options["treebank"] and "treebank" in options["parts"]:
        raise click.UsageError("the treebank grammar needs --treebank FOLDER")
    if BEFORE.keys() & options["names"] and not options["before"]:
        raise click.UsageError("the parsers `before` and `before-pax` need --before FOLDER")
    if options["before"] and not (options["before"] / "sax" / "__init__.py").exists():
        raise click.UsageError(f"{options['before']} is no checkout of sax")
    try:
        is_right = _compare(
            scale or (1 if full else 0.1), cut_off or (120 if full else 1), **options
        )
    except (sax.Error, OSError) as error:
        _say(f"error: {error}")
        sys.exit(2)
    sys.exit(0 if is_right else 1)


def _say(message: str) -> None:
    click.echo(message, err=True)


def _compare(
    scale: float,
    cut_off: float,
    corpora: Path | None,
    treebank: Path | None,
    before: Path | None,
    grammar: str | None,
    sentences: str,
    start: str | None,
    parts: tuple[str, ...],
    names: tuple[str, ...],
    runs: int,
    output: Path,
) -> bool:
    """False if any answer was wrong, or one of our backends failed."""
    output.mkdir(parents=True, exist_ok=True)
    own = [workloads.from_suite(Path(grammar).name, grammar, sentences, start)] if grammar else []
    if not (parts or own or corpora):
        _say("ATIS, CommandTalk and Alvey are left out: name their folder with --corpora.")
    parts = parts or (("paper",) if own else _PARTS)
    record: dict[str, Any] = {"python": sys.version.split()[0], "cut_off": cut_off}
    record["compiled"] = IS_COMPILED
    _say("sax is compiled." if IS_COMPILED else "sax is pure Python, and so slower.")
    results: list[Result] = []
    if "paper" in parts:
        workload = own[0] if own else workloads.from_suite("english", "english", _NINE_SENTENCES)
        tables = paper.measure(workload, runs, cut_off)
        click.echo("\n".join(paper.lines(workload, tables)) + "\n")
        record["paper"] = {
            k: [*map(report.as_json, v.values())] for k, v in tables._asdict().items()
        }
        results += (*tables.times.values(), *tables.memory.values())
    todo = [*own, *_workloads(parts, corpora, treebank, scale)]
    raced = _race_all([replace(each, before=before) for each in todo], names, runs, cut_off)
    record["race"] = [*map(report.as_json, raced)]
    if "startup" in parts:
        times = startup(5 * runs)
        click.echo("\n" + report.heading("Whole process", "Wall clock, ms"))
        for name, each in times.items():
            click.echo(report.row(f"`{name}`", report.with_spread(each, 1000)))
        record["startup"] = {name: each and each._asdict() for name, each in times.items()}
    _save(record, raced, output)
    return not any(
        run.is_wrong or (run.failure and result.contestant not in (*PEERS, LALR))
        for result in (*results, *raced)
        for run in result.runs
    )


def _workloads(
    parts: tuple[str, ...], corpora: Path | None, treebank: Path | None, scale: float
) -> Iterator[Workload]:
    for part in parts:
        if part in SERIES:
            yield from workloads.synthetic(part, scale)
        elif part in CORPORA and corpora:
            yield from workloads.corpus(part, corpora)
        elif part == "treebank" and treebank:
            yield from workloads.treebank(treebank)
        elif part == "questions":
            yield from workloads.questions(scale)
        elif part == "trees":
            yield from workloads.every_tree(scale)


def _race_all(
    todo: list[Workload], chosen: tuple[str, ...], runs: int, cut_off: float
) -> list[Result]:
    results: list[Result] = []
    if not todo:
        return results
    names = list(dict.fromkeys(("sax", *(chosen or ("pax", *BEFORE, *PEERS, LALR)))))
    for name in [name for name in names if how_to_install(name)]:
        _say(f"{name} is skipped. To install it: {how_to_install(name)}")
        names.remove(name)
    click.echo(report.RACE_HEADING)
    for workload in todo:
        able = [name for name in names if can_run(name, workload)]
        if not chosen and not workload.shows_pax:
            able = [name for name in able if BEFORE.get(name, name) != "pax"]
        smaller = [r for r in results if workload.series and r.workload.series == workload.series]
        hopeless = {result.contestant for result in smaller if result.is_out}
        found = race(workload, [name for name in able if name not in hopeless], runs, cut_off)
        click.echo("\n".join(report.race_rows(found, results)))
        results += found
    return results


def _save(record: dict[str, Any], raced: list[Result], output: Path) -> None:
    (output / "results.json").write_text(json.dumps(record, indent=1))
    if raced and (advice := how_to_install("matplotlib")):
        _say(f"The plot is skipped. To get it: {advice}")
    elif raced:
        from compare.plot import plot

        plot(raced, output / "results.png")
    _say(f"Saved in {output}")


if __name__ == "__main__":
    main()
