"""Compiles a clause's body to the linked instructions that the machine follows."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from typing import Any

from sax.logic.freezing import check_expansion
from sax.logic.program import Clause, strip_module
from sax.logic.terms import Key, Slot, Term, Var, args_of, deref, is_callable, is_struct, key_of
from sax.solver.throwing import type_error
from sax.solver.translation import CATEGORY

(
    CALL,  # run `target` on `args`
    GO,  # nothing
    CUT,  # drop the choices made since the clause was called
    CUT_TO,  # drop those made since `slot` was marked
    MARK,  # note the number of choices in `slot`
    OR,  # leave `target` as a choice
    SOFT_CUT,  # drop only the choice left just after `slot` was marked
    END_CATCH,  # the way out of a `catch/3`: it is active while this is ahead
) = range(8)


_LONG = 10_000  # goals


class Instruction:
    """One step. `next` is None at the end of a body."""

    __slots__ = ("args", "clause", "next", "op", "slot", "target")

    def __init__(
        self, op: int = GO, following: Instruction | None = None, slot: int = 0, target: Any = None
    ) -> None:
        self.op = op
        self.next = following
        self.slot = slot
        self.target = target
        self.args: tuple[Term, ...] = ()
        self.clause: Clause | None = None


def compile_body(
    body: Term, size: int, clause: Clause | None, resolve: Callable[[Key, bool], Any]
) -> tuple[Instruction, int]:
    """The first instruction, and the number of slots needed: `size`, and one for each mark.

    `resolve(key, is_category)` finds a procedure.
    """
    first = Instruction()
    # A goal, the instruction to fill in, what follows it, and the mark that its cuts go to.
    work: list[tuple[Term, Instruction, Instruction | None, int | None]] = [
        (body, first, None, None)
    ]
    turns = count()
    while work:
        if next(turns) == _LONG:
            check_expansion([body])
        goal, here, after, cut_slot = work.pop()
        goal = strip_module(deref(goal))
        here.next, here.clause = after, clause
        test = _as_if_then_else(goal)
        if test is not None:
            condition, then, otherwise, is_soft = test
            else_code, then_code, condition_code = Instruction(), Instruction(), Instruction()
            commit = Instruction(SOFT_CUT if is_soft else CUT_TO, then_code, size)
            local_mark = Instruction(MARK, condition_code, size + 1)
            here.op, here.slot, here.next = MARK, size, Instruction(OR, local_mark, 0, else_code)
            work.append((condition, condition_code, commit, size + 1))
            work += ((then, then_code, after, cut_slot), (otherwise, else_code, after, cut_slot))
            size += 2
        elif is_struct(goal, ",", 2):
            second = Instruction()
            work += (
                (goal.args[1], second, after, cut_slot),
                (goal.args[0], here, second, cut_slot),
            )
        elif is_struct(goal, ";", 2) or is_struct(goal, "|", 2):
            left, right = Instruction(), Instruction()
            here.op, here.next, here.target = OR, left, right
            work += ((goal.args[0], left, after, cut_slot), (goal.args[1], right, after, cut_slot))
        elif goal == "!":
            here.op, here.slot = (CUT, 0) if cut_slot is None else (CUT_TO, cut_slot)
        elif goal != "true":
            _fill_call(here, goal, resolve)
    return first, size


def _fill_call(here: Instruction, goal: Term, resolve: Callable[[Key, bool], Any]) -> None:
    here.op = CALL
    if type(goal) is Slot or type(goal) is Var:
        here.target, here.args = resolve(("call", 1), False), (goal,)
    elif is_struct(goal, CATEGORY, 5):
        category = deref(goal.args[0])
        here.target, here.args = resolve(key_of(category), True), args_of(category) + goal.args[1:]
    elif is_callable(goal):
        here.target, here.args = resolve(key_of(goal), False), args_of(goal)
    else:
        raise type_error("callable", goal)
    in_user_code = here.clause is not None and here.clause.location is not None
    if here.next is None and in_user_code and here.target.is_system:
        # No last-call optimisation here: an error in the library must find the user's line.
        here.next = Instruction()
        here.next.clause = here.clause


def _as_if_then_else(goal: Term) -> tuple[Term, Term, Term, bool] | None:
    if is_struct(goal, "\\+", 1):
        return goal.args[0], "fail", "true", False
    otherwise = "fail"
    if is_struct(goal, ";", 2) or is_struct(goal, "|", 2):
        goal, otherwise = deref(goal.args[0]), goal.args[1]
    if is_struct(goal, "->", 2) or is_struct(goal, "*->", 2):
        return goal.args[0], goal.args[1], otherwise, goal.name == "*->"
    return None
