"""Results as Markdown tables, and as JSON."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from compare.racing import Result, Spread

_SAVED_OF_RUN = ("load", "costs", "peak", "cut_off", "failure")


def number(value: float | None) -> str:
    """To three significant figures."""
    if not value:
        return "-" if value is None else "0"
    return f"{value:,.{max(0, 2 - math.floor(math.log10(value)))}f}"


def median(values: Spread | None, unit: float = 1) -> str:
    return number(values and values.median * unit)


def with_spread(values: Spread | None, unit: float = 1) -> str:
    return (
        f"{median(values, unit)} ({number(values.low * unit)} to {number(values.high * unit)})"
        if values
        else "-"
    )


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def heading(*titles: str) -> str:
    return f"{row(*titles)}\n{row(*['---'] * len(titles))}"


def first_pass(result: Result) -> float | None:
    """The median time of the first pass, or a lower bound if it was cut off."""
    if any(run.failure for run in result.runs):
        return None
    cost = result.cost()
    return cost.median if cost else result.runs[-1].cut_off or None


def ratio(result: Result, base: Result | None) -> str:
    theirs, ours = first_pass(result), base and base.cost()
    if not (theirs and ours and ours.median):
        return "-"
    text = number(theirs / ours.median)
    return text if result.cost() else f"> {text}"


def outcome(result: Result) -> str:
    last = result.runs[-1]
    if last.failure or result.cost():
        return last.failure or with_spread(result.cost())
    if last.load is None:
        return "cut off while loading"
    size = len(result.workload.sentences)
    progress = f", {len(last.costs)} of {size} done" if size > 1 else ""
    return f"cut off at {number(last.cut_off)}{progress}"


RACE_HEADING = heading(
    "Workload",
    "Parser",
    "Load, s",
    "First pass, s",
    "Warm pass, s",
    "Peak MB",
    "Time / sax's",
    "Growth",
)


def race_rows(results: Sequence[Result], earlier: Iterable[Result]) -> Iterator[str]:
    """Growth is against the same parser at a tenth of the size."""
    base = next((result for result in results if result.contestant == "sax"), None)
    series = results[0].workload.series if results else ""
    smaller = {r.contestant: r for r in earlier if series and r.workload.series == series}
    for result in results:
        yield row(
            result.workload.name,
            result.contestant,
            median(result.load),
            outcome(result),
            median(result.cost(is_warm=True)),
            number(result.peak),
            ratio(result, base),
            ratio(result, smaller.get(result.contestant)),
        )


def as_json(result: Result) -> dict[str, Any]:
    def fields(values: Spread | None) -> dict[str, float] | None:
        return values._asdict() if values else None

    return {
        "workload": result.workload.name,
        "parser": result.contestant,
        "load": fields(result.load),
        "first_pass": fields(result.cost()),
        "warm_pass": fields(result.cost(is_warm=True)),
        "peak_mb": result.peak,
        "runs": [{name: getattr(run, name) for name in _SAVED_OF_RUN} for run in result.runs],
    }
