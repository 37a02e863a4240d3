"""What `library/solution_sequences.pl` must remember from one solution of a goal to the next."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sax.logic.freezing import freeze
from sax.logic.terms import Term
from sax.solver.builtins.registry import builtin

if TYPE_CHECKING:
    from sax.solver.machine import Machine


class _Tally:
    """The solutions so far, which backtracking leaves alone."""

    def __init__(self) -> None:
        self.count = 0
        self.seen: set[Term] = set()


@builtin("$new_tally/1")
def new_tally(machine: Machine, tally: Term) -> bool:
    return machine.unify(tally, _Tally())


@builtin("$count/2")
def count(machine: Machine, tally: _Tally, number: Term) -> bool:
    tally.count += 1
    return machine.unify(number, tally.count)


@builtin("$is_new/2")
def is_new(machine: Machine, tally: _Tally, witness: Term) -> bool:
    known = len(tally.seen)
    tally.seen.add(freeze(witness))
    return len(tally.seen) > known
