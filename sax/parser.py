"""The `Parser`."""

from __future__ import annotations

from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterable, Iterator, Mapping
from contextlib import AbstractAsyncContextManager
from functools import partial
from typing import TYPE_CHECKING, Any, TypeAlias

from sax.base.python_text import str_of
from sax.errors import Error
from sax.forest.forest import Forest
from sax.input.lattice import Lattice, Node
from sax.input.tokens import checked_mode
from sax.limits import Limits, checked_limits
from sax.loader import Grammar, shared_part_of
from sax.runtime.routes import Attempt
from sax.runtime.runner import ParserOptions, Runner
from sax.session import Session
from sax.tasks.deadline import check_timeout, time_limit

if TYPE_CHECKING:
    from concurrent.futures import Executor

    import anyio
    import trio

Sentence: TypeAlias = str | Iterable[Any] | Lattice


class Parser:
    """Parses sentences with one grammar, from one start goal. Tasks and threads may share it.

    `start` is written as in the grammar, such as `"s(T)"`. `backend` is `sax`, `pax`, `bup` or
    `topdown`. `tokens` says how a string is split: `words`, `symbols`, `chars`, `codes`,
    `segment`, `longest`, or by your function from text to tokens. The default is `words`, unless
    the grammar declares otherwise. `predicates` maps names such as `"price/2"` to the Python
    functions behind them. `limits` replaces the grammar's.
    """

    def __init__(
        self,
        grammar: Grammar,
        start: str | None = None,
        backend: str = "sax",
        *,
        tokens: str | Callable[[str], Iterable[Any]] | None = None,
        predicates: Mapping[str, Callable[..., Any]] | None = None,
        limits: Limits | None = None,
    ) -> None:
        if not isinstance(grammar, Grammar):
            raise Error("a Parser needs the Grammar that sax.load or sax.loads returns")
        if not isinstance(predicates, Mapping | None):
            raise Error("predicates is a dict, such as {'price/2': price}")
        shared = shared_part_of(grammar)
        if tokens is None:
            tokens = shared.core.token_mode
        options = ParserOptions(
            None if start is None else str_of(start),
            str_of(backend),
            tokens if callable(tokens) else checked_mode(tokens),
            dict(predicates or {}),
            checked_limits(limits, shared.source.limits),
        )
        self._grammar = grammar
        self._runner = Runner(shared, options, _explain)

    def parse(self, sentence: Sentence, *, timeout: float | None = None) -> Forest:
        """All parses. A string is split into tokens; a list of tokens is used as it is.

        A sentence with no parse gives an empty forest that says why. One that takes longer than
        `timeout` seconds raises `TimeLimitError`.
        """
        if timeout is None:
            return self._runner.parse(sentence)
        check_timeout(timeout)
        with time_limit(timeout):
            return self._runner.parse(sentence)

    def tokenize(self, text: str) -> list[Any]:
        """The tokens that `parse(text)` would read. For `segment` they are a lattice's edges."""
        if not isinstance(text, str):
            raise Error(f"tokenize takes a str, not {type(text).__name__}")
        return self._runner.tokenize(text)

    async def parse_async(
        self,
        words: Sentence | AsyncIterable[Any],
        *,
        max_concurrency: int | trio.CapacityLimiter | anyio.CapacityLimiter = 100,
    ) -> Forest:
        """Parse with PAX, in trio or asyncio. An async iterable's tokens are parsed as they arrive.

        At most `max_concurrency` async predicates run at once. Other tasks get a turn every few
        milliseconds. No task outlives the call, and if it is cancelled the parser stays usable.
        An exception from `words` passes unchanged. If that is a generator, the caller closes it.
        """
        return await self._runner.parse_async(words, max_concurrency)

    def session(self) -> Session:
        """Start a sentence that is fed one token at a time."""
        self._runner.refuse_async_predicates()
        return Session(self._runner)

    def parse_many(
        self,
        sentences: Iterable[Sentence],
        jobs: int | None = None,
        *,
        executor: Executor | None = None,
        timeout: float | None = None,
    ) -> Iterator[Forest]:
        """A forest for each sentence, in order, read ahead only a little.

        They are parsed in this process, or in `jobs` worker processes, or by `executor`, of whose
        workers `jobs` are then kept busy. A sentence that raises an error, takes longer than
        `timeout` seconds or kills its worker gives an empty forest with an `error`.
        """
        from sax.batch.synchronous import parse_many

        return parse_many(self._runner, sentences, jobs, executor, timeout)

    def parse_many_async(
        self,
        sentences: Iterable[Sentence] | AsyncIterable[Sentence],
        jobs: int | None = None,
        *,
        executor: Executor | None = None,
        timeout: float | None = None,
    ) -> AbstractAsyncContextManager[AsyncIterator[Forest]]:
        """For trio or asyncio: `async with ... as forests`, then `async for forest in forests`.

        It always uses workers, one by default. Leaving the block stops those that it started.
        """
        from sax.batch.asynchronous import parse_many_async

        return parse_many_async(self._runner, sentences, jobs, executor, timeout)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Parser, self._grammar, **self._runner.options._asdict()), ()

    @property
    def _drive(self) -> Runner:
        """A session in stored format 1 or 2 finds its parser's runner by this name."""
        return self._runner


def runner_of(parser: Parser) -> Runner:
    return parser._runner  # noqa: SLF001


def _explain(attempt: Attempt, nodes: list[Node] | None, forest: Forest) -> str:
    """The workbench is handed down from here, and only imported when it is asked for."""
    from sax.workbench.explain.explanation import explanation

    return explanation(attempt, nodes, forest)
