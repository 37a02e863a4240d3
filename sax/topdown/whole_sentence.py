"""Parses a whole sentence top-down, and watches how far such a parse gets."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sax.errors import ConditionError, LimitError
from sax.forest.failure import OPEN_CLASS, DeadEnd
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.readings import ListedReadings, PackedReadings
from sax.grammar.planning.plan import START, Plan, start_rule
from sax.logic.freezing import freeze
from sax.logic.program import HIDDEN
from sax.logic.terms import NIL, RULE_SLOTS, Struct, Term, Var, is_open, make_list
from sax.solver.throwing import ForeignConditionError
from sax.tasks.trampoline import Task
from sax.topdown.evaluator import Evaluator
from sax.topdown.loop_guard import LeftRecursion, OverBudget
from sax.topdown.search import LIKE_PROLOG, WHOLE, Search
from sax.topdown.words import Words

# Words that no sentence has.
_END, _UNSAID = HIDDEN + "end", HIDDEN + "unsaid"


def parse_like_prolog(evaluator: Evaluator, plan: Plan, words: Words) -> Task[Readings]:
    """The `topdown` backend."""
    return _depth_first(Search(evaluator, words, LIKE_PROLOG, is_exact=True), plan, False)


def parse_within_budget(evaluator: Evaluator, plan: Plan, words: Words) -> Task[Readings | None]:
    """The parses, if Prolog's own search finds them all in linear time."""
    try:
        return (yield from _depth_first(Search(evaluator, words, WHOLE), plan, True))
    except (LeftRecursion, OverBudget):
        return None


def parse_whole(
    evaluator: Evaluator,
    plan: Plan,
    words: Words,
    is_exact: bool,
    watch: Callable[[Term, Term], None] | None = None,
) -> Task[Readings]:
    search = Search(evaluator, words, WHOLE, is_exact, watch)
    try:
        return (yield from _depth_first(search, plan, True))
    except (LeftRecursion, OverBudget):
        packed = Packed()
    for answer in (yield search.tabler(plan, packed).answers(START, START[0], words.suffixes[0])):
        if answer.rest == NIL:
            packed.root = answer.vertex
    return PackedReadings(plan, packed)


def _depth_first(search: Search, plan: Plan, has_budget: bool) -> Task[Readings]:
    procedure = search.database.anonymous(plan, [start_rule(plan.goal)], is_rule=True)
    words = search.words.suffixes[0]

    def goal() -> tuple[Sequence[Term], Term]:
        node = Var()
        return (Var(), words, NIL, NIL, node), node

    return ListedReadings(
        (yield search.all_solutions(procedure, goal, words, None, has_budget, True))
    )


def find_dead_end(evaluator: Evaluator, plan: Plan, words: Words, is_exact: bool) -> Task[DeadEnd]:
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
            dead_end.may_end = True
        elif is_open(wanted):
            dead_end.classes.add(OPEN_CLASS)
        elif rest == NIL or wanted != rest.args[0]:
            dead_end.words.add(wanted)

    then_end = freeze(Struct(",", (plan.goal, make_list([_END]))), RULE_SLOTS)
    yield parse_whole(evaluator, evaluator.plan(then_end), words, is_exact, watch)
    return dead_end


def find_next_words(
    evaluator: Evaluator, plan: Plan, tokens: list[Term]
) -> Task[tuple[set[Term], bool]]:
    """The words that a rule looks for after these tokens, and whether one looks for any word.

    Up to its first match there, a parse with any next word runs just as this one does.
    """
    wanted_next: set[Term] = set()
    is_any_wanted = False

    def watch(rest: Term, wanted: Term) -> None:
        nonlocal is_any_wanted
        rest, wanted = freeze(rest), freeze(wanted)
        if rest is None or (isinstance(rest, Struct) and rest.args[0] == _UNSAID):
            is_any_wanted |= rest is None or is_open(wanted)
            wanted_next.update([] if rest is None or is_open(wanted) else [wanted])

    try:
        yield parse_whole(evaluator, plan, Words([*tokens, _UNSAID]), False, watch)
    except ForeignConditionError:
        if not is_any_wanted:
            raise
    except (ConditionError, LimitError):
        is_any_wanted = True
    return wanted_next - {_UNSAID}, is_any_wanted
