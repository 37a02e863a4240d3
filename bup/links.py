"""The link relation (1983, section 2.3), and which categories a word can begin or follow."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from sax.base.graphs import reachable
from sax.grammar.core import CATEGORY, CONDITION, NO_KEY, PROCEDURE, TERMINAL, Element, Rule
from sax.grammar.lexicon.dictionary import Dictionary
from sax.grammar.planning.plan import START
from sax.logic.terms import Key, Term, is_open

END = None  # in place of a word

_ANY_WORD, _ANYTHING, _THE_END = "any word", "anything", "the end"


class Outlook(NamedTuple):
    """What the next words allow at a position."""

    can_begin: frozenset[Hashable]
    can_precede: frozenset[Hashable]


def symbol_of(element: Element) -> Hashable:
    """What rules are indexed by: `("np", 1)` for a category, and `("dog",)` for a word.

    A string is a class of the dictionary's words, `_ANY_WORD` or `_ANYTHING`.
    """
    if element.kind == TERMINAL:
        if element.key != NO_KEY:
            return element.key[0]
        return _ANY_WORD if is_open(element.term) else (element.term,)
    return element.key if element.kind == CATEGORY else _ANYTHING


class Links:
    """The link relation and the look-ahead sets, computed when a goal or word is first met."""

    def __init__(self, rules: list[Rule], dictionary: Dictionary | None) -> None:
        self._dictionary = dictionary
        self.may_vanish = _vanishing(rules)
        self._first: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._first_in: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._last: dict[Hashable, set[Hashable]] = defaultdict(set)
        self._before: dict[Hashable, set[Hashable]] = defaultdict(set, {_THE_END: {START}})
        for rule in rules:
            body = [element for element in rule.body if element.kind != CONDITION]
            for symbol in self._leading_symbols(body):
                self._first[rule.key].add(symbol)
                self._first_in[symbol].add(rule.key)
            self._last[rule.key].update(self._leading_symbols(reversed(body)))
            for index in range(1, len(body)):
                earlier = (body[back] for back in range(index - 1, -1, -1))
                self._before[symbol_of(body[index])].update(self._leading_symbols(earlier))
        self._links: dict[Key, frozenset[Hashable]] = {}
        self._outlooks: dict[Hashable, Outlook] = {}

    def _leading_symbols(self, elements: Iterable[Element]) -> Iterable[Hashable]:
        """The first element's symbol, and the next's for as long as each may be empty."""
        for element in elements:
            yield symbol_of(element)
            if element.kind != PROCEDURE and element.key not in self.may_vanish:
                return

    def word_symbols(self, word: Term) -> tuple[Hashable, ...]:
        if word is END:
            return (_THE_END,)
        classes = self._dictionary.classes(word) if self._dictionary else ()
        return (word,), _ANY_WORD, *classes

    def linked_to(self, goal: Key) -> frozenset[Hashable]:
        """All that can be the goal's left corner, itself included."""
        if goal not in self._links:
            self._links[goal] = _closure([goal], self._first)
        return self._links[goal]

    def outlook(self, words: list[Term]) -> Outlook:
        symbols = [s for word in words for s in self.word_symbols(word)]
        known = frozenset(s for s in symbols if s in self._first_in or s in self._before)
        outlook = self._outlooks.get(known)
        if outlook is None:
            can_begin = _closure([*known, _ANYTHING], self._first_in)
            ending = (other for symbol in can_begin for other in self._before.get(symbol, ()))
            outlook = Outlook(can_begin, _closure(ending, self._last))
            if len(words) == 1:  # A lattice's sets of words are too many to keep.
                self._outlooks[known] = outlook
        return outlook


def _closure(
    roots: Iterable[Hashable], edges: dict[Hashable, set[Hashable]]
) -> frozenset[Hashable]:
    def categories(symbol: Hashable) -> list[Hashable]:
        return [
            other for other in edges.get(symbol, ()) if type(other) is tuple and len(other) == 2
        ]

    return frozenset(reachable(roots, categories))


def _vanishing(rules: list[Rule]) -> set[Key]:
    found: set[Key] = set()
    candidates = [rule for rule in rules if all(e.kind != TERMINAL for e in rule.body)]
    while new := {
        rule.key
        for rule in candidates
        if rule.key not in found and all(e.kind != CATEGORY or e.key in found for e in rule.body)
    }:
        found |= new
    return found
