"""What every command prints with, and its exit statuses."""

from __future__ import annotations

import sys

from sax.base.terminal import printable

OK, FAILED, ERROR = range(3)


def say(message: str) -> None:
    """Write to standard error, after any results so far."""
    sys.stdout.flush()
    print(printable(message), file=sys.stderr)


def show(result: object = "") -> None:
    print(printable(str(result)))


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
