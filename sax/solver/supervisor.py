"""What the machine tells, and asks, whoever runs it. This base class lets it run as Prolog does."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sax.logic.terms import Key, Term

if TYPE_CHECKING:
    from sax.solver.machine import Machine


class Supervisor:
    def enter(self, machine: Machine, key: Key, args: tuple[Term, ...]) -> Iterator[Any] | None:
        """A supervised category is called. Returns its answers, or None to have its rules tried.

        In that case it may set `machine.open_call`, which backtracking restores.
        """
        return None

    def leave(self, open_call: Any) -> Any:
        """Those rules have succeeded. Returns what `machine.open_call` goes back to."""
        return None

    def out_of_steps(self, machine: Machine) -> None:
        """A chance to raise another exception than the `LimitError` that follows."""

    def saw_word(self, words: Term, wanted: Term) -> None:
        """A rule looks for a word here. Only a database that `watches` calls this."""

    def saw_plain_predicate(self, key: Key) -> None:
        """A predicate that is not made of grammar rules is about to read words."""
