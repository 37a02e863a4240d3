"""A top-down parse: depth-first as Prolog is, and with tables where that loops or takes too long.

The way that is taken must not show in the result. So whether the parses of a call are *listed*, one
by one in Prolog's order, or *packed*, depends only on how many there are and on left recursion.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from sax.errors import ConditionError, GrammarError, LimitError
from sax.forest.packed import Packed
from sax.forest.passes.replay import replay
from sax.forest.passes.selection import Derivations
from sax.grammar.core import Element, is_hidden
from sax.grammar.planning.output_arguments import keep_only
from sax.grammar.planning.plan import START, Plan
from sax.limits import in_force
from sax.logic.freezing import CyclicTermError, freeze, freeze_all, thaw
from sax.logic.program import HIDDEN, predicate_key
from sax.logic.syntax.writer import indicator
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    frozen_term,
    is_open,
    live_term,
)
from sax.solver.machine import Machine
from sax.solver.supervisor import Table
from sax.solver.throwing import ForeignConditionError, Refused
from sax.solver.translation import RECORDING, WORDS_ONLY
from sax.tasks.trampoline import Task
from sax.topdown.depth_first import (
    Budget,
    DepthFirst,
    Query,
    TooManySolutions,
    TooManySteps,
    UndecidedGoal,
    Watch,
    refuse_table,
)
from sax.topdown.loop_guard import LeftRecursion
from sax.topdown.table_order import TableOrder
from sax.topdown.tables import Answer, Call, Tables, category_element
from sax.topdown.words import length_of, width_between

if TYPE_CHECKING:
    from sax.topdown.evaluator import Evaluator

# Up to this many parses, and one more for each word, are listed. It is part of the released order.
_LISTED = 100
# How long a depth-first search goes on before tables are tried: for a call from a bottom-up
# backend, and for one from tables, where it has been too slow already.
STEPS_FOR_A_PART, STEPS_INSIDE_TABLES = 100_000, 5000
_COSTLY = 10_000  # parts of terms that a condition copies
_MAX_NESTING = 50  # of tables for one category at one word


class Parses(NamedTuple):
    """Each of `listed` is a frozen `HIDDEN(Category, Rest, Node)`. It is None if packed."""

    listed: list[Term] | None
    packed: list[Answer]


class Search:
    """What it learns about loops and budgets stays with it, so no result depends on another's.

    A search that `is_part` of a bottom-up parse cannot know whether the sentence ends after it.
    One that `has_state` of its own may change it, and so is never packed.
    """

    def __init__(
        self,
        evaluator: Evaluator,
        is_part: bool = False,
        watch: Watch | None = None,
        has_state: bool = False,
    ) -> None:
        self.watch = watch
        self._evaluator = evaluator
        self._database = evaluator.database(watch is not None, has_state)
        self._has_state = has_state
        self._state = evaluator.fixed_state
        self._needing_rest = evaluator.impure_predicates if is_part else ()
        self.is_exact = False  # see `_tabulate`
        self._given_up: set[Key] = set()  # categories not worth trying depth-first again
        self._leaves: dict[tuple[Packed, Call], list[Answer]] = {}
        # The categories that a depth-first search takes from tables, and those among them whose
        # order in Prolog is not known.
        self._unordered = set(evaluator.declared_tables if has_state else evaluator.always_tabled)
        self._tables: dict[Key, Table] = dict.fromkeys(self._unordered, self._from_table)
        self._filled: dict[tuple[Term, ...], tuple[Plan, Packed, list[Answer]]] = {}
        self._filling: Counter[tuple[Key, Term]] = Counter()
        self._order = TableOrder()
        self._table_error: Exception | None = None

    def parse(
        self, plan: Plan, packed: Packed, call: Call, steps: int, records: bool
    ) -> Task[Parses]:
        """Packed parses are added to `packed`. Without `records`, listed ones may lack nodes."""
        key = call.element.key
        if key != START and is_hidden(key[0]):  # The lowering made it, so only tables can run it.
            return Parses(None, (yield self._tabulate(plan, packed, call))[1])
        query = self.query(plan, call, records)
        if call.element.goal is not None or self._has_state:
            return Parses((yield from self.all_solutions(query)), [])
        most = _LISTED + query.length
        try:
            return Parses((yield from self.within(Budget(steps, most), query)), [])
        except (LeftRecursion, TooManySolutions, TooManySteps) as stop:
            loops, is_few = isinstance(stop, LeftRecursion), isinstance(stop, TooManySteps)
        self._given_up.add(key)
        tabled = dict(self._tables)
        try:
            tables, answers = yield self._tabulate(plan, packed, call)
        except ForeignConditionError:
            raise
        except (ConditionError, GrammarError, LimitError) as error:
            if loops and _is_runaway(error):
                raise
            self._tables = tabled
            # Tables were only meant to save time. Prolog's own search has the last word.
            self._table_error = error if _is_runaway(error) else None
            try:
                return Parses((yield from self.all_solutions(query)), [])
            except LimitError:
                raise error from None
        if query.is_final:
            answers = [answer for answer in answers if answer.rest == NIL]
        if is_few and not self._evaluator.may_loop(plan) and not self._filled:
            listed = tables.in_prologs_order(answers, most)
            if listed is not None:
                return Parses(listed, [])
        return Parses(None, answers)

    def query(self, plan: Plan, call: Call, records: bool) -> Query:
        element, category = call.element, thaw(call.term)
        further, location = RECORDING if records else WORDS_ONLY, None
        if element.goal is not None:
            procedure = self._database.anonymous(element.goal, element.goal.clauses, further)
            location = element.goal.clauses[0].location
        else:
            name, arity = element.key
            given = dict(zip(sorted(plan.kept[element.key]), args_of(category)))
            category = live_term(name, [given.get(index, Var()) for index in range(arity)])
            if element.key == START:
                procedure = self._evaluator.start_procedure(self._database, plan, further)
            else:
                procedure = self._database.resolve(element.key, further)
        rest, node = NIL if call.is_last else Var(), Var() if records else NIL
        return Query(
            procedure,
            (*args_of(category), call.words, rest, node)[: len(args_of(category)) + further],
            Struct(HIDDEN, (category, rest, node)),
            length_of(call.words) or 0,
            location,
            is_final=element.key == START,
            needing_rest=self._needing_rest,
            has_delays=plan.grammar.has_delays,
        )

    def within(self, budget: Budget, query: Query) -> Task[list[Term]]:
        """Depth-first, for a caller that has tables to fall back on."""
        tables = dict.fromkeys(self._evaluator.always_tabled, refuse_table)
        return DepthFirst(
            self._database, query, budget, tables, self.watch, self._state, TableOrder()
        ).solutions()

    def all_solutions(self, query: Query, may_table: bool = True) -> Task[list[Term]]:
        """Depth-first. If categories loop they get tables, and the search starts again."""
        outer = self._order
        try:
            while True:
                try:
                    return (yield from self._in_any_order(query))
                except LeftRecursion as loop:
                    self._add_tables(loop, may_table)
        finally:
            self._order = outer

    def _in_any_order(self, query: Query) -> Task[list[Term]]:
        """A cut must not choose between answers that Prolog may have in another order."""
        first = self._order = TableOrder()
        found = yield from self._unbounded(query, self.watch)
        for self._order in first.others():
            other = yield from self._unbounded(query, None)
            if Counter(s.args[:-1] for s in found) != Counter(s.args[:-1] for s in other):
                raise self._undefined_order(*first.first_cut, query)
        return found

    def _undefined_order(self, key: Key, call: object, query: Query) -> GrammarError:
        grammar = self._evaluator.grammar
        is_category = isinstance(call, tuple)
        clauses = self._database.program.predicates[predicate_key(key) if is_category else key]
        name = grammar.notation.show_key(key) if is_category else indicator(key)
        return GrammarError(
            f"a cut chooses between answers of {name}, but they come from a table, whose order is "
            "not defined: move the cut to where only one answer is left",
            query.location or clauses[0].location,
        )

    def _unbounded(self, query: Query, watch: Watch | None) -> Task[list[Term]]:
        if self._has_state and not self._state.is_in_table:  # Each try starts from the beginning.
            self._state = self._evaluator.new_state()
            self._filled.clear()
        return DepthFirst(
            self._database, query, None, self._tables, watch, self._state, self._order
        ).solutions()

    def _add_tables(self, loop: LeftRecursion, may_table: bool) -> None:
        if self._table_error is not None and not loop.is_proved:
            raise self._table_error  # Tables have been tried, and did not end either.
        declared = self._evaluator.declared_tables
        keys = [key for key, _ in loop.cycle if may_table or key in declared]
        if not keys:
            key, location = loop.cycle[0]
            name = self._evaluator.grammar.notation.show_key(key)
            raise GrammarError(
                f"this rule for {name} is left-recursive, so a top-down parse would loop: "
                f"use the sax backend, or declare `:- table {name}.`",
                location,
            )
        self._tables.update(dict.fromkeys(keys, self._from_table))
        if not loop.is_proved:
            self._unordered.update(keys)

    # What the tables ask for.

    def solutions(self, condition: Element, call: Term) -> Task[list[Term]]:
        within, key = in_force(), (condition.goal, call)
        found = within.costly.get(key) if within.costly else None
        if found is None:
            earlier_work = within.work
            try:
                found = yield from self._solutions(condition, call)
            except LimitError as error:
                found = error
            is_costly = isinstance(found, LimitError) or within.work - earlier_work > _COSTLY
            if is_costly and not self._has_state and within.spare < math.inf:
                within.costly[key] = found
        if isinstance(found, LimitError):
            raise found
        return found

    def _solutions(self, condition: Element, call: Term) -> Task[list[Term]]:
        assert condition.goal is not None
        clauses, live = condition.goal.clauses, thaw(call)
        procedure = self._database.anonymous(condition.goal, clauses)
        query = Query(procedure, args_of(live), Struct(HIDDEN, (live, NIL)), 0, clauses[0].location)
        return [solution.args[0] for solution in (yield from self.all_solutions(query))]

    def leaves(self, plan: Plan, packed: Packed, call: Call) -> Task[list[Answer] | None]:
        """Run a procedure depth-first. None if it is a category that is better left to tables."""
        key = call.element.key
        if key in self._given_up or is_hidden(key[0]):
            return None
        if (packed, call) not in self._leaves:
            query = self.query(plan, call, records=True)
            if call.element.goal is not None:
                listed = yield from self.all_solutions(query)
            else:
                steps = in_force().limits.steps if self.is_exact else STEPS_INSIDE_TABLES
                try:
                    listed = yield from self.within(Budget(steps, _LISTED + query.length), query)
                except (LeftRecursion, TooManySolutions, TooManySteps):
                    self._given_up.add(key)
                    return None
            self._leaves[packed, call] = as_leaves(listed, plan, packed, call)
        return self._leaves[packed, call]

    def _tabulate(
        self, plan: Plan, packed: Packed, call: Call
    ) -> Task[tuple[Tables, list[Answer]]]:
        """Tables first cut two corners, and if that ends in an error they go again without.

        They give a category no arguments that it does not need, so that calls are shared. And they
        soon give up on running a part depth-first.
        """
        while True:
            was_exact, given_up = self.is_exact, set(self._given_up)
            tables = Tables(self._evaluator.index(plan), packed, self)
            try:
                return tables, (yield tables.answers(call))
            except ForeignConditionError:
                raise
            except (ConditionError, LimitError, UndecidedGoal) as error:
                if was_exact or (_is_runaway(error) and not tables.has_dropped_arguments):
                    raise
                self.is_exact, self._given_up = True, given_up

    # Tables inside a depth-first search.

    def _from_table(self, machine: Machine, key: Key, args: tuple[Term, ...]) -> Iterator[Any]:
        """Stands in for a category's rules, and gives one answer for each derivation."""
        own, words, rest = args[: key[1]], args[key[1]], args[key[1] + 1]
        term, words = freeze_all([live_term(key[0], own), words])
        if is_open(words) or length_of(words) is None:
            raise Refused("a left-recursive category needs a complete list of words")
        name = term, words, deref(rest) == NIL
        if self._state.has_changed_rules:
            raise Refused("left recursion cannot use rules that have changed during the parse")
        if name not in self._filled:
            if self._filling[key, words] > _MAX_NESTING:
                raise Refused(
                    "its left recursion passes through a cut, negation, if-then-else, pushback or "
                    "call//N, which have no meaning there"
                )
            yield self._fill_table(key, *name)
        plan, packed, answers = self._filled[name]
        fitting = [answer for answer in answers if machine.can_unify(rest, answer.rest)]
        order = self._order if key in self._unordered else TableOrder()
        for answer in map(fitting.__getitem__, order.read((key, name), len(fitting))):
            derivations = Derivations(packed, answer.vertex)
            count = derivations.count
            if not isinstance(count, int):
                raise Refused(
                    "a cycle gives it endless parses, which a top-down search cannot list"
                )
            for index in range(count):
                derivation = derivations.select(count - 1 - index if order.is_backwards else index)
                machine.steps += len(derivation) // 8
                tree = replay(plan, packed, derivation)
                yield (*args_of(deref(tree.args[0])), None, answer.rest, tree)[: len(args)]

    def _fill_table(self, key: Key, term: Term, words: Term, is_last: bool) -> Task[None]:
        plan, packed = self._evaluator.plan_for_call(term), Packed()
        kept = freeze(keep_only(term, plan.kept.get(key, ())))
        self._filling[key, words] += 1
        was_in_table, self._state.is_in_table = self._state.is_in_table, self._has_state
        try:
            call = Call(category_element(key), kept, words, is_last)
            _, answers = yield self._tabulate(plan, packed, call)
        finally:
            self._filling[key, words] -= 1
            self._state.is_in_table = was_in_table
        # As near to Prolog's order as there is one: a recursive first rule reads the most first.
        first = next((rule.body[:1] for rule in plan.rules if rule.key == key), ())
        longest_first = any(element.key in self._tables for element in first)
        answers.sort(key=lambda answer: length_of(answer.rest), reverse=not longest_first)
        self._filled[term, words, is_last] = plan, packed, answers


def as_leaves(listed: list[Term], plan: Plan, packed: Packed, call: Call) -> list[Answer]:
    """Add each listed parse to the forest, as one leaf that holds its whole tree."""
    answers, element = [], call.element
    for solution in listed:
        category, rest, node = solution.args
        instance = category
        if element.goal is None:
            instance = freeze(keep_only(category, plan.kept[element.key]))
        leaf = packed.add(frozen_term(HIDDEN, (category, node)), width_between(call.words, rest))
        answers.append(Answer(instance, rest, leaf))
    return answers


def _is_runaway(error: Exception) -> bool:
    """A depth-first search may pass through a cyclic term, where a table would have to keep it."""
    return isinstance(error, LimitError) and not isinstance(error, CyclicTermError)
