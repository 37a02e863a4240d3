"""What a backend is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeAlias, runtime_checkable

from sax.errors import ConditionError, GrammarError, LimitError
from sax.forest.packed import Packed
from sax.grammar.core import Element
from sax.grammar.planning.plan import Plan
from sax.logic.terms import Term


class NeedsWholeSearch(Exception):
    """A result depends on more than its call, so the whole sentence must be parsed top-down.

    A backend lets it pass.
    """


# A bottom-up parse may raise these where Prolog would not, so the sentence is tried top-down.
RETRYABLE_ERRORS = (NeedsWholeSearch, ConditionError, GrammarError, LimitError)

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

    def to_prolog(self) -> Iterator[str]:
        """The lines of a Prolog program that parses this grammar by this backend's method."""


@runtime_checkable
class SteppingBackend(Backend, Protocol):
    """One that `sax trace` can take through a parse, a step at a time."""

    def trace(
        self,
        edges: Edges,
        procedures: Procedures,
        ask: Callable[[], str | None],
        say: Callable[[str], None],
        spies: set[tuple[str, str]],
    ) -> int | None:
        """`ask` gives the next command. Returns the number of parses, or None if the user quit."""
