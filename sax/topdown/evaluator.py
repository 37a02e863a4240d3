"""What a parser keeps for running its grammar's Prolog, from one sentence to the next."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any

from sax.forest.contract import NeedsWholeSearch
from sax.forest.packed import Packed
from sax.forest.tree_building import delayed_goals
from sax.grammar.core import PROCEDURE, CoreGrammar, Element
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.left_recursion import left_recursive
from sax.grammar.planning.plan import Plan, make_plan, start_rule, tabled_categories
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
from sax.solver.builtins import all_builtins
from sax.solver.builtins.registry import Builtin
from sax.solver.code import Procedure
from sax.solver.database import Database, Guard
from sax.solver.state import Clauses, State
from sax.tasks.suspension import run_or_suspend
from sax.tasks.trampoline import Task
from sax.topdown import search
from sax.topdown.depth_first import Query
from sax.topdown.python_predicates import as_builtins, is_async
from sax.topdown.search import Parses, Search, as_leaves
from sax.topdown.tables import Call, RuleIndex
from sax.topdown.words import Words


class Evaluator:
    """The `Conditions` of a parser's backends. For `merges_answers`, see `make_plan`."""

    def __init__(
        self,
        grammar: CoreGrammar,
        predicates: Mapping[str, Callable[..., Any]],
        merges_answers: bool = False,
    ) -> None:
        self.grammar = grammar
        self.predicates = predicates
        self.merges_answers = merges_answers
        self.async_predicate = next((name for name, f in predicates.items() if is_async(f)), None)
        self._foreign = as_builtins(predicates)
        self._program = grammar.program or Program()
        self.declared_tables = tabled_categories(self._program)
        self._stored: dict[Key, Clauses] = {}
        self.fixed_state = State(self._program, self._stored, may_change=False)
        self._databases: dict[tuple[bool, bool], Database] = {}
        self._plans: dict[Term, Plan] = {}
        self._indexes: dict[Plan, RuleIndex] = {}
        self._start_procedures: dict[tuple[Database, Plan, int], Procedure] = {}

    def database(self, watches: bool = False, has_state: bool = False) -> Database:
        if (watches, has_state) not in self._databases:
            supervised = self._supervised.union(self.declared_tables if has_state else ())
            made = Database(self._program, self._foreign, supervised, watches, has_state)
            self._databases.setdefault((watches, has_state), made)
        return self._databases[watches, has_state]

    def guarded_database(self, extra: Mapping[Key, Builtin], guard: Guard) -> Database:
        return Database(self._program, {**self._foreign, **extra}, self._supervised, guard=guard)

    def new_state(self) -> State:
        return State(self._program, self._stored, may_change=True)

    @cached_property
    def _supervised(self) -> set[Key]:
        return left_recursive(self._program).union(self.always_tabled)

    @cached_property
    def always_tabled(self) -> list[Key]:
        """The categories with `:- table`, if their rules could give other results than a table."""
        rules = (rule for group in self.grammar.rules.values() for rule in group)
        if self.merges_answers or (
            self.declared_tables and any(e.kind == PROCEDURE for rule in rules for e in rule.body)
        ):
            return self.declared_tables
        return []

    @cached_property
    def impure_predicates(self) -> set[Key]:
        """As categories, these may depend on whether the rest of the input is known in advance."""
        is_pure = Predicates(self._program, self._foreign).is_pure
        impure = {
            key
            for key, clauses in self._program.predicates.items()
            if not all(c.is_rule or c.body == "true" or is_pure(c.body) for c in clauses)
        }
        # The plain clauses among a category's rules are run under a hidden name.
        mixed = [key for key in impure if (key[0], key[1] - 2) in self._program.categories]
        return impure | {(HIDDEN, arity) for _, arity in mixed}

    def may_loop(self, plan: Plan) -> bool:
        return any(rule.key in self._supervised for rule in plan.rules)

    def plan(self, goal: Term) -> Plan:
        if goal not in self._plans:
            foreign = self._foreign.keys()
            plan = self._plans[goal] = make_plan(self.grammar, goal, foreign, self.merges_answers)
            if self.grammar.program and any(e.goal for rule in plan.rules for e in rule.body):
                all_builtins()  # now, so that the first sentence does not wait for their import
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
        if plan not in self._indexes:
            distinct = self.declared_tables if self.merges_answers else ()
            self._indexes[plan] = RuleIndex(plan, bool(self.impure_predicates), distinct)
        return self._indexes[plan]

    def start_procedure(self, database: Database, plan: Plan, further: int) -> Procedure:
        key = database, plan, further
        if key not in self._start_procedures:
            rule = start_rule(plan.goal, self._program)
            self._start_procedures[key] = database.anonymous(plan, [rule], further)
        return self._start_procedures[key]

    def solve(self, condition: Element, call: Term) -> list[Term]:
        if condition.goal is not None and condition.goal.function is not None:
            return condition.goal.function(call)
        task = partial(Search(self).solutions, condition, call)
        return run_or_suspend((condition.goal, call), task)

    def solve_delayed(self, node: Struct) -> list[Struct]:
        """A copy of a whole parse for each solution of its delayed conditions."""
        if not delayed_goals(node):
            return [node]
        frozen = freeze(node)
        copy = thaw(frozen)
        goals, template = [conjunction(delayed_goals(copy))], Struct(HIDDEN, (copy, NIL))
        query = Query(self.database().resolve(("call", 1)), goals, template, is_final=True)
        solutions = run_or_suspend(frozen, partial(Search(self).all_solutions, query))
        return [thaw(solution.args[0]) for solution in solutions]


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

    def _parse(self, packed: Packed, call: Call, is_part: bool) -> Task[Parses]:
        part = Search(self._evaluator, is_part)
        return part.parse(self._plan, packed, call, search.STEPS_FOR_A_PART, records=True)

    def _run(
        self, packed: Packed, procedure: Element, term: Term, position: int
    ) -> Task[list[tuple[Term, int, int]]]:
        plan, call = self._plan, Call(procedure, term, self._words.suffixes[position])
        try:
            listed, answers = yield from self._parse(packed, call, is_part=True)
        except NeedsWholeSearch:
            # After the last word the rest can only be unbound or empty, so both can be tried.
            if call.words != NIL:
                raise
            listed, answers = yield from self._parse(packed, call, is_part=False)
            as_last, _ = yield from self._parse(packed, call._replace(is_last=True), is_part=False)
            if listed is None or listed != as_last:
                raise
        if listed is not None:
            answers = as_leaves(listed, plan, packed, call)
        results = []
        for instance, rest, vertex in answers:
            end = self._words.position(rest)
            if end is None or end < position:
                raise NeedsWholeSearch  # A pushback has changed the input.
            results.append((instance, end, vertex))
        return results
