"""Parses a whole sentence top-down, and explains a failure by how far such a parse gets."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sax.forest.failure import DeadEnd
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.readings import ListedReadings, PackedReadings
from sax.grammar.plan import START, Plan, start_rule
from sax.logic.freezing import freeze
from sax.logic.program import HIDDEN
from sax.logic.terms import NIL, RULE_SLOTS, Struct, Term, Var, is_open, make_list
from sax.logic.trampoline import run
from sax.topdown.guarded import LeftRecursion, OverBudget
from sax.topdown.search import CLASSIC, WHOLE, Search
from sax.topdown.solver import Solver
from sax.topdown.words import Words

_END = HIDDEN + "end"  # a word that no sentence has


def parse_classic(solver: Solver, plan: Plan, words: Words) -> Readings:
    """The `topdown` backend."""
    return _depth_first(Search(solver, words, CLASSIC, is_exact=True), plan, False)


def parse_within_budget(solver: Solver, plan: Plan, words: Words) -> Readings | None:
    """The parses, if Prolog's own search finds them all in linear time."""
    try:
        return _depth_first(Search(solver, words, WHOLE), plan, True)
    except (LeftRecursion, OverBudget):
        return None


def parse_whole(
    solver: Solver,
    plan: Plan,
    words: Words,
    is_exact: bool,
    watch: Callable[[Term, Term], None] | None = None,
) -> Readings:
    search = Search(solver, words, WHOLE, is_exact, watch)
    try:
        return _depth_first(search, plan, True)
    except (LeftRecursion, OverBudget):
        packed = Packed()
    for answer in run(search.tabler(plan, packed).answers(START, START[0], words.suffixes[0])):
        if answer.rest == NIL:
            packed.root = answer.vertex
    return PackedReadings(plan, packed)


def _depth_first(search: Search, plan: Plan, has_budget: bool) -> Readings:
    rule = start_rule(plan.goal)
    procedure = search.database.anonymous(plan, [rule], is_rule=True)
    words = search.words.suffixes[0]

    def goal() -> tuple[Sequence[Term], Term]:
        node = Var()
        return (Var(), words, NIL, NIL, node), node

    task = search.all_solutions(procedure, goal, words, None, has_budget, is_final=True)
    return ListedReadings(run(task))


def find_dead_end(solver: Solver, plan: Plan, words: Words, is_exact: bool) -> DeadEnd:
    dead_end = DeadEnd()

    def watch(rest: Term, wanted: Term) -> None:
        position = words.position(rest)
        if position is None or position < dead_end.position:
            return
        if position > dead_end.position:
            dead_end.position, dead_end.may_end = position, False
            dead_end.words, dead_end.classes = set(), set()
        wanted = freeze(wanted)
        if wanted == _END:
            dead_end.may_end = rest != NIL
        elif is_open(wanted):
            dead_end.classes.add("a token that the grammar's conditions accept")
        elif rest == NIL or wanted != rest.args[0]:
            dead_end.words.add(wanted)

    then_end = freeze(Struct(",", (plan.goal, make_list([_END]))), RULE_SLOTS)
    parse_whole(solver, solver.plan(then_end), words, is_exact, watch)
    return dead_end
