"""`freeze/2`, `when/2` and `dif/2`. A woken goal tests again, and may go back to waiting."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sax.logic.freezing import copy_term
from sax.logic.terms import (
    Struct,
    Term,
    Var,
    conjunction,
    deref,
    is_struct,
    make_list,
    variables_of,
)
from sax.logic.unify import Trail, undo, unify
from sax.solver.builtins.registry import builtin
from sax.solver.throwing import error

if TYPE_CHECKING:
    from sax.solver.machine import Machine


@builtin("freeze/2")
def freeze_goal(machine: Machine, variable: Term, goal: Term) -> Term:
    if type(variable) is not Var:
        return Struct("call", (goal,))
    return machine.suspend([variable], Struct("freeze", (variable, goal)))


@builtin("when/2")
def when(machine: Machine, condition: Term, goal: Term) -> Term:
    awaited = _awaited(condition)
    if not awaited:
        return Struct("call", (goal,))
    return machine.suspend(awaited, Struct("when", (condition, goal)))


def _awaited(condition: Term) -> list[Var]:
    """The variables whose binding could make the condition true: no more, if it is true now."""
    condition = deref(condition)
    if is_struct(condition, "nonvar", 1):
        term = deref(condition.args[0])
        return [term] if type(term) is Var else []
    if is_struct(condition, "ground", 1):
        return variables_of(condition)[:1]
    if is_struct(condition, "?=", 2):
        return _deciding(*condition.args) or []
    if is_struct(condition, ",", 2):
        return _awaited(condition.args[0]) or _awaited(condition.args[1])
    if is_struct(condition, ";", 2):
        first, second = map(_awaited, condition.args)
        return first + second if first and second else []
    if type(condition) is Var:
        raise error("instantiation_error")
    raise error("domain_error", "when_condition", condition)


@builtin("dif/2")
def dif(machine: Machine, left: Term, right: Term) -> bool:
    deciding = _deciding(left, right)
    if deciding is None:
        return True
    return bool(deciding) and machine.suspend(deciding, Struct("dif", (left, right)))


def _deciding(left: Term, right: Term) -> list[Var] | None:
    """The variables that unifying the terms would bind or join. None if they do not unify."""
    trail = Trail()
    is_possible = unify(left, right, trail)
    variables = [*trail, *(each.ref for each in trail if type(each.ref) is Var)]
    undo(trail)
    return variables if is_possible else None


@builtin("copy_term/2")
def copy(machine: Machine, term: Term, duplicate: Term) -> Term:
    """The copy's variables have goals waiting for them too."""
    goals = machine.goals_waiting_on(term)
    if not goals:
        return machine.unify(duplicate, copy_term(term))
    term, goal = copy_term(Struct("-", (term, conjunction(goals)))).args
    return Struct(",", (goal, Struct("=", (duplicate, term))))


@builtin("copy_term_nat/2")
def copy_without_goals(machine: Machine, term: Term, duplicate: Term) -> bool:
    return machine.unify(duplicate, copy_term(term))


@builtin("copy_term/3")
def copy_with_goals(machine: Machine, term: Term, duplicate: Term, goals: Term) -> bool:
    both = copy_term(Struct("-", (term, make_list(machine.goals_waiting_on(term)))))
    return machine.unify(Struct("-", (duplicate, goals)), both)
