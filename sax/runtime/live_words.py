"""The tokens of a sentence that is still arriving."""

from __future__ import annotations

from collections.abc import AsyncGenerator, AsyncIterable, AsyncIterator, Awaitable, Callable

from sax.engine.pacing import iterating
from sax.grammar.lexicon.idioms import is_undecided, marked_at
from sax.grammar.python_values import token_from_python
from sax.limits import allow_tokens
from sax.logic.terms import Term
from sax.runtime.setup import Setup
from sax.tasks.event_loops import EventLoop

_END = object()


class LiveWords:
    """`arriving` gives each token once, and `seen` keeps them for another try."""

    def __init__(self, source: AsyncIterable[object], setup: Setup, loop: EventLoop) -> None:
        self._loop = loop
        self._setup = setup
        self._is_whole = False
        self.seen: list[Term] = []
        self.source_error: Exception | None = None
        self.arriving = self._tokens(source)

    async def read_to_end(self, breathe: Callable[[], Awaitable[None]]) -> bool:
        """False if an exception has broken off the reading, so that `seen` is only a part."""
        async for _ in self.arriving:
            await breathe()
        return self._is_whole

    async def _tokens(self, source: AsyncIterable[object]) -> AsyncGenerator[Term, None]:
        """A word that may begin an idiom with a cut is held until the words after it decide."""
        held: list[Term] = []
        seen = self.seen
        dictionary, vocabulary = self._setup.plan.grammar.dictionary, self._setup.vocabulary

        def release() -> Term:
            seen.append(marked_at(dictionary, held, 0) if dictionary else held[0])
            del held[0]
            return seen[-1]

        async with iterating(source) as words:
            while (word := await self._next(words)) is not _END:
                held.append(vocabulary.as_written(token_from_python(word)))
                allow_tokens(len(seen) + len(held))
                while held and not (dictionary and is_undecided(dictionary, held)):
                    yield release()
        while held:
            yield release()
        self._is_whole = True

    async def _next(self, words: AsyncIterator[object]) -> object:
        await self._loop.checkpoint_if_cancelled()  # A source need not ever wait.
        try:
            return await anext(words, _END)
        except Exception as error:
            self.source_error = error
            raise
