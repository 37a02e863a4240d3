"""A machine that notices when a depth-first search is the wrong tool."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from sax.errors import Location
from sax.forest.contract import NeedsWholeSearch
from sax.limits import in_force, is_overworked
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term, key_of
from sax.solver.database import Database
from sax.solver.instructions import Instruction
from sax.solver.library import library
from sax.solver.machine import Frame, Machine
from sax.topdown.words import Words

MAX_DEPTH = 20_000  # open calls at one word

_COMPARED_DEPTHS = range(8, 1000)  # Open calls at one word are compared within these depths.
_MAX_REPEATS = 100
_EARLY_SOLUTIONS = 10
_STEPS_PER_WORD = 300


class LeftRecursion(Exception):
    """Rules keep calling each other at one word. `cycle` lists them, the last called first."""

    def __init__(self, cycle: list[tuple[Key, Location]]) -> None:
        super().__init__()
        self.cycle = cycle


class OverBudget(Exception):
    """The search is doing more than a fixed amount of work for each word."""


class _OpenCall(NamedTuple):
    words: Term
    key: Key
    rule: Location
    above: _OpenCall | None
    depth: int
    call: Term
    repeats: int


class GuardedMachine(Machine):
    def __init__(self, database: Database, words: Words, start: Term, has_budget: bool) -> None:
        steps = in_force().limits.steps
        work = _STEPS_PER_WORD * (words.length(start) or 0)
        super().__init__(database, work + (min(5000, steps) if has_budget else steps))
        self.has_budget = has_budget
        self._earlier_work, self._early_size = in_force().work, 0.0
        self.order_dependent: Container[Key] = ()  # plain predicates that need the whole search
        self.watch: Callable[[Term, Term], None] | None = None
        self._words = words

    def enter(self, category: Term, words: Term, above: Term, rule: Term) -> Term:
        if type(rule) is not Location:
            return above
        key = key_of(category)
        if type(above) is not _OpenCall or above.words is not words:
            return _OpenCall(words, key, rule, None, 1, None, 0)
        call = twin = None
        if above.depth in _COMPARED_DEPTHS:
            call, twin = freeze(category), above
            while twin is not None and twin.call != call:
                twin = twin.above if twin.call is not None else None
        repeats = twin.repeats + 1 if twin else 0
        # A cut may yet end the search, but a repeat that is of use reads one more word.
        if repeats > 1 and repeats > 1 + min(self._words.length(words) or 0, _MAX_REPEATS):
            raise LeftRecursion(_cycle(above))
        if above.depth > MAX_DEPTH:
            raise LeftRecursion(_cycle(above))
        return _OpenCall(words, key, rule, above, above.depth + 1, call, repeats)

    def are_solutions_growing(self, count: int) -> bool:
        """Whether copying this many has been costly, and they are far larger than the first."""
        size = (in_force().work - self._earlier_work) / count
        if count <= _EARLY_SOLUTIONS:
            self._early_size = size
        return size > 4 * self._early_size + 100 and is_overworked(self._earlier_work)

    def saw_word(self, words: Term, wanted: Term) -> None:
        if self.watch is not None:
            self.watch(words, wanted)

    def saw_plain_predicate(self, key: Key) -> None:
        # One that is not made of grammar rules may look at any word, unseen.
        if self.watch is not None:
            is_watchable = key == ("eos", 2) or (key[0], key[1] - 2) in library().categories
            if not is_watchable or key in self.database.program.predicates:
                self.watch(None, None)
        if key in self.order_dependent:
            raise NeedsWholeSearch

    def out_of_steps(self, step: Instruction, args: Sequence[Term], frame: Frame) -> Exception:
        return OverBudget() if self.has_budget else super().out_of_steps(step, args, frame)


def _cycle(last: _OpenCall) -> list[tuple[Key, Location]]:
    """The latest run of open calls that leads from a category back to itself."""
    chain: list[tuple[Key, Location]] = []
    places: dict[Key, int] = {}
    call: _OpenCall | None = last
    while call is not None:
        if call.key in places:
            return [*chain[places[call.key] + 1 :], (call.key, call.rule)]
        places[call.key] = len(chain)
        chain.append((call.key, call.rule))
        call = call.above
    return chain
