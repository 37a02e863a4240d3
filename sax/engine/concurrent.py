"""PAX: the handlers run as concurrent tasks of trio or asyncio, joined by identifier streams.

Each word is a task, and so is each constituent found. A task reads the stream at its left edge and
writes to the one at its right edge. A stream is read in one batch, once its last writer is done.
A task that has found constituents goes on as one of them, instead of ending and starting another.
"""

from __future__ import annotations

from collections import deque
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable, Sequence
from contextlib import aclosing
from time import monotonic
from typing import Any

from sax.engine.handlers import Chart
from sax.engine.pacing import Pacer, first_error
from sax.engine.prediction import END, LookAhead
from sax.engine.sequential import Sax
from sax.forest.contract import RETRYABLE_ERRORS, Edges, Procedures
from sax.forest.packed import Packed
from sax.logic.terms import Term
from sax.solver.throwing import ForeignConditionError
from sax.tasks.trampoline import Job

_WORDS_AHEAD = 32  # word tasks that may be waiting for their left stream
_MAX_WRITERS = 4  # tasks at one position; further constituents wait for one of them


class _Position:
    """A place between words: its stream, and the tasks that write to it."""

    __slots__ = ("closed", "is_predicted", "next_word", "number", "stream", "taken", "writers")

    def __init__(
        self, closed: Any, number: int, writers: int, next_word: LookAhead | None = None
    ) -> None:
        self.number = number
        self.next_word = next_word
        self.stream: Any = None
        self.closed = closed  # an event
        self.is_predicted = False
        self.writers = writers
        self.taken = 0  # how many of the stream's constituents have a task


class _Network:
    """The tasks of one sentence."""

    def __init__(self, engine: Sax, chart: Chart, pacer: Pacer, nursery: Any) -> None:
        self._prediction = engine.prediction
        self._chart = chart
        self._pacer = pacer
        self._nursery = nursery
        self._new_event = pacer.loop.Event
        self.error: Exception | None = None

    async def feed(self, words: AsyncIterator[Term]) -> _Position:
        window = deque([_Position(self._new_event(), 0, 1)])
        self._nursery.start_soon(self._word, None, None, window[0], name="start")
        async for word in words:
            left = window[-1]
            left.next_word = self._prediction.look_ahead((word,))
            window.append(_Position(self._new_event(), left.number + 1, 1))
            self._nursery.start_soon(self._word, word, left, window[-1], name="word")
            if len(window) > _WORDS_AHEAD:
                await window.popleft().closed.wait()
        window[-1].next_word = self._prediction.look_ahead(END)
        return window[-1]

    async def feed_lattice(self, edges: Edges) -> _Position:
        positions = [
            _Position(self._new_event(), n, 0, self._prediction.at_node(edges, n))
            for n in range(len(edges))
        ]
        for outgoing in edges:
            for _, end in outgoing:
                positions[end].writers += 1
        for position, outgoing in zip(positions, edges):
            if not position.writers:
                position.writers = 1
                self._nursery.start_soon(self._word, None, None, position, name="start")
            for word, end in outgoing:
                self._nursery.start_soon(self._word, word, position, positions[end], name="word")
            if position.number >= _WORDS_AHEAD:
                await positions[position.number - _WORDS_AHEAD].closed.wait()
        return positions[-1]

    async def _word(self, word: Term, left: _Position | None, right: _Position) -> None:
        if left is not None and not left.closed.is_set():
            await left.closed.wait()
        if right.next_word is None:
            await self._pacer.loop.checkpoint()
        if right.stream is None:
            # A word that has not been said yet is not waited for: it only filters.
            right.stream = self._chart.open(
                right.number, right.next_word or self._prediction.anything
            )
        if left is None:
            await self._work(right, None)
        else:
            await self._work(right, right.stream.read, word, left.stream)

    async def _resumed(self, jobs: list[Job], step: Callable[[], None], right: _Position) -> None:
        await self._pacer.finish(jobs)
        await self._work(right, step)

    async def _work(
        self, position: _Position, step: Callable[..., None] | None, *args: Any
    ) -> None:
        """Take one step, then go on as the constituents that no other task has taken."""
        pacer, stream = self._pacer, position.stream
        while step is not None and self.error is None:
            if monotonic() > pacer.slice_end:
                await pacer.breathe()
            try:
                pacer.call(self._run, position, step, args)
            except RETRYABLE_ERRORS as error:
                self._give_up(error)
            step = None
            if position.taken < stream.count_found():
                step, args = stream.handle, (position.taken,)
                position.taken += 1
        self._stop_writing(position)

    def _run(self, position: _Position, step: Callable[..., None], args: Sequence[Any]) -> None:
        stream = position.stream
        step(*args)
        # A lone constituent is this task's at once, for as long as the slice lasts.
        while position.taken == stream.count_found() - 1 and monotonic() < self._pacer.slice_end:
            position.taken += 1
            stream.handle(position.taken - 1)
        while position.taken < stream.count_found() - 1 and position.writers < _MAX_WRITERS:
            self._nursery.start_soon(
                self._work, position, stream.handle, position.taken, name="constituent"
            )
            position.taken += 1
            position.writers += 1
        self._start_suspended(position)

    def _start_suspended(self, position: _Position) -> None:
        suspended, position.stream.suspended = position.stream.suspended, ()
        for jobs, step in suspended:
            position.writers += 1
            self._nursery.start_soon(self._resumed, jobs, step, position, name="condition")

    def _stop_writing(self, position: _Position) -> None:
        """The last writer closes the stream."""
        position.writers -= 1
        if not position.writers and not position.is_predicted and self.error is None:
            position.is_predicted = True
            try:
                self._pacer.call(position.stream.predict)
                self._start_suspended(position)
            except RETRYABLE_ERRORS as error:
                self._give_up(error)
        if not position.writers:
            position.stream.seal()
            position.closed.set()

    def _give_up(self, error: Exception) -> None:
        """Stop parsing but keep reading, since the words are needed to try again top-down."""
        if isinstance(error, ForeignConditionError):
            raise error
        self.error = self.error or error


async def parse_words(
    engine: Sax, words: AsyncIterator[Term], procedures: Procedures, pacer: Pacer
) -> Packed:
    return await _parse(engine, lambda network: network.feed(words), procedures, pacer)


async def parse_tokens(
    engine: Sax, tokens: Sequence[Term], procedures: Procedures, pacer: Pacer
) -> Packed:
    async with aclosing(_each(tokens)) as words:
        return await parse_words(engine, words, procedures, pacer)


async def parse_lattice(engine: Sax, edges: Edges, procedures: Procedures, pacer: Pacer) -> Packed:
    return await _parse(engine, lambda network: network.feed_lattice(edges), procedures, pacer)


async def _parse(
    engine: Sax,
    feed: Callable[[_Network], Awaitable[_Position]],
    procedures: Procedures,
    pacer: Pacer,
) -> Packed:
    """No task outlives the call, and a cancelled call leaves the engine as usable as before."""
    chart = await pacer.settle(engine.new_chart, procedures)
    error: BaseException | None
    try:
        async with pacer.loop.open_nursery() as nursery:
            network = _Network(engine, chart, pacer, nursery)
            last = await feed(network)
    except BaseExceptionGroup as group:
        error = first_error(group, pacer.loop)
    else:
        error = network.error
    if error is not None:
        raise error
    chart.packed.root = last.stream.sentence
    return chart.packed


async def _each(tokens: Sequence[Term]) -> AsyncGenerator[Term, None]:
    for token in tokens:
        yield token
