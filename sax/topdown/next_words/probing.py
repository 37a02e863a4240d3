"""Runs a condition or a procedure on a sentence that is not finished.

Two variables stand for what is not known. The *tail* is the rest of the words: to look at it is to
need another word. The *unsaid word* is a next word that equals no constant. Whatever a rule tries
to bind it to is noted as a word worth trying, so `member(X, [a, b])` fails, and notes `a` and `b`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from sax.forest.contract import NeedsWholeSearch
from sax.grammar.core import CONDITION, Element
from sax.limits import in_force
from sax.logic.freezing import freeze, freeze_all, fresh_values, thaw
from sax.logic.primitives import Bindings
from sax.logic.program import HIDDEN
from sax.logic.terms import (
    HELD_SLOTS,
    NIL,
    Float,
    Key,
    String,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_open,
    make_list,
    split_list,
    variables_of,
)
from sax.logic.unify import Trail, match_all, undo, unify
from sax.solver.builtins.registry import Builtin
from sax.solver.code import BUILT_IN, META
from sax.solver.database import Database
from sax.solver.translation import BODY, EQUAL, WORDS_ONLY
from sax.tasks.trampoline import run
from sax.topdown.depth_first import (
    Budget,
    DepthFirst,
    Query,
    TooManySolutions,
    TooManySteps,
    refuse_table,
)
from sax.topdown.evaluator import Evaluator
from sax.topdown.table_order import TableOrder

UNSAID = HIDDEN + "unsaid"  # stands for the unsaid word in a tuple of words

# A word of each type, for the tests that ask for no more than that.
SAMPLES = ("a", 0, Float(0.5), String("a"), NIL, Struct("f", ("a",)), make_list(["a"]))
_TYPE_TESTS = set(
    "var nonvar atom number integer rational float string atomic compound callable".split()
)
_ONLY_UNIFYING = {"=", EQUAL, "memberchk", "findall"}
_CALLING = {"call": 1, "phrase": 1, BODY: 1, ":": 2}  # how many of their arguments name the goal
_MAX_SOLUTIONS = 50_000
_FEW_WORDS = 16
_BRIEF = Budget(steps=100_000, solutions=16)
_BOUND = HIDDEN + "bound"  # (Variable): wakes when the tail or the unsaid word is bound


Words: TypeAlias = tuple[Term, ...]


class Solution(NamedTuple):
    """`terms` has the unsaid word and the goal, frozen together. `words` are those left over."""

    terms: tuple[Term, ...]
    words: Words


class NeedsWord(Exception):
    """A procedure has looked at the tail."""


class Findings:
    """What a try with the unsaid word has shown. `sample` gives that word's type."""

    def __init__(self) -> None:
        self.sample: Term = None
        self.words: set[Term] = set()
        self.is_open = False  # whether other words may fit too
        self.takes_any = False  # whether one that equals nothing surely does
        self.is_typed = False  # whether a word of another type might fare differently

    def note(self, value: Term) -> None:
        if is_open(value):
            self.is_open = True
        else:
            self.words.add(value)


class Prober:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._database = evaluator.guarded_database(
            {(_BOUND, 1): Builtin(BUILT_IN, _wake)}, _guarded
        )
        self._tables = dict.fromkeys(evaluator.always_tabled, refuse_table)

    def solve(
        self,
        element: Element,
        call: tuple[Term, ...],
        words: Words,
        findings: Findings | None,
        budget: Budget | None = None,
    ) -> list[Solution]:
        """`call` is as in a `Solution`. The unsaid word only counts if there are `findings`."""
        assert element.goal is not None
        values = fresh_values()
        unsaid, goal = (thaw(term, values) for term in call)
        if element.goal.function is not None:
            found = element.goal.function(freeze(goal))
            return [Solution(freeze_all([Var(), each]), words) for each in found]
        tail, rest = Var(), Var()
        clauses, args = element.goal.clauses, args_of(goal)
        if element.kind == CONDITION:
            procedure = self._database.anonymous(element.goal, clauses)
        else:
            procedure = self._database.anonymous(element.goal, clauses, WORDS_ONLY)
            args = (*args, make_list([unsaid if w == UNSAID else w for w in words], tail), rest)
        impure, location = self._evaluator.impure_predicates, clauses[0].location
        budget = budget or Budget(in_force().limits.steps, _MAX_SOLUTIONS)

        def solutions(template: Term) -> list[Term]:
            query = Query(procedure, args, template, len(words), location, False, impure)
            search = _Probing(
                self._database, query, budget, self._tables, self._evaluator, findings
            )
            search.guard(None if element.kind == CONDITION else tail, unsaid if findings else None)
            return run(search.solutions())

        if len(words) > _FEW_WORDS:  # It may yet need a word, so do not copy its solutions first.
            solutions(NIL)
        distinct = dict.fromkeys(solutions(Struct(HIDDEN, (unsaid, tail, goal, rest))))
        return [_answer(solution, element.kind == CONDITION, words) for solution in distinct]

    def solve_early(
        self,
        conditions: Sequence[Element],
        terms: tuple[Term, ...],
        findings: Findings | None = None,
    ) -> list[Term]:
        """Run conditions that would wait for a word, in case they fail without it.

        `terms` has any term, and then those of the conditions. The result has its values.
        """
        if not conditions:
            return [terms[0]]
        first, goal, *later = terms
        try:
            solutions = self.solve(conditions[0], freeze_all([first, goal]), (), findings, _BRIEF)
        except (TooManySolutions, TooManySteps):
            return [first]  # As a rule it lists the words, as `{noun(W)}, [W]` does.
        values = []
        for solution in solutions:
            bindings = Bindings()
            match_all((first, goal), solution.terms, bindings)
            rest = freeze_all([first, *later], HELD_SLOTS, bindings)
            values += self.solve_early(conditions[1:], rest, findings)
        return values


def _answer(solution: Term, is_condition: bool, words: Words) -> Solution:
    unsaid, tail, goal, rest = solution.args
    if not is_condition:
        left, end = split_list(rest)
        if end is not tail or tail in variables_of(goal):  # as after `remainder(Rest)`
            raise NeedsWord
        words = tuple([UNSAID if word is unsaid else word for word in left])
        if any(map(is_open, words)):
            raise NeedsWholeSearch  # It has put back a word that is not known yet.
    return Solution(freeze_all([unsaid, goal]), words)


class _Probing(DepthFirst):
    def __init__(
        self,
        database: Database,
        query: Query,
        budget: Budget | None,
        tables: dict[Key, Any],
        evaluator: Evaluator,
        findings: Findings | None,
    ) -> None:
        super().__init__(database, query, budget, tables, None, evaluator.fixed_state, TableOrder())
        self.findings = findings or Findings()
        self.tail: Term = None
        self.unsaid: Term = None

    def guard(self, tail: Term, unsaid: Term) -> None:
        self.tail, self.unsaid = tail, unsaid
        for variable in (tail, unsaid):
            if variable is not None:
                self._machine.suspend([variable], Struct(_BOUND, (variable,)))

    def _undecided_goals(self) -> list[Term]:
        return [goal for goal in super()._undecided_goals() if goal.name != _BOUND]


def _wake(machine: Any, value: Term) -> bool:
    search = machine.supervisor
    if type(value) is Var:  # It has only been joined to another variable.
        return machine.suspend([value], Struct(_BOUND, (value,)))  # type: ignore[no-any-return]
    if search.unsaid is None or type(deref(search.unsaid)) is Var:
        raise NeedsWord
    search.findings.note(freeze(search.unsaid))
    return False


def _guarded(key: Key, builtin: Builtin) -> Builtin:
    if key[0] in _ONLY_UNIFYING or key[0] == _BOUND:
        return builtin
    return Builtin(builtin.op, partial(_call_guarded, key[0], builtin))


def _call_guarded(name: str, builtin: Builtin, machine: Any, *args: Term) -> Any:
    """A built-in would take the two variables for unbound ones, which they are not."""
    search = machine.supervisor
    if search.tail is None and search.unsaid is None:
        return builtin.function(machine, *args)
    is_type_test = name in _TYPE_TESTS and len(args) == 1
    seen = (
        args[: _CALLING.get(name, 1)] if is_type_test or name in _CALLING else variables_of(*args)
    )
    if any(each is deref(search.tail) for each in seen):
        raise NeedsWord
    if not any(each is deref(search.unsaid) for each in seen):
        return builtin.function(machine, *args)
    if is_type_test:
        search.findings.is_typed = True
        return builtin.function(machine, search.findings.sample)
    if name in ("==", "\\==") and len(args) == 2:
        _note_what_would_match(search, *args)
        return builtin.function(machine, *args)
    if name == "\\=" and len(args) == 2:
        return Struct("\\+", (Struct("=", args),))
    search.findings.is_open = True  # It may look into the word, as `atom_length/2` does.
    return "fail" if builtin.op == META else False


def _note_what_would_match(search: _Probing, left: Term, right: Term) -> None:
    trail = Trail()
    if unify(left, right, trail) and type(deref(search.unsaid)) is not Var:
        search.findings.note(freeze(search.unsaid))
    undo(trail)
