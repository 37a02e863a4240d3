"""Colour, for a stream that is a terminal."""

from __future__ import annotations

import os
import re
import sys
from typing import TextIO

from sax.base.terminal import printable

# Only the terminal's own palette, which suits its background.
_CODES = {
    "error": "1;31",
    "warning": "1;33",
    "failed": "31",
    "passed": "32",
    "note": "36",
    "branch": "2",
    "category": "1;34",
    "features": "36",
    "word": "32",
}
_LEAD = re.compile(r"(?mi)^(error|warning):")
_CARETS = re.compile(r"(?m)^( *)(\^+)$")
_WINDOWS_TERMINALS = ("WT_SESSION", "TERM_PROGRAM", "TERM")  # The old console sets none of these.


def has_colour(stream: TextIO | None) -> bool:
    if stream is None or not stream.isatty():
        return False
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return sys.platform != "win32" or any(map(os.environ.get, _WINDOWS_TERMINALS))


def paint(role: str, text: str) -> str:
    """The text in its role's colour. Its own control characters are escaped."""
    return f"\x1b[{_CODES[role]}m{printable(text)}\x1b[0m" if text else ""


def for_stream(stream: TextIO, text: str, **phrases: str) -> str:
    """The text, safe to write. On a terminal each phrase has its role's colour, where it first is.

    So do carets, and a leading `error:` or `warning:`, in a message for standard error.
    """
    text = printable(text)
    is_message = stream is sys.stderr
    if not (phrases or is_message) or not has_colour(stream):
        return text
    for role, phrase in phrases.items():
        text = text.replace(phrase, paint(role, phrase), 1)
    if is_message:
        text = _LEAD.sub(lambda found: paint(found[1].lower(), found[0]), text)
        text = _CARETS.sub(lambda found: found[1] + paint("error", found[2]), text)
    return text
