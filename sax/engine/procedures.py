"""Calls the procedures that an identifier waits for, for both texts of the handlers."""

from __future__ import annotations

from typing import Protocol

from sax.engine.compiler import Branch, Identifier
from sax.engine.tables import Tables
from sax.forest.contract import Procedures
from sax.forest.packed import Packed
from sax.grammar.core import PROCEDURE
from sax.logic.terms import Term
from sax.tasks.suspension import map_together


class _Chart(Protocol):
    tables: Tables
    procedures: Procedures
    packed: Packed


def procedure_steps(
    chart: _Chart, identifier: Identifier, predicted: int, position: int
) -> list[tuple[Identifier, int, int]]:
    """For each result: what the identifier becomes, the position after it, and its vertex."""

    def call(branch: Branch) -> list[tuple[Term, int, int]]:
        term = chart.tables.call_term(identifier, branch.element)
        return chart.procedures.call(chart.packed, branch.element, term, position)

    branches = [
        branch
        for branch in identifier.detours
        if branch.element.kind == PROCEDURE and branch.target.heads & predicted
    ]
    steps = []
    for branch, results in zip(branches, map_together(call, branches)):
        for found, end, child in results:
            if target := chart.tables.follow(identifier, branch, found):
                steps.append((target, end, child))
    return steps
