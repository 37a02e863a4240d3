"""Reads `category(...) --> [words] | [words].` many times faster than the full reader can.

A category's *outline* is its text with the constants blanked out: `n(sg, 3)` and `n(pl, 1)` are
both `n(a, 0)`. The full reader checks each outline once, and reads an entry's category only when
its word is looked up.
"""

from __future__ import annotations

import re
from functools import lru_cache

from sax.errors import Location
from sax.grammar.lexicon.dictionary import Dictionary, Entry
from sax.grammar.lexicon.morphology import Irregular
from sax.logic.freezing import freeze
from sax.logic.syntax.lexer import BadSyntax
from sax.logic.syntax.operators import Operators
from sax.logic.syntax.reader import Reader
from sax.logic.terms import Term, args_of, is_open

_NAME = r"[^\W\d_A-Z]\w*+"
_WORD = rf"(?:{_NAME}|'[^'\\\n]*+')"
_LIST = rf"\[[ \t]*+{_WORD}(?:[ \t]*+,[ \t]*+{_WORD})*+[ \t]*+\]"
_ENTRY = re.compile(
    rf"""(?!only_before_sound\()
    (({_NAME})(\((?!ref\(|lacks\()(?:[^'"`%\\\n]|'[^'\\\n]*+')*?\))?)[ \t]*+-->(\s*+
    {_LIST}(?:(?:\s*+\|\s*+{_LIST})++|[ \t]*+(,[ \t]*+!))?)[ \t]*+
    \.(?=\s|%|\Z)((?:\s++|%[^\n]*+)*+)""",
    re.VERBOSE,
)
_ASCII = r"[a-z][a-zA-Z0-9_]*+"
_ONE = rf"(?:{_ASCII}|'[^'\\\n]*+')"
_FORMS = re.compile(
    rf"""({_ASCII})\((?:ref\(({_ASCII}),\ ?|lacks\((?!\[))
    ({_ASCII}|\[{_ASCII}(?:,\ ?{_ASCII})*+\])\)\)
    [ \t]*+-->\s*+(\[{_ONE}\](?:\s*+\|\s*+\[{_ONE}\])*+)\.(?=\s|%|\Z)(?:\s++|%[^\n]*+)*+""",
    re.VERBOSE,
)
_WORDS = re.compile(_WORD)
_LISTS = re.compile(_LIST)
_CONSTANTS = re.compile(rf"(?<![\w'])(?:{_NAME}|[0-9]++(?![\w'])|'[^'\\\n]*+'(?!'))")
_MAX_OUTLINES = 10_000


class PlainEntries:
    def __init__(self, dictionary: Dictionary, operators: Operators) -> None:
        self._dictionary = dictionary
        self._operators = operators
        self._arities: dict[tuple[str, str], int | None] = {}

    def read(self, text: str, offset: int, file: str, line: int) -> int:
        """Add the entries from this offset on. Returns the offset of the first other clause."""
        while found := _FORMS.match(text, offset):
            name, base, suffixes, listed = found.groups()
            words, place = _unquoted(_WORDS.findall(listed)), Location(file, line)
            self._dictionary.irregulars += (
                Irregular(word if base else None, name, base or word, suffix, place)
                for word in words
                for suffix in _WORDS.findall(suffixes)
            )
            offset, line = found.end(), line + found[0].count("\n")
        # A directive may change the operators before a category is read.
        operators = None
        match = _ENTRY.match
        while found := match(text, offset):
            head, name, arguments, listed, cut, space = found.groups()
            if operators is None:
                operators = _frozen_operators(self._operators)
                read, names = operators.read, operators.names
            constants = _CONSTANTS.findall(head)
            if not names.isdisjoint(constants) or (
                not found[0].isascii()
                and any(each[0].isupper() for each in (*_WORDS.findall(listed), *constants))
            ):
                break
            arity = self._arity(name, arguments, head, operators) if arguments else 0
            if arity is None:
                break
            for number, row in enumerate(listed.split("\n"), line):
                entry = Entry((name, arity), head, file, number, read)
                entry.has_cut = cut is not None
                self._add(row, entry)
            offset, line = found.end(), number + space.count("\n")
        return offset

    def _add(self, row: str, entry: Entry) -> None:
        """Add the alternatives that one line has."""
        if "," in row or "'" in row:
            for words in map(_WORDS.findall, _LISTS.findall(row)):
                self._dictionary.add(_unquoted(words), entry)
        elif words := _WORDS.findall(row):
            self._dictionary.add_each(words, entry)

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


def _unquoted(words: list[str]) -> list[str]:
    return [word[1:-1] if word[0] == "'" else word for word in words]


class _Snapshot:
    def __init__(self, tables: tuple[frozenset[Term], ...]) -> None:
        self.operators = operators = Operators()
        operators.prefix, operators.infix, operators.postfix = map(dict, tables)
        self.names = {*operators.prefix, *operators.infix, *operators.postfix}

    def read(self, text: str) -> Term:
        return _read(text, self)


@lru_cache(4096)  # Thousands of words share a few categories.
def _read(text: str, snapshot: _Snapshot) -> Term:
    return freeze(Reader(text, snapshot.operators).read_only_term().term)


_snapshot = lru_cache(4)(_Snapshot)


def _frozen_operators(operators: Operators) -> _Snapshot:
    tables = (operators.prefix, operators.infix, operators.postfix)
    return _snapshot(tuple(frozenset(table.items()) for table in tables))
