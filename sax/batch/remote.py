"""What runs in a worker: one batch of sentences, with a parser that it keeps for the next."""

from __future__ import annotations

import _thread
import pickle
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any, NamedTuple, TypeAlias

from sax.errors import Error
from sax.runtime.runner import Runner
from sax.tasks.deadline import time_limit, timed_out

# What to do with one sentence. It and its result must pickle.
Work: TypeAlias = Callable[[Runner, Any], Any]

_KEPT_RUNNERS = 4
_GRACE = 0.5  # seconds past the timeout, before a predicate that never returns is interrupted

# An executor gives a task no place of its own to keep a parser, so the process keeps it.
_runners: dict[str, Runner | bytes] = {}
_lock = threading.Lock()


class Done(NamedTuple):
    outcomes: list[Any]  # for each sentence, the work's result or an `Error`
    seconds: float


def remember(name: str, runner: Runner | bytes) -> None:
    with _lock:
        _runners.setdefault(name, runner)
        while len(_runners) > _KEPT_RUNNERS:
            del _runners[next(iter(_runners))]


def run_batch(
    name: str,
    runner: Runner | bytes | None,
    work: Work,
    sentences: list[Any],
    timeout: float | None,
    may_use_signals: bool,
) -> Done | None:
    """None asks for the batch again, with the parser."""
    if isinstance(runner, bytes):
        remember(name, runner)
    if runner is None or isinstance(runner, bytes):
        with _lock:
            runner = _runners.get(name, runner)
            if isinstance(runner, bytes):
                runner = _runners[name] = pickle.loads(runner)
    if runner is None or isinstance(runner, bytes):
        return None
    started = monotonic()
    outcomes = [run_one(runner, work, each, timeout, may_use_signals) for each in sentences]
    # Dask would pickle an error's traceback too, which can be as deep as the sentence is long.
    outcomes = [type(each)(*each.args) if isinstance(each, Error) else each for each in outcomes]
    return Done(outcomes, monotonic() - started)


def run_one(
    runner: Runner, work: Work, sentence: Any, timeout: float | None, may_use_signals: bool = False
) -> Any:
    """The work's result, or the `Error` that stopped it."""
    try:
        if timeout is None:
            return work(runner, sentence)
        with time_limit(timeout), _alarm(timeout if may_use_signals else None):
            return work(runner, sentence)
    except Error as error:
        return error
    except MemoryError:
        return Error("there is not enough memory for this sentence")


@contextmanager
def _alarm(timeout: float | None) -> Iterator[None]:
    def ring(*_: object) -> None:
        raise timed_out()

    if timeout is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    has_itimer = hasattr(signal, "setitimer")
    number = signal.SIGALRM if has_itimer else signal.SIGTERM  # Windows never sends this one.
    timer = _system_timer if has_itimer else _thread_timer
    before = signal.signal(number, ring)
    try:
        with timer(timeout + _GRACE):
            yield
    finally:
        signal.signal(number, before)


@contextmanager
def _system_timer(seconds: float) -> Iterator[None]:
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


@contextmanager
def _thread_timer(seconds: float) -> Iterator[None]:
    """It only simulates a signal, so it interrupts Python code but not a call that blocks."""
    seconds = min(seconds, threading.TIMEOUT_MAX)
    timer = threading.Timer(seconds, _thread.interrupt_main, [signal.SIGTERM])
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
