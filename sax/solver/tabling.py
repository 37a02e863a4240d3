"""`:- table` for plain predicates: each answer once, and no loop on left recursion.

A call that is already open gets the answers so far. The outermost call repeats until none are new.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sax.logic.freezing import freeze, thaw
from sax.logic.terms import Struct, Term
from sax.tasks.trampoline import Task

if TYPE_CHECKING:
    from sax.solver.code import Procedure
    from sax.solver.machine import Machine


class Tables:
    def __init__(self) -> None:
        self.answers: dict[Term, dict[Term, None]] = {}
        self.complete: set[Term] = set()
        self.this_round: set[Term] = set()
        self.has_grown = False


def solve_tabled(procedure: Procedure, machine: Machine, *args: Term) -> Iterator[Any]:
    tables = machine.tables = machine.tables or Tables()
    call = freeze(Struct(procedure.key[0], args))
    if call not in tables.complete and call not in tables.this_round:
        yield (
            _evaluate(procedure, machine, tables, call)
            if tables.this_round
            else _lead(procedure, machine, tables, call)
        )
    for answer in list(tables.answers[call]):
        yield thaw(answer).args


def _lead(procedure: Procedure, machine: Machine, tables: Tables, call: Term) -> Task[None]:
    try:
        tables.has_grown = True
        while tables.has_grown:
            tables.has_grown = False
            tables.this_round.clear()
            yield _evaluate(procedure, machine, tables, call)
        tables.complete |= tables.this_round
    finally:
        tables.this_round.clear()


def _evaluate(procedure: Procedure, machine: Machine, tables: Tables, call: Term) -> Task[None]:
    goal, sibling = thaw(call), machine.sibling()
    answers = tables.answers.setdefault(call, {})
    tables.this_round.add(call)

    def found() -> None:
        known = len(answers)
        answers[freeze(goal)] = None
        tables.has_grown |= len(answers) > known

    yield sibling.solve(procedure, goal.args, found)
    machine.steps = sibling.steps
