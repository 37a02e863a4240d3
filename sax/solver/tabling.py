"""`:- table` for plain predicates: each answer once, and no loop on left recursion.

A call that is already open gets the answers so far. Calls that need each other so form a group,
whose outermost call, the *leader*, repeats until none has a new answer. Then all are complete.
"""

from __future__ import annotations

import math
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
        # The calls of this round that are not complete, in order. Each has the place among them of
        # the earliest that it needs.
        self.needs: dict[Term, float] = {}
        self.earliest = math.inf  # the same, so far, for the call in hand
        self.count = 0  # of all answers


def solve_tabled(procedure: Procedure, machine: Machine, *args: Term) -> Iterator[Any]:
    tables = machine.tables = machine.tables or Tables()
    call = freeze(Struct(procedure.key[0], args))
    if call in tables.needs:
        tables.earliest = min(tables.earliest, tables.needs[call])
    elif call not in tables.complete:
        yield _evaluate(procedure, machine, tables, call)
    answers = list(tables.answers[call])
    for index in machine.supervisor.order_of_answers(procedure.key, call, len(answers)):
        yield thaw(answers[index]).args


def _evaluate(procedure: Procedure, machine: Machine, tables: Tables, call: Term) -> Task[None]:
    place, outer = len(tables.needs), tables.earliest
    try:
        while True:
            tables.needs[call], tables.earliest, count = place, math.inf, tables.count
            yield _run_clauses(procedure, machine, tables, call)
            if tables.earliest < place:  # An earlier call leads, and will come here again.
                tables.needs[call] = tables.earliest
                return
            group = _take_from(tables, place)
            if tables.earliest == math.inf or tables.count == count:
                tables.complete.update(group)
                tables.earliest = math.inf
                return
    except BaseException:
        _take_from(tables, place)
        raise
    finally:
        tables.earliest = min(outer, tables.earliest)


def _take_from(tables: Tables, place: int) -> list[Term]:
    return [tables.needs.popitem()[0] for _ in range(len(tables.needs) - place)]


def _run_clauses(procedure: Procedure, machine: Machine, tables: Tables, call: Term) -> Task[None]:
    goal, sibling = thaw(call), machine.sibling()
    answers = tables.answers.setdefault(call, {})

    def found() -> None:
        known = len(answers)
        answers[freeze(goal)] = None
        tables.count += len(answers) - known

    yield sibling.solve(procedure, goal.args, found)
    machine.steps = sibling.steps
