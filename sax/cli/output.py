"""What every command prints with, and its exit statuses."""

from __future__ import annotations

import io
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr

from sax.cli.colour import for_stream

OK, FAILED, ERROR = range(3)


def say(message: str, **phrases: str) -> None:
    """Write to standard error, after any results so far. `phrases` are to be coloured, by role."""
    sys.stdout.flush()
    print(for_stream(sys.stderr, message, **phrases), file=sys.stderr)


def show(result: object = "", **phrases: str) -> None:
    print(for_stream(sys.stdout, str(result), **phrases))


def write_utf_8() -> None:
    """For a result whose reader expects that, whatever the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors=sys.stdout.errors)


def is_dialogue() -> bool:
    """Whether someone types at the terminal that shows the results."""
    return sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()


@contextmanager
def silence() -> Iterator[None]:
    """For a parse that the user did not ask for: hides its warnings, and what its rules write."""
    with warnings.catch_warnings(action="ignore"), redirect_stderr(io.StringIO()):
        yield


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
