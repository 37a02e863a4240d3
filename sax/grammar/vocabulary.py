"""The words that a grammar knows."""

from __future__ import annotations

from sax.grammar.bodies import called_categories, leaves
from sax.grammar.core import PROCEDURE, TERMINAL, CoreGrammar
from sax.logic.program import Program, predicate_key
from sax.logic.terms import NIL, Struct, Term, args_of, is_open, is_struct
from sax.logic.translation import terminals_of

_CODE_READERS = {(name, 0) for name in "blank blanks blanks_to_nl white whites eol".split()} | {
    (name, 1)
    for name in "digit digits integer number float nonblank nonblanks xdigits xinteger".split()
}


class Vocabulary:
    """`terminals` are named in rules. `words` also has what conditions might accept."""

    def __init__(self, grammar: CoreGrammar) -> None:
        elements = [e for group in grammar.rules.values() for rule in group for e in rule.body]
        tokens = [element.term for element in elements if element.kind == TERMINAL]
        program = grammar.program
        self.has_numbers = program is not None
        self.reads_codes = False
        self.is_open = any(map(is_open, tokens))  # whether it may take a word that it does not name
        if program is not None and any(element.kind == PROCEDURE for element in elements):
            self.is_open = True
            for rule in (clause for clause in program if clause.is_rule):
                tokens += (
                    t for item in leaves(rule.body, program) for t in terminals_of(item) or ()
                )
                self.reads_codes |= any(
                    predicate_key(key) not in program.predicates and key in _CODE_READERS
                    for key in called_categories(rule.body, program)
                )
        self.terminals = {token for token in tokens if not is_open(token)}
        if self.reads_codes and not any(type(token) is str for token in self.terminals):
            self.has_numbers = False  # The word 55 must not pass for the code of `7`.
        self.words = (
            self.terminals | _constants(program) if program and self.is_open else self.terminals
        )

    def likely_mode(self) -> str | None:
        """`codes` or `chars`, if the grammar plainly reads one of them."""
        terminals = self.terminals
        if terminals and all(type(token) is int and 9 <= token < 0x110000 for token in terminals):
            return "codes"
        if self.reads_codes and not any(type(token) is str for token in terminals):
            return "codes"
        if terminals and all(type(token) is str and len(token) == 1 for token in terminals):
            return "chars" if self.has_numbers else None
        return None


def _constants(program: Program) -> set[Term]:
    """Every atomic argument in the program: any of them might be a word of a lexicon."""
    found = set()
    stack: list[Term] = []
    for clause in program:
        stack += args_of(clause.head)
        for item in leaves(clause.body, program) if clause.body != "true" else ():
            stack += args_of(item.args[0]) if is_struct(item, "{}", 1) else args_of(item)
    while stack:
        term = stack.pop()
        if isinstance(term, Struct):
            stack += term.args
        elif not is_open(term) and term != NIL:
            found.add(term)
    return found
