"""What every command prints with, and its exit statuses."""

from __future__ import annotations

import sys

from sax.cli.colour import for_stream

OK, FAILED, ERROR = range(3)


def say(message: str, **phrases: str) -> None:
    """Write to standard error, after any results so far. `phrases` are to be coloured, by role."""
    sys.stdout.flush()
    print(for_stream(sys.stderr, message, **phrases), file=sys.stderr)


def show(result: object = "", **phrases: str) -> None:
    print(for_stream(sys.stdout, str(result), **phrases))


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
