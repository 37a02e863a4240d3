"""Names and values that look like a slip for another, and words that can match nothing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from sax.errors import Location
from sax.grammar.core import TERMINAL, Element
from sax.grammar.dcg.beginners import spelt_out_cause, spelt_out_words
from sax.grammar.nltk.feature_syntax import SLASH, TYPE, Features, Variable
from sax.grammar.nltk.productions import Production
from sax.grammar.planning.plan import Plan
from sax.workbench.checks.findings import Finding
from sax.workbench.suggestions import is_slip_for

_MOST_VALUES = 8  # A feature with more is like a list of words, and many words are alike.


class _Use(NamedTuple):
    """A feature where it is written. Its `owner` is its category, or the feature that holds it."""

    category: str
    owner: str
    name: str
    value: Any
    is_asked: bool  # in a body
    siblings: Features
    location: Location


def empty_words(productions: list[Production]) -> Iterator[Finding]:
    for production in productions:
        if Element(TERMINAL, "") in production.body:
            cause = "'' is a word without letters, so it matches nothing"
            advice = "for an optional word, leave an alternative empty, as in Det -> 'the' |"
            yield Finding(production.location, "slip", f"{cause}; {advice}")


def words_in_double_quotes(plan: Plan) -> Iterator[Finding]:
    """Only where the start goal also reaches whole words, and so cannot be reading codes."""
    terminals = [e.term for rule in plan.sources for e in rule.body if e.kind == TERMINAL]
    if any(type(word) is str and len(word) > 1 for word in terminals):
        for word, location in spelt_out_words(plan.sources).items():
            yield Finding(location, "slip", spelt_out_cause(word))


def feature_slips(productions: list[Production]) -> Iterator[Finding]:
    uses: list[_Use] = []
    compared: set[str] = set()  # features that a body tests, or makes agree
    for head, body, location, *_ in productions:
        asked = [u for item in body if type(item) is Features for u in _uses(item, True, location)]
        uses += (*_uses(head, False, location), *asked)
        counts = Counter(use.value for use in asked if type(use.value) is Variable)
        compared.update(
            u.name for u in asked if type(u.value) is not Variable or counts[u.value] > 1
        )
    for use in uses:  # Parents come first. What agrees as a whole agrees in each of its features.
        if use.owner != use.category and use.owner in compared:
            compared.add(use.name)
    yield from _name_slips(uses)
    yield from _value_slips([u for u in uses if type(u.value) is str and u.name in compared])


def _uses(category: Features, is_asked: bool, location: Location) -> Iterator[_Use]:
    pending = [(category[TYPE], category)]
    for owner, features in pending:
        for name, value in features.items():
            if name not in (TYPE, SLASH):
                yield _Use(category[TYPE], owner, name, value, is_asked, features, location)
            if type(value) is Features:
                pending.append((name, value))


def _name_slips(uses: list[_Use]) -> Iterator[Finding]:
    """A feature that nothing asks for, on an owner that more often has a like one instead."""
    counts = Counter(use.name for use in uses)
    for owner, group in _grouped(uses, "owner").items():
        by_name = _grouped(group, "name")
        for name, own in by_name.items():
            is_nested = own[0].owner != own[0].category
            if not is_nested and any(use.is_asked for use in own):
                continue  # If no rule gives it, that is reported as undefined.
            if is_nested and len({use.category for use in own}) > 1:
                continue
            for other in by_name:
                is_beside = any(other in use.siblings for use in own)
                is_asked = any(use.is_asked for use in by_name[other])
                is_likelier = (counts[other], is_asked) > (counts[name], False)
                if is_likelier and not is_beside and is_slip_for(name, other):
                    cause = f"the feature {name} of {owner} constrains nothing; is it {other}?"
                    yield from (Finding(use.location, "slip", cause) for use in own)
                    break


def _value_slips(uses: list[_Use]) -> Iterator[Finding]:
    """A value that only one category has, while another has a like one."""
    for name, group in _grouped(uses, "name").items():
        by_value = _grouped(group, "value")
        if len(by_value) > _MOST_VALUES:
            continue
        likeliest = sorted(by_value, key=lambda value: _support(by_value[value]), reverse=True)
        for rank, value in enumerate(likeliest):
            own = by_value[value]
            if _support(own)[:2] != (False, 1):
                continue
            for other in likeliest[:rank]:
                is_elsewhere = any(
                    u.is_asked or u.category != own[0].category for u in by_value[other]
                )
                if is_elsewhere and is_slip_for(value, other):
                    cause = f"only {own[0].category} ever has {name}={value}; is it {other}?"
                    yield from (Finding(use.location, "slip", cause) for use in own)
                    break


def _support(uses: list[_Use]) -> tuple[bool, int, int]:
    """Whether a body asks for the value, how many categories have it, and how often."""
    return any(use.is_asked for use in uses), len({use.category for use in uses}), len(uses)


def _grouped(uses: Iterable[_Use], field: str) -> dict[Any, list[_Use]]:
    groups: dict[Any, list[_Use]] = {}
    for use in uses:
        groups.setdefault(getattr(use, field), []).append(use)
    return groups
