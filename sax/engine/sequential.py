"""SAX: the handlers run one after another, word by word, with no backtracking."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count

from sax.engine.compiler import CompiledGrammar
from sax.engine.empties import Empties
from sax.engine.handlers import Chart, Stream
from sax.engine.prediction import LookAhead, Prediction
from sax.engine.tables import Tables
from sax.forest.contract import Conditions, Edges, Procedures
from sax.forest.packed import Packed
from sax.grammar.cycles import empty_categories
from sax.grammar.plan import Plan
from sax.logic.suspension import Suspended
from sax.logic.terms import Term

_MAX_TABLE_SIZE = 3_000_000  # Past this, the next sentence starts with empty tables.


class Sax:
    def __init__(self, plan: Plan, conditions: Conditions, options: Sequence[str] = ()) -> None:
        empty = empty_categories(plan.rules[number] for number in plan.bottom_up)
        self.compiled = CompiledGrammar(plan, empty)
        self.prediction = Prediction(self.compiled, empty)
        self.new_stream = Stream  # The workbench puts subclasses here.
        self._conditions = conditions
        self._learnt: tuple[Tables, Empties] | None = None

    def parse(self, tokens: Sequence[Term], procedures: Procedures) -> Packed:
        chart, next_words = self.new_chart(procedures), self.prediction.at_tokens(tokens)
        stream = fill(chart, 0, next(next_words), ())
        for position, word, next_word in zip(count(1), tokens, next_words):
            if not stream.waiting and stream.is_dead():
                return chart.packed
            stream = fill(chart, position, next_word, ((word, stream),))
        chart.packed.root = stream.sentence
        return chart.packed

    def parse_lattice(self, edges: Edges, procedures: Procedures) -> Packed:
        chart = self.new_chart(procedures)
        next_words = (self.prediction.at_node(edges, node) for node in range(len(edges)))
        chart.packed.root = fill_lattice(chart, edges, next_words)[-1].sentence
        return chart.packed

    def new_chart(self, procedures: Procedures) -> Chart:
        learnt = self._learnt
        if learnt is None or learnt[0].size > _MAX_TABLE_SIZE or self.compiled.plan.is_volatile:
            tables = Tables(self.compiled, self._conditions)
            learnt = self._learnt = tables, Empties(tables)
        return Chart(*learnt, self.prediction, procedures, self.new_stream)


def fill(
    chart: Chart, position: int, next_word: LookAhead, words: Iterable[tuple[Term, Stream]]
) -> Stream:
    """The stream at a position: the handlers run on the words and constituents that end there."""
    stream = chart.new_stream(chart, position, next_word)
    for word, left in words:
        stream.read(word, left)
    for instance, origin, vertex in stream.found:
        stream.type_one(instance, origin, vertex)
        if instance.symbol in origin.waiting:
            stream.type_two(instance, origin, vertex)
        if stream.steps:
            stream.take_steps()
        if len(chart.packed.cells) > chart.next_check:
            stream.check_growth()
    if chart.has_procedures:
        stream.predict()
    if stream.suspended:
        raise Suspended([job for jobs, _ in stream.suspended for job in jobs])
    stream.seal()
    return stream


def fill_lattice(chart: Chart, edges: Edges, next_words: Iterable[LookAhead]) -> list[Stream]:
    streams = []
    incoming: list[list[tuple[Term, Stream]]] = [[] for _ in edges]
    for node, (outgoing, next_word) in enumerate(zip(edges, next_words)):
        streams.append(fill(chart, node, next_word, incoming[node]))
        for word, end in outgoing:
            incoming[end].append((word, streams[-1]))
    return streams
