"""Evaluates arithmetic expressions as SWI-Prolog does by default, without rationals."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any, TypeAlias

from sax.limits import check_atomic
from sax.logic.freezing import check_expansion
from sax.logic.terms import CONS, NIL, Float, Key, String, Struct, Term, Var, args_of, deref, key_of
from sax.solver.throwing import Refused, error, type_error

Number: TypeAlias = int | float

_UNSUPPORTED = frozenset(
    "random random_float cputime realtime rdiv rational rationalize roundtoward cmpflags gamma "
    "lgamma max_tagged_integer min_tagged_integer".split()
)
_LONG = 10_000  # operations


def number_term(value: Number) -> Term:
    return Float(value) if isinstance(value, float) else value


def _integers(function: Callable[..., Number]) -> Callable[..., Number]:
    def checked(*values: Number) -> Number:
        for value in values:
            if isinstance(value, float):
                raise type_error("integer", Float(value))
        return function(*values)

    return checked


def _at_least(least: int, value: int) -> int:
    if value < least:
        raise error("domain_error", "not_less_than_one" if least else "not_less_than_zero", value)
    return value


def _power_modulo(base: int, exponent: int, modulus: int) -> int:
    return pow(_at_least(0, base), _at_least(0, exponent), _at_least(1, modulus))


def _check_size(bits: int) -> None:
    """As a term, a number is about as large as its digits are many."""
    if bits > 256:
        check_atomic(bits // 4, bits // 8)


def _divide(a: Number, b: Number) -> Number:
    if isinstance(a, int) and isinstance(b, int) and b and a % b == 0:
        return a // b
    if a == 0 and b == 0:
        raise ValueError
    return a / b


def _truncating_divide(a: int, b: int) -> int:
    return a // b if (a < 0) == (b < 0) else -(-a // b)


def _power(a: Number, b: Number) -> Number:
    if not (isinstance(a, int) and isinstance(b, int)):
        if a == 0 and b < 0:
            raise ZeroDivisionError
        return 1 if b == 0 else math.pow(a, b)
    if abs(a) == 1:
        return a if b % 2 else 1
    _check_size((a.bit_length() - 1) * b)
    return a**b  # type: ignore[no-any-return]


def _shift_left(a: int, b: int) -> int:
    _check_size(b if a else 0)
    return a << b if b >= 0 else a >> -b


def _round(value: Number) -> int:
    whole = math.trunc(value)
    if abs(value - whole) < 0.5:
        return whole
    return whole + 1 if value > 0 else whole - 1


def _sign(value: Number) -> Number:
    if value > 0:
        return type(value)(1)
    return type(value)(-1 if value < 0 else 0)


def _multiply(a: Number, b: Number) -> Number:
    if isinstance(a, int) and isinstance(b, int):
        _check_size(a.bit_length() + b.bit_length())
    return a * b


_FUNCTIONS: dict[Key, Callable[..., Any]] = {
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("*", 2): _multiply,
    ("/", 2): _divide,
    ("//", 2): _integers(_truncating_divide),
    ("div", 2): _integers(operator.floordiv),
    ("mod", 2): _integers(operator.mod),
    ("rem", 2): _integers(lambda a, b: a - b * _truncating_divide(a, b)),
    ("**", 2): _power,
    ("^", 2): _power,
    ("min", 2): lambda a, b: min(a, b, key=lambda x: (x, isinstance(x, int))),
    ("max", 2): lambda a, b: max(a, b, key=lambda x: (x, isinstance(x, float))),
    ("gcd", 2): _integers(math.gcd),
    ("lcm", 2): _integers(math.lcm),
    ("<<", 2): _integers(_shift_left),
    (">>", 2): _integers(lambda a, b: _shift_left(a, -b)),
    ("/\\", 2): _integers(operator.and_),
    ("\\/", 2): _integers(operator.or_),
    ("xor", 2): _integers(operator.xor),
    ("\\", 1): _integers(operator.invert),
    ("msb", 1): _integers(lambda a: _at_least(1, a).bit_length() - 1),
    ("lsb", 1): _integers(lambda a: (_at_least(1, a) & -a).bit_length() - 1),
    ("popcount", 1): _integers(lambda a: _at_least(0, a).bit_count()),
    ("getbit", 2): _integers(lambda a, place: (_at_least(0, a) >> _at_least(0, place)) & 1),
    ("powm", 3): _integers(_power_modulo),
    ("numerator", 1): _integers(lambda a: a),
    ("denominator", 1): _integers(lambda _: 1),
    ("eval", 1): operator.pos,
    ("succ", 1): _integers(lambda a: a + 1),
    ("-", 1): operator.neg,
    ("+", 1): operator.pos,
    ("abs", 1): abs,
    ("sign", 1): _sign,
    ("float", 1): float,
    ("integer", 1): _round,
    ("round", 1): _round,
    ("truncate", 1): math.trunc,
    ("trunc", 1): math.trunc,
    ("floor", 1): math.floor,
    ("ceiling", 1): math.ceil,
    ("ceil", 1): math.ceil,
    ("float_integer_part", 1): lambda a: type(a)(math.trunc(a)),
    ("float_fractional_part", 1): lambda a: a - math.trunc(a),
    ("copysign", 2): math.copysign,
    ("log", 2): lambda base, a: math.log(a) / math.log(base),
    ("atan", 2): math.atan2,
    ("atan2", 2): math.atan2,
    ("nexttoward", 2): math.nextafter,
    ("cot", 1): lambda a: 1 / math.tan(a),
    ("acot", 1): lambda a: math.atan(1 / a) if a else math.copysign(math.pi / 2, a),
    ("acoth", 1): lambda a: math.atanh(1 / a),
    ("pi", 0): lambda: math.pi,
    ("e", 0): lambda: math.e,
    ("inf", 0): lambda: math.inf,
    ("nan", 0): lambda: math.nan,
    ("epsilon", 0): lambda: 2.0**-52,
    ("max_integer", 0): lambda: 2**63 - 1,
    ("min_integer", 0): lambda: -(2**63),
}
for _name in (
    "sqrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc"
).split():
    _FUNCTIONS[_name, 1] = getattr(math, _name)


def evaluate(term: Term) -> Number:
    term = deref(term)
    if type(term) is int:
        return term
    values: list[Number] = []
    pending, whole, operations = [term], term, 0
    while pending:
        term = deref(pending.pop())
        kind = type(term)
        if kind is int:
            values.append(term)
        elif kind is tuple:
            first = len(values) - term[1]
            values[first:] = [_apply(_FUNCTIONS[term], values[first:])]
        elif kind is Float:
            values.append(term.value)
        elif kind is Var:
            raise error("instantiation_error")
        elif kind is String or key_of(term) == (CONS, 2):
            values.append(_character(term))
        elif key_of(term) not in _FUNCTIONS:
            if key_of(term)[0] in _UNSUPPORTED:
                raise Refused(f"the function {key_of(term)[0]} is not supported")
            raise type_error("evaluable", Struct("/", key_of(term)))
        else:
            operations += 1
            if operations == _LONG:
                check_expansion([whole])
            pending.append(key_of(term))
            pending += reversed(args_of(term))
    return values[0]


def _character(term: Term) -> int:
    """`"a"` and `[0'a]` evaluate to the character's code."""
    char: Term
    if type(term) is String:
        char = term.value
    else:
        char = deref(term.args[0]) if deref(term.args[1]) == NIL else None
    if type(char) is int:
        return char
    if type(char) is str and len(char) == 1:
        return ord(char)
    raise type_error("character", term)


def _apply(function: Callable[..., Number], values: list[Number]) -> Number:
    try:
        result = function(*values)
    except ZeroDivisionError:
        raise error("evaluation_error", "zero_divisor") from None
    except OverflowError:
        raise error("evaluation_error", "float_overflow") from None
    except ValueError:
        raise error("evaluation_error", "undefined") from None
    if isinstance(result, float) and not math.isfinite(result) and values:
        if all(isinstance(value, int) or math.isfinite(value) for value in values):
            raise error("evaluation_error", "float_overflow")
    return result
