"""sax's own backends."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any

import sax

# As for the peers, only the cut-off stops a parse.
_ROOMY = sax.Limits(tokens=10**8, chart_mb=100_000)


def _counted(forest: sax.Forest) -> sax.Forest:
    _ = forest.count
    return forest


def _best(forest: sax.Forest) -> list[tuple[float, sax.Tree]]:
    return [(parse.log_probability, parse.tree) for parse in forest.best(1)]


def _count_trees(forest: sax.Forest) -> int:
    return sum(parse.tree is not None for parse in forest)


def _count_values(forest: sax.Forest) -> int:
    return len([parse.term for parse in forest])


# What is timed, and how its result is then turned into an answer.
_TASKS: dict[str, tuple[Callable[[sax.Forest], Any], Callable[[Any], Any]]] = {
    "chart": (lambda forest: forest, lambda forest: forest.count),
    "count": (_counted, lambda forest: forest.count),
    "best": (_best, lambda best: best[0][0] if best else "no"),
    "trees": (_count_trees, str),
    "value": (_count_values, str),
}


def prepare(job: dict[str, Any]) -> Callable[[], Any]:
    warnings.simplefilter("ignore", sax.GrammarWarning)
    for text, format in (("s --> [].", "dcg"), ("S ->", "cfg"), ("S ->", "fcfg")):
        sax.Parser(sax.loads(text, format), backend=job["backend"])  # Imports are not loading.
    # The size of a compiled form leaves out the grammar that it is compiled from.
    loaded = sax.load(job["grammar"]) if job["measures_memory"] else None

    def load() -> Any:
        grammar = loaded or sax.load(job["grammar"])
        parser = sax.Parser(grammar, job["start"], job["backend"], limits=_ROOMY)

        task, answer = _TASKS[job["task"]]
        return lambda words: task(parser.parse(words)), answer

    return load
