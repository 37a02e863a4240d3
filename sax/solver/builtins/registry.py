"""The table of built-ins, and the argument checks that they share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

from sax.logic.terms import NIL, Key, Term, Var, deref, split_list
from sax.solver.code import BUILT_IN, META
from sax.solver.throwing import Refused, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine as Machine

# The ways to write a built-in.
(
    DECIDES,  # returns whether it succeeded; or else an iterator of answers, or a compound goal
    CHOOSES,  # yields its answers: tuples of arguments, in which None leaves an argument alone
    CALLS,  # returns a goal to run in its place
) = range(3)

Answers: TypeAlias = Iterator[tuple[Term, ...]]
_Function = TypeVar("_Function", bound=Callable[..., Any])


class Builtin(NamedTuple):
    op: int  # the kind of instruction that calls it
    function: Callable[..., Any]


BUILTINS: dict[Key, Builtin] = {}


def builtin(*indicators: str, kind: int = DECIDES) -> Callable[[_Function], _Function]:
    """Register a function of the machine and the goal's arguments under each `name/arity`."""

    def register(function: _Function) -> _Function:
        for indicator in indicators:
            name, _, arity = indicator.rpartition("/")
            BUILTINS[name, int(arity)] = Builtin(
                META if kind == CALLS else BUILT_IN,
                answering(function) if kind == CHOOSES else function,
            )
        return function

    return register


def answering(generator: Callable[..., Answers]) -> Callable[..., bool | Answers]:
    """Looks for a second answer at once, so that a lone one leaves no choice point."""

    def solve(machine: Machine, *args: Term) -> bool | Answers:
        answers = generator(machine, *args)
        first = next(answers, None)
        if first is None:
            return False
        second = next(answers, None)
        return machine.accept(args, first) if second is None else chain((first, second), answers)

    return solve


def refuse_waiting_goals(machine: Machine, *terms: Term) -> bool:
    """For a built-in that could not take them into account."""
    if any(map(machine.goals_waiting_on, terms)):
        raise Refused("it is not supported on a variable that dif/2, freeze/2 or when/2 waits for")
    return True


def is_unbound(term: Term) -> bool:
    return type(deref(term)) is Var


def need_int(term: Term) -> int:
    value = deref(term)
    if type(value) is not int:
        raise type_error("integer", value)
    return value


def optional_int(term: Term) -> int | None:
    return None if is_unbound(term) else need_int(term)


def need_atom(term: Term) -> str:
    value = deref(term)
    if type(value) is not str:
        raise type_error("atom", value)
    return value


def need_list(term: Term) -> list[Term]:
    items, tail = split_list(term)
    if tail != NIL:
        raise type_error("list", tail if is_unbound(tail) else term)
    return items
