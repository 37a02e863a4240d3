"""Incremental parsing."""

from __future__ import annotations

import enum
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from sax.engine.handlers import Chart, Stream
from sax.engine.next_words.prefixes import Outlook
from sax.engine.prediction import END, LookAhead
from sax.engine.sequential import fill
from sax.errors import Error
from sax.forest.contract import RETRYABLE_ERRORS
from sax.forest.failure import OPEN_CLASS, DeadEnd, Failure
from sax.forest.forest import Forest
from sax.forest.readings import PackedReadings
from sax.grammar.lexicon.idioms import as_misfit, may_precede, that_may_follow
from sax.grammar.python_values import hashable_tokens, token_from_python, token_to_python
from sax.limits import Within, allow_tokens
from sax.logic.terms import Term
from sax.runtime.failures import failure_at
from sax.runtime.routes import Attempt
from sax.runtime.runner import Runner
from sax.runtime.sentences import make_result, token_steps

if TYPE_CHECKING:
    from sax.topdown.next_words.prefix import Prefix

_Result = TypeVar("_Result")


class _Marker(enum.Enum):
    ANY = "any"

    def __repr__(self) -> str:
        return "sax.ANY"

    __str__ = __repr__

    # It sorts after every token.

    def __lt__(self, other: object) -> bool:
        return False

    def __gt__(self, other: object) -> bool:
        return other is not self


ANY = _Marker.ANY
"""In `Session.expected()`: tokens that are not listed may fit too. It sorts last."""


class _Fed(NamedTuple):
    """A word, and the stream before it. Streams never change, so forks share them."""

    word: Term
    left: Stream | None  # None if the words so far must be parsed top-down
    earlier: _Fed | None
    length: int
    prefix: Prefix | None = None  # the same words for a top-down parse; format 1 lacks it


class Session:
    """A sentence in the making. It and its forks are for one thread at a time."""

    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._setup = setup = runner.setup
        self._prediction = setup.engine.prediction
        self._empty_prefix = setup.empty_prefix()
        self._last: _Fed | None = None
        self._chart: Chart | None = None
        if setup.is_declarative:
            self._chart = self._unless_retryable(
                setup.engine.new_chart, Attempt(setup, ()).procedures
            )

    @property
    def tokens(self) -> list[Any]:
        """The tokens fed so far."""
        return [token_to_python(token) for token in self._tokens()]

    @property
    def _length(self) -> int:
        return self._last.length if self._last else 0

    def feed(self, token: Any) -> None:
        """Add one token, as it is. One that does not fit is no error, and can be undone."""
        with Within(self._setup.limits):
            allow_tokens(self._length + 1)
        self._feed(self._setup.vocabulary.as_written(token_from_python(token)))

    def _feed(self, word: Term) -> None:
        before, last, dictionary = self, self._last, self._setup.plan.grammar.dictionary
        if last and dictionary and not may_precede(dictionary, last.word, word):
            before = self.fork()
            before.undo()
            before._feed(as_misfit(last.word))
        left = before._stream(self._prediction.look_ahead((word,)))
        prefix = before._prefix.after(word)
        if left is None and not self._setup.calls_python:
            with Within(self._setup.limits, self._length, is_quiet=True):
                prefix.catch_up()  # now, so that no later call has many words to parse
        self._last = _Fed(word, left, self._last, self._length + 1, prefix)

    @property
    def _prefix(self) -> Prefix:
        return (self._last and self._last.prefix) or self._empty_prefix

    def undo(self) -> None:
        """Take back the last token."""
        if self._last is None:
            raise Error("there is no token to undo")
        self._last = self._last.earlier

    def fork(self) -> Session:
        """A copy that goes its own way from here."""
        other = Session.__new__(Session)
        other.__dict__.update(self.__dict__)
        return other

    __copy__ = fork

    def __deepcopy__(self, memo: object) -> Session:
        return self.fork()

    def __getstate__(self) -> dict[str, Any]:
        return {"runner": self._runner, "words": self._tokens()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """The words are fed again. Format 1 has them in `_last`. Up to 2 the runner is `_drive`."""
        Session.__init__(self, state.get("runner") or state["_drive"])
        for word in state["words"] if "words" in state else _words_up_to(state["_last"]):
            self._feed(word)

    def expected(self) -> frozenset[Any]:
        """The tokens that may come next, with `sax.ANY` if others may too. None is ever left out.

        A token is offered only if a parse gets past it, and past the conditions that follow it
        before another token is needed.
        """
        outlook = self._outlook()
        parts = sorted(map(hashable_tokens, outlook.parts), key=len, reverse=True)
        return frozenset().union(*parts, [ANY] if outlook.is_open else [])

    @property
    def failure(self) -> Failure | None:
        """None while the sentence can go on or end. Otherwise the token that made it dead."""
        alive, fatal = self.fork(), None
        while True:
            outlook, last = alive._outlook(), alive._last
            if any(outlook.parts) or outlook.is_open or last is None or alive.forest():
                break
            fatal = last.word
            alive.undo()
        if fatal is None:
            is_dead = not (any(outlook.parts) or outlook.is_open or alive.forest())
            return Failure(0, None, frozenset(), "no sentence can begin") if is_dead else None
        classes = {OPEN_CLASS} if outlook.is_open and not outlook.categories else set()
        position = len(alive.tokens)
        dead_end = DeadEnd(
            position, outlook.words, classes, bool(alive.forest()), outlook.categories
        )
        return failure_at(self._setup, dead_end, [fatal])

    def _outlook(self) -> Outlook:
        from sax.runtime.completion import next_words

        with Within(self._setup.limits, self._length, is_quiet=True):
            stream = self._stream(self._prediction.anything, is_kept=False)
            outlook = next_words(self._setup, stream, self._prefix, self._tokens)
        dictionary, last = self._setup.plan.grammar.dictionary, self._last and self._last.word
        return outlook._replace(parts=[that_may_follow(dictionary, last, p) for p in outlook.parts])

    def forest(self) -> Forest:
        """The parses of the tokens so far, as a whole sentence."""
        setup = self._setup
        stream, tokens = self._stream(self._prediction.look_ahead(END)), self._tokens()
        if stream is not None and not setup.is_prolog_search and setup.marked(tokens) is tokens:
            readings = PackedReadings(setup.plan, stream.chart.packed, stream.sentence)
            if not setup.may_repeat_answers(readings):
                attempt = Attempt(setup, tokens)
                return Forest(make_result(attempt, setup.with_delayed_conditions(readings)))
        return self._runner.drive(token_steps(setup, tokens))

    def _stream(self, next_word: LookAhead, is_kept: bool = True) -> Stream | None:
        """The stream after the last word. It depends on the next, and so is made only now."""
        last = self._last
        if self._chart is None:
            return None
        if last is None:
            return self._unless_retryable(fill, self._chart, 0, next_word, ())
        if last.left is None:
            return None
        if not is_kept:
            return self._unless_retryable(self._setup.prefixes.after, last.left, last.word)
        words = ((last.word, last.left),)
        return self._unless_retryable(fill, self._chart, last.left.position + 1, next_word, words)

    def _unless_retryable(self, function: Callable[..., _Result], *args: Any) -> _Result | None:
        try:
            with Within(self._setup.limits, self._length):
                return function(*args)
        except RETRYABLE_ERRORS as error:
            if not self._setup.may_retry(error):
                raise
            return None

    def _tokens(self) -> list[Term]:
        return _words_up_to(self._last)


def _words_up_to(fed: _Fed | None) -> list[Term]:
    words = []
    while fed is not None:
        words.append(fed.word)
        fed = fed.earlier
    return words[::-1]
