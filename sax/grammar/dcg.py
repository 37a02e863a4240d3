"""Definite clause grammars, in Prolog's syntax."""

from __future__ import annotations

from sax.errors import GrammarError, Location
from sax.grammar.bodies import called_categories, has_delay, is_defined, passed_names
from sax.grammar.core import CoreGrammar, Start, undefined_warning
from sax.grammar.dcg_files import ProgramReader, syntax_error
from sax.grammar.dcg_lowering import lower_category
from sax.grammar.neighbours import File, Neighbours
from sax.logic.freezing import freeze_all
from sax.logic.lexer import BadSyntax
from sax.logic.program import Program, predicate_key
from sax.logic.reader import Reader
from sax.logic.terms import RULE_SLOTS, Key, Term, frozen_term, is_struct, key_of
from sax.logic.writer import indicator, write_term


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
        slots: dict[Term, Term] = {}
        (frozen,) = freeze_all([term], RULE_SLOTS, numbering=slots)
        return Start(frozen, {name: slots[variable] for name, variable in variables.items()})

    def show(self, term: Term, limit: int | None = None) -> str:
        return write_term(term, self._program.operators, limit=limit)

    def show_key(self, key: Key) -> str:
        return indicator(key, "//")

    def features(self, term: Term) -> None:
        return None


def read_dcg(main: File, neighbours: Neighbours, double_quotes: str) -> CoreGrammar:
    reader, file = ProgramReader(neighbours, double_quotes), main.name
    reader.read(main)
    if not reader.rules:
        raise GrammarError("there are no rules (head --> body) in this grammar", Location(file))
    program, notation = reader.program, PrologNotation(reader.program)
    warnings = []
    if reader.skipped:
        shown = ", ".join(text for text, _ in reader.skipped[:3])
        more = f" and {len(reader.skipped) - 3} more" if len(reader.skipped) > 3 else ""
        warnings.append(f"{reader.skipped[0][1]}: directives were skipped: {shown}{more}")
    undefined: dict[Key, Location | None] = {}
    for rule in reader.rules:
        for key in called_categories(rule.body, program):
            if not is_defined(predicate_key(key), program):
                undefined.setdefault(key, rule.location)
    if undefined:
        uses = [(notation.show_key(key), place) for key, place in undefined.items()]
        warnings.append(undefined_warning(uses))
        program.categories.update({key: [] for key in undefined})
    program.passed_names = passed_names(reader.rules, program)
    rules = {key: lower_category(key, group, program) for key, group in program.categories.items()}
    start = free_start(key_of(reader.rules[0].head))
    has_delays = any(has_delay(rule.body, program) for rule in reader.rules)
    return CoreGrammar(file, rules, start, notation, program, warnings, has_delays)


def free_start(key: Key) -> Start:
    return Start(frozen_term(key[0], [RULE_SLOTS[index] for index in range(key[1])]), {})
