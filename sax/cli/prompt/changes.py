"""Changes to a grammar's rules, kept apart from its files so that they outlive a reload."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from sax.errors import Location
from sax.files.includes import File
from sax.grammar.source import Source


class WrittenRule(NamedTuple):
    """A rule or clause, with all its alternatives. `name` is that of its head."""

    name: str
    text: str
    location: Location
    offset: int = 0  # in a Prolog file


class Change(NamedTuple):
    """First it drops, and then it adds."""

    command: str  # as it was typed
    added: tuple[WrittenRule, ...] = ()
    dropped_names: frozenset[str] = frozenset()  # All their rules go.
    dropped_text: str | None = None  # The first rule that reads so goes.


class RuleBook(Protocol):
    """The rules in a grammar's files, in one family of notations."""

    rules: list[WrittenRule]

    def read_typed(self, file: File) -> list[WrittenRule]: ...

    def source_with(self, kept: list[WrittenRule], typed: list[WrittenRule]) -> Source:
        """The grammar with only these of its own rules, and with the typed ones."""


def after_changes(rules: list[WrittenRule], changes: Iterable[Change]) -> list[WrittenRule]:
    for change in changes:
        rules = [rule for rule in rules if rule.name not in change.dropped_names]
        texts = [rule.text for rule in rules]
        if change.dropped_text in texts:
            del rules[texts.index(change.dropped_text)]
        rules += change.added
    return rules


def typed_file(rule: WrittenRule) -> File:
    """Each typed rule is a file of its own, so that a message can point into it."""
    return File(rule.location.file, rule.location.file, rule.text)
