"""Finds each token's place in the text that it came from, whatever did the splitting."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence

from sax.forest.typed import Place
from sax.grammar.lexicon.dictionary import unmarked
from sax.grammar.python_values import Token, token_to_python
from sax.input.lattice import Node
from sax.input.symbols import NUMERAL, QUOTED, splits_name, unquoted
from sax.logic.syntax.numerals import parse_number
from sax.logic.terms import Float, String, Term

_FURTHEST_SKIP = 10_000  # characters, such as a comment, that a user's function may have dropped


def token_places(text: str, tokens: Sequence[Term], are_codes: bool) -> list[Place]:
    """A token that the text lacks, as one that a user's function made up, gets an empty slice."""
    places, offset = [], 0
    for position, marked in enumerate(tokens):
        token = unmarked(marked)
        if are_codes and type(token) is int and 0 <= token < 0x110000:
            token = chr(token)
        start, offset = _find(text, offset, token)
        places.append(Place(token_to_python(marked), position, position + 1, start, offset))
    return places


def segment_places(text: str, edges: Callable[[], list[tuple[Node, Node, Token]]]) -> list[Place]:
    """For a lattice whose nodes are offsets in the text."""
    places = []
    for start, end, token in edges():
        length = len(text[int(start) : int(end)].rstrip())
        places.append(Place(token, start, end, int(start), int(start) + length))
    return places


def _find(text: str, offset: int, token: Term) -> tuple[int, int]:
    """Past text that was dropped, only a whole word counts: not the `be` of `because`."""
    has_dropped = False
    if type(token) in (str, String, int, Float):
        for start in range(offset, min(len(text), offset + _FURTHEST_SKIP)):
            end = _end_of(token, text, start)
            if end and not (has_dropped and (splits_name(text, start) or splits_name(text, end))):
                return start, end
            has_dropped = has_dropped or not text[start].isspace()
    return offset, offset


def _end_of(token: Term, text: str, start: int) -> int | None:
    """Where the token ends, if some spelling of it begins here."""
    if type(token) in (int, Float):
        found = NUMERAL.match(text, start)
        # The longest numeral may be several tokens, as `1.5` can be under `words`.
        ends = range(found.end(), start, -1) if found else ()
        return next((end for end in ends if parse_number(text[start:end]) == token), None)
    if type(token) is String:
        token, found = token.value, QUOTED.match(text, start)
        if found and unquoted(found[0]) == token:
            return found.end()
    if not token:
        return None
    if text.startswith(token, start):
        return start + len(token)
    wanted, end = _folded(token), start
    while wanted and end < len(text) and wanted.startswith(letter := _folded(text[end])):
        wanted, end = wanted[len(letter) :], end + 1
    return None if wanted else end


def _folded(text: str) -> str:
    """Without the differences that respelling makes: case, curly apostrophes, composed accents."""
    return unicodedata.normalize("NFD", text.replace("\u2019", "'").casefold())
