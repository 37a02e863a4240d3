"""`Parser.parse_many_async`."""

from __future__ import annotations

from collections.abc import AsyncGenerator, AsyncIterable, AsyncIterator, Iterable
from concurrent.futures import Executor
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from functools import partial
from typing import Any

from sax.batch.dispatch import Dispatcher
from sax.batch.pool import Pool
from sax.batch.synchronous import check_call, sendable
from sax.batch.transport import as_forest, parse_for_transport
from sax.engine.pacing import iterating
from sax.forest.forest import Forest
from sax.runtime.runner import Runner
from sax.tasks.event_loops import EventLoop, running_loop

_READ_AHEAD = 400  # sentences


def parse_many_async(
    runner: Runner,
    sentences: Iterable[Any] | AsyncIterable[Any],
    jobs: int | None,
    executor: Executor | None,
    timeout: float | None,
) -> AbstractAsyncContextManager[AsyncIterator[Forest]]:
    check_call(sentences, jobs, executor, timeout)

    async def forests(loop: EventLoop) -> AsyncGenerator[Forest, None]:
        pool, work = Pool(runner, executor, jobs), partial(parse_for_transport, loop=loop.name)
        dispatcher, inbox = Dispatcher(pool, work, timeout), _Inbox(loop)
        problem: Exception | None = None
        try:
            async with loop.open_nursery() as nursery:
                nursery.start_soon(inbox.fill, sentences)
                while True:
                    try:
                        results = await _next_results(dispatcher, inbox)
                    except Exception as error:
                        results, problem = None, error
                    if results is None:
                        break
                    for sentence, outcome in results:
                        yield as_forest(runner, sentence, outcome)
                nursery.cancel_scope.cancel()
        finally:
            dispatcher.close()
            inbox.close()
        if problem is not None:
            raise problem
        if inbox.error is not None:
            raise inbox.error

    @asynccontextmanager
    async def block() -> AsyncIterator[AsyncIterator[Forest]]:
        loop = running_loop()
        async with loop.as_safe_channel(partial(forests, loop))() as channel:
            yield channel

    return block()


class _Inbox:
    """The sentences that have arrived and are not yet with a worker."""

    def __init__(self, loop: EventLoop) -> None:
        self.loop = loop
        self._send, self._receive = loop.open_memory_channel(_READ_AHEAD)
        self.is_finished = False
        self.error: Exception | None = None
        self.news = loop.Event()  # set when a sentence or a result arrives

    async def fill(self, sentences: Iterable[Any] | AsyncIterable[Any]) -> None:
        try:
            if isinstance(sentences, AsyncIterable):
                async with iterating(sentences) as each:
                    async for sentence in each:
                        await self._put(sentence)
            else:
                for sentence in sentences:
                    await self._put(sentence)
        except Exception as error:
            self.error = error
        self.is_finished = True
        self.wake()

    async def _put(self, sentence: Any) -> None:
        await self._send.send(sendable(sentence))
        self.wake()

    def wake(self) -> None:
        self.news.set()

    def close(self) -> None:
        self._send.close()
        self._receive.close()

    def take(self, most: int) -> list[Any]:
        count = min(most, self._receive.statistics().current_buffer_used)
        return [self._receive.receive_nowait() for _ in range(count)]


async def _next_results(dispatcher: Dispatcher, inbox: _Inbox) -> list[tuple[Any, Any]] | None:
    """None at the end. A result never waits for the next sentence to arrive."""
    from_thread, watched = inbox.loop.thread_gate(), None
    while True:
        inbox.news = inbox.loop.Event()
        while dispatcher.has_room and (batch := inbox.take(dispatcher.batch_size)):
            dispatcher.add(batch)
        future = dispatcher.next_future
        if future is None and inbox.is_finished:
            return None
        if future is not None and future.done():
            return dispatcher.take()
        if future is not None and future is not watched:
            watched = future
            future.add_done_callback(lambda _: from_thread(inbox.wake))
        await inbox.news.wait()
