"""Writes terms as SWI-Prolog's `writeq` and `write` do, with variables named A, B, C..."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from sax.logic.freezing import check_expansion
from sax.logic.modules import plain_name
from sax.logic.syntax.lexer import is_name_char, is_symbol_char
from sax.logic.syntax.numerals import format_float, int_to_digits
from sax.logic.syntax.operators import STANDARD_OPERATORS, Operators
from sax.logic.terms import (
    CONS,
    DICT,
    NIL,
    Float,
    Key,
    Slot,
    String,
    Struct,
    Term,
    Var,
    deref,
    is_struct,
    split_list,
)

ELLIPSIS = "..."
ARGUMENT_PRIORITY = 999  # just below the comma's
ANONYMOUS = Slot(-1)  # Any slot with this index is written as `_`.

_ESCAPES = {"\\": "\\\\"} | {c: "\\" + name for c, name in zip("\a\b\f\n\r\t\v", "abfnrtv")}
_SOLO_ATOMS = frozenset((NIL, "{}", "!", ";"))
# What a stack entry holds: text, or a term in one of these places.
_TEXT, _INFIX, _PREFIX, _ARGUMENT, _OPERAND, _LIST_TAIL = range(6)


_LONG = 10_000  # pieces of text


class Style(NamedTuple):
    """The finer options of Prolog's `write_term/2`."""

    numbervars: bool = True  # whether `'$VAR'(0)` is written as `A`
    ignore_ops: bool = False
    ignore_braces: bool = False  # whether `{a}` is written as `{}(a)`
    comma: str = ","
    names: Mapping[Var, str] = {}


_USUAL = Style()


def write_term(
    term: Term,
    operators: Operators = STANDARD_OPERATORS,
    quoted: bool = True,
    limit: int | None = None,
    priority: int = 1200,
    style: Style = _USUAL,
) -> str:
    """The text of a term. Past `limit` characters it stops, and ends with `...`.

    The term is put in brackets if its operator has a higher priority than `priority`.
    """
    if type(term) is str and limit is None:
        return quote_atom(plain_name(term)) if quoted else term
    return _Writer(operators, quoted, style).write(term, limit, priority)


def indicator(key: Key, slashes: str = "/") -> str:
    """`name/arity`, or `name//arity` for a category."""
    return f"{quote_atom(plain_name(key[0]))}{slashes}{key[1]}"


def variable_name(index: int) -> str:
    number, letter = divmod(index, 26)
    return chr(ord("A") + letter) + (int_to_digits(number) if number else "")


def quote_atom(name: str) -> str:
    if name[:1].isalpha() and not name[0].isupper():
        if name.isalnum() or all(map(is_name_char, name)):
            return name
    elif name in _SOLO_ATOMS or (
        name and all(map(is_symbol_char, name)) and name != "." and not name.startswith("/*")
    ):
        return name
    return _quote(name, "'")


def _quote(text: str, quote: str) -> str:
    return quote + "".join(_escape(char, quote) for char in text) + quote


def _escape(char: str, quote: str) -> str:
    if char == quote:
        return "\\" + quote
    return _ESCAPES.get(char) or (char if char.isprintable() else f"\\x{ord(char):X}\\")


class _Writer:
    def __init__(self, operators: Operators, quoted: bool, style: Style) -> None:
        self._operators = operators
        self._quoted = quoted
        self._style = style
        self._names = dict(style.names)
        self._stack: list[tuple[int, Any, int]] = []

    def write(self, term: Term, limit: int | None, priority: int) -> str:
        parts: list[str] = []
        length = 0
        after_prefix = ""
        self._stack.append((_ARGUMENT, term, priority))
        while self._stack:
            place, item, priority = self._stack.pop()
            text = item if place <= _PREFIX else self._expand(place, deref(item), priority)
            if not text:
                continue
            if parts and _needs_space(parts[-1][-1], text[0], after_prefix):
                text = f" {text} " if place == _INFIX else f" {text}"
            after_prefix = item if place == _PREFIX else ""
            parts.append(text)
            length += len(text)
            if len(parts) == _LONG and limit is None:
                check_expansion([term])
            if limit is not None and length > limit:
                return "".join(parts)[:limit] + ELLIPSIS
        return "".join(parts)

    def _atom(self, name: str) -> str:
        return quote_atom(name) if self._quoted else name

    def _expand(self, place: int, term: Term, priority: int) -> str:
        """Return the term's first piece of text, and stack the rest."""
        if place == _LIST_TAIL:
            if is_struct(term, CONS, 2):
                return self._list_cell(self._style.comma, term)
            if term == NIL:
                return "]"
            self._stack += ((_TEXT, "]", 0), (_ARGUMENT, term, ARGUMENT_PRIORITY))
            return "|"
        kind = type(term)
        if kind is str:
            term = plain_name(term)
            is_operand = place == _OPERAND and (term in self._operators or term == ".")
            return f"({self._atom(term)})" if is_operand else self._atom(term)
        if kind is int:
            return int_to_digits(term)
        if kind is Float:
            return format_float(term.value)
        if kind is String:
            return _quote(term.value, '"') if self._quoted else str(term.value)
        if kind is Slot:
            return "_" if term.index == ANONYMOUS.index else variable_name(term.index)
        if kind is Var:
            return self._names.setdefault(term, "_" + variable_name(len(self._names)))
        return self._compound(term, priority)

    def _list_cell(self, lead: str, cell: Struct) -> str:
        self._stack += ((_LIST_TAIL, cell.args[1], 0), (_ARGUMENT, cell.args[0], ARGUMENT_PRIORITY))
        return lead

    def _dict(self, term: Struct) -> str:
        separator = "}"
        for pair in map(deref, reversed(split_list(term.args[1])[0])):
            key, value = pair.args
            self._stack += ((_TEXT, separator, 0), (_ARGUMENT, value, 599), (_TEXT, ":", 0))
            self._stack.append((_ARGUMENT, key, 0))
            separator = ","
        self._stack += ((_TEXT, "{" if separator == "," else "{}", 0), (_ARGUMENT, term.args[0], 0))
        return ""

    def _compound(self, term: Struct, priority: int) -> str:
        name, args, stack = plain_name(term.name), term.args, self._stack
        if is_struct(term, CONS, 2):
            return self._list_cell("[", term)
        if is_struct(term, DICT, 2):
            return self._dict(term)
        if is_struct(term, "{}", 1) and not self._style.ignore_braces:
            stack += ((_TEXT, "}", 0), (_ARGUMENT, args[0], 1200))
            return "{"
        if is_struct(term, "$VAR", 1) and self._style.numbervars:
            if type(label := deref(args[0])) is int and label >= 0:
                return variable_name(label)
            if type(label) is str and _is_variable_name(label):
                return label
        if not args:
            return self._atom(name) + "()"
        if self._style.ignore_ops:
            return self._functional(self._atom(name), args)
        table = self._operators
        symbol = name if name in (",", "|") and len(args) == 2 else self._atom(name)
        if len(args) == 2 and (operator := table.infix.get(name)):
            pieces = [
                (_OPERAND, args[1], operator.right),
                (_INFIX, self._style.comma if name == "," else symbol, 0),
                (_OPERAND, args[0], operator.left),
            ]
        elif len(args) == 1 and (operator := table.prefix.get(name)):
            pieces = [(_OPERAND, args[0], operator.right), (_PREFIX, symbol, 0)]
        elif len(args) == 1 and (operator := table.postfix.get(name)):
            pieces = [(_TEXT, symbol, 0), (_OPERAND, args[0], operator.left)]
        else:
            return self._functional(symbol, args)
        if operator.priority <= priority:
            stack += pieces
            return ""
        stack += ((_TEXT, ")", 0), *pieces)
        return "("

    def _functional(self, symbol: str, args: tuple[Term, ...]) -> str:
        separator = ")"
        for arg in reversed(args):
            self._stack += ((_TEXT, separator, 0), (_ARGUMENT, arg, ARGUMENT_PRIORITY))
            separator = self._style.comma
        return symbol + "("


def _is_variable_name(name: str) -> bool:
    return (name[:1] == "_" or name[:1].isupper()) and all(map(is_name_char, name))


def _needs_space(before: str, after: str, prefix_operator: str) -> bool:
    if prefix_operator and (after in "({" or (prefix_operator == "-" and after.isdigit())):
        return True
    if is_symbol_char(before):
        return is_symbol_char(after)
    if after == "'":
        return before == "'" or before.isdigit()
    return is_name_char(before) and is_name_char(after)
