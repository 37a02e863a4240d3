"""Top-down with tables (Earley deduction), for what a depth-first search cannot do in time.

Each call is evaluated once at each position, and its answers go to all who made it. So left
recursion ends, and ambiguity is packed in the same forest as the backends use.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple, Protocol

from sax.errors import GrammarError, LimitError
from sax.forest.packed import NOTHING, Packed
from sax.grammar.core import CONDITION, TERMINAL, Element
from sax.grammar.planning.plan import Plan
from sax.logic.freezing import freeze, freeze_all
from sax.logic.primitives import Bindings, bindings_of
from sax.logic.terms import (
    FOUND_SLOTS,
    HELD_SLOTS,
    NIL,
    Key,
    Slot,
    Term,
    args_of,
    frozen_term,
    is_open,
    variables_of,
)
from sax.logic.unify import match
from sax.tasks.trampoline import PAUSE, Task
from sax.topdown.loop_guard import MAX_DEPTH
from sax.topdown.words import Words

_ITEMS_PER_PAUSE = 16
_COST_OF_OPEN_CALL = 20


class Answer(NamedTuple):
    instance: Term
    rest: Term
    vertex: int


class DepthFirst(Protocol):
    """What the tables leave to the solver."""

    words: Words
    is_exact: bool  # Give every category its caller's arguments, as Prolog would.

    def solutions(self, condition: Element, call: Term) -> Task[list[Term]]: ...

    def answers(
        self, plan: Plan, packed: Packed, procedure: Element, call: Term, words: Term
    ) -> Task[list[Answer] | None]:
        """None if the category is better left to the tables."""

    def saw_word(self, words: Term, wanted: Term) -> None: ...


class RuleIndex:
    """A plan's rules by category and first word, and the slots that each still needs at a dot."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._by_word: dict[Key, dict[Term, list[int]]] = {}
        self._live: dict[tuple[int, int], list[Slot]] = {}
        for number, rule in enumerate(plan.rules):
            first = rule.body[0] if rule.body else None
            word = (
                first.term if first and first.kind == TERMINAL and not is_open(first.term) else None
            )
            self._by_word.setdefault(rule.key, {}).setdefault(word, []).append(number)

    def candidates(self, key: Key, words: Term) -> list[int]:
        by_word = self._by_word.get(key, {})
        return by_word.get(None, []) + ([] if words == NIL else by_word.get(words.args[0], []))

    def first_words(self, key: Key) -> list[Term]:
        return [word for word in self._by_word.get(key, ()) if word is not None]

    def live(self, number: int, dot: int) -> list[Slot]:
        if (number, dot) not in self._live:
            rule = self.plan.rules[number]
            self._live[number, dot] = variables_of(rule.head, *(e.term for e in rule.body[dot:]))
        return self._live[number, dot]


@dataclass(eq=False)
class _Table:
    words: Term
    answers: dict[tuple[Term, Term], Answer] = field(default_factory=dict)
    callers: list[_Item] = field(default_factory=list)


class _Item(NamedTuple):
    table: _Table
    number: int
    dot: int
    values: tuple[Term, ...]
    words: Term


class Tabler:
    def __init__(
        self, index: RuleIndex, packed: Packed, evaluator: DepthFirst, is_watched: bool
    ) -> None:
        self._index = index
        self._plan = index.plan
        self._packed = packed
        self._evaluator = evaluator
        self._is_watched = is_watched
        self._tables: dict[tuple[Key, Term, Term], _Table] = {}
        self._vertices: dict[_Item, int] = {}
        self._agenda: list[_Item] = []
        self._turns = count(1)
        self._calls: Counter[tuple[Key, Term]] = Counter()
        self._instances: Counter[tuple[_Table, Term]] = Counter()

    def answers(self, key: Key, call: Term, words: Term) -> Task[list[Answer]]:
        table = self._table(key, call, words)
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

    def _table(self, key: Key, call: Term, words: Term) -> _Table:
        if not self._evaluator.is_exact and key not in self._plan.procedural and args_of(call):
            # It does not need them, and `vp(Args) --> vp([np|Args]), np` would never stop asking.
            call = frozen_term(key[0], [FOUND_SLOTS[index] for index in range(len(call.args))])
        table = self._tables.get((key, call, words))
        if table is None:
            table = self._tables[key, call, words] = _Table(words)
            for word in self._index.first_words(key) if self._is_watched else ():
                self._evaluator.saw_word(words, word)
            for number in self._index.candidates(key, words):
                bindings = Bindings()
                if match(self._plan.rules[number].head, call, bindings):
                    values = freeze_all(self._index.live(number, 0), HELD_SLOTS, bindings)
                    self._agenda.append(_Item(table, number, 0, values, words))
        return table

    def _bindings(self, item: _Item) -> Bindings:
        return bindings_of(self._index.live(item.number, item.dot), item.values)

    def _scan(self, item: _Item, terminal: Element) -> None:
        if self._is_watched:
            self._evaluator.saw_word(
                item.words, freeze(terminal.term, FOUND_SLOTS, self._bindings(item))
            )
        if item.words != NIL:
            word, rest = item.words.args
            self._advance(item, Answer(word, rest, self._packed.add(word, 1)))

    def _call(self, item: _Item, element: Element) -> Task[None]:
        call = freeze(element.term, FOUND_SLOTS, self._bindings(item))
        answers: Any = None
        if element.kind == CONDITION:
            solutions = yield self._evaluator.solutions(element, call)
            answers = [Answer(found, item.words, self._packed.add(found, 0)) for found in solutions]
        elif element.goal is not None or element.key in self._plan.procedural:
            answers = yield self._evaluator.answers(
                self._plan, self._packed, element, call, item.words
            )
        if answers is None:
            known = len(self._tables)
            table = self._table(element.key, call, item.words)
            if len(self._tables) > known:
                self._check_calls(item, element.key, call)
            table.callers.append(item)
            answers = list(table.answers.values())
        for answer in answers:
            self._advance(item, answer)

    def _check_calls(self, item: _Item, key: Key, call: Term) -> None:
        # A call with variables is copied at each step, so far fewer of those are affordable.
        self._calls[key, item.words] += _COST_OF_OPEN_CALL if is_open(call) else 1
        if self._calls[key, item.words] > MAX_DEPTH:
            name = self._plan.grammar.notation.show_key(key)
            cause = f"{name} is called with ever new arguments at the same word"
            raise LimitError(cause, self._plan.rules[item.number].location)

    def _advance(self, item: _Item, answer: Answer) -> None:
        rule, bindings = self._plan.rules[item.number], self._bindings(item)
        if not match(rule.body[item.dot].term, answer.instance, bindings):
            return
        if is_open(answer.rest) or self._evaluator.words.length(answer.rest) is None:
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
        if known is not None:
            self._packed.pack(known.vertex, body, ~item.number)
            return
        self._instances[table, item.words] += 1
        self._plan.check_instances(rule.key, self._instances[table, item.words])
        vertex = self._packed.add(instance, self._width(item), body, ~item.number)
        answer = table.answers[instance, item.words] = Answer(instance, item.words, vertex)
        for caller in table.callers:
            self._advance(caller, answer)

    def _width(self, item: _Item) -> int:
        length = self._evaluator.words.length
        return (length(item.table.words) or 0) - (length(item.words) or 0)
