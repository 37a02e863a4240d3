"""Finds what each category can do to the stack, leaving arguments aside.

A category is asked about a *window*: the symbols on top of the stack, all of which it is to pop. It
answers with what it may leave in their place. It also says what it would pop next, and only then is
it asked about a deeper window. So an island keeps the windows small, however deep the stack grows.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from sax.base.graphs import reachable
from sax.errors import Location
from sax.grammar.dcg.bodies import CHOICES, TESTS, called_categories, has_cut, leaves, shape
from sax.grammar.dcg.rewriting import items_of, sequence
from sax.grammar.movement.xg.heads import LATER, OWES, WORD, Symbol, owed_symbols
from sax.grammar.movement.xg.rules import Kind, Rules, is_unknown, word_of
from sax.logic.program import Program
from sax.logic.terms import Key, Term, key_of
from sax.solver.translation import is_delay

_SPARE_DEPTH = 4  # A stack may hold this many symbols, and one for each that the heads owe.
_MAX_STEPS, _STEPS_PER_RULE = 20_000, 400  # Past this, the variants would be too many to be of use.

# A category's key, or a word in a tuple. An empty tuple is a word that only a parse can tell.
Name: TypeAlias = Key | tuple[Term] | tuple[()]


class Owed(NamedTuple):
    name: Name
    is_later: bool  # whether real words may be read while it is on top


Stack: TypeAlias = tuple[Owed, ...]  # the top first


class Request(NamedTuple):
    key: Key
    window: Stack
    is_free: bool  # whether real words may be read once the window is popped


class State(NamedTuple):
    """The stack as a rule sees it. The lowest `outer` symbols are left over from its window."""

    stack: Stack
    outer: int

    def changed(self, popped: int, pushed: Stack) -> State:
        return State(pushed + self.stack[popped:], min(self.outer, len(self.stack) - popped))


class Step(NamedTuple):
    """One way to match a word or a category. With no `request`, nothing is called."""

    popped: int
    pushed: Stack = ()
    request: Request | None = None


class NeedsThreading(Exception):
    def __init__(self, cause: str, location: Location | None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.location = location


@dataclass
class _Answer:
    leaves: dict[Stack, None] = field(default_factory=dict)
    wants: set[Name] = field(default_factory=set)  # what it would pop from under the window
    askers: dict[Request, None] = field(default_factory=dict)


class Effects:
    """Raises `NeedsThreading` if they have no bound, or if a cut must choose among them."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._answers: dict[Request, _Answer] = {}
        self._work: dict[Request, None] = {}
        self._steps_left = _MAX_STEPS + _STEPS_PER_RULE * sum(map(len, rules.categories.values()))
        self._location: Location | None = None  # of the rule in hand
        self._owing = _owing_categories(rules)
        for key in rules.categories:
            self._answer(Request(key, (), True))
        while self._work:
            request = next(iter(self._work))
            del self._work[request]
            self._work_out(request)

    def leaves(self, request: Request) -> Iterable[Stack]:
        return self._answers[request].leaves

    def steps(self, item: Term, state: State, request: Request) -> Iterator[Step]:
        """For an item that is no control construct, in a rule for this request."""
        kind, stack = self._rules.kind(item), state.stack
        if kind is Kind.OWING:
            yield Step(0, tuple(map(_owed, owed_symbols(item))))
        elif kind is Kind.WORD:
            if self._rules.may_be_owed(word := word_of(item)):
                yield from self._popping(_word_name(word), stack, request)
            if is_free(stack, request):
                yield Step(0)
        else:
            if shape(item) in self._rules.traces:
                yield from self._popping(key_of(item), stack, request)
            is_called = kind is Kind.CATEGORY
            yield from self._calling(key_of(item), stack, request) if is_called else [Step(0)]

    def _popping(self, name: Name, stack: Stack, request: Request) -> Iterator[Step]:
        if not stack:
            self._want([name], request)
        elif _matches(stack[0].name, [name]):
            yield Step(1)

    def _calling(self, key: Key, stack: Stack, request: Request) -> Iterator[Step]:
        for depth in range(len(stack) + 1):
            inner = Request(key, stack[:depth], is_free(stack[depth:], request))
            answer = self._answer(inner)
            answer.askers[request] = None
            yield from (Step(depth, pushed, inner) for pushed in list(answer.leaves))
            if depth == len(stack):
                self._want(answer.wants, request)
            elif not _matches(stack[depth].name, answer.wants):
                return

    def _answer(self, request: Request) -> _Answer:
        if request not in self._answers:
            self._answers[request], self._work[request] = _Answer(), None
        return self._answers[request]

    def _want(self, names: Iterable[Name], request: Request) -> None:
        answer = self._answers[request]
        if not answer.wants.issuperset(names):
            answer.wants.update(names)
            self._work.update(answer.askers)

    def _work_out(self, request: Request) -> None:
        answer, start = self._answers[request], State(request.window, len(request.window))
        for clause in self._rules.categories[request.key]:
            if not clause.is_rule:
                continue
            self._location = clause.location or self._location
            guard, rest = split_at_cut(clause.body, self._rules.program)
            self._check_guard(guard, [start], request)
            for state in self._after(rest, [start], request):
                if not state.outer and state.stack not in answer.leaves:
                    answer.leaves[state.stack] = None
                    self._work.update(answer.askers)

    def _after(self, body: Term, states: list[State], request: Request) -> list[State]:
        key = shape(body)
        if key == (",", 2):
            for item in items_of(body):
                states = self._after(item, states, request)
            return states
        if key in CHOICES:
            return list(
                {new: None for part in body.args for new in self._after(part, states, request)}
            )
        if key in TESTS or key == ("\\+", 1):
            self._check_guard(body.args[0], states, request)
            return self._after(body.args[1], states, request) if key in TESTS else states
        if is_delay(body, ()):
            return self._after(body.args[0], states, request)
        found: dict[State, None] = {}
        for state in states:
            for step in self.steps(body, state, request):
                found[self._checked(state.changed(step.popped, step.pushed))] = None
        return list(found)

    def _checked(self, state: State) -> State:
        self._steps_left -= 1
        if self._steps_left < 0 or len(state.stack) > _SPARE_DEPTH + len(self._rules.owed):
            raise NeedsThreading("the owed symbols may pile up without a bound", self._location)
        return state

    def _check_guard(self, guard: Term, states: list[State], request: Request) -> None:
        """A cut or a negation sees all ways to match its goal, but a variant has only some."""
        for item in leaves(guard, self._rules.program):
            steps = [step for state in states for step in self.steps(item, state, request)]
            is_deeper = any(self._looks_deeper(item, state, request) for state in states)
            if shape(item) in self._owing or is_deeper or any(step.popped for step in steps):
                cause = "an owed symbol may be pushed or popped under a cut, a negation or a test"
                raise NeedsThreading(cause, self._location)

    def _looks_deeper(self, item: Term, state: State, request: Request) -> bool:
        """Whether a category would pop the top, even if it then failed."""
        if self._rules.kind(item) is not Kind.CATEGORY or not state.stack:
            return False
        inner = Request(key_of(item), (), is_free(state.stack, request))
        return _matches(state.stack[0].name, self._answers[inner].wants)


def is_free(stack: Stack, request: Request) -> bool:
    return stack[0].is_later if stack else request.is_free


def split_at_cut(body: Term, program: Program) -> tuple[Term, Term]:
    """The items up to the last cut, and those after it."""
    items = items_of(body)
    end = max((at for at, item in enumerate(items, 1) if has_cut(item, program)), default=0)
    return sequence(items[:end]), sequence(items[end:])


def _owing_categories(rules: Rules) -> set[Key]:
    """Those that may push a symbol, themselves or further down."""
    mothers: dict[Key, list[Key]] = {}
    for key, clauses in rules.categories.items():
        for clause in filter(lambda clause: clause.is_rule, clauses):
            for child in called_categories(clause.body, rules.program):
                mothers.setdefault(child, []).append(key)
    return set(reachable([OWES], lambda key: mothers.get(key, ())))


def _owed(symbol: Symbol) -> Owed:
    name = _word_name(symbol.term) if symbol.kind == WORD else key_of(symbol.term)
    return Owed(name, symbol.when == LATER)


def _word_name(word: Term) -> Name:
    return () if is_unknown(word) else (word,)


def _matches(name: Name, wanted: Iterable[Name]) -> bool:
    if len(name) == 2:
        return name in wanted
    return any(len(other) < 2 and (not name or not other or name == other) for other in wanted)
