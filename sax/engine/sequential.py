"""SAX: the handlers run one after another, word by word, with no backtracking."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from sax.engine.compiler import CompiledGrammar
from sax.engine.empties import Empties
from sax.engine.handlers import Chart, Stream
from sax.engine.prediction import END, LookAhead, Prediction
from sax.engine.tables import Tables
from sax.forest.contract import Conditions, Procedures
from sax.forest.packed import Packed
from sax.grammar.modes import empty_categories
from sax.grammar.plan import Plan
from sax.logic.terms import Term

_MAX_TABLE_SIZE = 3_000_000  # Past this, the next sentence starts with empty tables.

_Stream = TypeVar("_Stream", bound=Stream)


class Sax:
    def __init__(self, plan: Plan, conditions: Conditions, options: Sequence[str] = ()) -> None:
        empty = empty_categories(plan.rules[number] for number in plan.bottom_up)
        self.compiled = CompiledGrammar(plan, empty)
        self.prediction = Prediction(self.compiled, empty)
        self._conditions = conditions
        self._learnt: tuple[Tables, Empties] | None = None

    def parse(self, tokens: Sequence[Term], procedures: Procedures) -> Packed:
        stream = self.first_stream(procedures, self.look_ahead(tokens, 0))
        for position, word in enumerate(tokens, 1):
            if stream.is_dead():
                return stream.chart.packed
            stream = advance(
                stream, word, Stream(stream.chart, position, self.look_ahead(tokens, position))
            )
        return finish(stream)

    def look_ahead(self, tokens: Sequence[Term], position: int) -> LookAhead:
        return self.prediction.look_ahead((tokens[position],) if position < len(tokens) else END)

    def first_stream(
        self, procedures: Procedures, next_word: LookAhead, kind: type[Stream] = Stream
    ) -> Stream:
        learnt = self._learnt
        if learnt is None or learnt[0].size > _MAX_TABLE_SIZE or self.compiled.plan.is_volatile:
            tables = Tables(self.compiled, self._conditions)
            learnt = self._learnt = tables, Empties(tables)
        stream = kind(Chart(*learnt, self.prediction, procedures), 0, next_word)
        stream.close()
        return stream


def advance(left: Stream, word: Term, right: _Stream) -> _Stream:
    """Run the handlers of the word, and of every constituent that it ends."""
    right.read(word, left)
    handle, found = right.handle, right.found
    for instance, origin, vertex in found:
        handle(instance, origin, vertex)
        if len(found) > right.growth_check:
            right.check_growth(found)
    right.close()
    return right


def finish(last: Stream) -> Packed:
    last.chart.packed.root = last.sentence
    return last.chart.packed
