"""What a parser keeps for running its grammar's Prolog, from one sentence to the next."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from typing import Any

from sax.forest.contract import NeedsWholeSearch
from sax.forest.packed import Packed
from sax.forest.tree_building import delayed_goals
from sax.grammar.core import CoreGrammar, Element
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.plan import Plan, make_plan
from sax.logic.freezing import freeze, thaw
from sax.logic.program import HIDDEN, Program
from sax.logic.terms import (
    NIL,
    RULE_SLOTS,
    Key,
    Slot,
    Struct,
    Term,
    args_of,
    conjunction,
    frozen_term,
    key_of,
    variable_occurrences,
)
from sax.solver.database import Database
from sax.tasks.suspension import run_or_suspend
from sax.tasks.trampoline import Task
from sax.topdown.python_predicates import as_builtins, is_async
from sax.topdown.search import PARTIAL, WHOLE, Search
from sax.topdown.tabled import RuleIndex
from sax.topdown.words import Words


class Evaluator:
    """The `Conditions` of a parser's backends."""

    def __init__(self, grammar: CoreGrammar, predicates: Mapping[str, Callable[..., Any]]) -> None:
        self.grammar = grammar
        self.predicates = predicates
        self._foreign = foreign = as_builtins(predicates)
        self.async_predicate = next((name for name, f in predicates.items() if is_async(f)), None)
        self._program = grammar.program or Program()
        self.database = Database(self._program, foreign)
        self._plans: dict[Term, Plan] = {}
        self._indexes: dict[Plan, RuleIndex] = {}
        self._no_words = Words()

    @cached_property
    def watching_database(self) -> Database:
        return Database(self._program, self._foreign, watch=True)

    @cached_property
    def impure_predicates(self) -> set[Key]:
        """As categories, these may depend on whether the rest of the input is known in advance."""
        is_pure = Predicates(self._program, self._foreign).is_pure
        return {
            predicate
            for (name, arity), clauses in self._program.predicates.items()
            if not all(clause.is_rule or is_pure(clause.body) for clause in clauses)
            for predicate in ((name, arity), (HIDDEN, arity))
        }

    def plan(self, goal: Term) -> Plan:
        if goal not in self._plans:
            self._plans[goal] = make_plan(self.grammar, goal, self._foreign.keys())
        return self._plans[goal]

    def plan_for_call(self, call: Term) -> Plan:
        """The plan for all calls that leave the same arguments free."""
        uses = Counter(variable_occurrences(call))
        args = [
            RULE_SLOTS[index] if type(arg) is Slot and uses[arg] == 1 else HIDDEN
            for index, arg in enumerate(args_of(call))
        ]
        return self.plan(frozen_term(key_of(call)[0], args))

    def index(self, plan: Plan) -> RuleIndex:
        return self._indexes.get(plan) or self._indexes.setdefault(plan, RuleIndex(plan))

    def solve(self, condition: Element, call: Term) -> list[Term]:
        if condition.goal is not None and condition.goal.function is not None:
            return condition.goal.function(call)
        search = Search(self, self._no_words, PARTIAL)
        return run_or_suspend((condition.goal, call), partial(search.solutions, condition, call))

    def solve_delayed(self, node: Struct) -> list[Struct]:
        """A copy of a whole parse for each solution of its delayed conditions."""
        if not delayed_goals(node):
            return [node]
        frozen = freeze(node)

        def goal() -> tuple[Sequence[Term], Term]:
            copy = thaw(frozen)
            return [conjunction(delayed_goals(copy))], copy

        search = Search(self, self._no_words, WHOLE)
        call = self.database.resolve(("call", 1))
        task = partial(search.all_solutions, call, goal, NIL, None, is_final=True)
        return [thaw(solution) for solution in run_or_suspend(frozen, task)]


class SentenceProcedures:
    """The `Procedures` of one bottom-up parse."""

    def __init__(self, evaluator: Evaluator, plan: Plan, words: Words) -> None:
        self._evaluator = evaluator
        self._plan = plan
        self._words = words
        self._results: dict[tuple[Term, ...], list[tuple[Term, int, int]]] = {}

    def call(
        self, packed: Packed, procedure: Element, call: Term, position: int
    ) -> list[tuple[Term, int, int]]:
        memo = (packed, procedure.key, procedure.goal, call, position)
        if memo not in self._results:
            task = partial(self._run, packed, procedure, call, position)
            self._results[memo] = run_or_suspend(memo, task)
        return self._results[memo]

    def _run(
        self, packed: Packed, procedure: Element, call: Term, position: int
    ) -> Task[list[tuple[Term, int, int]]]:
        search, words = (
            Search(self._evaluator, self._words, PARTIAL),
            self._words.suffixes[position],
        )
        answers = yield search.answers(self._plan, packed, procedure, call, words)
        if answers is None:
            answers = yield search.tabler(self._plan, packed).answers(procedure.key, call, words)
        results = []
        for instance, rest, vertex in answers:
            end = self._words.position(rest)
            if end is None or end < position:
                raise NeedsWholeSearch  # A pushback has changed the input.
            results.append((instance, end, vertex))
        return results
