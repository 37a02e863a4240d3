"""Groups words by the claims that they make, so that thousands are judged at once."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable
from functools import cached_property
from typing import NamedTuple, TypeAlias

from sax.engine.compiler import ANY_WORD, Identifier, Symbol
from sax.engine.next_words.claims import Claim, Claims
from sax.grammar.core import mentions_hidden
from sax.grammar.lexicon.dictionary import LATER_WORD, Dictionary, Shape
from sax.grammar.planning.output_arguments import keep_only
from sax.grammar.planning.plan import Plan
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term, key_of

# Each claim, with the words that make it.
Groups: TypeAlias = list[tuple[Claim, frozenset[Term]]]


class Alike(NamedTuple):
    """Words that no rule can tell apart. In an idiom, `rest` has the words that must follow."""

    words: list[Term]
    rest: tuple[Term, ...] = ()


class AlikeWords:
    def __init__(self, plan: Plan, vocabulary: Collection[Term]) -> None:
        self._plan = plan
        self._vocabulary = vocabulary
        self._classes: dict[str, list[Alike]] = {}
        self._kept_forms: dict[Term, Term] = {}

    def of(self, symbol: Symbol, held: tuple[Term, ...]) -> list[Alike]:
        """`held` has the values of the rule so far, which in an idiom are its earlier words."""
        if isinstance(symbol, str):
            return self._idioms.get(held if symbol == LATER_WORD else symbol) or self._of_class(
                symbol
            )
        assert isinstance(symbol, tuple)
        words = self._vocabulary if symbol == ANY_WORD else symbol
        return [Alike([word]) for word in words if not mentions_hidden(word)]

    @property
    def _dictionary(self) -> Dictionary:
        assert self._plan.grammar.dictionary is not None
        return self._plan.grammar.dictionary

    @cached_property
    def _idioms(self) -> dict[Hashable, list[Alike]]:
        """How they begin, by their class, and how they go on, by their words so far."""
        found: dict[Hashable, dict[tuple[Term, ...], None]] = {}
        for words, entry in self._dictionary.entries():
            for form, category in self._dictionary.forms_of(words, entry) if len(words) > 1 else ():
                found.setdefault(Shape(key_of(category), len(form), entry.rule).name, {})[form] = (
                    None
                )
                for place in range(1, len(form)):
                    found.setdefault(form[:place], {})[form[place:]] = None
        return {key: [Alike([form[0]], form[1:]) for form in forms] for key, forms in found.items()}

    def _of_class(self, name: str) -> list[Alike]:
        if name not in self._classes:
            alike: dict[Hashable, list[Term]] = {}
            for word in self._dictionary.members.get(name, ()):
                likeness = word if name == LATER_WORD else self._readings(word, name)
                alike.setdefault(likeness, []).append(word)
            self._classes[name] = list(map(Alike, alike.values()))
        return self._classes[name]

    def _readings(self, word: Term, name: str) -> frozenset[Term]:
        """Those in this class, with only the arguments that a parse needs."""
        found = set()
        for reading in self._dictionary.word(word).readings:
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
            for words, rest in self._alike.of(symbol, identifier.values if identifier else ()):
                for claim in self._claims_of(self._targets(identifier, symbol, words[0]), rest):
                    words_by_claim.setdefault(claim, []).extend(words)
            groups = [(claim, frozenset(words)) for claim, words in words_by_claim.items()]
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
