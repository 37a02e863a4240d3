"""Runs the handlers for an explanation: within a budget, and past any error in a condition."""

from __future__ import annotations

from collections.abc import Iterator

from sax.engine.handlers import Chart, Constituent, Stream
from sax.engine.sequential import fill
from sax.forest.contract import SETBACKS, Edges, Procedures
from sax.forest.packed import Packed
from sax.grammar.core import Element
from sax.logic.terms import Term
from sax.strategy import Attempt

_MAX_CELLS = 3_000_000
_MAX_UNIFICATIONS = 1_500_000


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
        except SETBACKS:
            return []


def forgiving_procedures(attempt: Attempt) -> Procedures:
    return _ForgivingProcedures(attempt.procedures)


class _KeepingStream(Stream):
    __slots__ = ("kept",)

    def seal(self) -> None:
        self.kept = self.found
        super().seal()


def bounded_streams(
    chart: Chart, edges: Edges, is_filtered: bool = True
) -> Iterator[tuple[Stream, list[Constituent]]]:
    """Each stream, and the constituents that end there. Unfiltered, all are predicted."""
    chart.new_stream, prediction = _KeepingStream, chart.prediction
    incoming: list[list[tuple[Term, Stream]]] = [[] for _ in edges]
    budget = chart.tables.size + _MAX_UNIFICATIONS
    for node, outgoing in enumerate(edges):
        next_word = prediction.at_node(edges, node) if is_filtered else prediction.anything
        stream = fill(chart, node, next_word, incoming[node])
        assert isinstance(stream, _KeepingStream)
        if not is_filtered:
            stream.predicted = -1
        for word, end in outgoing:
            incoming[end].append((word, stream))
        yield stream, stream.kept
        if len(chart.packed.cells) > _MAX_CELLS or chart.tables.size > budget:
            raise TooLarge
