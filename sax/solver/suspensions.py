"""Goals that wait for a variable to be bound: those of `freeze/2`, `when/2` and `dif/2`."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sax.logic.terms import Struct, Term, Var, conjunction, variables_of
from sax.solver.translation import EQUAL


class _Suspension(NamedTuple):
    """Backtracking unbinds the two markers, so it undoes both the waiting and the waking."""

    has_begun: Var
    has_woken: Var
    goal: Term


class Suspensions:
    def __init__(self) -> None:
        self._by_variable: dict[Var, list[_Suspension]] = {}

    def add(self, variables: Iterable[Var], goal: Term) -> Var:
        """Returns the marker that the machine must bind."""
        suspension = _Suspension(Var(), Var(), goal)
        for variable in variables:
            variable.birth = 0  # so that its binding always goes on the trail
            waiting = self._by_variable.setdefault(variable, [])
            while waiting and waiting[-1].has_begun.ref is None:
                waiting.pop()
            waiting.append(suspension)
        return suspension.has_begun

    def woken_by(self, bound: Sequence[Var]) -> Term:
        """One goal for all that waited for these variables, or None."""
        woken = self._waiting_for(bound)
        if not woken:
            return None
        marks = [Struct(EQUAL, (each.has_woken, "yes")) for each in woken]
        return conjunction([*marks, *(each.goal for each in woken)])

    def goals_on(self, term: Term) -> list[Term]:
        """Those that wait for a variable of the term, or for one of their own."""
        found: list[_Suspension] = []
        while True:
            variables = variables_of(term, *(each.goal for each in found))
            known, found = len(found), self._waiting_for(variables)
            if len(found) == known:
                return [each.goal for each in found]

    def _waiting_for(self, variables: Sequence[Var]) -> list[_Suspension]:
        found = {
            each.has_begun: each
            for variable in variables
            for each in self._by_variable.get(variable, ())
            if each.has_begun.ref is not None and each.has_woken.ref is None
        }
        return list(found.values())
