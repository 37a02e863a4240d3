"""Runs the handlers for an explanation: within a budget, and past any error in a condition."""

from __future__ import annotations

from collections.abc import Iterator

from sax.engine.handlers import Chart, Stream
from sax.engine.tables import Instance
from sax.forest.contract import RETRYABLE_ERRORS, Edges, Procedures
from sax.forest.packed import Packed
from sax.grammar.core import Element
from sax.logic.terms import Term
from sax.runtime.routes import Attempt

_MAX_VERTICES = 750_000
_MAX_UNIFICATIONS = 200_000


class TooLarge(Exception):
    """The search was given up."""


class _ForgivingProcedures:
    def __init__(self, procedures: Procedures) -> None:
        self._procedures = procedures

    def call(
        self, packed: Packed, procedure: Element, call: Term, position: int
    ) -> list[tuple[Term, int, int]]:
        try:
            return self._procedures.call(packed, procedure, call, position)
        except RETRYABLE_ERRORS:
            return []


def forgiving_procedures(attempt: Attempt) -> Procedures:
    return _ForgivingProcedures(attempt.procedures)


def bounded_streams(
    chart: Chart, edges: Edges, is_filtered: bool = True
) -> Iterator[tuple[Stream, list[tuple[Instance, int]]]]:
    """Each stream, and each constituent that ends there with its start.

    Without `is_filtered` there is no look-ahead, and every category is predicted everywhere.
    """
    prediction = chart.prediction
    incoming: list[list[tuple[Term, Stream]]] = [[] for _ in edges]
    budget = chart.tables.unifications + _MAX_UNIFICATIONS
    for node, outgoing in enumerate(edges):
        next_word = prediction.at_node(edges, node) if is_filtered else prediction.anything
        stream = chart.open(node, next_word)
        for word, left in incoming[node]:
            stream.read(word, left)
        stream.finish()
        constituents = stream.constituents()
        stream.seal()
        if not is_filtered:
            stream.predicted = (1 << prediction.anything.width) - 1
        for word, end in outgoing:
            incoming[end].append((word, stream))
        yield stream, constituents
        if len(chart.packed.labels) > _MAX_VERTICES or chart.tables.unifications > budget:
            raise TooLarge
