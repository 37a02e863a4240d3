"""The trie, and what it says of words."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, TypeAlias
from unicodedata import normalize

from sax.errors import Location
from sax.grammar.lexicon.morphology import Analysis, Chain, Irregular, Morphology, inflected
from sax.grammar.lexicon.patterns import text_of
from sax.logic.freezing import freeze, thaw
from sax.logic.program import HIDDEN
from sax.logic.terms import Float, Key, Struct, Term, frozen_term, is_struct, key_of
from sax.solver.translation import WEIGHT

ONLY_IN_IDIOM = HIDDEN + "idiom"  # (Word, N): a token that only entries of N words or more may take
LATER_WORD = HIDDEN + "later"  # the class of words that an entry has after its first
MISFIT = 1_000_000  # as that N: a word that cannot stand before the next, so no entry may take it

_MAX_REMEMBERED = 200_000  # words; past this, the next is analysed with an empty memory


class Entry:
    """`category` is frozen, or is text that `read` turns into a term when it is first needed."""

    __slots__ = ("_category", "_read", "file", "has_cut", "inflects", "key", "line", "rule")

    def __init__(
        self,
        key: Key,
        category: Term,
        file: str,
        line: int | None,
        read: Callable[[str], Term] | None = None,
    ) -> None:
        self.key = key
        self._category = category
        self._read = read
        self.file = file
        self.line = line
        self.inflects = 0  # the index of the word that takes suffixes
        self.has_cut = False
        self.rule = 0  # For `v --> [take], np`: the number of the rule that parses the `np`.

    @property
    def category(self) -> Term:
        return self._read(self._category) if self._read else self._category

    @property
    def location(self) -> Location:
        return Location(self.file, self.line)


class Reading(NamedTuple):
    """One way to read some words as a form of an entry.

    `terms` is the frozen pair of their categories: for "dogs", `n(sg)-n(pl)`.
    """

    key: Key
    terms: Struct
    entry: Entry
    chain: Chain
    weight: float | None = None  # from a hook

    @property
    def weight_term(self) -> Term:
        return "none" if self.weight is None else frozen_term(WEIGHT, [Float(self.weight)])


class Shape(NamedTuple):
    """What the entries that one rule looks up share. `name` is the class of their first words."""

    key: Key
    length: int
    rule: int = 0

    @property
    def name(self) -> str:
        return f"{HIDDEN}{self.key[0]}/{self.key[1]}/{self.length}/{self.rule}"


class StandIn(NamedTuple):
    """A token for any single word that has just this frozen category."""

    category: Term


class Word(NamedTuple):
    """All that is known of one word."""

    analyses: list[Analysis]  # only those whose base the dictionary has
    readings: list[Reading]
    classes: tuple[str, ...]
    is_listed: bool = True  # False if only a pattern knows it as it is spelt


# A node maps each next word to a node, and None to the entries that end there.
Node: TypeAlias = dict[Any, Any]
Weighted: TypeAlias = tuple[Term, float | None]  # a category, and its weight if it has one
# Gives further analyses of a word, and further categories.
Hook: TypeAlias = Callable[[str], tuple[list[Analysis], list[Weighted]]]

_UNKNOWN = Word([], [], ())


class Dictionary:
    """Threads may share it once it is filled."""

    patterns: Mapping[Term, re.Pattern[str]] = {}  # by the term that stands for each in the trie
    next_sounds: Mapping[Term, str] = {}  # for words such as `an`: the sound that must follow

    def __init__(self) -> None:
        self.morphology = Morphology([], (), False)
        self.analyzer: Hook | None = None
        self.unknown: Hook | None = None
        self.named: Container[Term] = ()  # words that the rules themselves name
        self.irregulars: list[Irregular] = []  # those that were read as plain entries
        self.size = 0
        self.shapes: dict[Shape, Entry] = {}  # each with its first entry
        self.cut_words: set[Term] = set()  # the first words of idioms that have a cut
        self.open_positions: dict[Key, set[int]] = {}  # arguments that some entry leaves unbound
        self._root: Node = {}
        self._idioms: dict[Term, set[Shape]] = {}  # by their first word
        self._later_words: set[Term] = set()
        self._inflecting_later: set[Term] = set()
        self._words: dict[Term, Word] = {}
        self._guessed: dict[Term, Word] = {}

    def add(self, words: Sequence[Term], entry: Entry) -> None:
        node = self._root
        for word in words:
            node = node.get(word) or node.setdefault(word, {})
        node.setdefault(None, []).append(entry)
        self.size += 1
        shape = Shape(entry.key, len(words), entry.rule)
        self.shapes.setdefault(shape, entry)
        if len(words) > 1:
            self._idioms.setdefault(words[0], set()).add(shape)
            self._later_words.update(words[1:])
            if entry.inflects:
                self._inflecting_later.add(words[entry.inflects])
            if entry.has_cut:
                self.cut_words.add(words[0])

    def add_each(self, words: Sequence[Term], entry: Entry) -> None:
        """As `add` would for each word alone."""
        root = self._root
        for word in words:
            if word in root:
                root[word].setdefault(None, []).append(entry)
            else:
                root[word] = {None: [entry]}
        self.size += len(words)
        self.shapes.setdefault(Shape(entry.key, 1, entry.rule), entry)

    @property
    def has_hooks(self) -> bool:
        return self.analyzer is not None or self.unknown is not None

    def has_base(self, word: Term) -> bool:
        return word in self._root or word in self._later_words

    def word(self, token: Term) -> Word:
        word = unmarked(token)
        known = self._known(word)
        if known.readings or self.unknown is None or type(word) is not str or word in self.named:
            return known
        guessed = self._guessed.get(word)
        if guessed is None:
            guessed = self._guessed[word] = self._extended(known, self.unknown(word))
        return guessed

    def classes(self, token: Term) -> tuple[str, ...]:
        return () if is_misfit(token) else self.word(token).classes

    def knows(self, word: Term) -> bool:
        """Whether the word is known. The hook for unknown words is not asked: it may take any."""
        return bool(self._known(word).classes)

    def lists(self, word: Term) -> bool:
        """Whether the word is known as it is spelt, and not just by a pattern."""
        known = self._known(word)
        return known.is_listed and bool(known.classes)

    def gains_by_capital(self, word: str) -> bool:
        """Whether a pattern gives `Bill` a category that `bill` lacks."""
        if self._known(word).is_listed:
            return False
        keys = {reading.key for reading in self._known(word.lower()).readings}
        return bool(keys) and any(reading.key not in keys for reading in self._known(word).readings)

    def _matched(self, word: Term) -> list[Term]:
        text = text_of(word) if self.patterns else None
        return [term for term, regex in self.patterns.items() if text and regex.fullmatch(text)]

    def _listed(self, word: Term) -> list[Analysis]:
        return [each for each in self.morphology.analyses(word) if self.has_base(each[0])]

    def _analysed(self, word: Term) -> Word:
        if type(word) is StandIn:
            return self._with_classes([], [(word.category, None)])
        listed = self._listed(word)
        is_plain = bool(listed) and type(word) is str and word.islower()
        matched = [] if is_plain else self._matched(word)
        analyses = listed or [(pattern, ()) for pattern in matched]
        if matched and type(word) is str and word != word.lower():
            analyses = analyses + self._listed(word.lower())
        known = self._with_classes(analyses, []) if analyses else _UNKNOWN
        return known._replace(is_listed=False) if matched and not listed else known

    def _known(self, word: Term) -> Word:
        known = self._words.get(word)
        if known is None:
            if len(self._words) > _MAX_REMEMBERED:
                self._words, self._guessed = {}, {}
            known = self._analysed(word)
            if self.analyzer is not None and type(word) is str:
                known = self._extended(known, self.analyzer(word))
            self._words[word] = known
        return known

    def _extended(self, known: Word, more: tuple[list[Analysis], list[Weighted]]) -> Word:
        analyses = dict.fromkeys([*known.analyses, *(a for a in more[0] if self.has_base(a[0]))])
        extended = self._with_classes(list(analyses), more[1])
        return extended._replace(is_listed=known.is_listed or any(more))

    def _with_classes(self, analyses: list[Analysis], categories: list[Weighted]) -> Word:
        readings = self._ending([(self._root.get(b), 0, chain) for b, chain in analyses])
        for category, weight in categories:
            entry = Entry(key_of(category), category, "<hook>", None)
            if all(freeze(reading.terms.args[1]) != category for reading in readings):
                readings += (reading._replace(weight=weight) for reading in _readings(entry, ()))
        shapes = {Shape(key, 1, rule) for key, rule in {(r.key, r.entry.rule) for r in readings}}
        for base, chain in analyses:
            for shape in self._idioms.get(base, ()):
                if not chain or key_of(chain[0].base) == shape.key:
                    keys = self.morphology.derived_keys(shape.key)
                    shapes.update(shape._replace(key=key) for key in keys)
        names = sorted(shape.name for shape in shapes)
        if any(b in (self._inflecting_later if c else self._later_words) for b, c in analyses):
            names.append(LATER_WORD)
        return Word(analyses, readings, tuple(names))

    def readings(self, tokens: Sequence[Term]) -> list[Reading]:
        """The entries for just these words."""
        if is_struct(tokens[0], ONLY_IN_IDIOM, 2) and len(tokens) < tokens[0].args[1]:
            return []
        if any(map(is_misfit, tokens)):
            return []
        return (
            self.word(tokens[0]).readings if len(tokens) == 1 else self._ending(self._walk(tokens))
        )

    def may_go_on(self, tokens: Sequence[Term]) -> bool:
        """Whether some entry begins with these words, and has more."""
        nodes = (node for node, _, _ in self._walk(tokens) if node)
        return any(word is not None for node in nodes for word in node)

    def _walk(self, tokens: Sequence[Term]) -> list[tuple[Node | None, int, Chain]]:
        """The nodes that the words reach, each with the one word that was inflected, and how."""
        states: list[tuple[Node | None, int, Chain]] = [(self._root, 0, ())]
        for place, token in enumerate(tokens):
            states = [
                (node[base], place if chain else where, chain or earlier)
                for node, where, earlier in states
                for base, chain in self.word(token).analyses
                if node and base in node and not (chain and earlier)
            ]
        return states

    def _ending(self, states: list[tuple[Node | None, int, Chain]]) -> list[Reading]:
        return [
            reading
            for node, where, chain in states
            if node
            for entry in node.get(None, ())
            if not chain or entry.inflects == where
            for reading in _readings(entry, chain)
        ]

    def entries(self) -> Iterator[tuple[tuple[Term, ...], Entry]]:
        stack: list[tuple[tuple[Term, ...], Node]] = [((), self._root)]
        while stack:
            words, node = stack.pop()
            yield from ((words, entry) for entry in node.get(None, ()))
            stack += (((*words, w), node[w]) for w in reversed(node) if w is not None)

    def forms(self) -> Iterator[tuple[tuple[Term, ...], Term, Entry]]:
        """Every form of every entry, with its frozen category. A pattern has none to list."""
        for words, entry in self.entries():
            if words[0] not in self.patterns:
                yield from ((form, term, entry) for form, term in self.forms_of(words, entry))

    def forms_of(
        self, words: Sequence[Term], entry: Entry
    ) -> Iterator[tuple[tuple[Term, ...], Term]]:
        place = entry.inflects
        for form, category in self.morphology.forms(words[place], entry.category):
            yield (*words[:place], form, *words[place + 1 :]), category

    @cached_property
    def members(self) -> dict[str, set[Term]]:
        """The words of each class, but for those that only a hook or a pattern knows."""
        firsts: dict[tuple[Key, int, int], set[Term]] = {}
        later: set[Term] = set()
        for words, category, entry in self.forms():
            firsts.setdefault((key_of(category), len(words), entry.rule), set()).add(words[0])
            later.update(words[1:])
        return {Shape(*shape).name: found for shape, found in firsts.items()} | {LATER_WORD: later}

    @cached_property
    def longest_word(self) -> int:
        bases = (word for word in (*self._root, *self._later_words) if type(word) is str)
        return (
            max((len(normalize("NFD", word)) for word in bases), default=0)
            + self.morphology.longest_growth
        )


def _readings(entry: Entry, chain: Chain) -> list[Reading]:
    if chain and key_of(chain[0].base) != entry.key:
        return []
    terms = _base_and_form(entry.category, chain)
    return [] if terms is None else [Reading(key_of(terms.args[1]), terms, entry, chain)]


@lru_cache(4096)  # Thousands of words share a few categories.
def _base_and_form(category: Term, chain: Chain) -> Term:
    base = thaw(category)
    form = inflected(base, chain)
    return None if form is None else freeze(Struct("-", (base, form)))


def category_of_class(name: str) -> str | None:
    return None if name == LATER_WORD else name.removeprefix(HIDDEN).rsplit("/", 3)[0]


def is_misfit(token: Term) -> bool:
    return type(token) is not str and is_struct(token, ONLY_IN_IDIOM, 2) and token.args[1] == MISFIT


def unmarked(token: Term) -> Term:
    return token.args[0] if is_struct(token, ONLY_IN_IDIOM, 2) else token
