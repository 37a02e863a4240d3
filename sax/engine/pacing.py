"""Keeps a parse inside an event loop's contract: it yields often, and waits in tasks of its own."""

from __future__ import annotations

from collections.abc import (
    AsyncGenerator,
    AsyncIterable,
    AsyncIterator,
    Awaitable,
    Callable,
    Iterator,
)
from contextlib import asynccontextmanager
from functools import partial
from time import monotonic
from typing import Any, TypeVar

from sax.solver.throwing import ForeignConditionError
from sax.tasks.deadline import check_deadline, seconds_left, timed_out
from sax.tasks.event_loops import EventLoop
from sax.tasks.suspension import Shelf, Suspended
from sax.tasks.trampoline import Job

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_SLICE = 0.004  # seconds that all of a parse's tasks together may run before others get a turn


class Pacer(Shelf):
    """`limiter` bounds the async predicates that are running."""

    def __init__(self, loop: EventLoop, limiter: Any) -> None:
        super().__init__()
        self.loop = loop
        self._limiter = limiter
        self.has_waited = False  # for an async predicate
        self._slices = 0
        self._finishing: dict[Job, Any] = {}
        self.slice_end = monotonic() + _SLICE

    async def breathe(self) -> None:
        """If the slice is used up, wait for the scheduler's next round, which starts another."""
        while monotonic() > self.slice_end:
            slices = self._slices
            await self.loop.checkpoint()
            check_deadline()
            if self._slices == slices:
                self._slices, self.slice_end = slices + 1, monotonic() + _SLICE

    async def settle(self, function: Callable[..., _Result], *args: Any) -> _Result:
        """Call the function until it no longer suspends."""
        while True:
            await self.breathe()
            try:
                return self.call(function, *args)
            except Suspended as suspended:
                jobs = suspended.jobs
            await self.finish(jobs)

    async def finish(self, jobs: list[Job]) -> None:
        if len(jobs) == 1:
            await self._finish(jobs[0])
            return
        try:
            async with self.loop.open_nursery() as nursery:
                for job in jobs:
                    nursery.start_soon(self._finish, job, name="condition")
        except BaseExceptionGroup as group:
            error = first_error(group, self.loop)
        else:
            return
        raise error

    async def _finish(self, job: Job) -> None:
        if job in self._finishing:
            await self._finishing[job].wait()
            return
        self._finishing[job] = self.loop.Event()
        while not job.is_done:
            result = error = None
            if job.interrupt.function is not None:
                self.has_waited = True
                with self.loop.move_on_after(seconds_left()) as scope:
                    async with self._limiter:
                        try:
                            result = await self.loop.call(
                                partial(self._answers, job.interrupt.function)
                            )
                        except Exception as raised:
                            error = raised
                if scope.cancelled_caught:
                    raise timed_out()
            await self.breathe()
            job.resume(result, error)
        if isinstance(job.error, ForeignConditionError):
            raise job.error  # at once, without waiting for the calls beside it
        self._finishing[job].set()

    async def _answers(self, predicate: Callable[[], Awaitable[object]]) -> object:
        """One that yields its answers need not wait between them."""
        result = await predicate()
        if not isinstance(result, AsyncIterable):
            return result
        answers = []
        async with iterating(result, is_ours=True) as each:
            async for answer in each:
                answers.append(answer)
                await self.loop.checkpoint_if_cancelled()
                await self.breathe()
        return answers


@asynccontextmanager
async def iterating(
    source: AsyncIterable[_Item], is_ours: bool = False
) -> AsyncIterator[AsyncIterator[_Item]]:
    """Whoever makes a generator closes it. We make one by `aiter`, unless the source is one."""
    items = aiter(source)
    try:
        yield items
    finally:
        if isinstance(items, AsyncGenerator) and (is_ours or items is not source):
            await items.aclose()


def first_error(group: BaseException, loop: EventLoop) -> BaseException:
    """The most urgent of a group, so that the caller gets an error and not a group of them."""
    return max(_leaves(group), key=partial(_urgency, loop))


def _leaves(error: BaseException) -> Iterator[BaseException]:
    if isinstance(error, BaseExceptionGroup):
        for each in error.exceptions:
            yield from _leaves(each)
    else:
        yield error


def _urgency(loop: EventLoop, error: BaseException) -> int:
    if isinstance(error, loop.Cancelled):
        return 0  # The next checkpoint raises it again.
    if isinstance(error, Exception):
        return 1
    return 3 if isinstance(error, KeyboardInterrupt) else 2
