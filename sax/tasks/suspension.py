"""Lets a plain function put a task aside for PAX to finish, and be called again afterwards.

The handlers are plain functions. When a condition must wait, or has run for too long, they get
`Suspended`. PAX finishes the job in a task of its own and repeats the step, which finds the result.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from contextvars import ContextVar
from time import monotonic
from typing import Any, TypeVar

from sax.tasks.trampoline import Job, Task, run

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


class Suspended(Exception):
    def __init__(self, jobs: list[Job]) -> None:
        super().__init__()
        self.jobs = jobs


class Shelf:
    """The jobs that one parse has put aside. Work should stop at `slice_end`."""

    def __init__(self) -> None:
        self.jobs: dict[Hashable, Job] = {}
        self.slice_end = 0.0

    def call(self, function: Callable[..., _Result], *args: Any) -> _Result:
        """Call a function that is ready for `Suspended`."""
        token = _SHELF.set(self)
        try:
            return function(*args)
        finally:
            _SHELF.reset(token)


_SHELF: ContextVar[Shelf | None] = ContextVar("sax shelf", default=None)


def run_or_suspend(key: Hashable, make_task: Callable[[], Task[_Result]]) -> _Result:
    """Outside `Shelf.call`, this is just `run`."""
    shelf = _SHELF.get()
    if shelf is None:
        return run(make_task())
    job = shelf.jobs.get(key)
    if job is None:
        job = Job(make_task())
        token = _SHELF.set(None)  # A Python predicate may use another parser.
        try:
            job.resume()
            while not job.is_done and not job.interrupt.function and monotonic() < shelf.slice_end:
                job.resume()
        finally:
            _SHELF.reset(token)
        shelf.jobs[key] = job
    if not job.is_done:
        raise Suspended([job])
    return job.outcome()  # type: ignore[no-any-return]


def map_together(function: Callable[[_Item], _Result], items: Iterable[_Item]) -> list[_Result]:
    """Try every item before suspending, so that their waits overlap."""
    results, jobs = [], []
    for item in items:
        try:
            results.append(function(item))
        except Suspended as suspended:
            jobs += suspended.jobs
    if jobs:
        raise Suspended(jobs)
    return results
