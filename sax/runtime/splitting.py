"""Turns a string, or a user's own tokens, into the tokens that are parsed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import islice
from typing import Any

from sax.errors import Error
from sax.forest.typed import TypedText
from sax.grammar.python_values import token_from_python
from sax.input.lattice import WordGraph
from sax.input.places import token_places
from sax.input.segmentation import all_segmentations, longest_match
from sax.input.symbols import symbols
from sax.input.tokens import Tokenization
from sax.limits import allow_tokens
from sax.logic.terms import Term
from sax.runtime.setup import Setup, Splitter


def split_text(setup: Setup, text: str) -> list[Term] | WordGraph | Tokenization:
    """A `Tokenization` if there are several spellings, which only a parse can choose among."""
    mode, vocabulary, most = setup.mode, setup.vocabulary, setup.limits.tokens
    if setup.splitter is not None:
        return _split_by_user(setup, setup.splitter, text)
    if mode == "symbols":
        return _allowed(list(islice(symbols(text, vocabulary), most + 1)))
    if len(text) > most:
        allow_tokens(len(text.split(None, most) if mode == "words" else text))
    if mode == "words":
        tokenization = Tokenization(text, vocabulary)
        return tokenization.tokens if tokenization.is_final else tokenization
    if mode == "segment":
        return all_segmentations(text, vocabulary)
    if mode == "longest":
        return longest_match(text, vocabulary)
    text = vocabulary.composed_characters(text)
    return list(text if mode == "chars" else map(ord, text))


def given_tokens(setup: Setup, given: Iterable[Any]) -> list[Term]:
    tokens = list(islice(given, setup.limits.tokens + 1))
    kinds = set(map(type, tokens))
    is_plain = kinds == {str} and "".join(tokens).isascii() and not setup.vocabulary.has_strings
    if kinds == {int} or is_plain:
        return tokens
    return [setup.vocabulary.as_written(token_from_python(token)) for token in tokens]


def typed_text(setup: Setup, text: str, tokens: Sequence[Term]) -> TypedText:
    return TypedText(text, partial(token_places, text, tokens, setup.mode == "codes"))


def _split_by_user(setup: Setup, splitter: Splitter, text: str) -> list[Term]:
    try:
        given = splitter(text)
        if isinstance(given, str | bytes) or not isinstance(given, Iterable):
            raise Error(f"the tokens function must give a list, not {type(given).__name__}")
        return _allowed(given_tokens(setup, given))
    except Error:
        raise
    except Exception as error:
        raise Error(f"the tokens function raised {type(error).__name__}: {error}") from error


def _allowed(tokens: list[Term]) -> list[Term]:
    allow_tokens(len(tokens))
    return tokens
