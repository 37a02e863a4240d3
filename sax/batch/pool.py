"""The workers of one run: a process pool of our own, or the caller's executor."""

from __future__ import annotations

import hashlib
import multiprocessing
import os
import pickle
import sys
import threading
from concurrent.futures import (
    BrokenExecutor,
    Executor,
    Future,
    ThreadPoolExecutor,
)
from functools import partial
from typing import Any

from sax.base.python_text import repr_of
from sax.batch import remote
from sax.batch.processes import Processes
from sax.errors import Error
from sax.runtime.runner import Runner
from sax.tasks.deadline import check_timeout
from sax.tasks.event_loops import is_inside_asyncio, is_inside_trio


def packed_runner(runner: Runner) -> tuple[str, bytes]:
    """A name that is the same for equal parsers, and the parser as bytes."""
    try:
        from cloudpickle import dumps  # It comes with Dask, and can send lambdas.
    except ImportError:
        dumps = pickle.dumps
    try:
        data: bytes = dumps(runner)
    except (pickle.PicklingError, AttributeError, TypeError) as problem:
        raise Error(f"workers need predicates that can be pickled: {problem}") from None
    return hashlib.sha256(data).hexdigest(), data


class Pool:
    """A worker of the caller's executor asks for the parser if it lacks it, and keeps it.

    Without an executor, processes are started here, and each gets the parser as it starts.
    """

    def __init__(self, runner: Runner, executor: Executor | None, jobs: int | None) -> None:
        self._is_own = executor is None
        self.count = jobs or (1 if self._is_own else os.cpu_count() or 1)
        self._runner = runner
        self._name = ""  # by which a worker keeps the parser; none if the workers are threads
        self._sent: Runner | bytes = runner
        if executor is not None and not isinstance(executor, ThreadPoolExecutor):
            self._name, self._sent = packed_runner(runner)
        self._executor = executor or self._start()

    def submit(
        self, work: remote.Work, sentences: list[Any], timeout: float | None, with_runner: bool
    ) -> Future[remote.Done | None]:
        runner = self._sent if with_runner or not self._name else None
        try:
            return self._executor.submit(
                remote.run_batch, self._name, runner, work, sentences, timeout, self._is_own
            )
        except BrokenExecutor as broken:
            failed: Future[remote.Done | None] = Future()
            failed.set_exception(broken)
            return failed
        except RuntimeError as refusal:
            raise Error(f"the executor takes no work: {refusal}") from None

    def recover(self) -> None:
        """Called when the executor is broken."""
        if not self._is_own:
            raise Error("a worker died, and this executor cannot replace it; those of jobs= can")
        self.close()
        self._executor = self._start()

    def close(self) -> None:
        if self._is_own:
            self._executor.shutdown()

    def _start(self) -> Executor:
        if multiprocessing.current_process().daemon:
            raise Error(
                "a daemonic process, such as a worker of a pool, cannot start workers: "
                "use parse_many without jobs, or give an executor"
            )
        forks = _is_safe_to_fork()
        self._name, self._sent = ("forked", self._runner) if forks else packed_runner(self._runner)
        prepare = partial(remote.remember, self._name, self._sent)
        return Processes(self.count, "fork" if forks else "spawn", prepare)


def _is_safe_to_fork() -> bool:
    """A fork starts at once, but inherits other threads' locks, and a dead event loop."""
    is_in_loop = is_inside_trio() or is_inside_asyncio()
    return sys.platform == "linux" and threading.active_count() == 1 and not is_in_loop


def check_arguments(jobs: int | None, executor: object, timeout: float | None) -> None:
    if jobs is not None and (type(jobs) is not int or jobs < 1):
        raise Error(f"jobs is a positive int, not {repr_of(jobs)}")
    if executor is not None and not isinstance(executor, Executor):
        raise Error(
            "executor is a concurrent.futures.Executor, such as Dask's client.get_executor()"
        )
    check_timeout(timeout)
