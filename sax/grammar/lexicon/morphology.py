"""Suffix rules and irregular forms: from a word to its base, and back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from sax.base.graphs import reachable
from sax.base.python_text import str_of
from sax.errors import GrammarError, Location
from sax.grammar.lexicon import english
from sax.logic.freezing import freeze, fresh_values, thaw
from sax.logic.terms import Key, Term, key_of
from sax.logic.unify import matches, unify


@dataclass(frozen=True, eq=False)
class SuffixRule:
    """`result --> base - removed + suffix`. The two categories are frozen together."""

    result: Term
    base: Term
    removed: str
    suffix: str
    location: Location | None


class Irregular(NamedTuple):
    """`name(ref(base, suffix)) --> [word]`. Without a `word`, the base lacks that form."""

    word: Term | None
    name: str
    base: Term
    suffix: str
    location: Location | None


Chain: TypeAlias = tuple[SuffixRule, ...]  # from the base outwards
Analysis: TypeAlias = tuple[Term, Chain]


class Morphology:
    def __init__(
        self, rules: list[SuffixRule], irregulars: Iterable[Irregular], is_english: bool
    ) -> None:
        self.rules = rules
        self._is_english = is_english
        self._endings: dict[str, list[SuffixRule]] = {}
        self._irregular_bases: dict[Term, list[tuple[Term, SuffixRule]]] = {}
        self._irregular_forms: dict[tuple[Term, SuffixRule], list[Term]] = {}
        for irregular in irregulars:
            self._add(irregular)

    def _add(self, irregular: Irregular) -> None:
        word, name, base, suffix, location = irregular
        rules = [r for r in self.with_suffix(suffix) if key_of(r.base)[0] == name]
        if not rules:
            example = f"{name}(...) --> {name}(...) + {suffix}."
            cause = f"no suffix rule says what the form {suffix} does to {name}, as in `{example}`"
            raise GrammarError(cause, location)
        for rule in rules:
            forms = self._irregular_forms.setdefault((base, rule), [])
            if word is not None and word not in forms:
                self._irregular_bases.setdefault(word, []).append((base, rule))
                forms.append(word)

    def with_suffix(self, suffix: str) -> list[SuffixRule]:
        return [rule for rule in self.rules if rule.suffix == suffix]

    @cached_property
    def _feeders(self) -> dict[SuffixRule, list[SuffixRule]]:
        """For each suffix rule, the rules whose result can be its base."""
        return {
            rule: [other for other in self.rules if matches(rule.base, freeze(other.result))]
            for rule in self.rules
        }

    @cached_property
    def longest_growth(self) -> int:
        """No word is longer than its base by more than this."""
        feeding = {feeder for feeders in self._feeders.values() for feeder in feeders}
        last = max((len(rule.suffix) for rule in self.rules), default=0)
        irregular = max((len(str_of(word)) for word in self._irregular_bases), default=0)
        return irregular + last + 2 + sum(len(rule.suffix) + 2 for rule in feeding)

    def derived_keys(self, key: Key) -> list[Key]:
        """The category, and all that suffixes can make of it."""
        return reachable(
            [key], lambda base: [key_of(r.result) for r in self.rules if key_of(r.base) == base]
        )

    def analyses(self, word: Term) -> list[Analysis]:
        """Each base that the word may be a form of. A rule applies to a word at most once."""
        found: list[Analysis] = [(word, ())]
        for stem, chain in found:
            candidates = self._feeders[chain[0]] if chain else self.rules
            if not candidates:
                continue
            steps = [(b, r) for b, r in self._irregular_bases.get(stem, ()) if r in candidates]
            if type(stem) is str:
                for rule in filter(candidates.__contains__, self._by_last_letter(stem[-1:])):
                    bases = self._stems(stem, rule)
                    steps += ((b, rule) for b in bases if (b, rule) not in self._irregular_forms)
            found += ((base, (rule, *chain)) for base, rule in steps if rule not in chain)
        return found

    def forms(self, word: Term, category: Term) -> Iterator[tuple[Term, Term]]:
        """The word and each form of it, with their frozen categories."""
        found: list[tuple[Term, Term, Chain]] = [(word, category, ())]
        rules = tuple(self.rules)
        for stem, term, chain in found:
            yield stem, term
            for rule, result in _results(term, rules):
                if rule not in chain:
                    spelt = self._irregular_forms.get((stem, rule))
                    spelt = self._spellings(stem, rule) if spelt is None else spelt
                    found += ((form, result, (*chain, rule)) for form in spelt)

    def _by_last_letter(self, letter: str) -> list[SuffixRule]:
        """The rules that can make a word that ends in this letter."""
        if letter not in self._endings:
            self._endings[letter] = [r for r in self.rules if self._ending(r)[-1:] in ("", letter)]
        return self._endings[letter]

    def _ending(self, rule: SuffixRule) -> str:
        return english.ending(rule.suffix) if self._follows_english(rule) else rule.suffix

    def _follows_english(self, rule: SuffixRule) -> bool:
        return self._is_english and not rule.removed and rule.suffix in english.SUFFIXES

    def _stems(self, word: str, rule: SuffixRule) -> Iterable[str]:
        if self._follows_english(rule):
            return english.stems(word, rule.suffix)
        return [word.removesuffix(rule.suffix) + rule.removed] if word.endswith(rule.suffix) else ()

    def _spellings(self, stem: Term, rule: SuffixRule) -> list[str]:
        if type(stem) is not str or not stem.endswith(rule.removed):
            return []
        if self._follows_english(rule):
            return english.spellings(stem, rule.suffix)
        return [stem.removesuffix(rule.removed) + rule.suffix]


@lru_cache(4096)  # Thousands of words share a few categories.
def _results(category: Term, rules: tuple[SuffixRule, ...]) -> list[tuple[SuffixRule, Term]]:
    """The rules that apply to a frozen category, each with what it makes of it."""
    results = ((rule, inflected(thaw(category), (rule,))) for rule in rules)
    return [(rule, freeze(result)) for rule, result in results if result is not None]


def inflected(category: Term, chain: Chain) -> Term:
    """What the rules make of a live category, which they bind. None if they do not apply."""
    for rule in chain:
        if key_of(rule.base) != key_of(category):
            return None
        values = fresh_values()
        if not unify(thaw(rule.base, values), category, []):
            return None
        category = thaw(rule.result, values)
    return category
