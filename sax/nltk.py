"""A parser for programs written against NLTK. This module is public, and needs the extra `nltk`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from nltk.parse.api import ParserI
from nltk.tree import ProbabilisticTree

from sax.errors import Error
from sax.forest.values import token_from_python
from sax.loader import Grammar, load
from sax.parser import Parser

__all__ = ["ChartParser"]


class _UnknownWords(Error, ValueError):
    pass


class ChartParser(ParserI):  # type: ignore[misc]
    """Takes the place of NLTK's chart, feature chart and probabilistic parsers.

    `grammar` is NLTK's, or a `sax.Grammar`. With probabilities, the best trees come first.
    """

    def __init__(self, grammar: Any, trace: int = 0, *, backend: str = "sax") -> None:
        if trace:
            raise Error("to trace a parse, use the command `sax trace`")
        self._grammar = grammar
        self._loaded = grammar if isinstance(grammar, Grammar) else load(grammar)
        self._parser = Parser(self._loaded, backend=backend)

    def grammar(self) -> Any:
        return self._grammar

    def parse(self, tokens: Iterable[Any]) -> Iterator[Any]:
        """The trees, lazily. As in NLTK, a word that the grammar lacks is a `ValueError`."""
        tokens, vocabulary = list(tokens), self._loaded._vocabulary
        missing = [token for token in tokens if not vocabulary.knows(token_from_python(token))]
        dictionary = self._loaded._core.dictionary
        if missing and not vocabulary.is_open and not (dictionary and dictionary.unknown):
            raise _UnknownWords(f"the grammar lacks these words: {', '.join(map(repr, missing))}")
        forest = self._parser.parse(tokens)
        if not self._loaded._core.has_weights:
            return (parse.tree.to_nltk() for parse in forest)
        return (
            ProbabilisticTree(tree.label(), tree, prob=parse.probability)
            for parse in forest._ranked()
            for tree in [parse.tree.to_nltk()]
        )
