"""Suffix rules and irregular forms: from a word to its base, and back."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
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
    """`name(ref(base, suffix)) --> [word]`."""

    word: Term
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
            if word in self._irregular_forms.get((base, rule), ()):
                continue
            self._irregular_bases.setdefault(word, []).append((base, rule))
            self._irregular_forms.setdefault((base, rule), []).append(word)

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
            steps = [(b, r) for b, r in self._irregular_bases.get(stem, ()) if r in candidates]
            if type(stem) is str:
                for rule in candidates:
                    bases = self._stems(stem, rule)
                    steps += ((b, rule) for b in bases if (b, rule) not in self._irregular_forms)
            found += ((base, (rule, *chain)) for base, rule in steps if rule not in chain)
        return found

    def forms(self, word: Term, category: Term) -> Iterator[tuple[Term, Term]]:
        """The word and each form of it, with their frozen categories."""
        found: list[tuple[Term, Term, Chain]] = [(word, category, ())]
        for stem, term, chain in found:
            yield stem, term
            for rule in self.rules:
                if rule not in chain and (result := inflected(thaw(term), (rule,))) is not None:
                    spelt = self._irregular_forms.get((stem, rule)) or self._spellings(stem, rule)
                    found += ((form, freeze(result), (*chain, rule)) for form in spelt)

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
