"""What a backend is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol, TypeAlias

from sax.errors import ConditionError, LimitError
from sax.forest.packed import Packed
from sax.grammar.core import Element
from sax.grammar.plan import Plan
from sax.logic.terms import Term


class NeedsWholeSearch(Exception):
    """A result depends on more than its call, so the whole sentence must be parsed top-down.

    A backend lets it pass.
    """


# What may go wrong bottom-up and yet not in Prolog.
SETBACKS = (NeedsWholeSearch, ConditionError, LimitError)

# A lattice: for each position, the words that leave it and the later positions that they reach.
Edges: TypeAlias = Sequence[Sequence[tuple[Term, int]]]


class Conditions(Protocol):
    def solve(self, condition: Element, call: Term) -> list[Term]:
        """One instance of the call for each solution. Both are frozen in `FOUND_SLOTS`."""


class Procedures(Protocol):
    """Runs procedures over one sentence."""

    def call(
        self, packed: Packed, procedure: Element, call: Term, position: int
    ) -> list[tuple[Term, int, int]]:
        """For each result: the call's instance, the position after it, and its new vertex."""


class Backend(Protocol):
    """The entry-point group `sax.backends` names classes like this one."""

    def __init__(self, plan: Plan, conditions: Conditions, options: Sequence[str]) -> None: ...

    def parse(self, tokens: Sequence[Term], procedures: Procedures) -> Packed: ...

    def parse_lattice(self, edges: Edges, procedures: Procedures) -> Packed: ...
