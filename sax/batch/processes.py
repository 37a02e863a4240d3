"""Worker processes that can be killed at any moment.

`ProcessPoolExecutor` hangs for good if a worker dies while it writes a result to the pipe that all
of them share. Here each has a pipe of its own, so its death is the end of that pipe.
"""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future
from functools import partial
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any


class Processes(Executor):
    """Each process calls `prepare()` first. None outlives `shutdown`, or the parent."""

    def __init__(self, count: int, method: str, prepare: Callable[[], None]) -> None:
        context: Any = multiprocessing.get_context(method)
        self._calls: SimpleQueue[tuple[Future[Any], Any] | None] = SimpleQueue()
        self._processes = []
        self._threads = []
        # A fork inherits `prepare`. Sent with a spawn, a large one would block until it starts.
        inherited, sent = (prepare, None) if method == "fork" else (None, prepare)
        for _ in range(count):
            near, far = context.Pipe()
            self._processes.append(
                context.Process(target=_serve, args=(far, inherited), daemon=True)
            )
            self._processes[-1].start()
            far.close()
            self._threads.append(
                threading.Thread(target=self._attend, args=(near, sent), daemon=True)
            )
        for thread in self._threads:  # only now, since a fork must not copy a running thread
            thread.start()

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        self._calls.put((future, partial(function, *args, **kwargs)))
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Kills the processes. What they had not finished fails with `BrokenExecutor`."""
        for process in self._processes:
            process.kill()
            self._calls.put(None)
        for each in (*self._processes, *self._threads):
            each.join()

    def _attend(self, pipe: Connection, first_call: Callable[[], None] | None) -> None:
        with pipe:
            if first_call is not None:
                _exchange(pipe, Future(), first_call)
            while call := self._calls.get():
                _exchange(pipe, *call)


def _exchange(pipe: Connection, future: Future[Any], call: Callable[[], Any]) -> None:
    if not future.set_running_or_notify_cancel():
        return
    try:
        pipe.send(call)
        result, error = pipe.recv()
    except (EOFError, OSError):
        result, error = None, BrokenExecutor("a worker process ended")
    except Exception as unsendable:
        result, error = None, unsendable
    if error is None:
        future.set_result(result)
    else:
        future.set_exception(error)


def _serve(pipe: Connection, prepare: Callable[[], None] | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent handles Ctrl-C.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    if prepare is not None:
        prepare()
    while True:
        try:
            pipe.send((pipe.recv()(), None))
        except (EOFError, ConnectionError):
            os._exit(0)
        except Exception as error:
            pipe.send((None, RuntimeError(f"{type(error).__name__}: {error}")))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(0)
