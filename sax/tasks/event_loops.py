"""What PAX needs of an event loop. Under trio these are trio's own, and under asyncio anyio's."""

from __future__ import annotations

import operator
import sys
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable
from contextlib import AbstractAsyncContextManager, aclosing, asynccontextmanager, suppress
from functools import cache, partial
from typing import Any, Literal, NamedTuple

from sax.errors import Error


class EventLoop(NamedTuple):
    """The names are trio's. Both libraries are slow to import, so they are only typed as `Any`."""

    name: Literal["trio", "asyncio"]
    Event: Callable[[], Any]
    CapacityLimiter: Any
    Cancelled: type[BaseException]
    open_nursery: Callable[[], Any]
    open_memory_channel: Callable[[int], tuple[Any, Any]]
    move_on_after: Callable[[float], Any]
    checkpoint: Callable[[], Awaitable[None]]
    checkpoint_if_cancelled: Callable[[], Awaitable[None]]
    as_safe_channel: Callable[[Any], Callable[[], AbstractAsyncContextManager[AsyncIterator[Any]]]]
    call: Callable[[Callable[[], Awaitable[Any]]], Awaitable[Any]]  # for the user's function
    # Gives a function by which other threads have a function called in this one.
    thread_gate: Callable[[], Callable[[Callable[[], None]], None]]


def running_loop() -> EventLoop:
    if "trio" in sys.modules and sys.modules["trio"].lowlevel.in_trio_task():
        return _trio()
    if is_inside_asyncio():
        return _asyncio()
    raise Error("the async methods need trio or asyncio")


def is_inside_trio() -> bool:
    return "trio" in sys.modules and sys.modules["trio"].lowlevel.in_trio_run()


def is_inside_asyncio() -> bool:
    if "asyncio" in sys.modules:
        with suppress(RuntimeError):
            return bool(sys.modules["asyncio"].get_running_loop())
    return False


@cache
def _trio() -> EventLoop:
    import trio

    def thread_gate() -> Callable[[Callable[[], None]], None]:
        call_soon = trio.lowlevel.current_trio_token().run_sync_soon
        return partial(_unless_finished, trio.RunFinishedError, call_soon)

    return EventLoop(
        "trio",
        trio.Event,
        trio.CapacityLimiter,
        trio.Cancelled,
        trio.open_nursery,
        trio.open_memory_channel,
        trio.move_on_after,
        trio.lowlevel.checkpoint,
        trio.lowlevel.checkpoint_if_cancelled,
        trio.as_safe_channel,
        operator.call,
        thread_gate,
    )


@cache
def _asyncio() -> EventLoop:
    import asyncio

    import anyio
    import anyio.lowlevel

    def thread_gate() -> Callable[[Callable[[], None]], None]:
        call_soon = asyncio.get_running_loop().call_soon_threadsafe
        return partial(_unless_finished, RuntimeError, call_soon)

    return EventLoop(
        "asyncio",
        anyio.Event,
        anyio.CapacityLimiter,
        asyncio.CancelledError,
        anyio.create_task_group,
        anyio.create_memory_object_stream,
        anyio.move_on_after,
        anyio.lowlevel.checkpoint,
        anyio.lowlevel.checkpoint_if_cancelled,
        lambda generate: partial(_in_task_of_its_own, generate),
        _call_as_task,
        thread_gate,
    )


def _unless_finished(
    finished: type[Exception], call_soon: Callable[[Any], object], function: Callable[[], None]
) -> None:
    with suppress(finished):
        call_soon(function)


async def _call_as_task(function: Callable[[], Any]) -> Any:
    """It is cancelled once and may then clean up, as asyncio's code expects. anyio would insist."""
    import asyncio

    import anyio

    task = asyncio.create_task(function())
    try:
        await asyncio.wait([task])
    except BaseException:
        task.cancel()
        with anyio.CancelScope(shield=True):
            await asyncio.gather(task, return_exceptions=True)
        raise
    if task.cancelled():
        raise RuntimeError("it was cancelled, though the parse was not")
    return task.result()


@asynccontextmanager
async def _in_task_of_its_own(
    generate: Callable[[], AsyncGenerator[Any, None]],
) -> AsyncIterator[AsyncIterator[Any]]:
    """So that the generator may keep tasks running while it yields. Leaving the block stops it."""
    import asyncio

    import anyio

    send, receive = anyio.create_memory_object_stream[Any]()

    async def pump() -> None:
        with send:
            async with aclosing(generate()) as items:
                async for item in items:
                    await send.send(item)

    async def received() -> AsyncGenerator[Any, None]:
        async for item in receive:
            yield item
        await task  # for its error

    task = asyncio.create_task(pump())
    try:
        async with aclosing(received()) as items:
            yield items
    finally:
        task.cancel()
        with receive, anyio.CancelScope(shield=True):
            await asyncio.gather(task, return_exceptions=True)
