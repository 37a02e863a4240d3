"""Derives everything that a grammar has of each length, packed.

This is Earley deduction with lengths in place of positions. Unification is done as the tables fill,
so reading a sentence out of them never fails.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol, TypeAlias

from sax.errors import LimitError
from sax.forest.packed import NOTHING, Packed
from sax.grammar.core import CONDITION, TERMINAL, Element
from sax.grammar.planning.plan import START, Plan
from sax.logic.freezing import freeze, freeze_all
from sax.logic.primitives import Bindings, bindings_of
from sax.logic.terms import FOUND_SLOTS, HELD_SLOTS, Key, Slot, Term, frozen_term, variables_of
from sax.logic.unify import match
from sax.tasks.deadline import check_deadline

_MAX_STEPS = 3_000_000
_MAX_CALLS = 20_000  # of one category, with different arguments


class Leaves(Protocol):
    """What the tables cannot derive themselves."""

    def words(self, terminal: Element, wanted: Term) -> list[Term]: ...

    def solutions(self, condition: Element, call: Term) -> list[Term]: ...

    def phrases(self, procedure: Element, call: Term, length: int) -> list[tuple[Term, list[Term]]]:
        """Each instance of the call that reads this many words, and those words."""


class _Item(NamedTuple):
    table: _Table
    number: int
    dot: int
    values: tuple[Term, ...]
    length: int


_Answer: TypeAlias = tuple[Term, int]  # an instance, and its vertex


@dataclass(eq=False)
class _Table:
    """The answers to one call, and the items that wait for them, each by its number of words."""

    answers: dict[int, dict[Term, int]] = field(default_factory=lambda: defaultdict(dict))
    callers: dict[int, list[_Item]] = field(default_factory=lambda: defaultdict(list))


class Lengths:
    """In `packed`, the leaves of width 1 are words."""

    def __init__(self, plan: Plan, leaves: Leaves) -> None:
        self.plan = plan
        self.packed = Packed()
        self._steps = 0
        self._leaves = leaves
        self._limit = -1
        self._numbers: dict[Key, list[int]] = {}
        for number, rule in enumerate(plan.rules):
            self._numbers.setdefault(rule.key, []).append(number)
        self._tables: dict[tuple[object, Term], _Table] = {}
        self._procedures: list[tuple[Element, Term, _Table]] = []
        self._calls: dict[Key, int] = defaultdict(int)
        self._vertices: dict[_Item, int] = {}
        self._agenda: list[_Item] = []
        self._live: dict[tuple[int, int], list[Slot]] = {}
        self._moves: dict[tuple[int, int, tuple[Term, ...], Term], tuple[Term, ...] | None] = {}
        self._root = self._category_table(START, START[0])

    def next_length(self) -> int:
        """The vertex for all sentences one word longer than the last, or `NOTHING`."""
        limit = self._limit = self._limit + 1
        for table in list(self._tables.values()):
            for length, callers in list(table.callers.items()):
                for answer in list(table.answers.get(limit - length, {}).items()):
                    for caller in callers:
                        self._advance(caller, answer, limit - length)
        for procedure, call, table in list(self._procedures):
            self._run(procedure, call, table, limit)
        while self._agenda:
            item = self._agenda.pop()
            body = self.plan.rules[item.number].body
            if item.dot < len(body):
                self._call(item, body[item.dot])
            else:
                self._complete(item)
        return self._root.answers[limit].get(START[0], NOTHING)

    def _slots(self, number: int, dot: int) -> list[Slot]:
        if (number, dot) not in self._live:
            rule = self.plan.rules[number]
            self._live[number, dot] = variables_of(rule.head, *(e.term for e in rule.body[dot:]))
        return self._live[number, dot]

    def _bindings(self, item: _Item) -> Bindings:
        return bindings_of(self._slots(item.number, item.dot), item.values)

    def _category_table(self, key: Key, call: Term) -> _Table:
        if key not in self.plan.procedural and type(call) is not str:
            call = frozen_term(key[0], [FOUND_SLOTS[index] for index in range(len(call.args))])
        if (key, call) not in self._tables:
            table = self._tables[key, call] = _Table()
            self._calls[key] += 1
            for number in self._numbers.get(key, ()):
                bindings = Bindings()
                if self._calls[key] > _MAX_CALLS:
                    name = self.plan.grammar.notation.show_key(key)
                    cause = f"{name} is called with ever new arguments"
                    raise LimitError(cause, self.plan.rules[number].location)
                if match(self.plan.rules[number].head, call, bindings):
                    values = freeze_all(self._slots(number, 0), HELD_SLOTS, bindings)
                    self._agenda.append(_Item(table, number, 0, values, 0))
        return self._tables[key, call]

    def _leaf_table(self, element: Element, call: Term) -> _Table:
        """Equal solutions of a condition are one answer, since they make no new sentence."""
        name = element.kind, element.goal or element.key
        if (name, call) not in self._tables:
            table = self._tables[name, call] = _Table()
            if element.kind == TERMINAL:
                table.answers[1] = {
                    w: self.packed.add(w, 1) for w in self._leaves.words(element, call)
                }
            elif element.kind == CONDITION:
                found = self._leaves.solutions(element, call)
                table.answers[0] = {each: self.packed.add(each, 0) for each in found}
            else:
                self._procedures.append((element, call, table))
                for length in range(self._limit + 1):
                    self._run(element, call, table, length)
        return self._tables[name, call]

    def _run(self, procedure: Element, call: Term, table: _Table, length: int) -> None:
        for instance, words in self._leaves.phrases(procedure, call, length):
            body = NOTHING
            for width, word in enumerate(words, 1):
                body = self.packed.add((), width, body, self.packed.add(word, 1))
            self._answer(table, instance, length, body, ~len(self.plan.rules))

    def _call(self, item: _Item, element: Element) -> None:
        call = freeze(element.term, FOUND_SLOTS, self._bindings(item))
        is_leaf = element.kind == TERMINAL or element.goal is not None
        table = (
            self._leaf_table(element, call) if is_leaf else self._category_table(element.key, call)
        )
        table.callers[item.length].append(item)
        for length, answer in self._fitting(table, self._limit - item.length):
            self._advance(item, answer, length)

    def _fitting(self, table: _Table, room: int) -> Iterator[tuple[int, _Answer]]:
        for length, answers in table.answers.items():
            if length <= room:
                yield from ((length, answer) for answer in answers.items())

    def _advance(self, item: _Item, answer: _Answer, length: int) -> None:
        self._steps += 1
        if self._steps > _MAX_STEPS:
            cause = f"there are too many constituents to list the sentences of {self._limit} tokens"
            raise LimitError(f"{cause}: try --random")
        key = item.number, item.dot, item.values, answer[0]
        if key not in self._moves:
            check_deadline()
            bindings, element = self._bindings(item), self.plan.rules[item.number].body[item.dot]
            fits = match(element.term, answer[0], bindings)
            later = self._slots(item.number, item.dot + 1)
            self._moves[key] = freeze_all(later, HELD_SLOTS, bindings) if fits else None
        if (values := self._moves[key]) is not None:
            following = _Item(item.table, item.number, item.dot + 1, values, item.length + length)
            body = self._vertices.get(item, NOTHING)
            if following in self._vertices:
                self.packed.pack(self._vertices[following], body, answer[1])
            else:
                self._vertices[following] = self.packed.add((), following.length, body, answer[1])
                self._agenda.append(following)

    def _complete(self, item: _Item) -> None:
        rule = self.plan.rules[item.number]
        instance = freeze(rule.head, FOUND_SLOTS, self._bindings(item))
        self._answer(
            item.table, instance, item.length, self._vertices.get(item, NOTHING), ~item.number
        )
        if not item.length or item.length < self._limit:
            self.plan.check_instances(rule.key, len(item.table.answers[item.length]) // 20)

    def _answer(self, table: _Table, instance: Term, length: int, body: int, rule: int) -> None:
        known = table.answers[length]
        if instance in known:
            self.packed.pack(known[instance], body, rule)
            return
        known[instance] = self.packed.add(instance, length, body, rule)
        for used, callers in table.callers.items():
            if used + length <= self._limit:
                for caller in callers:
                    self._advance(caller, (instance, known[instance]), length)
