"""Groups words by the claims that they make, so that thousands are judged at once."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable
from functools import cached_property
from typing import TypeAlias

from sax.engine.compiler import ANY_WORD, Identifier, Symbol
from sax.engine.next_words.claims import Claim, Claims
from sax.grammar.lexicon.dictionary import LATER_WORD, Dictionary, Shape
from sax.grammar.planning.output_arguments import keep_only
from sax.grammar.planning.plan import Plan
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term

# Each claim, with the words that make it.
Groups: TypeAlias = list[tuple[Claim, frozenset[Term]]]


class AlikeWords:
    """The words that a symbol stands for, in sets that no rule can tell apart."""

    def __init__(self, plan: Plan, vocabulary: Collection[Term]) -> None:
        self._plan = plan
        self._vocabulary = vocabulary
        self._classes: dict[str, list[list[Term]]] = {}
        self._kept_forms: dict[Term, Term] = {}

    def of(self, symbol: Symbol) -> list[list[Term]]:
        if isinstance(symbol, str):
            return self._of_class(symbol)
        assert isinstance(symbol, tuple)
        return [[word] for word in (self._vocabulary if symbol == ANY_WORD else symbol)]

    def _of_class(self, name: str) -> list[list[Term]]:
        if name not in self._classes:
            dictionary = self._plan.grammar.dictionary
            assert dictionary is not None
            alike: dict[Hashable, list[Term]] = {}
            for word in dictionary.members.get(name, ()):
                likeness = word if name == LATER_WORD else self._readings(dictionary, word, name)
                alike.setdefault(likeness, []).append(word)
            self._classes[name] = list(alike.values())
        return self._classes[name]

    def _readings(self, dictionary: Dictionary, word: Term, name: str) -> frozenset[Term]:
        """Those in this class. The first word of an idiom has none: later words decide."""
        found = set()
        for reading in dictionary.word(word).readings:
            if Shape(reading.key, 1, reading.entry.rule).name == name:
                form = reading.terms.args[1]
                if form not in self._kept_forms:
                    self._kept_forms[form] = freeze(
                        keep_only(form, self._kept.get(reading.key, ()))
                    )
                found.add(reading.terms if reading.entry.rule else self._kept_forms[form])
        return frozenset(found)

    @cached_property
    def _kept(self) -> dict[Key, set[int]]:
        kept: dict[Key, set[int]] = {}
        for key, positions in self._plan.kept.items():
            kept.setdefault(written_key(key), set()).update(positions)
        return kept


class WordGroups:
    def __init__(self, claims: Claims, alike: AlikeWords) -> None:
        self.claims = claims
        self._alike = alike
        self._groups: dict[tuple[Identifier | None, Symbol], Groups] = {}

    def of(self, identifier: Identifier | None, symbol: Symbol) -> Groups:
        """For the symbol's words after this identifier, or with None, at the start of any rule."""
        groups = self._groups.get((identifier, symbol))
        if groups is None:
            words_by_claim: dict[Claim, list[Term]] = {}
            for words in self._alike.of(symbol):
                targets = self._targets(identifier, symbol, words[0])
                for claim in {c: None for each in targets for c in self.claims.outcomes(each)}:
                    words_by_claim.setdefault(claim, []).extend(words)
            groups = [(claim, frozenset(words)) for claim, words in words_by_claim.items()]
            self._groups[identifier, symbol] = groups
        return groups

    def _targets(
        self, identifier: Identifier | None, symbol: Symbol, word: Term
    ) -> Iterable[Identifier]:
        instance, empties = self.claims.tables.instance(symbol, word), self.claims.empties
        if identifier is None:
            return [target for target, _ in empties.starts(instance)]
        return empties.moves(identifier, instance)
