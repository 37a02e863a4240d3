"""The `Parser`."""

from __future__ import annotations

import math
from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterable, Iterator, Mapping
from contextlib import AbstractAsyncContextManager
from functools import partial
from typing import TYPE_CHECKING, Any, TypeAlias

from sax.backends import BUILT_IN, find_backend
from sax.collector import collector_paused
from sax.drivers import drive, drive_async
from sax.errors import Error
from sax.forest.contract import Backend
from sax.forest.forest import Forest
from sax.lattice import Lattice
from sax.limits import Limits, Within, checked_limits
from sax.loader import Grammar
from sax.logic.trampoline import needs_pax
from sax.sentences import sentence_steps
from sax.session import Session
from sax.strategy import Setup, Steps
from sax.tokens import check_mode
from sax.topdown.solver import Solver

if TYPE_CHECKING:
    from concurrent.futures import Executor

    import trio

Sentence: TypeAlias = str | Iterable[Any] | Lattice


class Parser:
    """Parses sentences with one grammar, from one start goal. Tasks and threads may share it.

    `start` is written as in the grammar, such as `"s(T)"`. `backend` is `sax`, `pax`, `bup` or
    `topdown`. `tokens` says how a string is split: `words`, `chars`, `codes`, `segment` or
    `longest`; by default into words, unless the grammar declares otherwise. `predicates` maps
    names such as `"price/2"` to the Python functions behind them. `limits` replaces the grammar's.
    """

    def __init__(
        self,
        grammar: Grammar,
        start: str | None = None,
        backend: str = "sax",
        *,
        tokens: str | None = None,
        predicates: Mapping[str, Callable[..., Any]] | None = None,
        limits: Limits | None = None,
    ) -> None:
        if not isinstance(grammar, Grammar):
            raise Error("a Parser needs the Grammar that sax.load or sax.loads returns")
        if not isinstance(predicates, Mapping | None):
            raise Error("predicates is a dict, such as {'price/2': price}")
        core = grammar._core
        tokens = core.token_mode if tokens is None else tokens
        check_mode(tokens)
        self._name, _, listed = str(backend).partition(":")
        options = listed.split(",") if listed else []
        if options and self._name in BUILT_IN:
            raise Error(f"the {self._name} backend has no options")
        if self._name == "topdown" and core.program is None:
            raise Error("the topdown backend runs DCGs only")
        limits = checked_limits(limits, grammar._source.limits)
        with Within(limits, math.inf), collector_paused():
            goal = core.start if start is None else core.notation.read_start(str(start))
            solver, is_classic = Solver(core, predicates or {}), self._name == "topdown"
            self._setup = Setup(solver, goal, grammar._vocabulary, tokens, is_classic, limits)
            self._backend: Backend
            if self._name in BUILT_IN:
                self._backend = self._setup.engine
            else:
                self._backend = find_backend(self._name)(self._setup.plan, solver, options)
        if self._name == "pax":
            import sax.engine.concurrent  # noqa: F401  (trio is slow to import: do it now)
        self._recipe = partial(
            Parser,
            grammar,
            start,
            backend,
            tokens=tokens,
            predicates=dict(predicates or {}),
            limits=limits,
        )

    def parse(self, sentence: Sentence) -> Forest:
        """All parses. A string is split into tokens; a list of tokens is used as it is.

        A sentence with no parse gives an empty forest that says why.
        """
        if self._name != "pax":
            return self._drive(sentence_steps(self._setup, sentence))
        import trio

        if trio.lowlevel.in_trio_run():
            raise Error("inside trio, use `await parser.parse_async(...)`")
        return trio.run(self.parse_async, sentence)

    async def parse_async(
        self,
        words: Sentence | AsyncIterable[Any],
        *,
        max_concurrency: int | trio.CapacityLimiter = 100,
    ) -> Forest:
        """Parse with PAX, inside trio. An async iterable gives tokens, parsed as they arrive.

        At most `max_concurrency` async predicates run at once. Other tasks get a turn every few
        milliseconds. No task outlives the call, and if it is cancelled the parser stays usable.
        """
        with Within(self._setup.limits):
            return await drive_async(self._setup, words, max_concurrency)

    def session(self) -> Session:
        """Start a sentence that is fed one token at a time."""
        self._check_synchronous()
        return Session(self._setup, self._drive)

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
        from sax.batch.forests import parse_many

        return parse_many(self, sentences, jobs, executor, timeout)

    def parse_many_async(
        self,
        sentences: Iterable[Sentence] | AsyncIterable[Sentence],
        jobs: int | None = None,
        *,
        executor: Executor | None = None,
        timeout: float | None = None,
    ) -> AbstractAsyncContextManager[AsyncIterator[Forest]]:
        """`parse_many` for trio: `async with ... as forests`, then `async for forest in forests`.

        It always uses workers, one by default. Leaving the block stops those that it started.
        """
        from sax.batch.asynchronous import parse_many_async

        return parse_many_async(self, sentences, jobs, executor, timeout)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe, ()

    def _drive(self, steps: Steps) -> Forest:
        self._check_synchronous()
        with Within(self._setup.limits):
            return drive(steps, self._backend)

    def _check_synchronous(self) -> None:
        if self._setup.solver.async_predicate:
            raise needs_pax(self._setup.solver.async_predicate)
