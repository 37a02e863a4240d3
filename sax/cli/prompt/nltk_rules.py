"""Lists, drops and adds the rules of a grammar in one of NLTK's notations."""

from __future__ import annotations

from typing import Any

from sax.cli.prompt.changes import WrittenRule, typed_file
from sax.files.includes import File
from sax.grammar.nltk.cfg import plain_productions
from sax.grammar.nltk.fcfg import feature_productions
from sax.grammar.nltk.feature_syntax import TYPE
from sax.grammar.nltk.productions import Production
from sax.grammar.source import Source


class NltkRules:
    """A `RuleBook`. Typed rules are read as further lexicons are, so they come last."""

    def __init__(self, source: Source, format: str) -> None:
        self._source = source
        self._format = format
        self.rules = self._written(source.files, self._read([])[0])

    def read_typed(self, file: File) -> list[WrittenRule]:
        return self._written([file], self._read([file])[0])

    def source_with(self, kept: list[WrittenRule], typed: list[WrittenRule]) -> Source:
        productions, start = self._read(list(map(typed_file, typed)))
        dropped = {rule.location for rule in self.rules} - {rule.location for rule in kept}
        remaining = [each for each in productions if each.location not in dropped]
        return self._source._replace(productions=(remaining, start), lexicons=())

    def _read(self, typed: list[File]) -> tuple[list[Production], Any]:
        source = self._source._replace(lexicons=(*self._source.lexicons, *typed))
        if self._format == "fcfg":
            return feature_productions(source)
        return plain_productions(source, weighted=self._format == "pcfg")

    def _written(self, files: list[File], productions: list[Production]) -> list[WrittenRule]:
        lines = {file.name: file.text.split("\n") for file in files}
        rules = []
        for location, head in {each.location: each.head for each in productions}.items():
            if location.file in lines and location.line is not None:
                name = head[TYPE] if self._format == "fcfg" else head.key[0]
                text = _continued(lines[location.file], location.line - 1)
                rules.append(WrittenRule(name, text, location))
        return rules


def _continued(lines: list[str], first: int) -> str:
    """The line, and those that a backslash joins to it."""
    last = first
    while lines[last].rstrip().endswith("\\") and last + 1 < len(lines):
        last += 1
    return "\n".join(lines[first : last + 1]).strip()
