"""Mistakes that are legal Prolog, and that most who write their first DCG make."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from sax.errors import Location
from sax.grammar.core import TERMINAL, Rule
from sax.grammar.dcg.bodies import is_defined
from sax.logic.program import Program
from sax.logic.syntax.writer import indicator, quote_atom
from sax.logic.terms import (
    CONS,
    Key,
    Term,
    is_struct,
    operands,
    split_list,
    variable_occurrences,
)

# Those who name a variable so do mean any word.
_NAMES_FOR_ANY = set(
    "Any Atom Char Code Ignore Ignored Item Name Other Skip Tok Token Word".split()
)


def lone_variable_words(rule: Term, variables: Mapping[str, Term]) -> Iterator[str]:
    """The names of the variables that stand as a word, and nowhere else in the live rule."""
    if not is_struct(rule, "-->", 2):
        return
    items = operands(rule.args[1], ",", ";", "|")
    words = [word for item in items if is_struct(item, CONS, 2) for word in split_list(item)[0]]
    for name, variable in variables.items():
        if name[0] != "_" and any(word is variable for word in words):
            if sum(each is variable for each in variable_occurrences(rule)) == 1:
                yield name


def looks_like_a_word(name: str) -> bool:
    return len(name) > 2 and name.isalpha() and name[1:].islower() and name not in _NAMES_FOR_ANY


def variable_word_cause(name: str) -> str:
    return f"[{name}] matches any word, as {name} is a variable; for that word, write ['{name}']"


def spelt_out_words(rules: Iterable[Rule]) -> dict[str, Location | None]:
    """The words that rules have in double quotes, and so as character codes."""
    found: dict[str, Location | None] = {}
    for rule in rules:
        terminals = (element for element in rule.body if element.kind == TERMINAL)
        for serial, item in groupby(terminals, key=lambda element: element.serial):
            letters = [_letter(element.term) for element in item]
            if serial and len(letters) > 1 and all(letter.isalpha() for letter in letters):
                found.setdefault("".join(letters), rule.location)
    return found


def _letter(token: Term) -> str:
    return chr(token) if type(token) is int and 0 <= token < 0xD800 else ""


def spelt_out_cause(word: str) -> str:
    return f'"{word}" is a list of character codes; for the word, write [{quote_atom(word)}]'


def braces_hint(category: Key, program: Program) -> str:
    """For a category without rules that has the name and arity of a predicate. Else nothing."""
    if not is_defined(category, program) or (category[0], category[1] - 2) in program.categories:
        return ""
    return f"{indicator(category)} is a Prolog goal, which in a rule needs {{braces}} around it"
