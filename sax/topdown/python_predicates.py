"""Python functions as predicates."""

from __future__ import annotations

import inspect
from collections.abc import AsyncIterable, Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any

from sax.base.python_text import repr_of, str_of
from sax.errors import Error, TimeLimitError
from sax.grammar.python_values import from_python, to_python
from sax.logic.freezing import freeze_all, fresh_values, thaw
from sax.logic.primitives import Bindings
from sax.logic.terms import Key, Term
from sax.solver.builtins.registry import Builtin
from sax.solver.code import BUILT_IN
from sax.solver.machine import Machine
from sax.solver.throwing import ForeignError
from sax.tasks.trampoline import Interrupt, Task


def as_builtins(predicates: Mapping[str, Callable[..., Any]]) -> dict[Key, Builtin]:
    builtins = {}
    for indicator, function in predicates.items():
        name, _, arity = str(indicator).rpartition("/")
        if not name or not arity.isdecimal():
            raise Error(f"a predicate is named with its arity, as in 'price/2', not {indicator!r}")
        if not callable(function):
            raise Error(f"the predicate {indicator} is not a function")
        builtins[name, int(arity)] = Builtin(BUILT_IN, partial(_call, indicator, function))
    return builtins


def is_async(function: Callable[..., Any]) -> bool:
    return inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function)


def _call(name: str, function: Callable[..., Any], machine: Machine, *args: Term) -> Iterator[Any]:
    slots = Bindings()
    values = [to_python(arg) for arg in freeze_all(args, numbering=slots)]
    try:
        result = function(*values)
        if inspect.isawaitable(result) or isinstance(result, AsyncIterable):
            if inspect.iscoroutine(result):
                result.close()  # Its turn may never come, so it is made again when it does.
            outcome: list[Any] = []
            yield _wait(Interrupt(partial(_awaited, function, values), name), outcome)
            (result,) = outcome
            if isinstance(result, Exception):
                raise result
        for answer in _answers(result, values):
            variables = fresh_values()
            variables.update((slot.index, variable) for variable, slot in slots.items())
            # What comes back as it went stays as it was: a string must not turn into an atom.
            yield tuple(
                None if new is old else thaw(from_python(new), variables)
                for new, old in zip(answer, values)
            )
    except (ForeignError, TimeLimitError):
        raise
    except Exception as error:
        cause = f"the Python predicate raised {type(error).__name__}: {str_of(error)}"
        raise ForeignError(cause) from error


def _wait(interrupt: Interrupt, outcome: list[Any]) -> Task[None]:
    try:
        outcome.append((yield interrupt))
    except Exception as error:
        outcome.append(error)


async def _awaited(function: Callable[..., Any], values: list[Any]) -> Any:
    """The `Pacer` reads out an async iterable, since only it can give other tasks a turn."""
    result = function(*values)
    return await result if inspect.isawaitable(result) else result


def _answers(result: Any, values: list[Any]) -> Iterator[Any]:
    if isinstance(result, bool):
        result = [values] if result else []
    is_one_answer = isinstance(result, tuple) and not all(isinstance(r, tuple) for r in result)
    if is_one_answer or isinstance(result, str) or not isinstance(result, Iterable):
        raise ForeignError(f"expected a bool or an iterable of tuples, not {repr_of(result)}")
    for answer in result:
        if not isinstance(answer, tuple | list) or len(answer) != len(values):
            raise ForeignError(
                f"each answer must be a tuple of {len(values)}, not {repr_of(answer)}"
            )
        yield answer
