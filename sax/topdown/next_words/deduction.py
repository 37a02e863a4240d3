"""One word's step of a top-down parse that stops after each word.

It is Earley deduction, so arguments pass down as in Prolog, and left recursion ends. It builds no
forest, and keeps only the values that later goals can see.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias

from sax.errors import ConditionError
from sax.forest.contract import NeedsWholeSearch
from sax.grammar.core import CONDITION, NO_KEY, TERMINAL, Element
from sax.grammar.planning.conditions import postponed
from sax.grammar.planning.plan import START, Plan
from sax.limits import in_force, is_overworked
from sax.logic.freezing import freeze_all
from sax.logic.primitives import Bindings
from sax.logic.program import HIDDEN
from sax.logic.terms import (
    FOUND_SLOTS,
    HELD_SLOTS,
    NIL,
    Key,
    Slot,
    Struct,
    Term,
    is_struct,
    variables_of,
)
from sax.logic.unify import match, match_all
from sax.topdown.evaluator import Evaluator
from sax.topdown.next_words.probing import UNSAID, Findings, NeedsWord, Prober, Solution, Words
from sax.topdown.tables import RuleIndex

_MAX_CALLS = 500  # of one category at one word: past this, its arguments seem to grow for ever
_MAX_TASKS = 50_000


class Table:
    """Those who wait for the answers to one call. The start goal has none."""

    def __init__(self) -> None:
        self.callers: list[Item] = []
        self.may_read = False  # whether any of them, or of their callers, has more to read


class Item(NamedTuple):
    """A rule that is parsed up to `dot`. `words` have been said, and it has yet to read them.

    `terms` has the unsaid word, what the callers want back, and each element from `dot` on.
    """

    table: Table
    rule: int
    dot: int
    terms: tuple[Term, ...]
    words: Words


class Call(NamedTuple):
    """`terms` has the unsaid word, what the callers want back, and the category."""

    table: Table
    key: Key
    terms: tuple[Term, ...]
    words: Words
    has_waited: bool = False  # If so, only the rules that begin with a word are left to try.


Task: TypeAlias = Item | Call


class Rules:
    """What all steps share. Little is made until it is needed, since most sessions need none."""

    def __init__(self, evaluator: Evaluator, plan: Plan) -> None:
        self.plan = plan
        self._evaluator = evaluator

    @cached_property
    def index(self) -> RuleIndex:
        return self._evaluator.index(self.plan)

    @cached_property
    def prober(self) -> Prober:
        return Prober(self._evaluator)

    def start(self) -> Call:
        goal = next(rule.head for rule in self.plan.rules if rule.key == START)
        return Call(Table(), START, freeze_all([HELD_SLOTS[0], NIL, goal]), ())

    def element(self, item: Item) -> Element:
        return self.plan.rules[item.rule].body[item.dot]


class Deduction:
    """Takes tasks as far as their words allow. It changes no table that an earlier step made.

    A *trial* only asks whether anything gets past the words. With `findings`, the last is unsaid.
    """

    def __init__(self, rules: Rules, is_trial: bool, findings: Findings | None = None) -> None:
        self.waiting: list[Task] = []  # for another word
        self._has_ended = False  # whether the words are a whole sentence
        self._rules = rules
        self._is_trial = is_trial
        self._findings = findings
        self._agenda: deque[Task] = deque()
        self._seen: set[Task] = set()
        self._tables: dict[tuple[tuple[Term, ...], Words], Table] = {}
        self._answers: dict[Table, list[Solution]] = {}
        self._solutions: dict[object, list[Solution] | None] = {}
        self._calls: Counter[tuple[Key, int]] = Counter()

    @property
    def has_got_past(self) -> bool:
        return self._has_ended or bool(self.waiting)

    def take(self, tasks: Iterable[Task]) -> None:
        self._agenda += tasks
        stops_early, earlier_work = self._is_trial and self._findings is None, in_force().work
        while self._agenda and not (stops_early and self.has_got_past):
            if len(self._seen) > _MAX_TASKS or is_overworked(earlier_work):
                raise NeedsWholeSearch
            task = self._agenda.popleft()
            if isinstance(task, Call):
                self._expand(task)
            elif len(task.terms) == 2:
                self._complete(task)
            elif (element := self._rules.element(task)).kind == TERMINAL:
                self._scan(task, element)
            elif element.goal is not None:
                self._solve(task, element)
            else:
                self._call(task, element.key)
        if not self._is_trial:
            self._note_readers()

    def _note_readers(self) -> None:
        unsure = list(self._tables.values())
        while readers := [table for table in unsure if any(map(self._reads_on, table.callers))]:
            for table in readers:
                table.may_read = True
            unsure = [table for table in unsure if not table.may_read]

    def _reads_on(self, caller: Item) -> bool:
        later = self._rules.plan.rules[caller.rule].body[caller.dot + 1 :]
        return caller.table.may_read or any(element.kind != CONDITION for element in later)

    def _add(self, task: Task | None) -> None:
        if task is not None and task not in self._seen:
            self._seen.add(task)
            self._agenda.append(task)

    def _expand(self, call: Call) -> None:
        index = self._rules.index
        if not call.has_waited:
            self._calls[call.key, len(call.words)] += 1
            if self._calls[call.key, len(call.words)] > _MAX_CALLS:
                raise NeedsWholeSearch
            for number in index.beginning_with(call.key, None):
                self._add(self._entered(call, number))
        if not call.words:
            if self._may_take_a_word(call):
                self.waiting.append(call._replace(has_waited=True))
        elif self._findings and call.words[0] == UNSAID:
            self._findings.words.update(index.first_words(call.key))
        else:
            for number in index.beginning_with(call.key, call.words[0]):
                self._add(self._entered(call, number))

    def _may_take_a_word(self, call: Call) -> bool:
        index = self._rules.index
        words = index.first_words(call.key)
        numbers = (number for word in words for number in index.beginning_with(call.key, word))
        if not self._is_trial:
            return any(True for _ in numbers)
        items = (self._entered(call, number) for number in numbers)
        return any(item and self._passes_postponed(item) for item in items)

    def _entered(self, call: Call, number: int) -> Item | None:
        rule, bindings = self._rules.plan.rules[number], Bindings()
        if not match(rule.head, call.terms[2], bindings):
            return None
        terms = [*call.terms[:2], *(element.term for element in rule.body)]
        return self._item(
            call.table, number, 0, freeze_all(terms, HELD_SLOTS, bindings), call.words
        )

    def _advance(self, item: Item, solution: Solution) -> None:
        unsaid, wanted, element, *rest = item.terms
        bindings = Bindings()
        if match_all((unsaid, element), solution.terms, bindings):
            terms = freeze_all([unsaid, wanted, *rest], HELD_SLOTS, bindings)
            self._add(self._item(item.table, item.rule, item.dot + 1, terms, solution.words))

    def _item(
        self, table: Table, rule: int, dot: int, terms: tuple[Term, ...], words: Words
    ) -> Item | None:
        if self._findings and type(terms[0]) is not Slot:
            self._findings.note(terms[0])
            return None
        return Item(table, rule, dot, terms, words)

    def _scan(self, item: Item, terminal: Element) -> None:
        if not item.words:
            if not self._is_trial or self._passes_postponed(item):
                self.waiting.append(item)
            return
        word, dictionary = item.words[0], self._rules.plan.grammar.dictionary
        is_unsaid = self._findings is not None and word == UNSAID
        if terminal.key != NO_KEY:
            assert dictionary is not None
            if self._findings and is_unsaid:
                self._findings.words.update(dictionary.members.get(terminal.key[0], ()))
                self._findings.is_open |= dictionary.has_hooks or bool(dictionary.patterns)
            if is_unsaid or terminal.key[0] not in dictionary.classes(word):
                return
        terms = FOUND_SLOTS[0], FOUND_SLOTS[0] if is_unsaid else word
        self._advance(item, Solution(terms, item.words[1:]))

    def _passes_postponed(self, item: Item) -> bool:
        """Whether the conditions hold that were written before its next word, but run after it."""
        plan = self._rules.plan
        places = postponed(plan.sources[item.rule], item.dot)
        conditions = [plan.rules[item.rule].body[place] for place in places]
        terms = item.terms[0], *(item.terms[2 + place - item.dot] for place in places)
        return bool(self._rules.prober.solve_early(conditions, terms, self._findings))

    def _solve(self, item: Item, element: Element) -> None:
        call = freeze_all([item.terms[0], item.terms[2]])
        key = element.goal, call, item.words
        if key not in self._solutions:
            self._solutions[key] = self._run(element, call, item.words)
        solutions = self._solutions[key]
        if solutions is None and self._is_trial and _is_negation(element):
            solutions = [Solution(call, item.words)]  # It only looks ahead, and may yet succeed.
        if solutions is None:
            self.waiting.append(item)
        for solution in solutions or ():
            self._advance(item, solution)

    def _run(self, element: Element, call: tuple[Term, ...], words: Words) -> list[Solution] | None:
        """None if it needs another word. It is then run again from its own beginning."""
        try:
            return self._rules.prober.solve(element, call, words, self._findings)
        except NeedsWord:
            return None
        except ConditionError:
            if self._findings is None:
                raise
            self._findings.is_open = True  # The unsaid word may be the cause.
            return []

    def _call(self, item: Item, key: Key) -> None:
        unsaid, wanted, category, *rest = item.terms
        if not rest:
            # A last call answers this rule's callers itself, so right recursion builds no chain.
            self._add(Call(item.table, key, freeze_all([unsaid, wanted, category]), item.words))
            return
        seen_later = set(variables_of(wanted, *rest))
        shared = Struct(HIDDEN, tuple([v for v in variables_of(category) if v in seen_later]))
        terms = freeze_all([unsaid, shared, category])
        table = self._tables.get((terms, item.words))
        if table is None:
            table = self._tables[terms, item.words] = Table()
            self._answers[table] = []
            self._add(Call(table, key, terms, item.words))
        caller = item._replace(terms=freeze_all([unsaid, wanted, shared, *rest], HELD_SLOTS))
        table.callers.append(caller)
        for answer in self._answers[table]:
            self._advance(caller, answer)

    def _complete(self, item: Item) -> None:
        table, answer = item.table, Solution(freeze_all(item.terms), item.words)
        if table in self._answers:
            self._answers[table].append(answer)
        elif not table.may_read and (item.words or not self._is_trial):
            return  # Only conditions are left above, so it could only end the sentence.
        for caller in table.callers:
            self._advance(caller, answer)
        if not table.callers and not item.words:
            self._has_ended = True


def _is_negation(element: Element) -> bool:
    assert element.goal is not None
    first, *others = element.goal.clauses
    return not others and first.pushback is None and is_struct(first.body, "\\+", 1)
