"""The prompt's grammar: its files as they last loaded, with the changes that have been typed."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property

import sax
from sax.cli.options import GrammarOptions
from sax.cli.output import say
from sax.cli.prompt.changes import Change, RuleBook, WrittenRule, after_changes
from sax.cli.prompt.nltk_rules import NltkRules
from sax.cli.prompt.prolog_rules import PrologRules
from sax.cli.watching import Stamps, file_stamps
from sax.errors import Location
from sax.files.bundled import locate, locate_grammar
from sax.grammar.core import CoreGrammar
from sax.grammar.formats import text_file
from sax.grammar.source import Source
from sax.loader import shared_part_of
from sax.logic.terms import key_of
from sax.parser import runner_of


class _Saved:
    """The grammar as its files have it."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.grammar = sax.Grammar(source, _is_quiet=True)
        self.core = shared_part_of(self.grammar).core

    @cached_property
    def book(self) -> RuleBook:
        if self.core.program is None:
            return NltkRules(self.source, self.core.format)
        return PrologRules(self.source)

    def changed(self, changes: list[Change]) -> sax.Grammar:
        if not changes:
            return self.grammar
        added = {rule for change in changes for rule in change.added}
        rules = after_changes(self.book.rules, changes)
        kept, typed = [r for r in rules if r not in added], [r for r in rules if r in added]
        source = self.book.source_with(kept, typed)._replace(format=self.core.format)
        grammar = sax.Grammar(source, _is_quiet=True)
        core = shared_part_of(grammar).core
        typed_texts = {rule.location.file: rule.text for rule in typed}
        core.texts = self.core.texts | typed_texts  # Explanations quote these.
        for flaw in core.program.flaws if core.program else ():
            if flaw.error.file in typed_texts:  # In a file it might only be skipped.
                raise flaw.error
        return grammar


class LiveGrammar:
    """A method that raises an error has changed nothing."""

    parser: sax.Parser
    _saved: _Saved

    def __init__(self, options: GrammarOptions, backend: str) -> None:
        self._options = options
        self._backend = backend
        self.changes: list[Change] = []
        self.is_stale = False  # whether the files have changed, and do not load
        named = [locate_grammar(options.name), *(locate(n, ".lex") for n in options.lexicons)]
        self._stamps: Stamps = file_stamps(filter(os.path.isfile, named))
        self._load()

    @property
    def core(self) -> CoreGrammar:
        return runner_of(self.parser).grammar.core

    def rules(self, name: str | None = None) -> list[WrittenRule]:
        rules = after_changes(self._saved.book.rules, self.changes)
        return [rule for rule in rules if name in (None, rule.name)]

    def read_typed(self, text: str) -> tuple[WrittenRule, ...]:
        """The rules in the text, numbered after those that have been typed so far."""
        first = 1 + sum(len(change.added) for change in self.changes)
        rules = self._saved.book.read_typed(text_file(_typed_name(first), text))
        if not rules:
            raise sax.Error("there is no rule in this")
        return tuple(
            rule._replace(location=Location(_typed_name(number)))
            for number, rule in enumerate(rules, first)
        )

    def set_changes(self, changes: list[Change]) -> None:
        known = self.core.warnings
        self.parser, self.changes = self._parser_for(self._saved, changes), changes
        for warning in self.core.warnings:
            if warning not in known:
                say(f"warning: {warning.message}")
        if self.is_stale:  # A typed rule may have been all that was wrong.
            self._stamps = dict.fromkeys(self._stamps, ())

    def has_changed_files(self) -> bool:
        return file_stamps(self._stamps) != self._stamps

    def reload(self) -> None:
        """Says how it went. If it is interrupted, the files still count as changed."""
        before, self._stamps = self._stamps, file_stamps(self._stamps)
        try:
            self._load()
        except sax.Error as error:
            self.is_stale = True
            say(f"error: {error}")
            say("The last grammar that loaded stays in use.")
            if error.file and os.path.isfile(error.file):
                # Its folder shows when a file that it asks for has been made.
                self._watch([error.file, os.path.dirname(error.file) or "."])
        except KeyboardInterrupt:
            self._stamps = before
            raise
        else:
            also = ", with your changes" if self.changes else ""
            say(f"Reloaded {self._options.name}{also}.", passed="Reloaded")

    def _load(self) -> None:
        source = self._options.source()
        try:
            saved = _Saved(source)
            self.parser, self._saved = self._parser_for(saved, self.changes), saved
        finally:
            self._watch(filter(os.path.isfile, (file.name for file in source.files)))
        self.is_stale = False
        self._stamps = {
            f.name: self._stamps[f.name] for f in source.files if f.name in self._stamps
        }
        for warning in self.core.warnings:
            say(f"warning: {warning.message}")

    def _watch(self, paths: Iterable[str]) -> None:
        """A stamp from before a load is kept, so that a save during the load is noticed."""
        self._stamps = file_stamps(paths) | self._stamps

    def _parser_for(self, saved: _Saved, changes: list[Change]) -> sax.Parser:
        grammar, start = saved.changed(changes), self._options.start
        core = shared_part_of(grammar).core
        if changes and start is None and saved.core.start is not None:
            key = key_of(saved.core.start.term)
            if not any(name == key[0] and rules for (name, _), rules in core.rules.items()):
                raise sax.Error(f"the start category {key[0]} must keep a rule")
            if core.start is None or key_of(core.start.term)[0] != key[0]:
                start = core.notation.show_key(key)  # Another category's rule is now the first.
        return sax.Parser(grammar, start, self._backend, tokens=self._options.tokens)


def _typed_name(number: int) -> str:
    return f"<typed {number}>"
