"""The tables of Okunishi and others (1987), section 4, for our backends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import sax
from compare.racing import Result, race
from compare.report import heading, median, number, outcome, row
from compare.workloads import Workload, load_parser
from sax.engine.translator import sax_prolog
from sax.forest.render.counts import count_text
from sax.parser import runner_of

_LONGEST = 30  # seconds; without its tables BUP is exponential, and longer would show little more

# Look-ahead is not one of the papers' refinements, so only the last BUP has it.
SYSTEMS = {
    "BUP, plain": "bup:no-link,no-success,no-failure,no-dictionary,no-lookahead",
    "BUP, link": "bup:no-success,no-failure,no-dictionary,no-lookahead",
    "BUP, link and tables": "bup:no-lookahead",
    "BUP, look-ahead too": "bup",
    "SAX": "sax",
    "PAX": "pax",
}
# The slower, the faster, and what the papers report.
_RATIOS = (
    ("BUP, link and tables", "SAX", "6 to 16 (LangLAB)"),
    ("BUP, link", "SAX", "7 to 60 (BUP)"),
    ("BUP, link", "BUP, link and tables", "10"),
    ("BUP, plain", "BUP, link and tables", "-"),
    ("PAX", "SAX", "-"),
)


class Tables(NamedTuple):
    times: dict[str, Result]
    memory: dict[str, Result]


def measure(workload: Workload, runs: int, cut_off: float) -> Tables:
    names = list(SYSTEMS.values())
    cut_off = min(cut_off, _LONGEST)
    times = race(workload, names, runs, cut_off)
    memory = race(workload, names, 1, cut_off + 2, memory=True)  # Tracing allocations is slow.
    return Tables(dict(zip(SYSTEMS, times)), dict(zip(SYSTEMS, memory)))


def lines(workload: Workload, tables: Tables) -> Iterator[str]:
    times, memory = tables.times.values(), tables.memory.values()
    leads = [
        (index + 1, sum(any(map(str.isalnum, str(w))) for w in words), count_text(count or 0))
        for index, (words, count) in enumerate(zip(workload.sentences, workload.counts))
    ]
    yield "Parse time in ms, first pass / warm pass. A dash was cut off.\n"
    yield heading("Sentence", "Words", "Parses", *SYSTEMS)
    for index, lead in enumerate(leads):
        yield row(
            *lead,
            *(" / ".join(median(r.cost(w, index), 1000) for w in (False, True)) for r in times),
        )
    yield row("First pass, s", "", "", *map(outcome, times))
    yield "\nPeak memory in KB during the first pass, and of building each compiled form.\n"
    yield heading("Sentence", *SYSTEMS)
    for index in range(len(leads)):
        yield row(index + 1, *(median(result.cost(False, index), 1 / 1024) for result in memory))
    yield row("Compiled form", *(median(result.load, 1 / 1024) for result in memory))
    yield f"\n{_program_sizes(workload)}\n"
    yield heading("Time of", "over that of", "First pass", "Warm pass", "The paper")
    for slower, faster, theirs in _RATIOS:
        pair = tables.times[slower], tables.times[faster]
        yield row(slower, faster, _ratio_range(*pair, False), _ratio_range(*pair, True), theirs)


def _ratio_range(slower: Result, faster: Result, is_warm: bool) -> str:
    """The lowest and highest ratio of their times, over the sentences that both finished."""
    size = len(slower.workload.sentences)
    pairs = [(slower.cost(is_warm, index), faster.cost(is_warm, index)) for index in range(size)]
    ratios = [a.median / b.median for a, b in pairs if a and b and b.median]
    if not ratios:
        return "-"
    low, high = number(min(ratios)), number(max(ratios))
    text = low if low == high else f"{low} to {high}"
    if len(ratios) < size:
        text += f" ({len(ratios)} of {size} sentences)"
    return text


def _program_sizes(workload: Workload) -> str:
    parser = load_parser(workload.grammar, workload.start, "bup")
    plan = runner_of(parser).setup.plan
    try:
        programs = [
            plan.grammar.texts.values(),
            runner_of(parser).backend.to_prolog(),
            sax_prolog(plan),
        ]
        source, bup, ours = (len("\n".join(each).encode()) for each in programs)
    except sax.GrammarError as error:
        return f"There are no sizes as Prolog: {error}"
    return (
        f"In bytes, the grammar is {source:,}, and as Prolog {bup:,} for BUP and {ours:,} for SAX. "
        "The paper has 52,896, 103,000 and 227,084."
    )
