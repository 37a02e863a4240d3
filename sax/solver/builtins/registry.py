"""The table of built-ins, and the argument checks that they share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

from sax.logic.terms import NIL, Key, Term, Var, deref, split_list
from sax.solver.throwing import type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine as Machine

(
    DECIDES,  # returns whether it succeeded
    CHOOSES,  # yields a tuple of arguments for each solution; None leaves an argument alone
    CALLS,  # returns a goal to run in its place
    CATCHES,  # catch/3, which the machine runs itself
) = range(4)

Answers: TypeAlias = Iterator[tuple[Term, ...]]
_Function = TypeVar("_Function", bound=Callable[..., Any])


class Builtin(NamedTuple):
    kind: int
    function: Callable[..., Any]


BUILTINS: dict[Key, Builtin] = {}


def builtin(*indicators: str, kind: int = DECIDES) -> Callable[[_Function], _Function]:
    """Register a function of the machine and the goal's arguments under each `name/arity`."""

    def register(function: _Function) -> _Function:
        for indicator in indicators:
            name, _, arity = indicator.rpartition("/")
            BUILTINS[name, int(arity)] = Builtin(kind, function)
        return function

    return register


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
