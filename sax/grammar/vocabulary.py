"""The words that a grammar knows."""

from __future__ import annotations

import re
import unicodedata
from copy import copy
from functools import cached_property
from typing import Literal

from sax.base.python_text import str_of
from sax.grammar.core import NO_KEY, PROCEDURE, TERMINAL, CoreGrammar
from sax.grammar.dcg.bodies import WORD_OF_CLASS, called_categories, leaves
from sax.grammar.prolog.flaws import reached_names
from sax.logic.modules import plain_name
from sax.logic.program import Program, predicate_key
from sax.logic.syntax.numerals import parse_number
from sax.logic.terms import NIL, String, Struct, Term, args_of, is_open, is_struct, key_of
from sax.solver.translation import terminals_of

NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")

_LONGEST_ANALYSED = 24  # characters that segmentation offers to an outside analyser
_CODE_READERS = {(name, 0) for name in "blank blanks blanks_to_nl white whites eol".split()} | {
    (name, 1)
    for name in "digit digits integer number float nonblank nonblanks xdigits xinteger".split()
}


class Vocabulary:
    """`terminals` are named in rules. `words` also has what conditions might accept.

    Neither has the dictionary's words.
    """

    def __init__(self, grammar: CoreGrammar) -> None:
        groups = (group for key, group in grammar.rules.items() if key != WORD_OF_CLASS)
        elements = [element for group in groups for rule in group for element in rule.body]
        tokens = [e.term for e in elements if e.kind == TERMINAL and e.key == NO_KEY]
        self._dictionary = grammar.dictionary
        program = grammar.program
        self.has_numbers = program is not None
        self.reads_codes = False
        self.is_open = any(map(is_open, tokens))  # whether it may take a word that it does not name
        has_procedures = any(element.kind == PROCEDURE for element in elements)
        if program is not None and (has_procedures or _has_unseen_rules(program)):
            self.is_open = True
            for rule in (clause for clause in program if clause.is_rule and clause.location):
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
        self._program = program
        self.note_terminals(self.terminals)

    def note_terminals(self, terminals: set[Term]) -> None:
        self._written = terminals
        self.has_strings = any(type(token) is String for token in terminals)
        self._has_atoms = any(type(token) is str for token in terminals)

    def for_goal(self, goal: Term) -> Vocabulary:
        """The same, but a word only becomes a string for a rule that the goal reaches."""
        if not self.has_strings or self._program is None:
            return self
        program, other = self._program, copy(self)
        names = reached_names(goal, program)
        rules = (c for c in program if c.is_rule and plain_name(key_of(c.head)[0]) in names)
        items = (item for rule in rules for item in leaves(rule.body, program))
        other.note_terminals({word for item in items for word in terminals_of(item) or ()})
        return other

    def knows(self, word: Term) -> bool:
        return word in self.words or (self._dictionary is not None and self._dictionary.knows(word))

    def lists(self, word: Term) -> bool:
        """Whether it knows the word as it is spelt, and not just by a pattern."""
        return word in self.words or (self._dictionary is not None and self._dictionary.lists(word))

    def needs_capital(self, word: str) -> bool:
        """Whether lower case would lose a reading, as of `Bill` where capitals make a name."""
        dictionary = self._dictionary
        return bool(dictionary and dictionary.gains_by_capital(word)) and (
            word.lower() not in self.words
        )

    def dictionary_words(self) -> set[Term]:
        """As its entries write them, without their inflected forms."""
        entries = self._dictionary.entries() if self._dictionary else ()
        return {word for words, _ in entries for word in words if type(word) is str}

    def as_written(self, token: Term) -> Term:
        """A token as given, unless the grammar has it as a string, or with composed accents."""
        if type(token) is not str:
            return token
        if self._prefers_string(token):
            return String(token)
        if token.isascii():
            return token
        other = unicodedata.normalize("NFC", token)
        if other != token and not self.knows(token):
            if self.knows(other) or self._prefers_string(other):
                return self.as_written(other)
        return token

    def _prefers_string(self, text: str) -> bool:
        """As for `tea` in `drink(tea) --> ["tea"]`, where the atom is no word."""
        if not self.has_strings or text in self._written:
            return False
        if self._dictionary is not None and self._dictionary.knows(text):
            return False
        return String(text) in (self._written if self._has_atoms else self.words)

    def composed_characters(self, text: str) -> str:
        """Like `as_written`, for text that is read as characters or codes."""
        other = unicodedata.normalize("NFC", text)
        if other == text:
            return text
        new = set(other) - set(text)
        return other if any(self.knows(char) or self.knows(ord(char)) for char in new) else text

    def as_typed(self, text: str) -> Term:
        if self.has_numbers and NUMBER.fullmatch(text):
            number = parse_number(text)
            return text if number is None else number
        return text

    def spelling(self, text: str) -> Term:
        """The grammar's spelling of the text, or None."""
        straight = text.replace("\u2019", "'")
        for spelling in dict.fromkeys((text, straight, straight.lower())):
            for form in (spelling, *(unicodedata.normalize(f, spelling) for f in ("NFC", "NFD"))):
                if self.lists(form) and not self._prefers_string(form):
                    return form
                if String(form) in self.words:
                    return String(form)
        number = self.as_typed(text)
        return number if self.knows(number) else None

    @cached_property
    def longest_word(self) -> int:
        """In characters, however its accents are composed."""
        texts = (word.value if type(word) is String else str_of(word) for word in self.words)
        lengths = [len(unicodedata.normalize("NFD", text)) for text in texts]
        if self._dictionary is not None:
            lengths.append(self._dictionary.longest_word)
            if self._dictionary.analyzer:
                lengths.append(_LONGEST_ANALYSED)
        return max(lengths, default=0)

    def seems_unsegmented(self, token: str) -> bool:
        """Whether the token is in a script without spaces, and only begins with a known word."""
        if len(token) < 2 or unicodedata.east_asian_width(token[0]) != "W":
            return False
        ends = range(1, min(len(token), self.longest_word + 1))
        return not self.knows(token) and any(self.knows(token[:end]) for end in ends)

    def likely_mode(self) -> Literal["codes", "chars"] | None:
        """`codes` or `chars`, if the grammar plainly reads one of them."""
        if self._dictionary is not None:
            return None
        terminals = self.terminals
        if terminals and all(type(token) is int and 9 <= token < 0x110000 for token in terminals):
            return "codes"
        if self.reads_codes and not any(type(token) is str for token in terminals):
            return "codes"
        if terminals and all(type(token) is str and len(token) == 1 for token in terminals):
            return "chars" if self.has_numbers else None
        return None


def _has_unseen_rules(program: Program) -> bool:
    """Whether it parses with plain clauses alone, or may assert more for a category."""
    dynamic = (predicate_key(key) in program.dynamic for key in program.categories)
    return not program.categories or any(dynamic)


def _constants(program: Program) -> set[Term]:
    """Every atomic argument in the program: any of them might be a word of a lexicon."""
    found = set()
    stack: list[Term] = []
    for clause in program:
        stack += args_of(clause.head)
        if clause.body == "true":
            continue
        for item in leaves(clause.body, program):
            stack += args_of(item.args[0]) if is_struct(item, "{}", 1) else args_of(item)
    while stack:
        term = stack.pop()
        if isinstance(term, Struct):
            stack += term.args
        elif not is_open(term) and term != NIL:
            found.add(term)
    return found
