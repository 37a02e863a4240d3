"""Text as a terminal shows it."""

from __future__ import annotations

import re

_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def display_width(text: str) -> int:
    """The number of terminal cells that the text fills."""
    if text.isascii():
        return len(text)
    from wcwidth import width  # slow to import, and most runs measure nothing but ASCII

    return width(text)


def printable(text: str) -> str:
    """The text with its control characters escaped, in a form that keeps JSON valid."""
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
