"""Checks that need the rules as they were typed: singleton variables and duplicates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from sax.errors import Location
from sax.grammar.core import CoreGrammar
from sax.grammar.dcg.beginners import lone_variable_words, variable_word_cause
from sax.grammar.nltk.cfg import plain_productions
from sax.grammar.nltk.fcfg import feature_productions
from sax.grammar.nltk.feature_syntax import SLASH, TYPE, Computed, Features, Variable
from sax.grammar.nltk.productions import Production
from sax.grammar.prolog.program_reader import ProgramReader
from sax.grammar.source import Source
from sax.logic.freezing import freeze
from sax.logic.terms import Struct, Term, is_struct, operands, variable_occurrences
from sax.workbench.checks.findings import Finding
from sax.workbench.checks.slips import empty_words, feature_slips
from sax.workbench.suggestions import nearest


def check_text(source: Source, grammar: CoreGrammar) -> Iterator[Finding]:
    if grammar.program is None:
        return _check_productions(source, grammar.format)
    reader = _CheckingReader(source, grammar.format)
    reader.read_all()
    for words, entry in reader.dictionary.entries():
        reader.compare((words, entry.category), entry.location, "entry")
    return iter(reader.findings)


def _singletons(uses: Mapping[str, int], location: Location, advice: str) -> Iterator[Finding]:
    for name in (name for name, count in uses.items() if count == 1):
        near = nearest(name, (other for other in uses if other != name), 1)
        hint = f"is it {near[0]}?" if near else advice
        yield Finding(location, "singleton", f"{name} occurs only once; {hint}")


class _CheckingReader(ProgramReader):
    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.findings: list[Finding] = []
        self._first: dict[Hashable, Location] = {}

    def note(self, term: Term, variables: Mapping[str, Term], location: Location) -> None:
        if is_struct(term, ":-", 1):
            return
        counts = Counter(variable_occurrences(term))
        uses = {name: counts[variable] for name, variable in variables.items() if name[0] != "_"}
        for name in lone_variable_words(term, variables):
            if not nearest(name, uses.keys() - {name}, 1) and len(name) > 1:
                self.findings.append(Finding(location, "singleton", variable_word_cause(name)))
                del uses[name]
        self.findings += _singletons(uses, location, "write _ if that is meant")
        if not is_struct(term, "-->", 2):
            self.compare(freeze(term), location, "clause")
            return
        head, options = term.args[0], operands(term.args[1], ";", "|")
        has_test = any(is_struct(o, "->", 2) or is_struct(o, "*->", 2) for o in options)
        for body in [term.args[1]] if has_test else options:
            self.compare(freeze(Struct("-->", (head, body))), location, "rule")

    def compare(self, form: Hashable, location: Location, what: str) -> None:
        if form in self._first:
            cause = f"this repeats the {what} at {self._first[form]}, and so doubles its parses"
            self.findings.append(Finding(location, "duplicate", cause))
        self._first.setdefault(form, location)


def _check_productions(source: Source, format: str) -> Iterator[Finding]:
    first: dict[Hashable, Location] = {}
    if format == "fcfg":
        productions = feature_productions(source)[0]
    else:
        productions = plain_productions(source, format == "pcfg")[0]
    yield from empty_words(productions)
    if format == "fcfg" and not source.has_hooks:
        yield from _features_never_given(productions)
        yield from feature_slips(productions)
    for head, body, location, *_ in productions:
        uses: Counter[str] = Counter()
        form = _form([head, *body], uses) if format == "fcfg" else (head, body)
        written = {name: count for name, count in uses.items() if name[0] == "?"}
        yield from _singletons(written, location, "so it constrains nothing")
        if form in first:
            yield Finding(location, "duplicate", f"this repeats the rule at {first[form]}")
        first.setdefault(form, location)


def _features_never_given(productions: list[Production]) -> Iterator[Finding]:
    given: dict[str, set[str]] = {}
    for production in productions:
        given.setdefault(production.head[TYPE], {SLASH}).update(production.head)
    for _, body, location, *_ in productions:
        for item in (item for item in body if type(item) is Features and item[TYPE] in given):
            for name in sorted(item.keys() - given[item[TYPE]]):
                hint = "".join(f"; is it {near}?" for near in nearest(name, given[item[TYPE]], 1))
                cause = f"no rule gives {item[TYPE]} the feature {name}, so it constrains nothing"
                yield Finding(location, "undefined", cause + hint)


def _form(value: Any, uses: Counter[str]) -> Hashable:
    """A key that ignores the names of variables. Their occurrences are counted in `uses`."""
    if type(value) is Variable:
        uses[value.name] += 1
        return Variable(str(list(uses).index(value.name)))
    if type(value) is Features:
        return frozenset((name, _form(value[name], uses)) for name in sorted(value))
    if type(value) is Computed:
        return value.kind, value.text, _form(list(value.parts), uses)
    return tuple(_form(part, uses) for part in value) if type(value) is list else value
