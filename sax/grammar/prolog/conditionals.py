"""Conditional compilation: `:- if`, `:- elif`, `:- else` and `:- endif`."""

from __future__ import annotations

from collections.abc import Callable

from sax.errors import GrammarError, Location
from sax.logic.terms import Term, deref, is_struct


class _Choice:
    def __init__(self, location: Location, is_decided: bool) -> None:
        self.location = location
        self.is_decided = is_decided  # whether no later branch can be taken
        self.is_active = False


class Conditionals:
    """Those of one file. `holds` runs a condition."""

    def __init__(self, holds: Callable[[Term], bool | None]) -> None:
        self._holds = holds
        self._open: list[_Choice] = []

    @property
    def is_active(self) -> bool:
        return not self._open or self._open[-1].is_active

    def takes(self, term: Term, location: Location) -> bool:
        """Whether the term is one of the four, or is in a branch that is left out."""
        goal: Term = deref(term.args[0]) if is_struct(term, ":-", 1) else None
        if is_struct(goal, "if", 1):
            self._open.append(_Choice(location, is_decided=not self.is_active))
        elif not (goal in ("else", "endif") or is_struct(goal, "elif", 1)):
            return not self.is_active
        elif not self._open:
            raise GrammarError("there is no :- if before this", location)
        if goal == "endif":
            self._open.pop()
            return True
        choice = self._open[-1]
        choice.is_active = not choice.is_decided and (
            goal == "else" or bool(self._holds(*goal.args))
        )
        choice.is_decided |= choice.is_active
        return True

    def check_closed(self) -> None:
        if self._open:
            raise GrammarError("this :- if has no :- endif", self._open[-1].location)
