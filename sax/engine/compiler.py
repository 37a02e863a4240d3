"""Compiles rules to identifiers: the places between the elements of their bodies.

Rules that begin alike share identifiers, whatever their heads, so the identifiers form a trie.
"""

from __future__ import annotations

from itertools import count
from typing import Any, TypeAlias

from sax.engine.transient import Transient
from sax.grammar.core import CATEGORY, CONDITION, NO_KEY, TERMINAL, Element, Rule
from sax.grammar.planning.plan import START, Plan
from sax.logic.primitives import untrack
from sax.logic.terms import Key, Slot, Term, is_open, variables_of

# A symbol is a category's number, a word in a tuple, ANY_WORD, or the name of a class of words.
Symbol: TypeAlias = int | tuple[Term, ...] | str
ANY_WORD: Symbol = ()
START_SYMBOL = 0

# A category, the heads that it leads to, and the next identifier's key, or 0 if that must unify.
Await: TypeAlias = tuple[int, int, int]

KEY_STEP = 1 << 30  # An identifier's or an instance's key, plus an origin, is unique.

_ONE = 1
_NONE: Any = ()
_NO_BRANCHES: dict[Any, Any] = {}


class Branch(Transient):
    __slots__ = ("element", "target")

    def __init__(self, element: Element, target: Identifier) -> None:
        self.element = element
        self.target = target


class Identifier(Transient):
    """A place in the rules. A copy made by `holding` also has the values of its live variables."""

    __slots__ = (
        "awaits",
        "branches",
        "detours",
        "ends",
        "gate",
        "goes_on",
        "heads",
        "key",
        "live",
        "place",
        "values",
        "words",
    )

    def __init__(self, key: int) -> None:
        self.key = key
        self.place = self
        self.gate = -1  # in `LookAhead.allows`, if one entry there decides whether it is of use
        self.goes_on = False  # whether any rule has more after it
        self.heads = 0  # the bit set of the categories that it can still lead to
        self.live: tuple[Slot, ...] = _NONE  # variables seen already and needed later
        self.values: tuple[Term, ...] = _NONE
        self.branches: dict[Symbol, list[Branch]] = _NO_BRANCHES
        self.awaits: list[Await] = _NONE
        self.words: dict[Symbol, int] = _NO_BRANCHES  # the heads that each word leads to
        self.detours: list[Branch] = _NONE  # conditions, procedures and possibly empty categories
        # For each rule that ends here: its head, the head's bit, ~rule, and the head's term.
        self.ends: list[tuple[int, int, int, Term]] = _NONE

    def holding(self, values: tuple[Term, ...], key: int) -> Identifier:
        other = Identifier.__new__(Identifier)
        other.key, other.values, other.heads, other.live = key, values, self.heads, self.live
        other.branches, other.awaits, other.words = self.branches, self.awaits, self.words
        other.detours, other.ends = self.detours, self.ends
        other.gate, other.goes_on, other.place = self.gate, self.goes_on, self
        untrack(other)
        untrack(values)
        return other


class CompiledGrammar(Transient):
    """The trie, and each category's handlers as tables.

    A category's type-one occurrences are `root.branches[category]`, and its type-two occurrences
    the branches of other identifiers.
    """

    def __init__(self, plan: Plan, empty: set[Key]) -> None:
        self.plan = plan
        rules = [(number, plan.rules[number]) for number in plan.bottom_up]
        self.numbers = dict.fromkeys([START, *[rule.key for _, rule in rules]], 0)
        head_count = len(self.numbers)
        for _, rule in rules:
            for element in rule.body:
                if element.kind == CATEGORY:
                    self.numbers[element.key] = 0
        self.keys = list(self.numbers)
        self.numbers.update(zip(self.keys, count()))
        # Each category as a set. The 1 must be Python's: compiled, a bare one would have 64 bits.
        self.bits = [_ONE << number for number in range(len(self.keys))]
        self.root = Identifier(0)
        self.root.heads = (_ONE << head_count) - 1
        self.places = [self.root]  # every identifier, in the order of their keys
        self._build(rules, empty)
        self.first_free_key = len(self.places) * KEY_STEP

    def symbol(self, element: Element) -> Symbol:
        if element.kind == CATEGORY:
            return self.numbers[element.key]
        if element.key != NO_KEY:
            return element.key[0]
        return ANY_WORD if is_open(element.term) else (element.term,)

    def _build(self, rules: list[tuple[int, Rule]], empty: set[Key]) -> None:
        targets: dict[tuple[Identifier, Element], Identifier] = {}
        for number, rule in rules:
            head = self.numbers[rule.key]
            bit = self.bits[head]
            place, path, has_variables = self.root, [], False
            for element in rule.body:
                source, known = place, targets.get((place, element))
                if known is None:
                    place = targets[source, element] = Identifier(len(self.places) * KEY_STEP)
                    place.heads = bit
                    self.places.append(place)
                else:
                    place = known
                    if place.heads is not bit:
                        place.heads |= bit
                path.append(place)
                has_variables = has_variables or is_open(element.term)
            place.ends = place.ends or []
            place.ends.append((head, bit, ~number, rule.head))
            if has_variables:
                _note_live_variables(rule, path)
        for (source, element), place in targets.items():
            self._link(source, Branch(element, place), empty)
        for place in targets.values():
            if len(place.awaits) + len(place.ends) == 1 and not (place.words or place.detours):
                place.gate = (
                    place.awaits[0][0] if place.awaits else len(self.keys) + place.ends[0][0]
                )

    def _link(self, source: Identifier, branch: Branch, empty: set[Key]) -> None:
        element, target = branch.element, branch.target
        source.goes_on = True
        if element.kind >= CONDITION or element.key in empty:
            source.detours = source.detours or []
            source.detours.append(branch)
            if element.kind >= CONDITION:
                return
        symbol = self.symbol(element)
        source.branches = source.branches or {}
        siblings = source.branches.setdefault(symbol, [])
        siblings.append(branch)
        if element.kind == TERMINAL:
            source.words = source.words or {}
            known = source.words.get(symbol)
            source.words[symbol] = target.heads if known is None else known | target.heads
        elif len(siblings) == 1:
            is_plain = type(element.term) is str and not source.live
            source.awaits = source.awaits or []
            source.awaits.append(
                (self.numbers[element.key], target.heads, target.key if is_plain else 0)
            )
        else:
            for index, (category, heads, key) in enumerate(source.awaits):
                if category == symbol:
                    source.awaits[index] = category, heads | target.heads, key


def _note_live_variables(rule: Rule, path: list[Identifier]) -> None:
    last_use: dict[Slot, int] = {}
    per_element = [variables_of(element.term) for element in rule.body]
    for index, slots in enumerate([*per_element, variables_of(rule.head)]):
        last_use.update(dict.fromkeys(slots, index))
    live: set[Slot] = set()
    for index, (slots, identifier) in enumerate(zip(per_element, path)):
        live = {slot for slot in live.union(slots) if last_use[slot] > index}
        identifier.live = tuple(sorted(live.union(identifier.live), key=lambda slot: slot.index))
