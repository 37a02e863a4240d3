"""A parser for programs written against NLTK. This module is public, and needs the extra `nltk`."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from nltk.parse.api import ParserI
from nltk.tree import ProbabilisticTree, Tree

from sax.base.python_text import repr_of
from sax.errors import Error
from sax.forest.forest import Parse, result_of
from sax.grammar.core import CATEGORY, logarithm
from sax.grammar.python_values import token_from_python
from sax.loader import Grammar, load, shared_part_of
from sax.parser import Parser

__all__ = ["ChartParser"]

_LN_2 = math.log(2)  # NLTK's logarithms are to base 2.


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
        loaded = grammar if isinstance(grammar, Grammar) else load(grammar)
        self._shared = shared_part_of(loaded)
        self._parser = Parser(loaded, backend=backend)

    def grammar(self) -> Any:
        return self._grammar

    def parse(self, tokens: Iterable[Any]) -> Iterator[Any]:
        """The trees, lazily. As in NLTK, a word that the grammar lacks is a `ValueError`."""
        tokens, vocabulary = list(tokens), self._shared.vocabulary
        missing = [token for token in tokens if not vocabulary.knows(token_from_python(token))]
        dictionary = self._shared.core.dictionary
        if missing and not vocabulary.is_open and not (dictionary and dictionary.unknown):
            words = ", ".join(map(repr_of, missing))
            raise _UnknownWords(f"the grammar lacks these words: {words}")
        forest = self._parser.parse(tokens)
        if not self._shared.core.has_weights:
            return (parse.tree.to_nltk() for parse in forest)
        return map(self._with_probabilities, result_of(forest).best_first())

    def _with_probabilities(self, parse: Parse) -> Any:
        """The tree with its probability. In a PCFG each subtree gets one too.

        Only there do a node's label and its children's identify the rule, and so its weight.
        """
        whole = parse.tree.to_nltk()
        trees = [whole]
        for tree in trees:
            trees += (child for child in tree if isinstance(child, Tree))
        done: dict[int, Any] = {}
        for tree in reversed(trees if self._weights else trees[:1]):
            children = [done.get(id(child), child) for child in tree]
            score = parse.log_probability
            if self._weights:
                shape = [(c.label(),) if id(c) in done else c for c in tree]
                below = sum(done[id(child)].logprob() for child in tree if id(child) in done)
                score = logarithm(self._weights.get((tree.label(), *shape))) + below * _LN_2
            done[id(tree)] = ProbabilisticTree(tree.label(), children, logprob=score / _LN_2)
        return done[id(whole)]

    @cached_property
    def _weights(self) -> dict[tuple[Any, ...], float | None]:
        core = self._shared.core
        if core.format != "pcfg":
            return {}
        return {
            (
                rule.head,
                *((e.term,) if e.kind == CATEGORY else e.term for e in rule.body),
            ): rule.weight
            for group in core.rules.values()
            for rule in group
        }
