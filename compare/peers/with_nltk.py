"""NLTK's fastest chart parser for each kind of grammar."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import nltk

from sax.tasks.trampoline import Task, run


def prepare(job: dict[str, Any]) -> Callable[[], Any]:
    return partial(_load, job)


def _load(job: dict[str, Any]) -> Any:
    if job["format"] == "fcfg":
        grammar = nltk.grammar.FeatureGrammar.fromstring(job["text"])
        kind = nltk.parse.FeatureChartParser
    else:
        grammar = (nltk.PCFG if job["format"] == "pcfg" else nltk.CFG).fromstring(job["text"])
        # The left-corner filter refuses empty rules, and is slow on a long input.
        is_long = max(map(len, job["sentences"])) > 500
        kind = nltk.parse.IncrementalLeftCornerChartParser
        kind = kind if grammar.is_nonempty() and not is_long else nltk.parse.EarleyChartParser
    if job["task"] == "best":
        return partial(_best, nltk.ViterbiParser(grammar, max_time=None)), str
    parser = kind(grammar, max_time=None)

    def chart_of(words: list[str]) -> Any:
        try:
            return parser.chart_parse(words)
        except ValueError:  # an unknown word
            return None

    def count(chart: Any) -> int:
        if chart is None:
            return 0
        if job["format"] == "fcfg" or job["task"] == "trees":
            return sum(1 for _ in chart.parses(grammar.start()))
        whole = chart.select(start=0, end=chart.num_leaves(), lhs=grammar.start(), is_complete=True)
        counts: dict[Any, int] = {}
        return sum(run(_size(chart, edge, counts)) for edge in whole)

    if job["task"] == "chart":
        return chart_of, count
    return lambda words: count(chart_of(words)), str


def _best(parser: Any, words: list[str]) -> float | str:
    tree = next(parser.parse(words), None)
    return "no" if tree is None else float(tree.logprob()) * math.log(2)


def _size(chart: Any, edge: Any, counts: dict[Any, int]) -> Task[int]:
    """Counting on the chart is fairer to NLTK than building every tree."""
    counts[edge] = total = 0
    for children in chart.child_pointer_lists(edge):
        for child in children:
            if child not in counts:
                yield _size(chart, child, counts)
        total += math.prod(map(counts.__getitem__, children))
    counts[edge] = total
    return total
