"""Gathers the warnings of a load, so that a file with many gives only a few lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sax.errors import Location, cause_of, location_of
from sax.grammar.core import LoadWarning
from sax.grammar.dcg.beginners import variable_word_cause
from sax.logic.program import Program

_SHOWN = 10


class Notices:
    def __init__(self) -> None:
        self.has_set_double_quotes = False
        self._skipped: list[tuple[str, Location]] = []
        self._others: list[tuple[str, Location | None]] = []
        self._quoted_nil: Location | None = None
        self._scryer: Location | None = None
        self._variable_words: list[tuple[str, Location]] = []

    def skip(self, directive: str, location: Location) -> None:
        self._skipped.append((directive, location))

    def warn(self, cause: str, location: Location) -> None:
        self._others.append((cause, location))

    def note_quoted_nil(self, location: Location) -> None:
        self._quoted_nil = self._quoted_nil or location

    def note_variable_word(self, name: str, location: Location) -> None:
        self._variable_words.append((variable_word_cause(name), location))

    def note_library(self, name: str, location: Location) -> None:
        if name == "dcgs":
            self._scryer = self._scryer or location

    def warnings(self, program: Program) -> Iterator[LoadWarning]:
        if self._skipped:
            shown = ", ".join(text for text, _ in self._skipped[:3])
            more = f" and {len(self._skipped) - 3} more" if len(self._skipped) > 3 else ""
            yield LoadWarning(f"{self._skipped[0][1]}: directives were skipped: {shown}{more}")
        yield from _first_few(self._others)
        for warning in _first_few(self._variable_words):
            yield warning._replace(is_a_finding=True)
        flaws = [flaw.error for flaw in program.flaws]
        yield from _first_few([(f"{cause_of(e)}; this is skipped", location_of(e)) for e in flaws])
        if self._quoted_nil is not None:
            cause = "'[]' is the empty list here, as in ISO Prolog, but another atom in SWI-Prolog"
            yield LoadWarning(f"{self._quoted_nil}: {cause}")
        if self._scryer and not self.has_set_double_quotes and program.double_quotes == "string":
            cause = 'Scryer Prolog reads "text" as characters: for that, use --double-quotes chars'
            yield LoadWarning(f"{self._scryer}: {cause}")


def _first_few(notices: Sequence[tuple[str, Location | None]]) -> Iterator[LoadWarning]:
    for cause, location in notices[:_SHOWN]:
        yield LoadWarning(f"{location}: {cause}")
    if len(notices) > _SHOWN:
        more = len(notices) - _SHOWN
        yield LoadWarning(
            f"{notices[_SHOWN][1]}: from here on, there are {more} more such warnings"
        )
