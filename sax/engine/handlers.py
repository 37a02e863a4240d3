"""The type-one and type-two handlers, and the identifier streams between them.

This is the inner loop, for SAX and PAX alike. A scheduler gives each word and each constituent to
`Stream.handle` of the stream at its right edge, in any order, and then closes that stream with
`predict` and `seal`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

from sax.engine.compiler import START_SYMBOL, Branch, Identifier, Symbol
from sax.engine.empties import Empties
from sax.engine.prediction import LookAhead, Prediction
from sax.engine.tables import Instance, Tables
from sax.forest.contract import Procedures
from sax.forest.packed import LEAF, NOTHING
from sax.grammar.core import PROCEDURE
from sax.logic.deadline import check_deadline
from sax.logic.suspension import Suspended, map_together
from sax.logic.terms import Term
from sax.logic.trampoline import Job

# An identifier, the stream at which its rule began, and the forest vertex of its body so far.
Waiting: TypeAlias = "tuple[Identifier, Stream, int]"
# A word or category instance, the stream at its left edge, and its forest vertex.
Constituent: TypeAlias = "tuple[Instance, Stream, int]"
# An identifier to emit, its origin, and its derivation.
Step: TypeAlias = "tuple[Identifier, Stream, int, int]"

_FIRST_GROWTH_CHECK = 2048


class Chart:
    """What the streams of one sentence share."""

    def __init__(
        self,
        tables: Tables,
        empties: Empties,
        prediction: Prediction,
        procedures: Procedures,
        new_stream: type[Stream],
    ) -> None:
        self.tables = tables
        self.empties = empties
        self.prediction = prediction
        self.procedures = procedures
        self.has_procedures = tables.compiled.plan.has_procedures
        self.packed = empties.packed.copy()
        self.new_stream = new_stream
        self.later: dict[int, list[Step]] = {}  # results of procedures, by the position they reach


class Stream:
    """The identifiers that reach one position, indexed by what they wait for."""

    __slots__ = (
        "begins",
        "cells",
        "chart",
        "constituents",
        "follows",
        "found",
        "growth_check",
        "items",
        "more",
        "position",
        "predicted",
        "sentence",
        "steps",
        "suspended",
        "symbols",
        "viable",
        "waiting",
    )

    def __init__(self, chart: Chart, position: int, next_word: LookAhead) -> None:
        self.chart = chart
        self.position = position
        self.symbols, self.begins, self.follows = next_word
        self.waiting: dict[Symbol, list[Waiting]] = {}
        self.predicted = 0  # the categories that may begin here; known once it is closed
        self.sentence = NOTHING  # the start category over all the words so far
        self.found: list[Constituent] = []  # new constituents, for the scheduler to take
        # The vertices that end here, by key plus origin. Further derivations are packed into them.
        self.items: dict[int, int] = {}
        self.constituents: dict[int, int] = {}
        self.steps: list[Step] = chart.later.pop(position, [])
        self.cells, self.more = chart.packed.cells, chart.packed.more
        self.suspended: list[tuple[list[Job], Callable[[], None]]] = []  # steps to repeat later
        self.viable: dict[Instance, bool] = {}  # what `prefixes` has learnt
        self.growth_check = _FIRST_GROWTH_CHECK

    def read(self, word: Term, left: Stream) -> None:
        """Handle the word between the stream on the left and this one."""
        leaf = len(self.cells)
        self.cells += (word, self.position - left.position, LEAF, 0)
        for symbol in self.chart.prediction.symbols(word):
            self.handle(self.chart.tables.instance(symbol, word), left, leaf)
        self._take_steps()

    def handle(self, instance: Instance, left: Stream, vertex: int) -> None:
        self.type_one(instance, left, vertex)
        if instance.symbol in left.waiting:
            self.type_two(instance, left, vertex)
        if self.steps:
            self._take_steps()

    def type_one(self, instance: Instance, left: Stream, vertex: int) -> None:
        """Start the predicted rules that this constituent is the left corner of."""
        starts = instance.starts
        if starts is None:
            starts = self.chart.empties.starts(instance)
        predicted = left.predicted
        for identifier, empty_body in starts:
            if identifier.heads & predicted:
                if empty_body:
                    self.steps.append((identifier, left, empty_body, vertex))
                else:
                    self.emit(identifier, left, NOTHING, vertex)

    def type_two(self, instance: Instance, left: Stream, vertex: int) -> None:
        """Advance the identifiers that wait for this constituent at its left edge."""
        moves, items, more = instance.moves, self.items, self.more
        for identifier, origin, body in left.waiting[instance.symbol]:
            targets = moves.get(identifier)
            if targets is None:
                targets = self.chart.tables.advance(identifier, instance)
            for target in targets:
                key = target.key + origin.position
                item = items.get(key)
                if item is None:
                    items[key] = self.emit(target, origin, body, vertex)
                elif item in more:
                    more[item] += (body, vertex)
                elif item:
                    more[item] = [body, vertex]

    def emit(self, identifier: Identifier, origin: Stream, body: int, child: int) -> int:
        """Write an identifier to this stream, as far as prediction and the next word allow.

        Returns its vertex, or `NOTHING` if it was of no use. A lone child serves as its own body.
        """
        cells, predicted = self.cells, origin.predicted
        vertex = len(cells) if body else child
        entry = None
        waiting = self.waiting
        begins = self.begins
        for category, heads in identifier.awaits:
            if begins[category] and heads & predicted:
                entry = entry or (identifier, origin, vertex)
                if category in waiting:
                    waiting[category].append(entry)
                else:
                    waiting[category] = [entry]
        if identifier.words:
            for symbol in identifier.words if self.symbols is None else self.symbols:
                if identifier.words.get(symbol, 0) & predicted:
                    entry = entry or (identifier, origin, vertex)
                    waiting.setdefault(symbol, []).append(entry)
        is_used = entry is not None or (identifier.detours and identifier.heads & predicted)
        if is_used and body:
            cells += (identifier.values, self.position - origin.position, body, child)
        for head, bit, rule, term in identifier.ends:
            if self.follows[head] and bit & predicted:
                width = self.position - origin.position
                if body and not is_used:
                    cells += (identifier.values, width, body, child)
                is_used = True
                tables = self.chart.tables
                instance = tables.plain_instances.get(head) or tables.result(
                    identifier, head, rule, term
                )
                key = instance.key + origin.position
                constituent = self.constituents.get(key)
                if constituent is None:
                    constituent = self.constituents[key] = len(cells)
                    cells += (instance.term, width, vertex, rule)
                    self.found.append((instance, origin, constituent))
                elif constituent in self.more:
                    self.more[constituent] += (vertex, rule)
                else:
                    self.more[constituent] = [vertex, rule]
        if not is_used:
            return NOTHING
        if identifier.detours:
            self._detour(self._skip, identifier, origin, vertex)
            if self.chart.has_procedures:
                self._detour(self._call_procedures, identifier, origin, vertex)
        return vertex

    def predict(self) -> None:
        """Work out what may begin here, and run the procedures that such rules begin with."""
        corners = self.chart.prediction.corners
        predicted = 0 if self.position else corners[START_SYMBOL]
        for symbol in self.waiting:
            if type(symbol) is int:
                predicted |= corners[symbol]
        self.predicted = predicted
        for identifier, body in self.chart.empties.before_procedures:
            self._detour(self._call_procedures, identifier, self, body)
            self._take_steps()

    def seal(self) -> None:
        """After this the stream is only read."""
        if not self.position:
            empty = self.chart.empties.constituents.get(START_SYMBOL, {})
            self.sentence = next(iter(empty.values()), NOTHING)
        elif self.follows[START_SYMBOL]:
            start = self.chart.tables.plain_instances.get(START_SYMBOL)
            self.sentence = self.constituents.get(start.key, NOTHING) if start else NOTHING
        del self.items, self.constituents, self.steps, self.found, self.suspended

    def is_dead(self) -> bool:
        """Whether nothing that follows could be part of a parse."""
        return bool(self.position) and not self.waiting and not self.chart.later

    def _detour(self, take: Callable[[Identifier, Stream, int], None], *entry: Any) -> None:
        try:
            take(*entry)
        except Suspended as suspended:
            self.suspended.append((suspended.jobs, partial(self._repeat, take, *entry)))

    def _repeat(self, take: Callable[[Identifier, Stream, int], None], *entry: Any) -> None:
        self._detour(take, *entry)
        self._take_steps()

    def _skip(self, identifier: Identifier, origin: Stream, body: int) -> None:
        """Step over conditions and empty constituents."""
        chart = self.chart
        for target, child, solution in chart.empties.skips(identifier):
            self.steps.append((target, origin, body, child or chart.packed.add(solution, 0)))

    def _call_procedures(self, identifier: Identifier, origin: Stream, body: int) -> None:
        chart, position = self.chart, self.position

        def call(branch: Branch) -> list[tuple[Term, int, int]]:
            term = chart.tables.call_term(identifier, branch.element)
            return chart.procedures.call(chart.packed, branch.element, term, position)

        branches = [
            branch
            for branch in identifier.detours
            if branch.element.kind == PROCEDURE and branch.target.heads & origin.predicted
        ]
        for branch, results in zip(branches, map_together(call, branches)):
            for found, end, child in results:
                if target := chart.tables.follow(identifier, branch, found):
                    steps = self.steps if end == position else chart.later.setdefault(end, [])
                    steps.append((target, origin, body, child))

    def _take_steps(self) -> None:
        steps, items = self.steps, self.items
        while steps:
            identifier, origin, body, child = steps.pop()
            key = identifier.key + origin.position
            if not body:
                self.emit(identifier, origin, body, child)
            elif key not in items:
                items[key] = self.emit(identifier, origin, body, child)
            elif items[key]:
                self.chart.packed.pack(items[key], body, child)

    def check_growth(self, constituents: list[Constituent]) -> None:
        """A scheduler calls this when it has handled `growth_check` constituents here."""
        check_deadline()
        self.growth_check *= 2
        compiled = self.chart.tables.compiled
        spans = Counter((instance.symbol, left.position) for instance, left, _ in constituents)
        for (symbol, _), count in spans.items():
            if isinstance(symbol, int):
                compiled.plan.check_instances(compiled.keys[symbol], count)
