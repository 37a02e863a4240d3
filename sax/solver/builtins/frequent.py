"""The built-ins that a grammar may call for every token. They are together here to be compiled."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from sax.limits import ITEM, check_atomic, check_term
from sax.logic.freezing import check_expansion
from sax.logic.order import compare
from sax.logic.primitives import Struct, Var
from sax.logic.syntax.numerals import parse_number
from sax.logic.syntax.reader import text_term
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    DICT,
    NIL,
    Float,
    String,
    Term,
    args_of,
    deref,
    is_struct,
    live_term,
    make_list,
    split_list,
    variables_of,
)
from sax.solver.builtins.registry import builtin, need_atom, need_int, need_list
from sax.solver.throwing import Refused, error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_LONG = 1_000_000  # items
_MAX_REMEMBERED = 10_000

# The machine gives a built-in its arguments dereferenced.
builtin("var/1")(lambda _, term: type(term) is Var)
builtin("nonvar/1")(lambda _, term: type(term) is not Var)
builtin("atom/1")(lambda _, term: type(term) is str and term != NIL)
builtin("number/1")(lambda _, term: type(term) is int or type(term) is Float)
builtin("integer/1", "rational/1")(lambda _, term: type(term) is int)
builtin("float/1")(lambda _, term: type(term) is Float)
builtin("string/1")(lambda _, term: type(term) is String)
builtin("atomic/1")(lambda _, term: type(term) in (str, int, Float, String))
builtin("compound/1")(lambda _, term: isinstance(term, Struct))
builtin("callable/1")(
    lambda _, term: isinstance(term, Struct) or (type(term) is str and term != NIL)
)
builtin("==/2")(lambda _, left, right: _are_identical(left, right))
builtin("\\==/2")(lambda _, left, right: not _are_identical(left, right))


def _are_identical(left: Term, right: Term) -> bool:
    if left is right:
        return True
    if isinstance(left, Struct):
        return compare(left, right) == 0
    return left == right  # type: ignore[no-any-return]


def remembering(test: Callable[[Machine, Term, Term], Any]) -> Callable[[Machine, Term, Term], Any]:
    """For a built-in of two arguments that only tests them, if they are constants."""
    known: dict[Term, dict[Term, bool]] = {}

    def remembered(machine: Machine, first: Term, second: Term) -> Any:
        if type(second) is not str or not (type(first) is int or type(first) is str):
            return test(machine, first, second)
        results = dict.get(known, second)  # Written so, it is compiled to a direct call.
        result = None if results is None else dict.get(results, first)
        if result is None:
            result = test(machine, first, second)
            if results is None or len(results) > _MAX_REMEMBERED:
                results = known[second] = {}
            results[first] = result
        return result

    return remembered


@builtin("memberchk/2")
def memberchk(machine: Machine, item: Term, sequence: Term) -> Term:
    if machine.suspensions is not None:  # A goal that it wakes may reject an item.
        return Struct("$first_member", (item, sequence))
    rest, count = sequence, 0
    is_constant = type(item) is str or type(item) is int
    while is_struct(rest, CONS, 2):
        cell = rest
        first = deref(cell.args[0])
        if is_constant and type(first) is not Var:
            if first == item:
                return True
        elif machine.try_unify(item, first):
            return True
        rest, count = deref(cell.args[1]), count + 1
        if count == _LONG:
            check_expansion([sequence])  # It may be cyclic.
    if count >= 16:
        machine.steps += count // 16
    return type(rest) is Var and machine.unify(rest, make_list([item], Var()))


@builtin("functor/3")
def functor(machine: Machine, term: Term, name: Term, arity: Term) -> bool:
    if type(term) is Var:
        check_term(need_int(arity))
        return machine.unify(term, _build(name, [Var() for _ in range(need_int(arity))]))
    return machine.unify(name, _name_of(term)) and machine.unify(arity, len(args_of(term)))


@builtin("=../2")
def univ(machine: Machine, term: Term, parts: Term) -> bool:
    if type(term) is not Var:
        return machine.unify(parts, make_list((_name_of(term), *args_of(term))))
    items = need_list(parts)
    if not items:
        raise error("domain_error", "non_empty_list", NIL)
    return machine.unify(term, _build(items[0], items[1:]))


def _name_of(term: Term) -> Term:
    if not isinstance(term, Struct):
        return term
    if term.name == DICT:
        raise Refused("operations on dicts are not supported")
    if not term.args:
        raise error("domain_error", "compound_non_zero_arity", term)
    return term.name


def _build(name: Term, args: list[Term]) -> Term:
    if type(name) is Var or isinstance(name, Struct):
        raise type_error("atomic", name)
    return live_term(need_atom(name), args) if args else name


def is_text(term: Term) -> bool:
    term = deref(term)
    return type(term) is String or type(term) is str


def atomic_text(term: Term) -> str:
    term = deref(term)
    if type(term) not in (str, int, Float, String):
        raise type_error("atomic", term)
    text = term if type(term) is str else write_term(term, quoted=False)
    if len(text) > 100:
        check_atomic(ITEM * len(text), len(text))
    return text


def character(term: Term) -> str:
    """The character that a code or a one-letter atom stands for."""
    term = deref(term)
    if type(term) is String:
        term = term.value
    if _is_code(term):
        return chr(term)
    if type(term) is str and len(term) == 1:
        return term
    raise type_error("character", term)


def _is_code(term: Term) -> bool:
    return type(term) is int and (0 <= term < 0xD800 or 0xDFFF < term <= 0x10FFFF)


def text_of(term: Term) -> str:
    """The text of an atomic term, or of a list of codes or chars."""
    term = deref(term)
    if is_struct(term, CONS, 2) or term == NIL:
        items, tail = split_list(term)
        if tail != NIL:
            need_list(term)
        return "".join([character(item) for item in items])
    return atomic_text(term)


def as_form(form: str, text: str) -> Term:
    """`form` is one of those of `text_term`, or `number`, or `name` for a number if it is one."""
    if form == "atom":
        return text
    if form == "string":
        return String(text)
    if form not in ("number", "name"):
        return text_term(text, form)
    number = parse_number(text.lstrip() if form == "number" else text)
    if number is None and form == "number":
        raise error("syntax_error", "illegal_number")
    return text if number is None else number


def _convert(left_form: str, right_form: str, machine: Machine, left: Term, right: Term) -> bool:
    if type(left) is Var:
        return machine.unify(left, as_form(left_form, text_of(right)))
    text = text_of(left) if "string" in (left_form, right_form) else atomic_text(left)
    if type(right) is String and right_form in ("codes", "chars") and not is_text(left):
        return left_form != "atom" and bool(as_form(left_form, text_of(right)) == left)
    if not variables_of(right) and (not isinstance(right, Struct) or _is_text_list(right)):
        if left_form == "number":
            return bool(as_form("number", text_of(right)) == left)
        return text_of(right) == text
    return machine.unify(right, as_form(right_form, text))


def _is_text_list(term: Term) -> bool:
    items, tail = split_list(term)
    others = [item for item in items if not _is_code(item)]
    letters = [item for item in others if type(item) is str and len(item) == 1]
    return tail == NIL and (not others or len(letters) == len(items))


for _name, _left, _right in (
    ("atom_codes", "atom", "codes"),
    ("atom_chars", "atom", "chars"),
    ("atom_string", "atom", "string"),
    ("number_codes", "number", "codes"),
    ("number_chars", "number", "chars"),
    ("string_codes", "string", "codes"),
    ("string_chars", "string", "chars"),
    ("string_to_atom", "string", "atom"),
    ("name", "name", "codes"),
):
    builtin(f"{_name}/2")(partial(_convert, _left, _right))
