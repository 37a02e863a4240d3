"""Logic values, through NLTK's own package. They are kept as text, so that they hash and pickle."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import count
from typing import Any

from nltk.sem import logic

from sax.errors import ConditionError, LimitError
from sax.grammar.nltk.feature_values import LOGIC
from sax.logic.syntax.writer import variable_name, write_term
from sax.logic.terms import Slot, Struct, Term, frozen_term

_APPLICATION = re.compile(r"app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)")
_HOLE = re.compile(r"[?@][^\s()\\.,!&^|>=<-]+")
_NUMBERED_HOLE = re.compile(r"([?@])v(\d+)")
# NLTK numbers the variables that it makes up from a counter, which differs from run to run.
_MADE_UP = re.compile(r"(?<![\w?@])(z|F|e0)(\d+)\b")


def read(text: str) -> tuple[str, list[str]]:
    """The text with its feature variables numbered, and their names. Raises `ValueError`."""
    if application := _APPLICATION.fullmatch(text):
        text = "{}({})".format(*application.groups())
    try:
        text = str(logic.Expression.fromstring(text))
    except (logic.LogicalExpressionException, AssertionError, RecursionError) as problem:
        raise ValueError(str(problem).partition("\n")[0]) from None
    names = list(dict.fromkeys(_HOLE.findall(text)))
    return _HOLE.sub(lambda hole: f"{hole[0][0]}v{names.index(hole[0]) + 1}", text), names


@lru_cache(4096)
def _parsed(text: str) -> Any:
    """NLTK's expression. A name such as `z1` becomes `z01`, which its counter never makes."""
    return logic.Expression.fromstring(_MADE_UP.sub(r"\g<1>0\2", text))


def reduced(text: str, parts: Sequence[Term], is_compared: bool) -> Term:
    """Put the parts into their holes, and simplify."""
    if not is_compared and all(type(part) is Slot for part in parts) and "\\" not in text:
        return frozen_term(LOGIC, [text, *parts])
    slots: list[Term] = []

    def opened(text: str, parts: Sequence[Term]) -> Any:
        """The expression, with its holes renamed.

        The hole for an unbound part gets a number that holds throughout the result: `?v1`, ...
        The hole for part n, if that has a value, becomes `?pn`, and is filled in below.
        """

        def renamed(hole: re.Match[str]) -> str:
            part = parts[int(hole[2]) - 1]
            if type(part) is not Slot:
                return f"?p{hole[2]}"
            if part not in slots:
                slots.append(part)
            return f"{hole[1]}v{slots.index(part) + 1}"

        return _parsed(_NUMBERED_HOLE.sub(renamed, text))

    try:
        expression = opened(text, parts)
        for number, part in enumerate(parts, 1):
            if isinstance(part, Struct) and part.name == LOGIC:
                value = opened(part.args[0], part.args[1:])
                expression = expression.replace(logic.Variable(f"?p{number}"), value)
            elif type(part) is not Slot:
                shown = "a structure" if isinstance(part, Struct) else write_term(part, limit=40)
                raise ConditionError(f"{shown} cannot go into a logic value: write it in <...>")
        expression = expression.simplify()
        text = _renumbered(_renamed(expression, (), is_compared))
    except RecursionError:
        raise LimitError("this logic value is too deep, or its reduction has no end") from None
    except logic.LogicalExpressionException as problem:
        raise ConditionError(f"ill-formed logic: {problem}".partition("\n")[0]) from None
    order = list(dict.fromkeys(int(hole[2]) for hole in _NUMBERED_HOLE.finditer(text)))
    text = _NUMBERED_HOLE.sub(lambda hole: f"{hole[1]}v{order.index(int(hole[2])) + 1}", text)
    return frozen_term(LOGIC, [text, *(slots[number - 1] for number in order)])


def _renumbered(expression: Any) -> str:
    """The text, with made-up bound variables numbered from 1, and free ones as they were given."""
    free = {variable.name for variable in expression.free()}
    names = {name: _MADE_UP.sub(lambda n: n[1] + n[2].removeprefix("0"), name) for name in free}

    def renamed(found: re.Match[str]) -> str:
        if found[0] not in names:
            candidates = (f"{found[1]}{number}" for number in count(1))
            names[found[0]] = next(name for name in candidates if name not in names.values())
        return names[found[0]]

    return _MADE_UP.sub(renamed, str(expression))


def _renamed(expression: Any, outer: tuple[str, ...], is_standard: bool) -> Any:
    """Rename bound variables after their depth.

    With `is_standard` all are renamed, so that equal values have equal text. Otherwise only those
    that NLTK made up and that shadow another are, since its `==` goes wrong on them.
    """
    if isinstance(expression, logic.AbstractVariableExpression):
        return expression
    if not isinstance(expression, logic.VariableBinderExpression):
        return expression.visit_structured(
            lambda e: _renamed(e, outer, is_standard), type(expression)
        )
    name = expression.variable.name
    if is_standard or (name in outer and _MADE_UP.fullmatch(name)):
        if logic.is_funcvar(name):
            prefix = "F"
        elif logic.is_eventvar(name):
            prefix = "e0"
        else:
            prefix = "z"
        expression = expression.alpha_convert(logic.Variable(f"{prefix}00{len(outer)}"))
    body = _renamed(expression.term, (*outer, name), is_standard)
    return type(expression)(expression.variable, body)


def text_of(value: Term) -> str:
    """`@x` is a new individual wherever its rule is used, as with NLTK's InstantiateVarsChart."""

    def named(hole: re.Match[str]) -> str:
        index = value.args[int(hole[2])].index
        return f"z{index + 1}" if hole[1] == "@" else "?" + variable_name(index).lower()

    if "@" not in value.args[0]:
        return _NUMBERED_HOLE.sub(named, value.args[0])
    apart = _MADE_UP.sub(r"\g<1>0\2", value.args[0])
    return _renumbered(_parsed(_NUMBERED_HOLE.sub(named, apart)))


def expression_of(value: Term) -> Any:
    return logic.Expression.fromstring(text_of(value))
