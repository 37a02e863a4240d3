"""Terms. An atom is a `str` and an integer an `int`; the rest are the classes here.

A *live* term may hold `Var`s, which the solver binds in place. A *frozen* term holds numbered
`Slot`s instead, so it can be hashed, shared between threads, and compared up to variable renaming.
A `Ground` term is both.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from operator import is_not
from typing import Any, TypeAlias

from sax.limits import check_term

# Hot loops dispatch on `type(term)`, which a union cannot follow.
Term: TypeAlias = Any
Key: TypeAlias = tuple[str, int]

NIL = "[]"
CONS = "[|]"


class Var:
    """A live variable: unbound while `ref` is None."""

    __slots__ = ("ref", "serial")
    serial: int  # Set when the variable is first ordered against another.

    def __init__(self) -> None:
        self.ref: Term = None


class Slot:
    """A frozen variable. There is one object for each bank and index."""

    __slots__ = ("index",)

    def __init__(self, index: int) -> None:
        self.index = index


class Bank(dict[int, Slot]):
    """A family of slots. Terms from different banks share no variables."""

    def __missing__(self, index: int) -> Slot:
        return self.setdefault(index, Slot(index))


RULE_SLOTS = Bank()  # the variables of a rule or clause
HELD_SLOTS = Bank()  # the variables in the bindings of a partly parsed rule
FOUND_SLOTS = Bank()  # the variables of a constituent or an answer


class Float:
    """A float. Python's own would equal the integer of the same value, and Prolog's does not."""

    __slots__ = ("value",)

    def __init__(self, value: float) -> None:
        self.value = value

    def __eq__(self, other: object) -> bool:
        return type(other) is Float and repr(self.value) == repr(other.value)

    def __hash__(self) -> int:
        return hash(repr(self.value))


class String:
    """A Prolog string, as distinct from an atom."""

    __slots__ = ("value",)

    def __init__(self, value: str) -> None:
        self.value = value

    def __eq__(self, other: object) -> bool:
        return type(other) is String and self.value == other.value

    def __hash__(self) -> int:
        return hash(self.value)


class Struct:
    """A live compound term."""

    __slots__ = ("args", "name")

    def __init__(self, name: str, args: tuple[Term, ...]) -> None:
        self.name = name
        self.args = args


class Frozen(Struct):
    """A frozen compound term. Its hash is cached, so a deep one costs no more than a flat one."""

    __slots__ = ("hash",)

    def __init__(self, name: str, args: tuple[Term, ...]) -> None:
        self.name = name
        self.args = args
        self.hash = hash((name, args))

    def __hash__(self) -> int:
        return self.hash

    def __eq__(self, other: Term) -> bool:
        if type(other) is not type(self):
            return False
        pairs = [(self, other)]
        compared: set[tuple[int, int]] = set()
        for left, right in pairs:
            if left.hash != right.hash or left.name != right.name:
                return False
            if len(left.args) != len(right.args):
                return False
            for a, b in compress(zip(left.args, right.args), map(is_not, left.args, right.args)):
                if not (isinstance(a, Frozen) and isinstance(b, Frozen)):
                    if a != b:
                        return False
                elif (id(a), id(b)) not in compared:
                    compared.add((id(a), id(b)))
                    pairs.append((a, b))
        return True


class Ground(Frozen):
    """A frozen compound term without variables."""

    __slots__ = ()


class Pattern(Frozen):
    """A frozen compound term with at least one slot in it."""

    __slots__ = ()


def frozen_term(name: str, args: Sequence[Term]) -> Term:
    """The frozen term with these frozen arguments: an atom, if there are none."""
    if not args:
        return name
    return (Pattern if any(map(is_open, args)) else Ground)(name, tuple(args))


def live_term(name: str, args: Sequence[Term]) -> Term:
    return Struct(name, tuple(args)) if args else name


def is_open(frozen: Term) -> bool:
    return type(frozen) is Slot or type(frozen) is Pattern


def deref(term: Term) -> Term:
    while type(term) is Var and term.ref is not None:
        term = term.ref
    return term


def is_callable(term: Term) -> bool:
    return type(term) is str or isinstance(term, Struct)


def is_struct(term: Term, name: str, arity: int) -> bool:
    return isinstance(term, Struct) and term.name == name and len(term.args) == arity


def key_of(term: Term) -> Key:
    """The name and arity of an atom or compound term."""
    return (term, 0) if type(term) is str else (term.name, len(term.args))


def args_of(term: Term) -> tuple[Term, ...]:
    return term.args if isinstance(term, Struct) else ()


def make_list(items: Iterable[Term], tail: Term = NIL, cell: type[Struct] = Struct) -> Term:
    for item in reversed(list(items)):
        tail = cell(CONS, (item, tail))
    return tail


def split_list(term: Term) -> tuple[list[Term], Term]:
    """The items of a list and what ends it: `NIL` for a proper list. A cyclic list ends early."""
    items = []
    term = landmark = deref(term)
    next_landmark = 64
    while isinstance(term, Struct) and term.name == CONS and len(term.args) == 2:
        items.append(deref(term.args[0]))
        term = deref(term.args[1])
        if term is landmark:
            break
        if len(items) == next_landmark:
            landmark, next_landmark = term, 2 * next_landmark
    return items, term


def operands(term: Term, *names: str) -> list[Term]:
    """Flatten a nest of the named binary operators, from left to right."""
    found: list[Term] = []
    stack = [term]
    while stack:
        term = deref(stack.pop())
        if isinstance(term, Struct) and term.name in names and len(term.args) == 2:
            stack += reversed(term.args)
            if len(found) + len(stack) > 1000:
                check_term(len(found) + len(stack))
        else:
            found.append(term)
    return found


def conjunction(goals: Sequence[Term], empty: Term = "true") -> Term:
    if not goals:
        return empty
    term = goals[-1]
    for goal in reversed(goals[:-1]):
        term = Struct(",", (goal, term))
    return term


def variable_occurrences(*terms: Term) -> Iterator[Term]:
    """Each occurrence of a slot or an unbound variable, from left to right."""
    stack = list(reversed(terms))
    while stack:
        term = deref(stack.pop())
        kind = type(term)
        if kind is Var or kind is Slot:
            yield term
        elif kind is Struct or kind is Pattern:
            stack += reversed(term.args)


def variables_of(*terms: Term) -> list[Term]:
    """The distinct slots or unbound variables, in order of first occurrence."""
    found: dict[Term, None] = {}
    visited = set()
    stack = list(reversed(terms))
    while stack:
        term = deref(stack.pop())
        kind = type(term)
        if kind is Var or kind is Slot:
            found[term] = None
        elif (kind is Struct or kind is Pattern) and id(term) not in visited:
            visited.add(id(term))
            stack += reversed(term.args)
    return list(found)
