"""Every error and warning that sax raises, and the source locations that they cite."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

_EXCERPT_WIDTH = 100
_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


class Location(NamedTuple):
    """A place in a file. Lines and columns count from 1."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


class Error(Exception):
    """The root of all sax errors. `file`, `line` and `column` are None where unknown."""

    def __init__(
        self, cause: str, location: Location | None = None, source_line: str | None = None
    ) -> None:
        super().__init__(cause, location, source_line)
        self._cause = cause
        self._location = location
        self._source_line = source_line
        self._others: tuple[str, ...] = ()  # further errors that the same run found
        self.file: str | None = location.file if location else None
        self.line: int | None = location.line if location else None
        self.column: int | None = location.column if location else None

    def __str__(self) -> str:
        text = self._cause if self._location is None else f"{self._location}: {self._cause}"
        if self._source_line is not None and self.column is not None:
            text += "\n" + _excerpt(self._source_line, self.column - 1)
        return "\n".join((text, *self._others))


class GrammarError(Error):
    """A grammar cannot be read, or asks for something that cannot be honoured."""


class ConditionError(Error):
    """A `{condition}` raised an exception during a parse."""


class LimitError(Error):
    """A load or a parse was stopped at a limit, or because it would not end."""


class TimeLimitError(Error):
    """A sentence took longer than its timeout."""


class GrammarWarning(UserWarning):
    """A grammar loaded, but something in it deserves a look."""


def display_width(text: str) -> int:
    """The number of terminal cells that the text fills."""
    if text.isascii():
        return len(text)
    return sum(
        0 if unicodedata.combining(char) else 1 + (unicodedata.east_asian_width(char) in "WF")
        for char in text
    )


def printable(text: str) -> str:
    """With an escape for each character that a terminal would obey. JSON stays valid."""
    return _CONTROL.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _excerpt(line: str, offset: int) -> str:
    first = max(0, offset - _EXCERPT_WIDTH + 20)
    last = first + _EXCERPT_WIDTH
    shown = "".join(char if char.isprintable() else " " for char in line[first:last])
    lead = "..." if first else ""
    indent = " " * (len(lead) + display_width(shown[: offset - first]))
    return f"    {lead}{shown.rstrip()}{'...' if len(line) > last else ''}\n    {indent}^"
