"""Top-down prediction and one word of look-ahead, as bit sets over the categories."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import reduce
from operator import or_
from typing import TypeAlias

from sax.engine.compiler import ANY_WORD, START_SYMBOL, Await, CompiledGrammar, Identifier, Symbol
from sax.forest.contract import Edges
from sax.grammar.core import CATEGORY, PROCEDURE, TERMINAL
from sax.grammar.graphs import components
from sax.logic.terms import Key, Term

END = (None,)  # what follows the last word

_ANYTHING: Symbol = (None, None)  # A procedure may take any word, or the end.
_NO_OUTLETS: Outlets = (), ()
_BITS_TO_BYTES = bytes.maketrans(b"01", b"\0\1")


# What an identifier may do before a word: what it awaits, and the rules that it ends.
Outlets: TypeAlias = tuple[Sequence[Await], Sequence[tuple[int, int, int, Term]]]


class LookAhead:
    """What the next word allows. Both tables are indexed by category."""

    __slots__ = ("begins", "follows", "outlets", "symbols")

    def __init__(self, symbols: tuple[Symbol, ...] | None, begins: bytes, follows: bytes) -> None:
        self.symbols = symbols  # those that the word is awaited as; None for all
        self.begins = begins  # whether the category can begin with the word
        self.follows = follows  # whether the word can come after the category
        self.outlets: dict[Identifier, Outlets] = {}


class Prediction:
    """`corners[c]` is the set of categories that can begin `c`: the papers' link relation."""

    def __init__(self, compiled: CompiledGrammar, empty: set[Key]) -> None:
        size = self._width = len(compiled.keys)
        # Each maps a symbol to categories.
        self.heads_begun: dict[Symbol, set[int]] = defaultdict(set)
        self._preceding: dict[Symbol, set[int]] = defaultdict(set)
        self._preceding[END].add(START_SYMBOL)
        first_children: list[set[int]] = [set() for _ in range(size)]
        last_children: list[set[int]] = [set() for _ in range(size)]
        self.known_words: set[Symbol] = set()
        for number in compiled.plan.bottom_up:
            rule = compiled.plan.rules[number]
            head = compiled.numbers[rule.key]
            at_start = True
            before: list[int] = []  # the categories that can have ended just here
            for element in rule.body:
                kind = element.kind
                if kind not in (CATEGORY, TERMINAL, PROCEDURE):
                    continue
                symbol = _ANYTHING if kind == PROCEDURE else compiled.symbol(element)
                if at_start:
                    self.heads_begun[symbol].add(head)
                if before:
                    self._preceding[symbol].update(before)
                if kind == TERMINAL:
                    self.known_words.add(symbol)
                    at_start, before = False, []
                elif isinstance(symbol, int):
                    if at_start:
                        first_children[head].add(symbol)
                    if element.key in empty:
                        before.append(symbol)
                    else:
                        at_start, before = False, [symbol]
            last_children[head].update(before)
        self.heads_begun, self._preceding = dict(self.heads_begun), dict(self._preceding)
        bits = [1 << number for number in range(size)]
        parents = [self.heads_begun.get(number, set()) for number in range(size)]
        self.corners = _closure(bits, first_children)
        self._begun = _closure(bits, parents)
        self._enders = _closure(bits, last_children)
        ended = [_union(self._enders, self._preceding.get(number, ())) for number in range(size)]
        self._ended_before = _closure(ended, parents)
        self._look_aheads: dict[Hashable, LookAhead] = {}
        self._dictionary = compiled.plan.grammar.dictionary
        self.anything = LookAhead(None, b"\1" * size, b"\1" * size)
        self._by_word: dict[Term, LookAhead] = {}
        self.size = 0  # roughly, in entries

    def look_ahead(self, word: tuple[Term, ...]) -> LookAhead:
        classes = self._dictionary.classes(word[0]) if self._dictionary and word is not END else ()
        if word not in self.known_words and word is not END:
            word = ()
        key = (word, classes) if classes else word
        known = self._look_aheads.get(key)
        return known or self._look_aheads.setdefault(key, self._allow(word, classes))

    def outlets(self, place: Identifier, next_word: LookAhead) -> Outlets:
        """Fill in `next_word.outlets[place]`."""
        begins, words = next_word.begins, place.words
        awaits = []
        for each in place.awaits:
            if begins[each[0]]:
                awaits.append(each)
        if words:
            for symbol in words if next_word.symbols is None else next_word.symbols:
                if symbol in words:
                    awaits.append((symbol, words[symbol], 0))
        ends = place.ends
        for end in ends:
            if not next_word.follows[end[0]]:
                ends = [each for each in ends if next_word.follows[each[0]]]
                break
        self.size += 1
        found = next_word.outlets[place] = (awaits, ends) if awaits or ends else _NO_OUTLETS
        return found

    def forget(self) -> None:
        self.size, self._look_aheads, self._by_word = 0, {}, {}
        self.anything = LookAhead(None, b"\1" * self._width, b"\1" * self._width)

    def symbols(self, word: Term) -> tuple[Symbol, ...]:
        return self.look_ahead((word,)).symbols or ()

    def at_tokens(self, tokens: Sequence[Term]) -> Iterator[LookAhead]:
        """For each position, the last one too."""
        known = self._by_word
        for word in tokens:
            found = known.get(word)
            if found is None:
                self.size += 1
                found = known[word] = self.look_ahead((word,))
            yield found
        yield self.look_ahead(END)

    def at_node(self, edges: Edges, node: int) -> LookAhead:
        """What any of the words that leave a lattice's node allows."""
        words = [END] if node == len(edges) - 1 else [(word,) for word, _ in edges[node]]
        each = [self.look_ahead(word) for word in words]
        if len(each) == 1:
            return each[0]

        def either(tables: Iterable[bytes]) -> bytes:
            return reduce(or_, map(int.from_bytes, tables), 0).to_bytes(self._width)

        symbols = tuple(dict.fromkeys(symbol for one in each for symbol in one.symbols or ()))
        return LookAhead(symbols, either(o.begins for o in each), either(o.follows for o in each))

    def _allow(self, word: Symbol, classes: tuple[str, ...]) -> LookAhead:
        possible = () if word is END else dict.fromkeys((word, ANY_WORD, *classes))
        symbols = tuple(symbol for symbol in possible if symbol in self.known_words)
        begins = follows = 0
        for symbol in (*(symbols or [word]), _ANYTHING):
            heads = self.heads_begun.get(symbol, ())
            begins |= _union(self._begun, heads)
            follows |= _union(self._ended_before, heads)
            follows |= _union(self._enders, self._preceding.get(symbol, ()))
        return LookAhead(symbols, self.table(begins), self.table(follows))

    def table(self, bits: int) -> bytes:
        return bin(bits)[:1:-1].ljust(self._width, "0").encode().translate(_BITS_TO_BYTES)


def _union(sets: Sequence[int], members: Iterable[int]) -> int:
    union = 0
    for member in members:
        union |= sets[member]
    return union


def _closure(own: list[int], edges: Sequence[Iterable[int]]) -> list[int]:
    """For each node, the union of `own` over all that it leads to, itself included."""
    closed = [0] * len(own)
    for group in components(range(len(own)), edges.__getitem__):
        union = _union(own, group)
        for node in group:
            union |= _union(closed, edges[node])
        for node in group:
            closed[node] = union
    return closed
