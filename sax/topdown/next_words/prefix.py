"""The words so far, as the partly parsed rules that need another word.

One more word costs the same however many came before, since only those rules are looked at.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from sax.errors import ConditionError
from sax.forest.contract import RETRYABLE_ERRORS
from sax.grammar.core import TERMINAL
from sax.logic.terms import Term, is_open
from sax.solver.state import NeedsState
from sax.topdown.depth_first import TooManySolutions, TooManySteps
from sax.topdown.loop_guard import LeftRecursion
from sax.topdown.next_words.deduction import Deduction, Item, Rules, Task
from sax.topdown.next_words.probing import SAMPLES, UNSAID, Findings

_TROUBLES = (*RETRYABLE_ERRORS, LeftRecursion, NeedsState, TooManySolutions, TooManySteps)


class CannotFollow(Exception):
    """These words need one search of the whole sentence."""


class Prefix:
    """It never changes, so it can be gone on from many times. Its words are parsed when needed."""

    def __init__(self, rules: Rules, earlier: Prefix | None = None, word: Term = None) -> None:
        self._rules = rules
        self._earlier = earlier
        self._word = word
        self._waiting: list[Task] = []
        self._is_parsed = False
        self._is_lost = rules.plan.changes_state

    def after(self, word: Term) -> Prefix:
        return Prefix(self._rules, self, word)

    def catch_up(self) -> None:
        behind: list[Prefix] = []
        prefix: Prefix | None = self
        while prefix is not None and not prefix._is_parsed:
            behind.append(prefix)
            prefix = prefix._earlier
        for prefix in reversed(behind):
            prefix._parse_word()

    def fits(self, word: Term, on_error: bool = True) -> bool:
        """Whether a parse gets past the word, and on until it ends or needs another."""
        self._be_ready()
        trial = Deduction(self._rules, is_trial=True)
        try:
            trial.take(self._given(word))
        except ConditionError:
            return on_error
        except _TROUBLES:
            raise CannotFollow from None
        return trial.has_got_past

    def candidates(self) -> Findings:
        """The words that are worth trying next, and whether others may fit too."""
        self._be_ready()
        findings = Findings()
        for findings.sample in SAMPLES:
            trial = Deduction(self._rules, True, findings)
            try:
                trial.take(_with_word(self._waiting, UNSAID))
            except _TROUBLES:
                raise CannotFollow from None
            findings.takes_any = trial.has_got_past
            findings.is_open |= trial.has_got_past
            if findings.is_open or not findings.is_typed:
                break
        return findings

    def _be_ready(self) -> None:
        self.catch_up()
        if self._is_lost:
            raise CannotFollow

    def _parse_word(self) -> None:
        earlier, step = self._earlier, Deduction(self._rules, is_trial=False)
        self._is_lost |= earlier is not None and earlier._is_lost
        if not self._is_lost:
            try:
                step.take(earlier._given(self._word) if earlier else [self._rules.start()])
                self._waiting = step.waiting
            except _TROUBLES:
                self._is_lost = True
        self._is_parsed = True

    def _given(self, word: Term) -> list[Task]:
        return _with_word([*self._by_word.get(word, ()), *self._by_word.get(None, ())], word)

    @cached_property
    def _by_word(self) -> dict[Term, list[Task]]:
        """What waits, by the word that it names. Under None is what may take any."""
        by_word: dict[Term, list[Task]] = {}
        for task in self._waiting:
            is_scan = isinstance(task, Item) and self._rules.element(task).kind == TERMINAL
            wanted = task.terms[2] if is_scan and not is_open(task.terms[2]) else None
            by_word.setdefault(wanted, []).append(task)
        return by_word


def _with_word(tasks: Iterable[Task], word: Term) -> list[Task]:
    return [task._replace(words=(*task.words, word)) for task in tasks]
