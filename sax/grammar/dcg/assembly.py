"""Definite clause grammars, in Prolog's syntax."""

from __future__ import annotations

from collections.abc import Iterator

from sax.errors import GrammarError, Location
from sax.grammar.core import CoreGrammar, LoadWarning, Start, undefined_warning
from sax.grammar.dcg.bodies import called_categories, has_delay, is_defined, passed_names
from sax.grammar.dcg.lowering import lower_category
from sax.grammar.dcg.program_reader import ProgramReader, syntax_error
from sax.grammar.lexicon.bridges import guard_variable_words, refuse_plain_readers
from sax.grammar.lexicon.entries import Entries
from sax.grammar.movement.lowering import Movement
from sax.grammar.source import Source
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze_all
from sax.logic.primitives import Bindings
from sax.logic.program import Clause, Program, predicate_key
from sax.logic.syntax.lexer import BadSyntax
from sax.logic.syntax.operators import STANDARD_OPERATORS
from sax.logic.syntax.reader import Reader
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import RULE_SLOTS, Key, Term, frozen_term, is_struct


class PrologNotation:
    """Categories are Prolog terms, with the file's operators."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def read_start(self, text: str) -> Start:
        try:
            reader = Reader(text, self._program.operators, self._program.double_quotes)
            term, variables, _ = reader.read_only_term()
        except BadSyntax as bad:
            raise syntax_error(bad, text, "<start>") from None
        if is_struct(term, "//", 2) and tuple(map(type, term.args)) == (str, int):
            if term.args in self._program.categories:
                return free_start(term.args)
        slots = Bindings()
        (frozen,) = freeze_all([term], RULE_SLOTS, numbering=slots)
        return Start(frozen, {name: slots[variable] for name, variable in variables.items()})

    def show(self, term: Term, limit: int | None = None) -> str:
        return write_term(term, self._program.operators, limit=limit)

    def show_key(self, key: Key) -> str:
        return indicator(written_key(key), "//")

    def features(self, term: Term) -> None:
        return None

    def narrowed(self, names: set[str]) -> PrologNotation | None:
        operators = self._program.operators.among(names)
        if operators.tables == STANDARD_OPERATORS.among(names).tables:
            return None
        program = Program()
        program.operators = operators
        return PrologNotation(program)


def read_dcg(source: Source, format: str) -> CoreGrammar:
    """`format` is `dcg`, or one of its two extensions: `xgs` or `gblg`."""
    reader = ProgramReader(source.includes, format, source.double_quotes)
    reader.read(source.file)
    for lexicon in source.lexicons:
        reader.read_lexicon(lexicon)
    program, notation = reader.program, PrologNotation(reader.program)
    entries = Entries(reader, source.has_hooks)
    if entries.first_category is None:
        cause = "there are no rules (head --> body) in this grammar"
        raise GrammarError(cause, Location(source.file.name))
    written = entries.remaining_rules
    movement = Movement(reader.declared, written, program)
    plain = [movement.plain(rule) for rule in written]
    dictionary = entries.attach(plain, movement.virtual)
    warnings = [*_skipped(reader.skipped), *_undefined(plain, program, movement.traces, notation)]
    warnings += map(LoadWarning, entries.warnings)
    if reader.quoted_nil is not None:
        cause = "'[]' is the empty list here, as in ISO Prolog, but another atom in SWI-Prolog"
        warnings.append(LoadWarning(f"{reader.quoted_nil}: {cause}"))
    program.passed_names = passed_names(plain, program)
    movement.lower()
    if dictionary is not None and dictionary.cut_words:
        refuse_plain_readers(plain, program)
        guard_variable_words(program)
    rules = {key: lower_category(key, group, program) for key, group in program.categories.items()}
    return CoreGrammar(
        source.file.name,
        rules,
        free_start(entries.first_category),
        notation,
        program,
        warnings,
        any(has_delay(rule.body, program) for rule in plain),
        dictionary,
        reader.declared.token_mode,
        movement.traces,
    )


def _skipped(directives: list[tuple[str, Location]]) -> Iterator[LoadWarning]:
    if directives:
        shown = ", ".join(text for text, _ in directives[:3])
        more = f" and {len(directives) - 3} more" if len(directives) > 3 else ""
        yield LoadWarning(f"{directives[0][1]}: directives were skipped: {shown}{more}")


def _undefined(
    rules: list[Clause], program: Program, traces: set[Key], notation: PrologNotation
) -> Iterator[LoadWarning]:
    """Give each category without rules an empty list of them, and warn unless it is a trace."""
    undefined: dict[Key, Location | None] = {}
    for rule in rules:
        for key in called_categories(rule.body, program):
            if not is_defined(predicate_key(key), program):
                undefined.setdefault(key, rule.location)
    program.categories.update({key: [] for key in undefined})
    if uses := [(notation.show_key(k), place) for k, place in undefined.items() if k not in traces]:
        yield undefined_warning(uses)
    if ("+", 2) in undefined:
        hint = "a suffix rule is just `result --> base + suffix.`, with a name"
        yield LoadWarning(f"{undefined['+', 2]}: {hint}")


def free_start(key: Key) -> Start:
    return Start(frozen_term(key[0], [RULE_SLOTS[index] for index in range(key[1])]), {})
