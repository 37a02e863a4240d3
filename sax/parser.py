"""The `Parser`."""

from __future__ import annotations

from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterable, Mapping
from functools import cached_property, partial
from typing import Any

from sax.backends import BUILT_IN, find_backend
from sax.engine.sequential import Sax
from sax.errors import ConditionError, Error
from sax.forest.contract import Backend
from sax.forest.failure import Failure, describe_failure
from sax.forest.forest import Forest, Readings
from sax.forest.values import from_python
from sax.loader import Grammar
from sax.logic.machine import ForeignConditionError
from sax.logic.terms import Term, is_open
from sax.strategy import SETBACKS, Attempt
from sax.tokens import Tokenization, check_mode, mode_hint
from sax.topdown.solver import Solver


class Parser:
    """Parses sentences with one grammar, from one start goal.

    `start` is written as in the grammar, such as `"s(T)"`. `backend` is `sax`, `pax`, `bup` or
    `topdown`. `tokens` says how a string is split: into `words`, `chars` or `codes`. `predicates`
    maps names such as `"price/2"` to the Python functions behind them.
    """

    def __init__(
        self,
        grammar: Grammar,
        start: str | None = None,
        backend: str = "sax",
        *,
        tokens: str = "words",
        predicates: Mapping[str, Callable[..., Any]] | None = None,
    ) -> None:
        if not isinstance(grammar, Grammar):
            raise Error("a Parser needs the Grammar that sax.load or sax.loads returns")
        check_mode(tokens)
        core = grammar._core
        self._name, _, listed = backend.partition(":")
        options = listed.split(",") if listed else []
        if options and self._name in BUILT_IN:
            raise Error(f"the {self._name} backend has no options")
        if self._name == "topdown" and core.program is None:
            raise Error("the topdown backend runs DCGs only")
        foreign = {}
        if predicates:
            from sax.topdown.foreign import as_builtins

            foreign = as_builtins(predicates)
        self._mode = tokens
        self._vocabulary = grammar._vocabulary
        self._start = core.start if start is None else core.notation.read_start(str(start))
        self._solver = Solver(core, foreign)
        self._plan = self._solver.plan(self._start.term)
        self._backend: Backend | None = None
        if self._name not in BUILT_IN:
            self._backend = find_backend(self._name)(self._plan, self._solver, options)
        elif self._name != "topdown":
            self._backend = self._engine
        if self._name == "pax":
            import sax.engine.concurrent  # noqa: F401  (trio is slow to import: do it now)

    @cached_property
    def _engine(self) -> Sax:
        return Sax(self._plan, self._solver)

    def parse(self, sentence: str | Iterable[Any]) -> Forest:
        """All parses. A string is split into tokens; a list of tokens is used as it is.

        A sentence with no parse gives an empty forest that says why.
        """
        if self._name == "pax":
            import trio

            if trio.lowlevel.in_trio_run():
                raise Error("inside trio, use `await parser.parse_async(...)`")
            return trio.run(self.parse_async, sentence)
        tokenization = self._tokenize(sentence)
        while True:
            attempt = self._attempt(
                tokenization.tokens if tokenization else _given_tokens(sentence)
            )
            try:
                forest = self._conclude(attempt, self._run(attempt), tokenization)
            except ConditionError as error:
                self._repair_or_raise(error, attempt, tokenization)
                continue
            if forest is not None:
                return forest

    async def parse_async(self, words: str | Iterable[Any] | AsyncIterable[Any]) -> Forest:
        """Parse with PAX, inside trio. An async iterable gives tokens, parsed as they arrive.

        No task outlives the call. If it is cancelled, the parser stays usable.
        """
        from sax.engine.concurrent import each, parse_concurrently

        tokenization = self._tokenize(words)
        while True:
            tokens: list[Term] = []
            if isinstance(words, AsyncIterable):
                source = _arriving(words, tokens)
                if self._plan.has_procedures or self._plan.procedural:
                    source = each([token async for token in source])  # They may read ahead.
            else:
                tokens = tokenization.tokens if tokenization else _given_tokens(words)
                source = each(tokens)
            attempt = self._attempt(tokens)
            readings = attempt.without_backend()
            try:
                readings = readings or attempt.from_backend(
                    await parse_concurrently(self._engine, source, attempt.procedures)
                )
            except SETBACKS as setback:
                async for _ in source:
                    pass
                readings = attempt.after_setback(setback)
            forest = self._conclude(attempt, readings, tokenization)
            if forest is not None:
                return forest

    def _tokenize(self, sentence: object) -> Tokenization | None:
        if isinstance(sentence, str):
            return Tokenization(sentence, self._mode, self._vocabulary)
        return None

    def _attempt(self, tokens: list[Term]) -> Attempt:
        return Attempt(self._solver, self._plan, tokens)

    def _run(self, attempt: Attempt) -> Readings:
        if self._backend is None:
            return attempt.classic()
        readings = attempt.without_backend()
        try:
            return readings or attempt.from_backend(
                self._backend.parse(attempt.tokens, attempt.procedures)
            )
        except SETBACKS as setback:
            return attempt.after_setback(setback)

    def _conclude(
        self, attempt: Attempt, readings: Readings, tokenization: Tokenization | None
    ) -> Forest | None:
        """The forest, or None if other tokens are worth a try."""
        if tokenization and tokenization.can_repair and not readings.exists():
            tokenization.repair(attempt.dead_end(self._engine, None).position)
            return None
        notation = self._plan.grammar.notation
        return Forest(
            readings, attempt.tokens, self._start, notation, partial(self._explain, attempt)
        )

    def _repair_or_raise(
        self, error: ConditionError, attempt: Attempt, tokenization: Tokenization | None
    ) -> None:
        """A token as typed, such as `3.`, may be all that a condition objects to."""
        if (
            tokenization
            and tokenization.can_repair
            and not isinstance(error, ForeignConditionError)
        ):
            tokenization.repair(-1)
            return
        hint = mode_hint(self._mode, self._vocabulary, next(iter(attempt.tokens), None))
        if hint:
            raise ConditionError(error._cause + hint, error._location) from None
        raise error

    def _explain(self, attempt: Attempt) -> Failure:
        vocabulary, tokens = self._vocabulary, attempt.tokens
        dead_end = attempt.dead_end(self._engine, vocabulary)
        token = tokens[dead_end.position] if dead_end.position < len(tokens) else None
        is_word = type(token) is str and self._mode == "words"
        is_unknown = is_word and token not in vocabulary.words and not dead_end.classes
        is_unknown &= bool(dead_end.words) or not vocabulary.is_open
        as_codes = "codes" in (self._mode, vocabulary.likely_mode())
        hint = mode_hint(self._mode, vocabulary, token)
        return describe_failure(dead_end, tokens, is_unknown, as_codes, hint)


def _given_tokens(sentence: Any) -> list[Term]:
    if isinstance(sentence, bytes) or not isinstance(sentence, Iterable):
        raise Error(f"a sentence is a str or a list of tokens, not {type(sentence).__name__}")
    return [token if type(token) is str else _given_token(token) for token in sentence]


def _given_token(value: object) -> Term:
    token = from_python(value)
    if is_open(token):
        raise Error(f"a token cannot have a variable in it: {value!r}")
    return token


async def _arriving(words: AsyncIterable[Any], seen: list[Term]) -> AsyncIterator[Term]:
    async for word in words:
        seen.append(_given_token(word))
        yield seen[-1]
