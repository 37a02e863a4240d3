"""Top-down prediction and one word of look-ahead, as bit sets over the categories."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Any

from sax.base.graphs import components
from sax.engine.compiler import ANY_WORD, START_SYMBOL, CompiledGrammar, Symbol
from sax.engine.masks import Mask, single
from sax.engine.transient import Transient
from sax.forest.contract import Edges
from sax.grammar.core import CATEGORY, PROCEDURE, TERMINAL
from sax.logic.terms import Key, Term

END = (None,)  # what follows the last word

_ANYTHING: Symbol = (None, None)  # A procedure may take any word, or the end.
_BIT_PICKERS = [bytes([byte >> place & 1 for byte in range(256)]) for place in range(8)]


class LookAhead(Transient):
    """What the next word allows.

    `bits` has one for each category that can begin with the word, then one for each category that
    the word can come after, and last a 1.
    """

    def __init__(self, symbols: tuple[Symbol, ...] | None, bits: Mask, width: int) -> None:
        self.symbols = symbols  # those that the word is awaited as; None for all
        self.bits = bits
        self.width = width  # the number of categories
        self.prepared: Any = None  # the same, as the kernel reads it
        self.tables: tuple[bytes, bytes] | None = None  # and as the Python handlers do

    def make_tables(self) -> tuple[bytes, bytes]:
        """A byte for each of the bits, and for those of their second part."""
        allows = as_table(int(self.bits), 2 * self.width + 1)
        self.tables = allows, allows[self.width :]
        return self.tables


def as_table(bits: int, width: int) -> bytes:
    """A byte for each bit, the lowest first."""
    data = bits.to_bytes((width + 7) // 8, "little")
    table = bytearray(8 * len(data))
    for place, picker in enumerate(_BIT_PICKERS):
        table[place::8] = bytearray(data.translate(picker))
    return bytes(table[:width])


class Prediction(Transient):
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
        parents = [self.heads_begun.get(number, set()) for number in range(size)]
        # Begun-by is the reverse of begins, so one order of the components serves for both.
        groups = components(range(size), parents.__getitem__)
        self.corners = _closure(compiled.bits.__getitem__, first_children, groups[::-1], int)
        # These two are in the form of `LookAhead.bits`: the categories that end with each one, and
        # what a word allows if it begins each one.
        by_ends = components(range(size), last_children.__getitem__)
        self._enders = _closure(self._as_ender, last_children, by_ends, Mask)
        self._allowed_by = _closure(self._as_beginning, parents, groups, Mask)
        self._look_aheads: dict[Hashable, LookAhead] = {}
        self._dictionary = compiled.plan.grammar.dictionary
        self.anything = LookAhead(None, Mask((compiled.bits[0] << 2 * size + 1) - 1), size)

    def look_ahead(self, word: tuple[Term, ...]) -> LookAhead:
        classes = self._dictionary.classes(word[0]) if self._dictionary and word is not END else ()
        if word not in self.known_words and word is not END:
            word = ()
        key = (word, classes) if classes else word
        known = self._look_aheads.get(key)
        return known or self._look_aheads.setdefault(key, self._allow(word, classes))

    def symbols(self, word: Term) -> tuple[Symbol, ...]:
        return self.look_ahead((word,)).symbols or ()

    def at_tokens(self, tokens: Sequence[Term]) -> Iterator[LookAhead]:
        """For each position, the last one too."""
        known: dict[Term, LookAhead] = {}
        for word in tokens:
            yield known.get(word) or known.setdefault(word, self.look_ahead((word,)))
        yield self.look_ahead(END)

    def at_node(self, edges: Edges, node: int) -> LookAhead:
        """What any of the words that leave a lattice's node allows."""
        words = [END] if node == len(edges) - 1 else [(word,) for word, _ in edges[node]]
        each = [self.look_ahead(word) for word in words]
        if len(each) == 1:
            return each[0]
        bits = single(2 * self._width)
        for one in each:
            bits |= one.bits
        symbols = tuple(dict.fromkeys(symbol for one in each for symbol in one.symbols or ()))
        return LookAhead(symbols, bits, self._width)

    def _allow(self, word: Symbol, classes: tuple[str, ...]) -> LookAhead:
        possible = () if word is END else dict.fromkeys((word, ANY_WORD, *classes))
        symbols = tuple([symbol for symbol in possible if symbol in self.known_words])
        bits = single(2 * self._width)
        for symbol in (*(symbols or [word]), _ANYTHING):
            for head in self.heads_begun.get(symbol, ()):
                bits |= self._allowed_by[head]
            bits = self._with_enders(bits, symbol)
        return LookAhead(symbols, bits, self._width)

    def _as_ender(self, category: int) -> Mask:
        return single(self._width + category)

    def _as_beginning(self, category: int) -> Mask:
        return self._with_enders(single(category), category)

    def _with_enders(self, bits: Mask, symbol: Symbol) -> Mask:
        """Add the categories that may end just before the symbol, in a rule that has it."""
        for category in self._preceding.get(symbol, ()):
            bits |= self._enders[category]
        return bits


def _closure(
    own: Callable[[int], Mask], edges: list[set[int]], groups: list[list[int]], empty: type[Mask]
) -> list[Mask]:
    """For each node, the union of `own` over all that it leads to, itself included.

    `groups` are the strongly connected components, each after all that it leads to. A `Mask` from
    `own` must be a new one.
    """
    closed = [empty()] * len(edges)
    for group in groups:
        union = own(group[0])
        for node in group:
            if len(group) > 1:
                union |= own(node)
            for other in edges[node]:
                union |= closed[other]
        for node in group:
            closed[node] = union
    return closed
