"""Arithmetic predicates."""

from __future__ import annotations

import math
import operator
import sys
from collections.abc import Callable
from functools import partial
from itertools import count
from typing import TYPE_CHECKING

from sax.logic.terms import Float, Struct, Term, deref
from sax.solver.arithmetic import Number, evaluate, number_term
from sax.solver.builtins.registry import CHOOSES, Answers, builtin, is_unbound, need_int
from sax.solver.throwing import error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

COMPARISONS = {
    "=:=": operator.eq,
    "=\\=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=<": operator.le,
    ">=": operator.ge,
}


def _compare(test: Callable[[Number, Number], bool], machine: Machine, a: Term, b: Term) -> bool:
    return test(evaluate(a), evaluate(b))


for _name, _test in COMPARISONS.items():
    builtin(f"{_name}/2")(partial(_compare, _test))


@builtin("is/2")
def is_value(machine: Machine, result: Term, expression: Term) -> bool:
    return machine.unify(result, number_term(evaluate(expression)))


@builtin("succ/2")
def succ(machine: Machine, before: Term, after: Term) -> bool:
    for number in (before, after):
        if not is_unbound(number) and need_int(number) < 0:
            raise type_error("not_less_than_zero", number)
    if is_unbound(before):
        return need_int(after) > 0 and machine.unify(before, need_int(after) - 1)
    return machine.unify(after, need_int(before) + 1)


@builtin("plus/3")
def plus(machine: Machine, a: Term, b: Term, total: Term) -> bool:
    if is_unbound(a):
        a, b = b, a
    if is_unbound(b):
        return is_value(machine, b, Struct("-", (total, a)))
    return is_value(machine, total, Struct("+", (a, b)))


@builtin("between/3", kind=CHOOSES)
def between(machine: Machine, low: Term, high: Term, value: Term) -> Answers:
    first = need_int(low)
    last = None if deref(high) in ("inf", "infinite") else need_int(high)
    if is_unbound(value):
        for number in count(first) if last is None else range(first, last + 1):
            yield None, None, number
    elif first <= need_int(value) and (last is None or need_int(value) <= last):
        yield None, None, None


@builtin("nth_integer_root_and_remainder/4")
def integer_root(machine: Machine, degree: Term, number: Term, root: Term, rest: Term) -> bool:
    power, value = need_int(degree), need_int(number)
    if power < 1:
        raise error("domain_error", "not_less_than_one", power)
    if value < 0 and power % 2 == 0:
        raise error("evaluation_error", "undefined")
    whole = _root(abs(value), power) * (-1 if value < 0 else 1)
    return machine.unify(root, whole) and machine.unify(rest, value - whole**power)


def _root(value: int, power: int) -> int:
    """Rounded down. Newton's method, from a first guess that is too high."""
    if power >= value.bit_length():
        return min(value, 1)
    guess = 1 << (value.bit_length() // power + 1)
    while (better := ((power - 1) * guess + value // guess ** (power - 1)) // power) < guess:
        guess = better
    return guess


@builtin("float_class/2")
def float_class(machine: Machine, number: Term, kind: Term) -> bool:
    if type(number) is not Float:
        raise type_error("float", number)
    size = abs(number.value)
    if not math.isfinite(size):
        return machine.unify(kind, "nan" if math.isnan(size) else "infinite")
    if size < sys.float_info.min:
        return machine.unify(kind, "subnormal" if size else "zero")
    return machine.unify(kind, "normal")
