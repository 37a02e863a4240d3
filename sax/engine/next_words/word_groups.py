"""Groups words by the claims that they make, so that thousands are judged at once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias

from sax.engine.compiler import ANY_WORD, Identifier, Symbol
from sax.engine.next_words.claims import Claim, Claims
from sax.grammar.core import mentions_hidden
from sax.grammar.lexicon.dictionary import LATER_WORD, Dictionary, Shape, StandIn
from sax.logic.terms import Term, key_of

# Words that make the same claims, after those claims.
Groups: TypeAlias = list[tuple[tuple[Claim, ...], frozenset[Term]]]


class Alike(NamedTuple):
    """Words that no rule can tell apart. In an idiom, `rest` has the words that must follow."""

    sample: Term  # a token that is tried for them all
    words: list[Term]
    rest: tuple[Term, ...] = ()


class AlikeWords:
    def __init__(self, dictionary: Dictionary | None, vocabulary: Collection[Term]) -> None:
        self._dictionary = dictionary
        self._vocabulary = vocabulary

    def of(self, symbol: Symbol, held: tuple[Term, ...]) -> list[Alike]:
        """`held` has the values of the rule so far, which in an idiom are its earlier words."""
        if symbol == LATER_WORD:
            return self._entries.get(held) or self._entries.get(symbol, [])
        if isinstance(symbol, str):
            return self._entries.get(symbol, [])
        assert isinstance(symbol, tuple)
        words = self._vocabulary if symbol == ANY_WORD else symbol
        return [Alike(word, [word]) for word in words if not mentions_hidden(word)]

    @cached_property
    def _entries(self) -> dict[Hashable, list[Alike]]:
        """How they begin, by their class, and how idioms go on, by their words so far."""
        assert self._dictionary is not None
        by_category: dict[Term, list[Term]] = {}
        others: dict[Hashable, set[tuple[Term, ...]]] = defaultdict(set)
        for words, entry in self._dictionary.entries():
            for form, category in self._dictionary.forms_of(words, entry):
                if len(form) == 1 and not entry.rule:
                    by_category.setdefault(category, []).append(form[0])
                    continue
                others[Shape(key_of(category), len(form), entry.rule).name].add(form)
                for place in range(1, len(form)):
                    others[form[:place]].add(form[place:])
                    others[LATER_WORD].add(form[place : place + 1])
        found = {
            key: [Alike(form[0], [form[0]], form[1:]) for form in forms]
            for key, forms in others.items()
        }
        for category, alike in by_category.items():
            found.setdefault(Shape(key_of(category), 1).name, []).append(
                Alike(StandIn(category), alike)
            )
        return found


class WordGroups:
    def __init__(self, claims: Claims, alike: AlikeWords) -> None:
        self.claims = claims
        self._alike = alike
        self._groups: dict[tuple[Identifier | None, Symbol], Groups] = {}

    def of(self, identifier: Identifier | None, symbol: Symbol) -> Groups:
        """For the symbol's words after this identifier, or with None, at the start of any rule."""
        groups = self._groups.get((identifier, symbol))
        if groups is None:
            by_claims: dict[frozenset[Claim], list[Term]] = {}
            for sample, words, rest in self._alike.of(
                symbol, identifier.values if identifier else ()
            ):
                if claims := self._claims_of(self._targets(identifier, symbol, sample), rest):
                    by_claims.setdefault(frozenset(claims), []).extend(words)
            groups = [(tuple(claims), frozenset(words)) for claims, words in by_claims.items()]
            self._groups[identifier, symbol] = groups
        return groups

    def _claims_of(self, targets: Iterable[Identifier], rest: tuple[Term, ...]) -> set[Claim]:
        """A word inside an idiom can only promise what the whole idiom turns out to be."""
        claims = self.claims
        if not rest:
            return {claim for each in targets for claim in claims.outcomes(each)}
        for word in rest:
            waiting = [new for each in targets for new in (each, *claims.skips(each))]
            targets = [new for each in waiting for new in self._targets(each, LATER_WORD, word)]
        looked_up = (new for each in targets for new in claims.skips(each))
        return {claim for each in looked_up for claim in claims.promises(each)}

    def _targets(
        self, identifier: Identifier | None, symbol: Symbol, word: Term
    ) -> Iterable[Identifier]:
        instance, empties = self.claims.tables.instance(symbol, word), self.claims.empties
        if identifier is None:
            return [target for target, _ in empties.starts(instance)]
        return empties.moves(identifier, instance)
