"""Splits text that has no spaces into the grammar's words."""

from __future__ import annotations

import math
import re
from typing import TypeAlias

from sax.grammar.vocabulary import Vocabulary
from sax.input.lattice import WordGraph
from sax.logic.terms import Term

_DIGITS = re.compile(r"(?<![0-9])[0-9]+(?:\.[0-9]+)?")
_LONGEST_UNKNOWN = 32  # characters; a longer stretch becomes several unknown words

# For each offset: the tokens that begin there, with where the next may begin and their cost.
_Edges: TypeAlias = dict[int, list[tuple[Term, int, int]]]


def all_segmentations(text: str, vocabulary: Vocabulary) -> WordGraph:
    """Every way to split the text, as a lattice whose nodes are offsets in it."""
    edges = _best_edges(text, vocabulary)
    return WordGraph((at, end, word) for at in edges for word, end, _ in edges[at])


def longest_match(text: str, vocabulary: Vocabulary) -> list[Term]:
    """At each place, the longest word after which the rest can be segmented too."""
    edges, tokens = _best_edges(text, vocabulary), []
    offset = min(edges, default=0)
    while offset in edges:
        word, offset, _ = max(edges[offset], key=lambda edge: edge[1])
        tokens.append(word)
    return tokens


def _best_edges(text: str, vocabulary: Vocabulary) -> _Edges:
    """The words that are part of some complete split of the text.

    A stretch that cannot be split into known words gets the splits with the least unknown text.
    """
    text = text.rstrip()
    edges: _Edges = {}
    chunks = [(found.start(), found.end()) for found in re.finditer(r"\S+", text)]
    for (first, last), (following, _) in zip(chunks, [*chunks[1:], (len(text), 0)]):
        chunk: _Edges = {
            start: _words_at(text, start, last, vocabulary) for start in range(first, last)
        }
        if math.isinf(_costs(chunk, last)[first]):
            for start, outgoing in chunk.items():
                ends = range(start + 1, min(last, start + _LONGEST_UNKNOWN) + 1)
                outgoing += ((text[start:end], end, 2 * (end - start) + 1) for end in ends)
        costs, reached = _costs(chunk, last), {first}
        for start, outgoing in chunk.items():
            if start in reached:
                best = [edge for edge in outgoing if edge[2] + costs[edge[1]] == costs[start]]
                reached.update(end for _, end, _ in best)
                edges[start] = [(w, following if end == last else end, c) for w, end, c in best]
    return edges


def _words_at(
    text: str, start: int, last: int, vocabulary: Vocabulary
) -> list[tuple[Term, int, int]]:
    ends = range(start + 1, min(last, start + vocabulary.longest_word) + 1)
    words = {end: vocabulary.spelling(text[start:end]) for end in ends}
    if vocabulary.is_open and (digits := _DIGITS.match(text, start, last)):
        if words.get(digits.end()) is None:
            words[digits.end()] = vocabulary.as_typed(digits[0])
    return [(word, end, 0) for end, word in words.items() if word is not None]


def _costs(edges: _Edges, last: int) -> dict[int, float]:
    costs = {last: 0.0}
    for start, outgoing in reversed(edges.items()):
        costs[start] = min((cost + costs[end] for _, end, cost in outgoing), default=math.inf)
    return costs
