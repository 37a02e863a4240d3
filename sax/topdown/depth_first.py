"""Runs one goal to the end on the machine, as Prolog would, and collects its solutions."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from sax.errors import GrammarError, Location
from sax.forest.contract import NeedsWholeSearch
from sax.limits import exceeded, in_force, is_overworked
from sax.logic.freezing import freeze
from sax.logic.syntax.writer import indicator
from sax.logic.terms import NIL, Key, Struct, Term, conjunction, deref, key_of
from sax.solver.code import Procedure
from sax.solver.database import Database
from sax.solver.frames import OpenCall
from sax.solver.library import library
from sax.solver.machine import Machine
from sax.solver.state import State
from sax.solver.supervisor import Table
from sax.solver.translation import DELAYED
from sax.tasks.trampoline import Task
from sax.topdown.loop_guard import LeftRecursion, LoopGuard
from sax.topdown.table_order import TableOrder

# Is told each list of words at which a rule looks for one, and what it wants. With two Nones: a
# predicate may look at any word, unseen.
Watch: TypeAlias = Callable[[Term, Term], None]

_STEPS_PER_WORD = 300
_COST_OF_NESTING = 20  # steps, since a call that reads no word keeps all the calls above it open
_EARLY_SOLUTIONS = 10


class Query(NamedTuple):
    """A goal with live arguments. Each solution is a frozen copy of `template`."""

    procedure: Procedure
    args: Sequence[Term]
    template: Term
    length: int = 0  # of the words that it is given
    location: Location | None = None
    is_final: bool = False  # whether nothing comes after it, so that a goal may be left waiting
    needing_rest: Container[Key] = ()  # predicates that it cannot run, for want of the `Rest`
    has_delays: bool = False  # If so, goals that are still waiting join those in the node.


class Budget(NamedTuple):
    steps: int  # besides those for each word
    solutions: int


class TooManySteps(Exception):
    pass


class TooManySolutions(Exception):
    pass


class UndecidedGoal(GrammarError, NeedsWholeSearch):
    """A solution cannot carry a waiting goal with it. Only one search of the whole can."""


def refuse_table(machine: Machine, key: Key, args: tuple[Term, ...]) -> Iterator[Any]:
    """Stands in for a table, in a search whose caller has tables of its own."""
    raise LeftRecursion([(key, None)])


class DepthFirst:
    """The machine's `Supervisor`.

    With a budget it raises `TooManySteps` or `TooManySolutions`, and else a `LimitError`.

    It raises `LeftRecursion` where Prolog would loop. `tables` stand in for some categories.
    """

    def __init__(
        self,
        database: Database,
        query: Query,
        budget: Budget | None,
        tables: Mapping[Key, Table],
        watch: Watch | None,
        state: State,
        order: TableOrder,
    ) -> None:
        limits = in_force().limits
        steps = limits.steps if budget is None else min(budget.steps, limits.steps)
        self._machine: Any = Machine(database, self, steps + _STEPS_PER_WORD * query.length)
        self._query = query
        self._budget = budget
        self.tables = tables
        self.state = state
        self._order = order
        self._watch = watch
        self._guard = LoopGuard()
        self._solutions: list[Term] = []
        self._earlier_work, self._early_size = in_force().work, 0.0

    def solutions(self) -> Task[list[Term]]:
        try:
            yield from self._machine.solve(self._query.procedure, self._query.args, self._found)
        finally:
            self._machine = None  # It refers to this object too.
        if self._budget is not None and self._order.stops:
            raise TooManySteps  # Other orders must be tried, which takes a search with no budget.
        return self._solutions

    def order_of_answers(self, key: Key, call: Term, count: int) -> Iterable[int]:
        return self._order.read((key, call), count) if count > 1 else range(count)

    def _found(self) -> None:
        query, solutions = self._query, self._solutions
        if not query.is_final:
            self._check_waiting_goals()
        is_delaying = query.has_delays and deref(query.template.args[2]) != NIL
        if self._budget is not None and len(solutions) == self._budget.solutions:
            raise TooManySolutions
        solutions.append(freeze(self._with_waiting_goals() if is_delaying else query.template))
        if self._budget is None:
            self._machine.steps = 0  # The limit is on the steps from one solution to the next.
            if len(solutions) > in_force().limits.solutions:
                raise exceeded("solutions", "there are too many solutions to list", query.location)
        if self._are_solutions_growing():
            cause = "the solutions keep growing, and seem endless"
            raise exceeded("term_size", cause, query.location)

    def _with_waiting_goals(self) -> Term:
        template = self._query.template
        goals = self._machine.goals_waiting_on(template)
        if not goals:
            return template
        category, rest, node = map(deref, template.args)
        waiting = Struct(DELAYED, (conjunction(goals),))
        node = Struct(node.name, (node.args[0], waiting, *node.args[1:]))
        return Struct(template.name, (category, rest, node))

    def _undecided_goals(self) -> list[Term]:
        return self._machine.goals_waiting_on(self._query.template)  # type: ignore[no-any-return]

    def _check_waiting_goals(self) -> None:
        if goals := self._undecided_goals():
            name = indicator(key_of(goals[0]))
            cause = f"{name} is still undecided here, which left recursion and packing cannot carry"
            raise UndecidedGoal(
                f"{cause}: move it after the words that bind it", self._query.location
            )

    def _are_solutions_growing(self) -> bool:
        """Whether copying them has been costly, and they are far larger than the first few."""
        count = len(self._solutions)
        size = (in_force().work - self._earlier_work) / count
        if count <= _EARLY_SOLUTIONS:
            self._early_size = size
        return size > 4 * self._early_size + 100 and is_overworked(self._earlier_work)

    def saw_nested_call(self, machine: Machine, call: OpenCall, args: tuple[Term, ...]) -> None:
        within = in_force()
        earlier_work = within.work
        self._guard.check(call, args)
        machine.steps += _COST_OF_NESTING + within.work - earlier_work  # It copies the arguments.

    def out_of_steps(self) -> None:
        if self._budget is not None:
            raise TooManySteps
        if suspicion := self._guard.suspicion():
            raise suspicion

    def saw_word(self, words: Term, wanted: Term) -> None:
        if self._watch is not None:
            self._watch(words, wanted)

    def saw_plain_predicate(self, key: Key) -> None:
        if self._watch is not None:
            is_library_rule = key == ("eos", 2) or (key[0], key[1] - 2) in library().categories
            if not is_library_rule or key in self._machine.database.program.predicates:
                self._watch(None, None)
        if key in self._query.needing_rest:
            raise NeedsWholeSearch
