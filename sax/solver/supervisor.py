"""What the machine tells, and asks, whoever runs it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from sax.logic.terms import Key, Term
from sax.solver.frames import OpenCall

if TYPE_CHECKING:
    from sax.solver.machine import Machine
    from sax.solver.state import State

# Gives the answers to a call of a category, in place of its rules.
Table: TypeAlias = Callable[["Machine", Key, tuple[Term, ...]], Iterator[Any]]


class Supervisor(Protocol):
    tables: Mapping[Key, Table]  # for some of the supervised categories
    state: State

    def saw_nested_call(self, machine: Machine, call: OpenCall, args: tuple[Term, ...]) -> None:
        """A supervised category is called inside another, and no word has been read between."""

    def order_of_answers(self, key: Key, call: Term, count: int) -> Iterable[int]:
        """In which order the answers of a tabled predicate are given."""

    def out_of_steps(self) -> None:
        """A chance to raise another exception than the `LimitError` that follows."""

    def saw_word(self, words: Term, wanted: Term) -> None:
        """A rule looks for a word here. Only a database that `watches` calls this."""

    def saw_plain_predicate(self, key: Key) -> None:
        """A predicate that is not made of grammar rules is about to read words."""
