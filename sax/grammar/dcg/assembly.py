"""Definite clause grammars, in Prolog's syntax."""

from __future__ import annotations

from collections.abc import Iterator

from sax.errors import GrammarError, Location
from sax.grammar.core import NO_RULES, CoreGrammar, LoadWarning, Start, undefined_warning
from sax.grammar.dcg.beginners import braces_hint
from sax.grammar.dcg.bodies import (
    called_categories,
    has_delay,
    is_defined,
    may_read_words,
    passed_names,
)
from sax.grammar.dcg.lowering import lower_category
from sax.grammar.lexicon.bridges import guard_variable_words, refuse_plain_readers
from sax.grammar.lexicon.entries import Entries
from sax.grammar.movement.lowering import Movement
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.prolog.file_text import syntax_error
from sax.grammar.prolog.program_reader import ProgramReader
from sax.grammar.source import Source
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze_all
from sax.logic.modules import MODULE_MARK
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
        program = self._program
        try:
            reader = Reader(text, program.operators, program.double_quotes)
            term, variables, _ = reader.read_only_term()
        except BadSyntax as bad:
            raise syntax_error(bad, text, "<start>") from None
        if is_struct(term, "//", 2) and tuple(map(type, term.args)) == (str, int):
            if term.args in program.categories or predicate_key(term.args) in program.predicates:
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
        program = Program.__new__(Program)  # Showing a term needs nothing else of it.
        program.operators = operators
        return PrologNotation(program)


def read_dcg(source: Source, format: str) -> CoreGrammar:
    """`format` is `dcg`, or one of its extensions: `xgs`, `gblg` or `xg`."""
    reader = ProgramReader(source, format)
    reader.read_all()
    program, notation = reader.program, PrologNotation(reader.program)
    entries = Entries(reader, source.has_hooks)
    if entries.first_category is None and not any(map(may_read_words, program)):
        raise GrammarError(NO_RULES, Location(source.file.name))
    if format != "dcg":
        _refuse_clashing_categories(program)
    written = entries.remaining_rules
    movement = Movement(format, reader.declared, written, program)
    plain = [movement.plain(rule) for rule in written]
    dictionary = entries.attach(plain, movement.virtual)
    warnings = list(reader.notices.warnings(program))
    warnings += _undefined(plain, program, movement.traces, notation)
    warnings += map(LoadWarning, entries.warnings)
    program.passed_names = passed_names(plain, program)
    program.sees_the_end = _sees_the_end(plain, program)
    movement.lower()
    if dictionary is not None and dictionary.cut_words:
        refuse_plain_readers(plain, program)
        guard_variable_words(program)
    rules = {key: lower_category(key, group, program) for key, group in program.categories.items()}
    return CoreGrammar(
        source.file.name,
        rules,
        None if entries.first_category is None else free_start(entries.first_category),
        notation,
        program,
        warnings,
        any(has_delay(rule.body, program) for rule in plain),
        dictionary,
        reader.declared.token_mode,
        movement.traces,
        top_down=movement.top_down,
    )


def _sees_the_end(rules: list[Clause], program: Program) -> bool:
    called = {predicate_key(key) for rule in rules for key in called_categories(rule.body, program)}
    clauses = (clause for key in called for clause in program.predicates.get(key, ()))
    bodies = [clause.body for clause in clauses if not clause.is_rule]
    return bool(bodies) and not all(map(Predicates(program, ()).is_pure, bodies))


def _refuse_clashing_categories(program: Program) -> None:
    for key, rules in program.categories.items():
        if MODULE_MARK in key[0]:
            cause = f"with movement, two modules cannot each have their own {indicator(key, '//')}"
            raise GrammarError(cause, rules[0].location)


def _undefined(
    rules: list[Clause], program: Program, traces: set[Key], notation: PrologNotation
) -> Iterator[LoadWarning]:
    """Give each category without rules an empty list of them, and warn unless it is a trace."""
    undefined: dict[Key, Location | None] = {}
    for rule in rules:
        for key in called_categories(rule.body, program):
            # One that a lacking library may define is left to the solver, whose error names it.
            may_lack = key not in traces and program.sources_of(predicate_key(key))
            if not is_defined(predicate_key(key), program) and not may_lack:
                undefined.setdefault(key, rule.location)
    program.categories.update({key: [] for key in undefined})
    if uses := [(notation.show_key(k), place) for k, place in undefined.items() if k not in traces]:
        yield undefined_warning(uses)
    for key, place in undefined.items():
        if key not in traces and (hint := braces_hint(key, program)):
            yield LoadWarning(f"{place}: {hint}", is_a_finding=True)
            break
    if ("+", 2) in undefined:
        hint = "a suffix rule is just `result --> base + suffix.`, with a name"
        yield LoadWarning(f"{undefined['+', 2]}: {hint}")


def free_start(key: Key) -> Start:
    return Start(frozen_term(key[0], [RULE_SLOTS[index] for index in range(key[1])]), {})
