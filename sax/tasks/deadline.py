"""A time limit that every long loop looks at, in whatever thread or task it runs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic

from sax.base.python_text import repr_of
from sax.errors import Error, TimeLimitError

_LIMIT: ContextVar[tuple[float, float] | None] = ContextVar("sax time limit", default=None)


def check_timeout(seconds: object) -> None:
    if seconds is not None and not (isinstance(seconds, int | float) and 0 < seconds < 1e9):
        raise Error(f"timeout is a positive number of seconds, not {repr_of(seconds)}")


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """A limit that is already in force stays, if it ends sooner."""
    limit = _LIMIT.get()
    if seconds is not None and seconds < seconds_left():
        limit = monotonic() + seconds, seconds
    token = _LIMIT.set(limit)
    try:
        yield
    finally:
        _LIMIT.reset(token)


def check_deadline() -> None:
    limit = _LIMIT.get()
    if limit is not None and monotonic() > limit[0]:
        raise timed_out()


def seconds_left() -> float:
    limit = _LIMIT.get()
    return math.inf if limit is None else max(0.0, limit[0] - monotonic())


def timed_out() -> TimeLimitError:
    return TimeLimitError(f"timed out after {(_LIMIT.get() or (0, 0))[1]:g} seconds")
