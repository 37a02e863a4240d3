"""Splits the text of a formal language into names, numbers, quoted strings and operators."""

from __future__ import annotations

import re
from collections.abc import Iterator
from weakref import WeakKeyDictionary

from sax.grammar.vocabulary import Vocabulary
from sax.logic.syntax.lexer import is_name_char
from sax.logic.syntax.numerals import parse_number
from sax.logic.terms import String, Term

NUMERAL = re.compile(
    r"-?(?:0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)"
)
QUOTED = re.compile(r""" "(?:[^"\\]|\\.|"")*+" | '(?:[^'\\]|\\.|'')*+' """, re.VERBOSE | re.DOTALL)

_NOT_SPACE = re.compile(r"\S")
_ESCAPE = re.compile(r"""(?:\\u[0-9a-fA-F]{4})+|\\.|""|''""", re.DOTALL)
_ESCAPED = dict(zip("bfnrt\\/\"'", "\b\f\n\r\t\\/\"'"))

# For each vocabulary: its operators by their first character, the longest first.
_operators: WeakKeyDictionary[Vocabulary, dict[str, list[str]]] = WeakKeyDictionary()


def symbols(text: str, vocabulary: Vocabulary) -> Iterator[Term]:
    """At each place the longest token wins. A character that begins no other is one itself."""
    if vocabulary not in _operators:
        _operators[vocabulary] = _operators_of(vocabulary)
    operators, end = _operators[vocabulary], 0
    while found := _NOT_SPACE.search(text, end):
        start = found.start()
        own = operators.get(text[start], [])
        # A grammar that has `-` or `"` as a word reads signs or strings itself.
        end = start + 1 if text[start] in own else _end_of_literal(text, start)
        for operator in own:
            if text.startswith(operator, start) and not splits_name(text, start + len(operator)):
                end = max(end, start + len(operator))
                break
        yield _token(text[start:end], vocabulary)


def unquoted(literal: str) -> str:
    """The text of a quoted string. A backslash that escapes nothing is kept."""

    def unescaped(found: re.Match[str]) -> str:
        escape = found[0]
        if escape[0] != "\\":
            return literal[0] if escape[0] == literal[0] else escape
        if len(escape) > 2:  # Two in a row may be the halves of one character.
            return bytes.fromhex(escape.replace("\\u", "")).decode("utf-16-be", "surrogatepass")
        return _ESCAPED.get(escape[1], escape)

    return _ESCAPE.sub(unescaped, literal[1:-1])


def _operators_of(vocabulary: Vocabulary) -> dict[str, list[str]]:
    """The rules' words that are more than a name, and constants made only of punctuation."""
    found: dict[str, list[str]] = {}
    for word in vocabulary.words | vocabulary.dictionary_words():
        text = word.value if type(word) is String else word
        if type(text) is not str or text.split() != [text]:
            continue
        letters = sum(map(is_name_char, text))
        is_constant = word in vocabulary.words and word not in vocabulary.terminals
        if letters < len(text) and not (letters and is_constant):
            found.setdefault(text[0], []).append(text)
    return {first: sorted(group, key=len, reverse=True) for first, group in found.items()}


def _end_of_literal(text: str, start: int) -> int:
    if found := QUOTED.match(text, start) or NUMERAL.match(text, start):
        return found.end()
    end = start + 1
    while splits_name(text, end):
        end += 1
    return end


def splits_name(text: str, offset: int) -> bool:
    return offset < len(text) and is_name_char(text[offset - 1]) and is_name_char(text[offset])


def _token(text: str, vocabulary: Vocabulary) -> Term:
    word = vocabulary.as_written(text)
    if word in vocabulary.terminals or not vocabulary.has_numbers:
        return word
    if QUOTED.fullmatch(text):
        return String(unquoted(text))
    number = parse_number(text) if NUMERAL.fullmatch(text) and not vocabulary.knows(word) else None
    return word if number is None else number
