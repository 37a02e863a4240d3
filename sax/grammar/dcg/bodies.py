"""Questions about rule and clause bodies as they were written."""

from __future__ import annotations

from collections.abc import Container, Iterator

from sax.base.graphs import derivable
from sax.logic.modules import SYSTEM, marked_name
from sax.logic.program import HIDDEN, Clause, Program, predicate_key
from sax.logic.terms import (
    CONS,
    NIL,
    Key,
    Slot,
    Term,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
)
from sax.solver.library import library_of
from sax.solver.translation import is_delay, terminals_of

WORD_OF_CLASS = (HIDDEN + "word", 2)  # (Class, Word): reads a word of that dictionary class

CHOICES = ((";", 2), ("|", 2))
TESTS = (("->", 2), ("*->", 2))
_CONTROL = {(",", 2), ("\\+", 1), *CHOICES, *TESTS}
_NOT_CATEGORIES = {("!", 0), ("{}", 0), ("{}", 1), (NIL, 0), (CONS, 2), (":", 2)}
# The library's categories that always read a word.
_NEVER_EMPTY = {("blank", 0), ("white", 0)} | {
    (name, 1)
    for name in "digit integer number float nonblank xdigit xinteger alpha_to_lower csym".split()
}


def shape(term: Term) -> Key | None:
    return key_of(term) if is_callable(term) else None


def is_defined(key: Key, program: Program) -> bool:
    if key in program.predicates:
        return True
    return library_of((key[0].removesuffix(marked_name("", SYSTEM)), key[1])) is not None


def leaves(body: Term, program: Program) -> Iterator[Term]:
    """What is left of a rule's body when its control constructs are taken apart."""
    stack = [body]
    while stack:
        term = deref(stack.pop())
        if shape(term) in _CONTROL or is_delay(term, program.categories):
            stack += reversed(term.args)
        else:
            yield term


def called_categories(body: Term, program: Program) -> Iterator[Key]:
    for term in leaves(body, program):
        key = shape(term)
        if key is not None and key not in _NOT_CATEGORIES and key[0] != "call":
            yield key


def passed_names(rules: list[Clause], program: Program) -> list[str]:
    """The names of categories that stand as an argument of a category in some body."""
    names = {name for name, _ in program.categories}
    calls = (t for r in rules for t in leaves(r.body, program) if shape(t) in program.categories)
    return sorted({arg for call in calls for arg in args_of(call) if type(arg) is str} & names)


def has_delay(body: Term, program: Program) -> bool:
    stack = [body]
    for term in stack:
        if is_delay(term, program.categories):
            return True
        if shape(term) in _CONTROL:
            stack += term.args
    return False


def has_cut(body: Term, program: Program) -> bool:
    """Whether the body has a cut that prunes the rule, inside braces or not."""
    stack = [body]
    while stack:
        term = deref(stack.pop())
        key = shape(term)
        if key == ("!", 0):
            return True
        if key in TESTS:
            stack.append(term.args[1])
        elif key in ((",", 2), ("{}", 1), *CHOICES):
            stack += term.args
        elif is_delay(term, program.categories):
            stack.append(term.args[0])
    return False


def always_reads(item: Term, program: Program) -> bool:
    """Whether it is words, or one of the library's categories that cannot match none."""
    key = shape(item)
    if key in _NEVER_EMPTY:
        return predicate_key(key) not in program.predicates
    return bool(terminals_of(item)) or is_struct(item, CONS, 2)


def may_read_words(clause: Clause) -> bool:
    """Whether its last two arguments could be the words before and after a phrase."""
    lists = args_of(clause.head)[-2:]
    return len(lists) == 2 and all(
        type(each) is Slot or each == NIL or is_struct(each, CONS, 2) for each in lists
    )


def possibly_empty(bodies: dict[object, list[Clause]], program: Program) -> Container[object]:
    """Which of these groups of rules, and of the program's categories, may read no word."""
    ways: list[tuple[object, list[object]]] = []
    stack: list[tuple[object, Term]] = []
    for owner, clauses in (*program.categories.items(), *bodies.items()):
        for clause in clauses:
            stack.append((owner, clause.body if clause.is_rule and not clause.pushback else NIL))
    while stack:
        owner, term = stack.pop()
        key = shape(term)
        if key in (*CHOICES, *TESTS, (",", 2)) or is_delay(term, program.categories):
            parts = [(object() if key not in CHOICES else owner, part) for part in args_of(term)]
            stack += parts
            if key not in CHOICES:
                ways.append((owner, [part for part, _ in parts]))
        elif key in program.categories:
            ways.append((owner, [key]))
        elif not always_reads(term, program):
            ways.append((owner, []))
    return derivable(ways)
