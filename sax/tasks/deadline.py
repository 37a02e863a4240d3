"""A time limit that every long loop looks at, in whatever thread or task it runs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic

from sax.errors import TimeLimitError

_LIMIT: ContextVar[tuple[float, float] | None] = ContextVar("sax time limit", default=None)


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    token = _LIMIT.set(None if seconds is None else (monotonic() + seconds, seconds))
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
