"""Reads Prolog terms, by operator precedence, on a stack of its own."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from sax.limits import in_force, naming_limit
from sax.logic.primitives import Struct, Var
from sax.logic.syntax import lexer
from sax.logic.syntax.lexer import (
    ATOM,
    END,
    EOF,
    NUMERAL,
    PUNCTUATION,
    QUOTED,
    VARIABLE,
    BadSyntax,
    Token,
)
from sax.logic.syntax.operators import STANDARD_OPERATORS, Operator, Operators
from sax.logic.terms import (
    DICT,
    NIL,
    Float,
    String,
    Term,
    is_struct,
    make_list,
    operands,
)

DOUBLE_QUOTES = ("string", "codes", "chars", "atom")

DOT = "$$dot"  # (Dict, Key): what `Dict.key` is read as

_INFIX, _PREFIX, _PARENS, _ARGUMENTS, _ITEMS, _TAIL, _BRACES = range(7)
_CLOSERS = {_PARENS: ")", _ARGUMENTS: ")", _ITEMS: "]", _TAIL: "]", _BRACES: "}"}
_INCOMPLETE = object()
_DICT_START = re.compile(r"(?:\s|%.*)*(?:\}|(?:\w+|'[^']*')\s*:)")
_OTHER_ARROWS = ("\u2192", "\u27f6", "\u2013>", "\u2014>", "::=")


class Unexpected(BadSyntax):
    """A token cannot stand here, though with other operators it might."""


class NoFullStop(BadSyntax):
    """A clause seems to have ended, since a new line follows, but has no full stop."""


class Clause(NamedTuple):
    """A term as read, with its variables by name and its offset in the text."""

    term: Term
    variables: dict[str, Var]
    offset: int


class _Open:
    """A term that is still being read, and the context to return to when it is whole."""

    __slots__ = ("kind", "name", "outer_in_list", "outer_limit", "parts", "priority")

    def __init__(
        self, kind: int, name: str, parts: list[Term], priority: int, limit: int, in_list: bool
    ) -> None:
        self.kind, self.name, self.parts, self.priority = kind, name, parts, priority
        self.outer_limit, self.outer_in_list = limit, in_list


class Reader:
    """Reads clauses one at a time, so that a directive can change how the next is read."""

    def __init__(
        self,
        text: str,
        operators: Operators = STANDARD_OPERATORS,
        double_quotes: str = "string",
        tokenize: Callable[[str, int], Iterator[Token]] = lexer.tokens,
    ) -> None:
        self.operators = operators
        self.double_quotes = double_quotes
        self.fallback_infix: dict[str, Operator] = {}
        self.reads_dots = False
        # Whether the last clause had `Dict.key`, and '[]', which SWI-Prolog keeps apart from [].
        self.has_dot = self.has_quoted_nil = False
        self._tokenize = tokenize
        self._variables: dict[str, Var] = {}
        self._max_depth = in_force().limits.term_depth
        self.seek(text, 0)

    def seek(self, text: str, offset: int) -> None:
        """Go on from this offset, which is between clauses."""
        self._text = text
        self._stack: list[_Open] = []
        self._limit = 1200
        self._in_list = False  # In arguments and lists, a comma or bar is no operator.
        self._tokens = self._tokenize(text, offset)
        self._next: Token = next(self._tokens)
        self._last_end = 0

    @property
    def next_offset(self) -> int:
        return self._next[2]

    def read_clause(self) -> Clause | None:
        """The next clause, or None at the end of the text."""
        if self._next[0] == EOF:
            return None
        clause = self._read()
        if self._next[0] != END:
            raise self._unexpected("an operator or a full stop", may_end_clause=True)
        self._take()
        return clause

    def read_only_term(self) -> Clause:
        """The one term that the whole text holds. Its full stop is optional."""
        clause = self._read()
        if self._next[0] == END:
            self._take()
        if self._next[0] != EOF:
            raise self._unexpected("an operator or the end")
        return clause

    def _read(self) -> Clause:
        self._variables = {}
        self.has_dot = self.has_quoted_nil = False
        offset = self._next[2]
        while True:
            term = self._operand()
            priority = 0
            while term is not _INCOMPLETE:
                kind, name, _, _ = self._next
                if name in ("{", ".") and kind != END and self._open_dict(term):
                    break
                if kind == ATOM or (kind == PUNCTUATION and self._is_operator(name)):
                    infix = self.operators.infix.get(name) or self.fallback_infix.get(name)
                    postfix = self.operators.postfix.get(name)
                    if infix and infix.priority <= self._limit and priority <= infix.left:
                        self._take()
                        if not postfix or self._starts_operand():
                            self._open(_INFIX, name, [term], infix.priority, infix.right)
                            break
                        term, priority = Struct(name, (term,)), postfix.priority
                        continue
                    if postfix and postfix.priority <= self._limit and priority <= postfix.left:
                        self._take()
                        term, priority = Struct(name, (term,)), postfix.priority
                        continue
                if not self._stack:
                    return Clause(term, self._variables, offset)
                term, priority = self._close(term)

    def _is_operator(self, punctuation: str) -> bool:
        if not self._in_list:
            return punctuation in ",|"
        if punctuation != "|":
            return False
        for opened in reversed(self._stack):
            if opened.kind in _CLOSERS:
                return opened.kind == _ARGUMENTS
        return False

    def _open_dict(self, left: Term) -> bool:
        """Go on with `{...}` or `.key`, if it touches a term that it can belong to."""
        kind, name, start, end = self._next
        if start != self._last_end:
            return False
        if kind == PUNCTUATION and type(left) in (Var, str) and _DICT_START.match(self._text, end):
            self._open(_INFIX, DICT, [left], 0, 0)
            return True
        is_dict = type(left) is Var or (isinstance(left, Struct) and left.name in (DICT, DOT))
        if not (self.reads_dots and is_dict and (kind, name) == (ATOM, ".")):
            return False
        self.has_dot = True
        self._take()
        self._open(_INFIX, DOT, [left], 0, 0)
        return True

    def _dict(self, tag: Term, braces: Term) -> Term:
        pairs = [] if braces == "{}" else operands(braces.args[0], ",")
        keys = [pair.args[0] if is_struct(pair, ":", 2) else None for pair in pairs]
        if not all(type(key) in (str, int) for key in keys) or len(set(keys)) < len(keys):
            raise BadSyntax("a dict holds key:value pairs, each key once", self._last_end - 1)
        pairs.sort(key=lambda pair: (type(pair.args[0]) is str, pair.args[0]))
        return Struct(DICT, (tag, make_list(pairs)))

    def _take(self) -> Token:
        token = self._next
        self._last_end = token[3]
        self._next = next(self._tokens)
        return token

    def _accept(self, punctuation: str) -> bool:
        if self._next[0] == PUNCTUATION and self._next[1] == punctuation:
            self._take()
            return True
        return False

    def _open(
        self, kind: int, name: str, parts: list[Term], priority: int = 0, limit: int = 1200
    ) -> Any:
        self._stack.append(_Open(kind, name, parts, priority, self._limit, self._in_list))
        if len(self._stack) > self._max_depth:
            raise BadSyntax(naming_limit("term_depth", "this is nested too deeply"), self._next[2])
        self._limit = limit
        if kind not in (_INFIX, _PREFIX):
            self._in_list = kind in (_ARGUMENTS, _ITEMS, _TAIL)
        return _INCOMPLETE

    def _operand(self) -> Term:
        kind, value, _, _ = self._next
        if kind in (END, EOF) or (kind == PUNCTUATION and value not in "([{"):
            raise self._unexpected("a term")
        self._take()
        if kind in (ATOM, QUOTED):
            self.has_quoted_nil |= value == NIL
            return self._after_name(value, may_be_operator=kind == ATOM)
        if kind == VARIABLE:
            return Var() if value == "_" else self._variables.setdefault(value, Var())
        if kind == NUMERAL:
            return value
        if kind != PUNCTUATION:
            return text_term(value, self.double_quotes if kind == lexer.STRING else "codes")
        if value == "(":
            return self._open(_PARENS, "", [])
        if value == "[":
            return self._after_name(NIL) if self._accept("]") else self._open(_ITEMS, "", [])
        return self._after_name("{}") if self._accept("}") else self._open(_BRACES, "{}", [])

    def _after_name(self, name: str, may_be_operator: bool = False) -> Term:
        touches = self._next[2] == self._last_end
        if touches and self._accept("("):
            return Struct(name, ()) if self._accept(")") else self._open(_ARGUMENTS, name, [])
        if not may_be_operator:
            return name
        if touches and name == "-" and self._next[0] == NUMERAL:
            number = self._take()[1]
            return Float(-number.value) if type(number) is Float else -number
        prefix = self.operators.prefix.get(name)
        if prefix is None or not self._starts_operand():
            return name
        limit = self._limit
        return self._open(_PREFIX, name, [], min(prefix.priority, limit), min(prefix.right, limit))

    def _starts_operand(self) -> bool:
        kind, value, _, end = self._next
        if kind == ATOM and value in self.operators.infix:
            if value in self.operators.prefix or self._text.startswith("(", end):
                return True
            # An infix operator with no right operand is itself an operand, as in `dynamic is/2`.
            kind, value, _, _ = next(lexer.tokens(self._text, end))
            return (
                kind == ATOM
                and value in self.operators.infix
                and value not in self.operators.prefix
            )
        return value in "([{" if kind == PUNCTUATION else kind not in (END, EOF)

    def _close(self, last: Term) -> tuple[Term, int]:
        """Give the innermost open term its next part, and finish it unless more follow."""
        top = self._stack[-1]
        kind, name, parts = top.kind, top.name, top.parts
        parts.append(last)
        if kind in (_ARGUMENTS, _ITEMS) and self._accept(","):
            return _INCOMPLETE, 0
        if kind == _ITEMS and self._accept("|"):
            top.kind = _TAIL
            return _INCOMPLETE, 0
        if kind in _CLOSERS and not self._accept(_CLOSERS[kind]):
            more = "a comma" if kind in (_ARGUMENTS, _ITEMS) else "an operator"
            raise self._unexpected(f"{more} or {_CLOSERS[kind]}")
        self._stack.pop()
        self._limit, self._in_list = top.outer_limit, top.outer_in_list
        if kind == _PARENS:
            return last, 0
        if kind == _ITEMS:
            return make_list(parts), 0
        if kind == _TAIL:
            return make_list(parts[:-1], last), 0
        if kind == _INFIX and name == DICT:
            return self._dict(*parts), 0
        return Struct(name, tuple(parts)), top.priority

    def _unexpected(self, wanted: str, may_end_clause: bool = False) -> BadSyntax:
        kind, value, start, end = self._next
        found = {END: "the full stop", EOF: "the end of the text"}.get(kind)
        shown = self._text[start:end][:40].partition("\n")[0].strip()
        cause = f"expected {wanted}, but found {found or shown}"
        on_new_line = self._last_end and "\n" in self._text[self._last_end : start]
        if kind == ATOM and value in _OTHER_ARROWS:
            cause += ": a rule's arrow is written -->"
        elif kind == QUOTED and start == self._last_end:
            cause += ": a word with an apostrophe is written as 'it''s'"
        elif kind == ATOM and value in self.operators.infix:
            cause = f"the operator {value} needs brackets here, or a full stop is missing before it"
        elif may_end_clause and (on_new_line or kind == EOF):
            return NoFullStop("a full stop or a comma is missing here", self._last_end)
        elif kind == PUNCTUATION and value == "(" and start > self._last_end:
            cause += ": no space may come between a name and its ("
        return Unexpected(cause, start)


def text_term(text: str, form: str) -> Term:
    """Text as a string, an atom, or a list of codes or chars."""
    if form == "string":
        return String(text)
    if form == "atom":
        return text
    return make_list(map(ord, text) if form == "codes" else text)
