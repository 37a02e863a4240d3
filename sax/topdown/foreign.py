"""Python functions as predicates."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any

from sax.errors import Error
from sax.forest.values import from_python, to_python
from sax.logic.builtins.registry import CHOOSES, Answers, Builtin
from sax.logic.freezing import freeze_all, fresh_values, thaw
from sax.logic.machine import Machine
from sax.logic.terms import Key, Slot, Term
from sax.logic.throwing import ForeignError


def as_builtins(predicates: Mapping[str, Callable[..., Any]]) -> dict[Key, Builtin]:
    builtins = {}
    for indicator, function in predicates.items():
        name, _, arity = str(indicator).rpartition("/")
        if not name or not arity.isdecimal():
            raise Error(f"a predicate is named with its arity, as in 'price/2', not {indicator!r}")
        if not callable(function):
            raise Error(f"the predicate {indicator} is not a function")
        if inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function):
            raise Error(f"the predicate {indicator} is async, which is not supported")
        builtins[name, int(arity)] = Builtin(CHOOSES, partial(_call, function))
    return builtins


def _call(function: Callable[..., Any], machine: Machine, *args: Term) -> Answers:
    slots: dict[Term, Slot] = {}
    values = [to_python(arg) for arg in freeze_all(args, numbering=slots)]
    try:
        result = function(*values)
        if isinstance(result, bool):
            result = [tuple(values)] * result
        elif (isinstance(result, str | tuple) and result) or not isinstance(result, Iterable):
            if not (isinstance(result, tuple) and all(isinstance(r, tuple) for r in result)):
                raise ForeignError(f"expected a bool or an iterable of tuples, not {result!r}")
        for answer in result:
            if not isinstance(answer, tuple | list) or len(answer) != len(args):
                raise ForeignError(f"each answer must be a tuple of {len(args)}, not {answer!r}")
            variables = fresh_values()
            variables.update((slot.index, variable) for variable, slot in slots.items())
            # What comes back as it went stays as it was: a string must not turn into an atom.
            yield tuple(
                None if new is old else thaw(from_python(new), variables)
                for new, old in zip(answer, values)
            )
    except ForeignError:
        raise
    except Exception as error:
        raise ForeignError(
            f"the Python predicate raised {type(error).__name__}: {error}"
        ) from error
