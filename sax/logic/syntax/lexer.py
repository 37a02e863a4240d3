"""Splits Prolog text into tokens."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import Any, TypeAlias

from sax.logic.syntax.numerals import NUMBER, digits_to_int, parse_number

ATOM, QUOTED, VARIABLE, NUMERAL, STRING, BACKQUOTED, PUNCTUATION, END, EOF = range(9)

# Kind, value, offset of the first character, offset after the last.
Token: TypeAlias = tuple[int, Any, int, int]

_ASCII_SYMBOLS = frozenset("#$&*+-./:<=>?@^~\\")
_CURLY_QUOTES = "\u2018\u2019\u201c\u201d"

_TOKEN = re.compile(
    rf"""(?:\s+|%[^\n]*|/\*.*?\*/)*+
    (?: (?P<name>[^\W\d]\w*)
      | (?P<punctuation>[()\[\]{{}},|])
      | (?P<end>\.(?=\s|%|\Z))
      | (?P<code>0'(?=.))
      | (?P<number>{NUMBER})
      | (?P<quote>['"`])
      | (?P<comment>/\*)
      | (?P<solo>[!;])
      | (?P<symbol>.)
      | \Z )""",
    re.VERBOSE | re.DOTALL,
)
_PLAIN_RUN = {quote: re.compile(rf"[^{quote}\\]*") for quote in "'\"`"}
_QUOTE_KINDS = {"'": QUOTED, '"': STRING, "`": BACKQUOTED}
_ESCAPES = dict(zip("abfnrtves\\'\"`", "\a\b\f\n\r\t\v\x1b \\'\"`"))
_NUMERIC_ESCAPE = re.compile(r"x([0-9a-fA-F]+)\\?|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([0-7]+)\\?")
_SKIPPED_ESCAPE = re.compile(r"\n|c\s*")


class BadSyntax(Exception):
    """A syntax error at an offset. The caller knows the file, and makes a `GrammarError` of it."""

    def __init__(self, cause: str, offset: int) -> None:
        super().__init__(cause)
        self.cause = cause
        self.offset = offset


class UnclosedComment(BadSyntax):
    """Nothing after it can be read."""


class UnclosedQuote(BadSyntax):
    pass


def is_name_char(char: str) -> bool:
    return char.isalnum() or char == "_" or unicodedata.category(char)[0] == "M"


def is_symbol_char(char: str) -> bool:
    if char < "\x80":
        return char in _ASCII_SYMBOLS
    return unicodedata.category(char)[0] in "PS" and char not in _CURLY_QUOTES


def tokens(text: str, offset: int = 0) -> Iterator[Token]:
    while True:
        found = _TOKEN.match(text, offset)
        assert found is not None
        group, offset = found.lastgroup, found.end()
        if group is None:
            while True:
                yield EOF, None, len(text.rstrip()), offset
        start = found.start(group)
        value: Any = found.group(group)
        if group == "name":
            while offset < len(text) and text[offset] > "~" and is_name_char(text[offset]):
                while offset < len(text) and is_name_char(text[offset]):
                    offset += 1  # `\w` stops at the vowel signs of Indic scripts.
                value = text[start:offset]
            kind = VARIABLE if value[0] == "_" or value[0].isupper() else ATOM
        elif group == "punctuation":
            kind = PUNCTUATION
        elif group == "solo":
            kind = ATOM
        elif group == "end":
            kind = END
        elif group == "number":
            kind, value = NUMERAL, parse_number(value)
            if value is None:
                raise BadSyntax("this is not a valid number", start)
        elif group == "code":
            kind = NUMERAL
            value, offset = _character_code(text, offset)
        elif group == "quote":
            kind = _QUOTE_KINDS[value]
            value, offset = _quoted(text, start)
        elif group == "comment":
            raise UnclosedComment("this /* comment is never closed", start)
        else:
            kind = ATOM
            _check_symbol(value, start)
            while offset < len(text) and is_symbol_char(text[offset]):
                offset += 1
            value = text[start:offset]
        yield kind, value, start, offset


def _check_symbol(char: str, offset: int) -> None:
    if char in _CURLY_QUOTES:
        raise BadSyntax(f"{char} is a curly quote: Prolog needs a straight ' or \"", offset)
    if not is_symbol_char(char):
        raise BadSyntax(f"the character U+{ord(char):04X} cannot stand here", offset)


def _character_code(text: str, offset: int) -> tuple[int, int]:
    if text[offset] == "\\":
        char, end = _escape(text, offset)
        if not char:
            raise BadSyntax("0' needs a character", offset)
        return ord(char), end
    if text.startswith("''", offset):
        return ord("'"), offset + 2
    return ord(text[offset]), offset + 1


def _quoted(text: str, start: int) -> tuple[str, int]:
    quote = text[start]
    parts = []
    offset = start + 1
    while True:
        run = _PLAIN_RUN[quote].match(text, offset)
        assert run is not None
        parts.append(run.group())
        offset = run.end()
        if offset == len(text):
            raise UnclosedQuote(f"this {quote} is never closed", start)
        if text[offset] == "\\":
            char, offset = _escape(text, offset)
            parts.append(char)
        elif text.startswith(quote * 2, offset):
            parts.append(quote)
            offset += 2
        else:
            return "".join(parts), offset + 1


def _escape(text: str, backslash: int) -> tuple[str, int]:
    offset = backslash + 1
    if text[offset : offset + 1] in _ESCAPES:
        return _ESCAPES[text[offset]], offset + 1
    if skipped := _SKIPPED_ESCAPE.match(text, offset):
        return "", skipped.end()
    numeric = _NUMERIC_ESCAPE.match(text, offset)
    if numeric is None or numeric.lastindex is None:
        raise BadSyntax("unknown escape: write \\\\ for a backslash", backslash)
    code = digits_to_int(numeric[numeric.lastindex], 8 if numeric.lastindex == 4 else 16)
    if not is_character_code(code):
        raise BadSyntax("this escape names no character", backslash)
    return chr(code), numeric.end()


def is_character_code(code: int) -> bool:
    return 0 <= code < 0xD800 or 0xDFFF < code <= 0x10FFFF
