"""Parses a whole sentence top-down, and watches how far such a parse gets."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from sax.errors import ConditionError, GrammarError, LimitError
from sax.forest.failure import OPEN_CLASS, DeadEnd
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.readings import ListedReadings, PackedReadings, TreelessReadings
from sax.grammar.planning.plan import START, Plan
from sax.limits import Within, in_force
from sax.logic.freezing import freeze
from sax.logic.program import HIDDEN
from sax.logic.terms import NIL, RULE_SLOTS, Struct, Term, is_open, make_list
from sax.solver.state import NeedsState
from sax.solver.throwing import ForeignConditionError
from sax.tasks.trampoline import Task, run
from sax.topdown.depth_first import Budget, TooManySolutions, TooManySteps, Watch
from sax.topdown.evaluator import Evaluator
from sax.topdown.loop_guard import LeftRecursion
from sax.topdown.search import Search
from sax.topdown.tables import Call, category_element
from sax.topdown.words import Words

STEPS_FOR_A_SENTENCE = 500_000  # depth-first, before tables are tried
STEPS_FOR_A_SHORTCUT = 50_000  # depth-first, before the backend is tried

# Words that no sentence has.
_END, _UNSAID = HIDDEN + "end", HIDDEN + "unsaid"


def parse_like_prolog(evaluator: Evaluator, plan: Plan, words: Words) -> Task[Readings]:
    """The `topdown` backend. It uses only the tables that the file declares."""
    search, records = Search(evaluator, has_state=plan.changes_state), _must_record(plan)
    query = search.query(plan, _whole(words), records)
    return _listed(
        evaluator, plan, words, (yield from search.all_solutions(query, may_table=False))
    )


def parse_top_down(evaluator: Evaluator, plan: Plan, words: Words) -> Task[Readings]:
    search, packed = Search(evaluator, has_state=plan.changes_state), Packed()
    listed, answers = yield from search.parse(
        plan, packed, _whole(words), STEPS_FOR_A_SENTENCE, _must_record(plan)
    )
    if listed is not None:
        return _listed(evaluator, plan, words, listed)
    if answers:
        packed.root = answers[0].vertex
    return PackedReadings(plan, packed)


def parse_if_unambiguous(evaluator: Evaluator, plan: Plan, words: Words) -> Task[Readings | None]:
    """A shortcut past the backend, if Prolog's own search quickly finds one parse or none.

    Nothing can show that it was taken: one parse has no order, and an error is left to the backend.
    """
    search = Search(evaluator)
    query = search.query(plan, _whole(words), _must_record(plan))
    try:
        found = yield from search.within(Budget(STEPS_FOR_A_SHORTCUT, 1), query)
    except ForeignConditionError:
        raise
    except (
        LeftRecursion,
        TooManySolutions,
        TooManySteps,
        ConditionError,
        GrammarError,
        LimitError,
    ):
        return None
    return _listed(evaluator, plan, words, found)


def _whole(words: Words) -> Call:
    return Call(category_element(START), START[0], words.whole, is_last=True)


def _must_record(plan: Plan) -> bool:
    """Whether trees are needed at once, or could not be had by searching again."""
    dictionary = plan.grammar.dictionary
    return plan.is_volatile or plan.grammar.has_delays or bool(dictionary and dictionary.has_hooks)


def _listed(evaluator: Evaluator, plan: Plan, words: Words, found: list[Term]) -> Readings:
    if not found or found[0].args[2] != NIL:
        return ListedReadings([solution.args[2] for solution in found])
    limits = in_force().limits

    def find_nodes() -> list[Term]:
        with Within(limits, len(words.tokens)):
            search = Search(evaluator)
            query = search.query(plan, _whole(words), records=True)
            return [solution.args[2] for solution in run(search.all_solutions(query))]

    return TreelessReadings([solution.args[0].args[0] for solution in found], find_nodes)


def _watched(evaluator: Evaluator, plan: Plan, words: Words, watch: Watch) -> Task[object]:
    search = Search(evaluator, watch=watch, has_state=plan.changes_state)
    return search.parse(plan, Packed(), _whole(words), STEPS_FOR_A_SHORTCUT, records=False)


def _same_state(plan: Plan, original: Plan) -> Plan:
    is_same = plan.changes_state == original.changes_state
    return plan if is_same else replace(plan, changes_state=original.changes_state)


def _then_end(evaluator: Evaluator, plan: Plan) -> Plan:
    """The start goal, followed by a word that shows a watcher where a sentence may end."""
    then_end = freeze(Struct(",", (plan.goal, make_list([_END]))), RULE_SLOTS)
    return _same_state(evaluator.plan(then_end), plan)


def find_dead_end(evaluator: Evaluator, plan: Plan, words: Words) -> Task[DeadEnd]:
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

    assert evaluator.grammar.program is not None
    if evaluator.grammar.program.categories:
        yield _watched(evaluator, _then_end(evaluator, plan), words, watch)
        return dead_end
    lazily = evaluator.plan(freeze(Struct("$lazily", (plan.goal,)), RULE_SLOTS))
    with suppress(ConditionError, LimitError):  # A test of the words may not expect a variable.
        yield _watched(evaluator, _same_state(lazily, plan), words, watch)
    return dead_end


class WatchedPrefix:
    """Finds what can follow some words by parsing them all again, with a word that no rule has.

    Up to its first match there, a parse with any next word runs just as that one does.
    """

    def __init__(self, evaluator: Evaluator, plan: Plan, tokens: list[Term]) -> None:
        self._evaluator = evaluator
        self._plan = plan
        self._tokens = tokens

    def candidates(self) -> tuple[set[Term], bool]:
        """The words that a rule looks for next, and whether one looks for any word."""
        wanted = self._wanted_after(self._tokens)
        return {word for word in wanted if word not in (None, _END, _UNSAID)}, None in wanted

    def fits(self, word: Term) -> bool:
        try:
            return bool(self._wanted_after([*self._tokens, word]))
        except (ForeignConditionError, GrammarError):
            return True

    def _wanted_after(self, tokens: list[Term]) -> set[Term]:
        """With `_END` if the sentence may end there, and None for any word."""
        found: set[Term] = set()

        def watch(rest: Term, wanted: Term) -> None:
            rest, wanted = freeze(rest), freeze(wanted)
            if rest is None:
                found.add(None)
            elif isinstance(rest, Struct) and rest.args[0] == _UNSAID:
                found.add(None if is_open(wanted) else wanted)

        evaluator, words = self._evaluator, Words([*tokens, _UNSAID])
        try:
            run(_watched(evaluator, _then_end(evaluator, self._plan), words, watch))
        except ForeignConditionError:
            if None not in found:
                raise
        except (ConditionError, LimitError, NeedsState):
            found.add(None)
        return found
