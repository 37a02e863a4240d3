"""One picture: each parser's first pass, against sax's."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure

from compare.racing import Result
from compare.report import first_pass


def plot(results: Sequence[Result], path: Path) -> None:
    ours = {
        r.workload.name: cost.median
        for r in results
        if r.contestant == "sax" and (cost := r.cost())
    }
    places = {name: place for place, name in enumerate(ours)}
    figure = Figure(figsize=(9, 1.8 + 0.45 * len(ours)), layout="constrained")
    axes = figure.subplots()
    names = list(dict.fromkeys(r.contestant for r in results if r.contestant != "sax"))
    for number, name in enumerate(names):
        color, shift = f"C{number}", 0.6 * ((number + 0.5) / len(names) - 0.5)
        axes.plot([], [], "o", color=color, label=name)
        for result in (r for r in results if r.contestant == name and r.workload.name in ours):
            base, cost = ours[result.workload.name], result.cost()
            if (seconds := first_pass(result)) and base:
                place = places[result.workload.name] + shift
                axes.plot(seconds / base, place, "o" if cost else ">", color=color)
                if cost:
                    axes.hlines([place], cost.low / base, cost.high / base, color=color)
    axes.axvline(1, color="black")
    axes.set(xscale="log", yticks=list(places.values()), yticklabels=list(places))
    axes.xaxis.set_major_formatter("{x:g}×")
    axes.set_xlabel(
        "First pass, as a multiple of sax's. Left of the line beats sax; ▶ was cut off."
    )
    axes.invert_yaxis()
    axes.grid(alpha=0.3)
    if names:
        figure.legend(loc="outside upper center", ncols=len(names))
    figure.savefig(path, dpi=110)
