"""Top-down with tables (Earley deduction), for what a depth-first search cannot do in time.

Each call is evaluated once at each position, and its answers go to all who made it. So left
recursion ends, and ambiguity is packed in the same forest as the backends use.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple, Protocol

from sax.errors import GrammarError, LimitError
from sax.forest.packed import NOTHING, Packed
from sax.forest.passes.replay import replay
from sax.forest.passes.selection import Derivations
from sax.grammar.core import CONDITION, PROCEDURE, TERMINAL, Element
from sax.grammar.planning.plan import Plan
from sax.limits import in_force, is_overworked
from sax.logic.freezing import freeze, freeze_all
from sax.logic.primitives import Bindings, bindings_of
from sax.logic.program import HIDDEN
from sax.logic.terms import (
    FOUND_SLOTS,
    HELD_SLOTS,
    NIL,
    Key,
    Slot,
    Struct,
    Term,
    args_of,
    frozen_term,
    is_open,
    variables_of,
)
from sax.logic.unify import match
from sax.tasks.trampoline import PAUSE, Task, run
from sax.topdown.depth_first import Watch
from sax.topdown.prolog_order import choices_made
from sax.topdown.words import length_of, width_between

_ITEMS_PER_PAUSE = 16
_MAX_CALLS = 20_000  # of one category at one word
_COST_OF_OPEN_CALL = 20


class Answer(NamedTuple):
    instance: Term
    rest: Term
    vertex: int


class Call(NamedTuple):
    """A category or procedure, its frozen term, and the words that it is given.

    The sentence's last call is told that no words may be left, which a plain predicate can see.
    """

    element: Element
    term: Term
    words: Term
    is_last: bool = False


def category_element(key: Key) -> Element:
    return Element(PROCEDURE, None, key)


class _Search(Protocol):
    """What the tables leave to a depth-first search."""

    is_exact: bool  # Give every category its caller's arguments, as Prolog would.
    watch: Watch | None

    def solutions(self, condition: Element, call: Term) -> Task[list[Term]]: ...

    def leaves(self, plan: Plan, packed: Packed, call: Call) -> Task[list[Answer] | None]: ...


class RuleIndex:
    """A plan's rules by category and first word, and the slots that each still needs at a dot."""

    def __init__(self, plan: Plan, tracks_last: bool, distinct: Container[Key]) -> None:
        self.plan = plan
        self.tracks_last = tracks_last  # whether anything can see `Call.is_last`
        self.distinct = distinct  # the categories that keep one derivation for each answer
        self._by_word: dict[Key, dict[Term, list[int]]] = {}
        self._live: dict[tuple[int, int], list[Slot]] = {}
        for number, rule in enumerate(plan.rules):
            first = rule.body[0] if rule.body else None
            word = (
                first.term if first and first.kind == TERMINAL and not is_open(first.term) else None
            )
            self._by_word.setdefault(rule.key, {}).setdefault(word, []).append(number)

    def beginning_with(self, key: Key, word: Term) -> list[int]:
        """With None for the word: the rules that do not begin with a word that they name."""
        return self._by_word.get(key, {}).get(word, [])

    def candidates(self, key: Key, words: Term) -> list[int]:
        named = [] if words == NIL else self.beginning_with(key, words.args[0])
        return self.beginning_with(key, None) + named

    def first_words(self, key: Key) -> Iterator[Term]:
        return (word for word in self._by_word.get(key, ()) if word is not None)

    def live(self, number: int, dot: int) -> list[Slot]:
        if (number, dot) not in self._live:
            rule = self.plan.rules[number]
            self._live[number, dot] = variables_of(rule.head, *(e.term for e in rule.body[dot:]))
        return self._live[number, dot]


@dataclass(eq=False)
class _Table:
    words: Term
    is_last: bool
    answers: dict[tuple[Term, Term], Answer] = field(default_factory=dict)
    callers: list[_Item] = field(default_factory=list)


class _Item(NamedTuple):
    table: _Table
    number: int
    dot: int
    values: tuple[Term, ...]
    words: Term


class Tables:
    def __init__(self, index: RuleIndex, packed: Packed, search: _Search) -> None:
        self.has_dropped_arguments = False
        self._earlier_work = in_force().work
        self._index = index
        self._plan = index.plan
        self._packed = packed
        self._search = search
        self._is_exact = search.is_exact
        self._tables: dict[tuple[Key, Term, Term, bool], _Table] = {}
        self._vertices: dict[_Item, int] = {}
        self._agenda: list[_Item] = []
        self._turns = count(1)
        self._calls: Counter[tuple[Key, Term]] = Counter()
        self._instances: Counter[tuple[_Table, Term]] = Counter()
        self._ranks: dict[int, int] = {}  # of each leaf, among the solutions of its call
        self._unambiguous: dict[int, int] = {}

    def answers(self, call: Call) -> Task[list[Answer]]:
        is_last = call.is_last and self._index.tracks_last
        table = self._table(call.element.key, call.term, call.words, is_last)
        while self._agenda:
            if not next(self._turns) % _ITEMS_PER_PAUSE:
                self._packed.check_size()
                yield PAUSE
            item = self._agenda.pop()
            body = self._plan.rules[item.number].body
            if item.dot == len(body):
                self._complete(item)
            elif body[item.dot].kind == TERMINAL:
                self._scan(item, body[item.dot])
            else:
                yield from self._call(item, body[item.dot])
        return list(table.answers.values())

    def in_prologs_order(self, answers: list[Answer], most: int) -> list[Term] | None:
        """The parses as a depth-first search lists them, or None if there are more than `most`."""
        groups = [Derivations(self._packed, answer.vertex) for answer in answers]
        if sum(min(group.count, most + 1) for group in groups) > most:
            return None
        found = [(each, answer.rest) for answer, group in zip(answers, groups) for each in group]
        found.sort(key=lambda pair: choices_made(self._plan, pair[0], self._ranks))
        nodes = [(replay(self._plan, self._packed, each), rest) for each, rest in found]
        return [freeze(Struct(HIDDEN, (node.args[0], rest, node))) for node, rest in nodes]

    def _table(self, key: Key, call: Term, words: Term, is_last: bool) -> _Table:
        if not self._is_exact and key not in self._plan.procedural and args_of(call):
            # It does not need them, and `vp(Args) --> vp([np|Args]), np` would never stop asking.
            general = frozen_term(key[0], [FOUND_SLOTS[index] for index in range(len(call.args))])
            self.has_dropped_arguments |= call != general
            call = general
        table = self._tables.get((key, call, words, is_last))
        if table is None:
            table = self._tables[key, call, words, is_last] = _Table(words, is_last)
            if self._search.watch is not None:
                for word in self._index.first_words(key):
                    self._search.watch(words, word)
            for number in self._index.candidates(key, words):
                bindings = Bindings()
                if match(self._plan.rules[number].head, call, bindings):
                    values = freeze_all(self._index.live(number, 0), HELD_SLOTS, bindings)
                    self._agenda.append(_Item(table, number, 0, values, words))
        return table

    def _bindings(self, item: _Item) -> Bindings:
        return bindings_of(self._index.live(item.number, item.dot), item.values)

    def _scan(self, item: _Item, terminal: Element) -> None:
        if self._search.watch is not None:
            self._search.watch(item.words, freeze(terminal.term, FOUND_SLOTS, self._bindings(item)))
        if item.words != NIL:
            word, rest = item.words.args
            self._advance(item, Answer(word, rest, self._packed.add(word, 1)))

    def _call(self, item: _Item, element: Element) -> Task[None]:
        call = freeze(element.term, FOUND_SLOTS, self._bindings(item))
        rule = self._plan.sources[item.number]
        is_last = (
            item.table.is_last
            and item.dot == len(rule.body) - 1
            and rule.body[-1].serial == rule.items[-1]
        )
        answers: Any = None
        if element.kind == CONDITION:
            solutions = yield self._search.solutions(element, call)
            answers = [Answer(found, item.words, self._packed.add(found, 0)) for found in solutions]
        elif element.goal is not None or element.key in self._plan.procedural:
            called = Call(element._replace(term=None), call, item.words, is_last)
            answers = yield self._search.leaves(self._plan, self._packed, called)
        if answers is not None:
            self._ranks.update((answer.vertex, rank) for rank, answer in enumerate(answers))
        else:
            known = len(self._tables)
            table = self._table(element.key, call, item.words, is_last)
            if len(self._tables) > known:
                self._check_calls(item, element.key, call)
            table.callers.append(item)
            answers = list(table.answers.values())
        for answer in answers:
            self._advance(item, answer)

    def _check_calls(self, item: _Item, key: Key, call: Term) -> None:
        # A call with variables is copied at each step, so far fewer of those are affordable.
        self._calls[key, item.words] += _COST_OF_OPEN_CALL if is_open(call) else 1
        calls = self._calls[key, item.words]
        if calls > _MAX_CALLS or (10 * calls > _MAX_CALLS and is_overworked(self._earlier_work)):
            name = self._plan.grammar.notation.show_key(key)
            cause = f"{name} is called with ever new arguments at the same word"
            raise LimitError(cause, self._plan.rules[item.number].location)

    def _advance(self, item: _Item, answer: Answer) -> None:
        rule, bindings = self._plan.rules[item.number], self._bindings(item)
        if not match(rule.body[item.dot].term, answer.instance, bindings):
            return
        if is_open(answer.rest) or length_of(answer.rest) is None:
            cause = "words that are put back must be fully known, where left recursion is involved"
            raise GrammarError(cause, rule.location)
        values = freeze_all(self._index.live(item.number, item.dot + 1), HELD_SLOTS, bindings)
        following = _Item(item.table, item.number, item.dot + 1, values, answer.rest)
        body = self._vertices.get(item, NOTHING)
        if following in self._vertices:
            self._packed.pack(self._vertices[following], body, answer.vertex)
        else:
            vertex = self._packed.add(values, self._width(following), body, answer.vertex)
            self._vertices[following] = vertex
            self._agenda.append(following)

    def _complete(self, item: _Item) -> None:
        rule, table = self._plan.rules[item.number], item.table
        instance = freeze(rule.head, FOUND_SLOTS, self._bindings(item))
        body = self._vertices.get(item, NOTHING)
        known = table.answers.get((instance, item.words))
        if rule.key in self._index.distinct:
            if known is not None:
                return
            body = run(self._first_derivation(body))
        elif known is not None:
            self._packed.pack(known.vertex, body, ~item.number)
            return
        self._instances[table, item.words] += 1
        self._plan.check_instances(rule.key, self._instances[table, item.words])
        vertex = self._packed.add(instance, self._width(item), body, ~item.number)
        answer = table.answers[instance, item.words] = Answer(instance, item.words, vertex)
        for caller in table.callers:
            self._advance(caller, answer)

    def _first_derivation(self, vertex: int) -> Task[int]:
        """A copy of the vertex that further derivations, of it or below it, will not reach."""
        if vertex <= 0 or self._packed.is_leaf(vertex):
            return vertex
        if vertex not in self._unambiguous:
            packed = self._packed
            left, right = packed.derivations(vertex)[0]
            parts = (yield self._first_derivation(left)), (yield self._first_derivation(right))
            copy = packed.add(packed.labels[vertex], packed.width(vertex), *parts)
            self._unambiguous[vertex] = self._unambiguous[copy] = copy
        return self._unambiguous[vertex]

    def _width(self, item: _Item) -> int:
        return width_between(item.table.words, item.words)
