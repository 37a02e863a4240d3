"""The type-one and type-two handlers, and the identifier streams between them.

This is the inner loop, for SAX and PAX alike. A scheduler gives each word to `Stream.read` and each
constituent to `Stream.handle` of the stream at its right edge, in any order, and then closes that
stream with `predict` and `seal`.

The compiled build runs `kernel/handlers.pyx` instead, except in a trace. That has the same names
and takes the same steps, so a change here needs one there.
"""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import count
from typing import Any, TypeAlias

from sax.engine.compiler import KEY_STEP, START_SYMBOL, Identifier, Symbol
from sax.engine.empties import Empties
from sax.engine.growth import VERTICES_PER_CHECK, check_instances, has_many_instances
from sax.engine.prediction import LookAhead, Prediction
from sax.engine.procedures import procedure_steps
from sax.engine.tables import Instance, Tables
from sax.engine.transient import Transient
from sax.forest.contract import Procedures
from sax.forest.packed import NOTHING, Packed
from sax.logic.terms import Term
from sax.tasks.deadline import check_deadline
from sax.tasks.suspension import Suspended
from sax.tasks.trampoline import Job

# An identifier, the stream at which its rule began, and the forest vertex of its body so far. Last
# is the key of what it becomes, if that needs no unification.
Waiting: TypeAlias = "tuple[Identifier, Stream, int, int]"
# A word or category instance, the stream at its left edge, and its forest vertex.
Constituent: TypeAlias = "tuple[Instance, Stream, int]"
# An identifier to emit, its origin, and its derivation.
Step: TypeAlias = "tuple[Identifier, Stream, int, int]"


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
        # These three are here to be near at hand.
        self.places, self.plain = tables.compiled.places, tables.plain_instances
        self.corners = prediction.corners
        self.has_procedures = tables.compiled.plan.has_procedures
        self.packed = empties.packed.copy()
        self.new_stream = new_stream
        self.later: dict[int, list[Step]] = {}  # results of procedures, by the position they reach
        self.next_check = 0

    def open(self, position: int, next_word: LookAhead) -> Stream:
        return self.new_stream(self, position, next_word)

    def parse(self, tokens: Sequence[Term]) -> Packed:
        """SAX: each stream is filled and sealed before the next is opened."""
        new_stream, next_words = self.new_stream, self.prediction.at_tokens(tokens)
        stream = new_stream(self, 0, next(next_words))
        stream.finish()
        stream.seal()
        for position, word, next_word in zip(count(1), tokens, next_words):
            if not stream.waiting and stream.is_dead():
                return self.packed
            left, stream = stream, new_stream(self, position, next_word)
            stream.read(word, left)
            stream.finish()
            stream.seal()
        self.packed.root = stream.sentence
        return self.packed

    def for_trial(self) -> Chart:
        """A chart whose streams may follow this one's, with a forest that is thrown away."""
        other = copy.copy(self)
        other.packed = Packed()
        return other


class Stream(Transient):
    """The identifiers that reach one position, indexed by what they wait for."""

    __slots__ = (
        "allows",
        "chart",
        "follows",
        "found",
        "position",
        "predicted",
        "sentence",
        "steps",
        "suspended",
        "symbols",
        "vertices",
        "viable",
        "waiting",
    )

    def __init__(self, chart: Chart, position: int, next_word: LookAhead) -> None:
        self.chart = chart
        self.position = position
        self.symbols = next_word.symbols
        self.allows, self.follows = next_word.tables or next_word.make_tables()
        self.waiting: dict[Symbol, list[Waiting]] = {}
        # The categories that may begin here. All are known once it is closed.
        self.predicted = 0 if position else chart.corners[START_SYMBOL]
        self.sentence = NOTHING  # the start category over all the words so far
        self.found: list[Constituent] = []  # new constituents, for the scheduler to take
        # The items and constituents that end here, by key plus origin. Each has its vertex, or once
        # it has several derivations, the forest's `packer` for it.
        self.vertices: dict[int, Any] = {}
        self.steps: list[Step] = chart.later.pop(position, []) if chart.later else []
        self.suspended: tuple[tuple[list[Job], Callable[[], None]], ...] = ()  # to repeat later
        self.viable: dict[Any, bool] | None = None  # what `next_words` has learnt

    def read(self, word: Term, left: Stream) -> None:
        """Handle the word between the stream on the left and this one."""
        chart = self.chart
        leaf = chart.packed.add(word, self.position - left.position)
        instances = chart.tables.words.get(word)
        if instances is None:
            instances = chart.tables.word_instances(word, chart.prediction.symbols(word))
        for instance in instances:
            if instance.starts != ():
                self.type_one(instance, left, leaf)
            if instance.symbol in left.waiting:
                self.type_two(instance, left, leaf)
        if self.steps:
            self.take_steps()
        if leaf > chart.next_check:
            self.check_growth()

    def handle(self, number: int) -> None:
        """Both handlers, for the constituent with this number in `found`."""
        instance, left, vertex = self.found[number]
        self.type_one(instance, left, vertex)
        if instance.symbol in left.waiting:
            self.type_two(instance, left, vertex)
        if self.steps:
            self.take_steps()
        if len(self.chart.packed.labels) > self.chart.next_check:
            self.check_growth()

    def finish(self) -> None:
        """Handle every constituent, those that come of it too, and predict."""
        chart, labels = self.chart, self.chart.packed.labels
        for instance, left, vertex in self.found:  # This is `handle`, without the call.
            if instance.starts != ():
                self.type_one(instance, left, vertex)
            if instance.symbol in left.waiting:
                self.type_two(instance, left, vertex)
            if self.steps:
                self.take_steps()
            if len(labels) > chart.next_check:
                self.check_growth()
        if chart.has_procedures:
            self.predict()
        if self.suspended:
            raise Suspended([job for jobs, _ in self.suspended for job in jobs])

    def type_one(self, instance: Instance, left: Stream, vertex: int) -> None:
        """Start the predicted rules that this constituent is the left corner of."""
        starts = instance.starts
        if starts is None:
            starts = instance.starts = tuple(self.chart.empties.starts(instance))
        for identifier, empty_body in starts:
            if self.allows[identifier.gate] and identifier.heads & left.predicted:
                if empty_body:
                    self.steps.append((identifier, left, empty_body, vertex))
                else:
                    self.emit(identifier, left, NOTHING, vertex)

    def type_two(self, instance: Instance, left: Stream, vertex: int) -> None:
        """Advance the identifiers that wait for this constituent at its left edge."""
        moves, vertices, allows = instance.moves, self.vertices, self.allows
        places = self.chart.places
        for identifier, origin, body, key in left.waiting[instance.symbol]:
            if key in vertices:  # The short cut: only one more derivation of what is known.
                known = vertices[key]
                if type(known) is list:
                    known.append(body)
                    known.append(vertex)
                elif known:
                    self._pack(key, body, vertex)
            elif key:
                target = places[key // KEY_STEP]
                if allows[target.gate]:
                    vertices[key] = self.emit(target, origin, body, vertex)
            else:
                targets = moves.get(identifier)
                if targets is None:
                    targets = self.chart.tables.advance(identifier, instance)
                for target in targets:
                    if not allows[target.gate]:
                        continue
                    key = target.key + origin.position
                    if key in vertices:
                        self._pack(key, body, vertex)
                    else:
                        vertices[key] = self.emit(target, origin, body, vertex)

    def emit(self, identifier: Identifier, origin: Stream, body: int, child: int) -> int:
        """Write an identifier to this stream, as far as prediction and the next word allow.

        Returns its vertex, or `NOTHING` if it was of no use. A lone child serves as its own body.
        """
        chart, predicted = self.chart, origin.predicted
        vertex = len(chart.packed.labels) if body else child
        is_used = may_detour = False
        if identifier.goes_on:
            if identifier.detours and identifier.heads & predicted:
                skips = chart.empties.known_skips.get(identifier)
                is_used = may_detour = skips != [] or chart.has_procedures
            begins, waiting = self.allows, self.waiting
            for category, heads, key in identifier.awaits:
                if begins[category] and heads & predicted:
                    is_used = True
                    entry = (identifier, origin, vertex, key and key + origin.position)
                    if category in waiting:
                        waiting[category].append(entry)
                    else:
                        waiting[category] = [entry]
                        self.predicted |= chart.corners[category]
            if identifier.words:
                for symbol in identifier.words if self.symbols is None else self.symbols:
                    if identifier.words.get(symbol, 0) & predicted:
                        is_used = True
                        waiting.setdefault(symbol, []).append((identifier, origin, vertex, 0))
            if is_used and body:
                chart.packed.add(identifier.values, self.position - origin.position, body, child)
        for head, bit, rule, term in identifier.ends:
            if self.follows[head] and bit & predicted:
                start = origin.position
                if body and not is_used:
                    chart.packed.add(identifier.values, self.position - start, body, child)
                is_used = True
                instance = chart.plain.get(head) or chart.tables.result(
                    identifier, head, rule, term
                )
                key = instance.key + start
                if key in self.vertices:
                    self._pack(key, vertex, rule)
                else:
                    constituent = chart.packed.add(
                        instance.term, self.position - start, vertex, rule
                    )
                    self.vertices[key] = constituent
                    self.found.append((instance, origin, constituent))
                    if head == START_SYMBOL:
                        self.sentence = constituent
        if may_detour:
            self._detour(self._skip, identifier, origin, vertex)
            if chart.has_procedures:
                self._detour(self._call_procedures, identifier, origin, vertex)
        return vertex if is_used else NOTHING

    def _pack(self, key: int, left: int, right: int) -> None:
        known = self.vertices[key]
        if type(known) is int:
            if not known:
                return
            known = self.vertices[key] = self.chart.packed.packer(known)
        known.append(left)
        known.append(right)

    def predict(self) -> None:
        """Run the procedures that the rules predicted here begin with."""
        for identifier, body in self.chart.empties.before_procedures:
            self._detour(self._call_procedures, identifier, self, body)
            self.take_steps()

    def seal(self) -> None:
        """After this the stream is only read."""
        if not self.position:
            empty = self.chart.empties.constituents.get(START_SYMBOL, {})
            self.sentence = next(iter(empty.values()), NOTHING)
        del self.vertices, self.found

    def is_dead(self) -> bool:
        """Whether nothing that follows could be part of a parse."""
        return bool(self.position) and not self.waiting and not self.chart.later

    def count_found(self) -> int:
        return len(self.found)

    def constituents(self) -> list[tuple[Instance, int]]:
        """Each that ends here, and where it begins. The stream must not be sealed yet."""
        return [(instance, left.position) for instance, left, _ in self.found]

    def awaited(self) -> Iterable[Symbol]:
        return self.waiting.keys()

    def waiting_for(self, symbol: Symbol) -> list[tuple[Identifier, Stream]]:
        """Each identifier, and the stream at which its rule began."""
        return [entry[:2] for entry in self.waiting.get(symbol, ())]

    def _detour(self, take: Callable[[Identifier, Stream, int], None], *entry: Any) -> None:
        try:
            take(*entry)
        except Suspended as suspended:
            self.suspended += ((suspended.jobs, partial(self._repeat, take, *entry)),)

    def _repeat(self, take: Callable[[Identifier, Stream, int], None], *entry: Any) -> None:
        self._detour(take, *entry)
        self.take_steps()

    def _skip(self, identifier: Identifier, origin: Stream, body: int) -> None:
        """Step over conditions and empty constituents."""
        chart = self.chart
        skips = chart.empties.known_skips.get(identifier)
        if skips is None:
            skips = chart.empties.known_skips[identifier] = chart.empties.skips(identifier)
        for target, child, solution in skips:
            self.steps.append((target, origin, body, child or chart.packed.add(solution, 0)))

    def _call_procedures(self, identifier: Identifier, origin: Stream, body: int) -> None:
        chart, position = self.chart, self.position
        for target, end, child in procedure_steps(chart, identifier, origin.predicted, position):
            steps = self.steps if end == position else chart.later.setdefault(end, [])
            steps.append((target, origin, body, child))

    def take_steps(self) -> None:
        steps, vertices = self.steps, self.vertices
        while steps:
            identifier, origin, body, child = steps.pop()
            key = identifier.key + origin.position
            if not body:
                self.emit(identifier, origin, body, child)
            elif key in vertices:
                self._pack(key, body, child)
            else:
                vertices[key] = self.emit(identifier, origin, body, child)

    def check_growth(self) -> None:
        check_deadline()
        chart = self.chart
        chart.next_check = len(chart.packed.labels) + VERTICES_PER_CHECK + len(self.found) // 4
        chart.packed.check_size()
        if has_many_instances(chart.tables.compiled, len(self.found)):
            check_instances(chart.tables.compiled, self.constituents())
