"""Reads `category(...) --> [words].` many times faster than the full reader can.

A category's *outline* is its text with the constants blanked out: `n(sg, 3)` and `n(pl, 1)` are
both `n(a, 0)`. The full reader checks each outline once, and reads an entry's category only when
its word is looked up.
"""

from __future__ import annotations

import re
from functools import lru_cache

from sax.grammar.lexicon.dictionary import Dictionary, Entry
from sax.logic.freezing import freeze
from sax.logic.syntax.lexer import BadSyntax
from sax.logic.syntax.operators import Operators
from sax.logic.syntax.reader import Reader
from sax.logic.terms import Term, args_of, is_open

_NAME = r"[^\W\d_A-Z]\w*+"
_WORD = rf"(?:{_NAME}|'[^'\\\n]*+')"
_ENTRY = re.compile(
    rf"""(({_NAME})(\((?!ref\()(?:[^'"`%\\\n]|'[^'\\\n]*+')*?\))?)[ \t]*+-->[ \t]*+
    \[[ \t]*+({_WORD}(?:[ \t]*+,[ \t]*+{_WORD})*+)[ \t]*+\][ \t]*+(,[ \t]*+![ \t]*+)?
    \.(?=\s|%|\Z)((?:\s++|%[^\n]*+)*+)""",
    re.VERBOSE,
)
_WORDS = re.compile(_WORD)
_CONSTANTS = re.compile(rf"(?<![\w'])(?:{_NAME}|[0-9]++(?![\w'])|'[^'\\\n]*+'(?!'))")
_MAX_OUTLINES = 10_000


class PlainEntries:
    def __init__(self, dictionary: Dictionary, operators: Operators) -> None:
        self._dictionary = dictionary
        self._operators = operators
        self._arities: dict[tuple[str, str], int | None] = {}

    def read(self, text: str, offset: int, file: str, line: int) -> int:
        """Add the entries from this offset on. Returns the offset of the first other clause."""
        # A directive may change the operators before a category is read.
        operators = None
        add, match = self._dictionary.add, _ENTRY.match
        while found := match(text, offset):
            head, name, arguments, listed, cut, space = found.groups()
            if operators is None:
                operators = _frozen_operators(self._operators)
                read, names = operators.read, operators.names
            words = _WORDS.findall(listed)
            constants = _CONSTANTS.findall(head)
            if not names.isdisjoint(constants) or (
                not found[0].isascii() and any(each[0].isupper() for each in (*words, *constants))
            ):
                break
            arity = self._arity(name, arguments, head, operators) if arguments else 0
            if arity is None:
                break
            entry = Entry((name, arity), head, file, line, read)
            entry.has_cut = cut is not None
            add([w[1:-1] if w[0] == "'" else w for w in words] if "'" in listed else words, entry)
            offset, line = found.end(), line + space.count("\n")
        return offset

    def _arity(self, name: str, arguments: str, head: str, operators: _Snapshot) -> int | None:
        """The category's arity, or None if the entry must be left to the full reader."""
        outline = name, _CONSTANTS.sub(lambda c: "0" if c[0].isdigit() else "a", arguments)
        if outline not in self._arities:
            try:
                category = operators.read(head)
            except BadSyntax:
                return None
            if getattr(category, "name", None) != name or len(self._arities) > _MAX_OUTLINES:
                return None
            args = self._arities[outline] = len(category.args)
            unbound = (place for place, arg in enumerate(args_of(category)) if is_open(arg))
            self._dictionary.open_positions.setdefault((name, args), set()).update(unbound)
        return self._arities[outline]


class _Snapshot:
    def __init__(self, tables: tuple[frozenset[Term], ...]) -> None:
        self._operators = operators = Operators()
        operators.prefix, operators.infix, operators.postfix = map(dict, tables)
        self.names = {*operators.prefix, *operators.infix, *operators.postfix}

    def read(self, text: str) -> Term:
        return freeze(Reader(text, self._operators).read_only_term().term)


_snapshot = lru_cache(4)(_Snapshot)


def _frozen_operators(operators: Operators) -> _Snapshot:
    tables = (operators.prefix, operators.infix, operators.postfix)
    return _snapshot(tuple(frozenset(table.items()) for table in tables))
