"""PAX: the handlers run as concurrent trio tasks, joined by identifier streams.

Each word is a task, and so is each constituent found. A task reads the stream at its left edge and
writes to the one at its right edge. A stream is read in one batch, once its last writer is done.
A task that has found constituents goes on as one of them, instead of ending and starting another.
"""

from __future__ import annotations

from collections import deque
from collections.abc import AsyncIterator, Sequence
from math import inf

import trio

from sax.engine.handlers import Constituent, Stream
from sax.engine.prediction import END
from sax.engine.sequential import Sax
from sax.forest.contract import Procedures
from sax.forest.packed import Packed
from sax.logic.terms import Term

_WORDS_AHEAD = 32  # word tasks that may be waiting for their left stream
_LIVES = 32  # constituents that one task may go on as, before it must let others run


class _Edge:
    """A position between words: its stream, and the tasks that write to it."""

    __slots__ = ("closed", "stream", "taken", "writers")
    stream: Stream

    def __init__(self) -> None:
        self.closed = trio.Event()
        self.writers = 1
        self.taken = 0  # how many of the stream's constituents have a task


class _Network:
    """The tasks of one sentence."""

    def __init__(self, engine: Sax, nursery: trio.Nursery) -> None:
        self._engine = engine
        self._nursery = nursery
        self.error: Exception | None = None

    async def feed(self, words: AsyncIterator[Term], procedures: Procedures) -> _Edge:
        look_ahead = self._engine.prediction.look_ahead
        word = await anext(words, None)
        edges = deque([_Edge()])
        edges[0].stream = self._engine.first_stream(procedures, look_ahead(_symbol(word)))
        edges[0].closed.set()
        while word is not None:
            following = await anext(words, None)
            edges.append(_Edge())
            self._nursery.start_soon(self._word, word, following, edges[-2], edges[-1], name="word")
            word = following
            if len(edges) > _WORDS_AHEAD:
                await edges.popleft().closed.wait()
        return edges[-1]

    async def _word(self, word: Term, following: Term, left: _Edge, right: _Edge) -> None:
        if not left.closed.is_set():
            await left.closed.wait()
        next_word = self._engine.prediction.look_ahead(_symbol(following))
        try:
            right.stream = Stream(left.stream.chart, left.stream.position + 1, next_word)
            right.stream.read(word, left.stream)
            self._pass_on(right)
        except Exception as error:
            self.fail(error)

    async def _constituent(self, constituent: Constituent, right: _Edge) -> None:
        if trio.current_effective_deadline() == -inf:
            return  # cancelled
        try:
            right.stream.handle(*constituent)
            self._pass_on(right)
        except Exception as error:
            self.fail(error)

    def _pass_on(self, edge: _Edge) -> None:
        """Give each new constituent a task: this one for the last, and new ones for the others."""
        stream, found = edge.stream, edge.stream.found
        for lives_left in range(_LIVES, -1, -1):
            new = found[edge.taken :]
            edge.taken = len(found)
            if edge.taken > stream.growth_check:
                stream.check_growth(found)
            own = new.pop() if new and lives_left else None
            edge.writers += len(new)
            for constituent in new:
                self._nursery.start_soon(self._constituent, constituent, edge, name="constituent")
            if own is None:
                break
            stream.handle(*own)
        edge.writers -= 1
        if not edge.writers:
            stream.close()
            edge.closed.set()

    def fail(self, error: Exception) -> None:
        """Keep the first error, so that the caller gets one and not a group."""
        self.error = self.error or error
        self._nursery.cancel_scope.cancel()


async def parse_concurrently(
    engine: Sax, words: AsyncIterator[Term], procedures: Procedures
) -> Packed:
    """No task outlives the call, and a cancelled call leaves the engine as usable as before."""
    async with trio.open_nursery() as nursery:
        network = _Network(engine, nursery)
        try:
            last = await network.feed(words, procedures)
            await last.closed.wait()
        except Exception as error:
            network.fail(error)
    if network.error is not None:
        raise network.error
    last.stream.chart.packed.root = last.stream.sentence
    return last.stream.chart.packed


async def each(tokens: Sequence[Term]) -> AsyncIterator[Term]:
    for token in tokens:
        yield token


def _symbol(word: Term) -> tuple[Term, ...]:
    return END if word is None else (word,)  # type: ignore[return-value]
