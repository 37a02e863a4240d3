"""Every error and warning that sax raises, and the source locations that they cite."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from sax.base.terminal import display_width

_EXCERPT_WIDTH = 100
_JOINERS = "\u200c\u200d"  # Python calls them unprintable, but they shape scripts and emoji.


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


_Error = TypeVar("_Error", bound=Error)


def cause_of(error: Error) -> str:
    """Its message without its location."""
    return str(error.args[0])


def location_of(error: Error) -> Location | None:
    return None if error.file is None else Location(error.file, error.line, error.column)


def with_others(first: _Error, others: Sequence[Error]) -> _Error:
    """The first error, whose message now lists the others too."""
    first._others += tuple(map(str, others))  # noqa: SLF001
    return first


def _excerpt(line: str, offset: int) -> str:
    """The part of the line around the offset, with a caret under it."""
    first = max(0, offset - _EXCERPT_WIDTH + 20)
    last = first + _EXCERPT_WIDTH
    shown = "".join(c if c.isprintable() or c in _JOINERS else " " for c in line[first:last])
    lead = "..." if first else ""
    trail = "..." if len(line) > last else ""
    indent = " " * (len(lead) + display_width(shown[: offset - first]))
    return f"    {lead}{shown.rstrip()}{trail}\n    {indent}^"
