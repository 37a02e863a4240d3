"""Terms. An atom is a `str` and an integer an `int`; the rest are the classes here.

A *live* term may hold `Var`s, which the solver binds in place. A *frozen* term holds numbered
`Slot`s instead, so it can be hashed, shared between threads, and compared up to variable renaming.
A `Ground` term is both.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeAlias

from sax.limits import check_term
from sax.logic import primitives

# Hot loops dispatch on `type(term)`, which a union cannot follow.
Term: TypeAlias = Any
Key: TypeAlias = tuple[str, int]

Var = primitives.Var
Struct = primitives.Struct

NIL = "[]"
CONS = "[|]"
DICT = "$$dict"  # (Tag, Pairs): `Tag{key: value}`, with its pairs listed by key

# Past this many pairs of compound terms, a walk remembers them, so that it ends on cyclic and
# heavily shared terms too.
PAIRS_BEFORE_MEMO = 64


class Slot:
    """A frozen variable. There is one object for each bank and index."""

    __slots__ = ("index",)

    def __init__(self, index: int) -> None:
        self.index = index

    def __reduce__(self) -> tuple[Any, ...]:
        return Slot, (self.index,)


class Bank(dict[int, Slot]):
    """A family of slots. Terms from different banks share no variables."""

    def __init__(self) -> None:
        self.first = tuple([self[index] for index in range(128)])  # quicker to get at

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


class Frozen(primitives.Struct):
    """A frozen compound term. Its hash is cached, so a deep one costs no more than a flat one."""

    __slots__ = ("hash", "length")

    def __init__(self, name: str, args: tuple[Term, ...]) -> None:
        self._fill(name, args)

    def _fill(self, name: str, args: tuple[Term, ...]) -> None:
        self.name = name
        self.args = args
        self.hash = hash(args) ^ hash(name)
        self.length = 0  # if it is a proper list
        if len(args) == 2 and name == CONS:
            if isinstance(args[1], Frozen):
                rest = args[1]
                self.length = rest.length and rest.length + 1
            elif args[1] == NIL:
                self.length = 1
        primitives.untrack(args)

    def __hash__(self) -> int:
        return self.hash

    def __eq__(self, other: Term) -> bool:
        return type(other) is type(self) and _are_equal(self, other)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.name, self.args)

    def __setstate__(self, state: tuple[None, dict[str, Any]]) -> None:
        """From format 1, which also kept the hash, though that is only good in one process."""
        Frozen.__init__(self, state[1]["name"], state[1]["args"])


def _are_equal(left: Frozen, right: Frozen) -> bool:
    pending: list[Frozen] = []  # in pairs
    compared: set[tuple[int, int]] | None = None
    pairs = 0
    while True:
        if left.hash != right.hash or left.name != right.name or len(left.args) != len(right.args):
            return False
        others = right.args
        for index, a in enumerate(left.args):
            b = others[index]
            if a is b:
                continue
            if isinstance(a, Frozen) and isinstance(b, Frozen):
                pairs += 1
                if pairs == PAIRS_BEFORE_MEMO:
                    compared = set()
                if compared is None or is_first_visit(compared, a, b):
                    pending.append(a)
                    pending.append(b)
            elif a != b:
                return False
        if not pending:
            return True
        right, left = pending.pop(), pending.pop()


def is_first_visit(seen: set[tuple[int, int]], left: Term, right: Term) -> bool:
    size = len(seen)
    seen.add((id(left), id(right)))
    return len(seen) > size


class Ground(Frozen):
    """A frozen compound term without variables."""

    __slots__ = ()


class Pattern(Frozen):
    """A frozen compound term with at least one slot in it."""

    __slots__ = ()


def new_frozen(name: str, args: tuple[Term, ...], has_slot: bool) -> Frozen:
    """Once compiled, this is quicker than calling the class."""
    term = Pattern.__new__(Pattern) if has_slot else Ground.__new__(Ground)
    term._fill(name, args)  # noqa: SLF001
    return term


def frozen_term(name: str, args: Sequence[Term]) -> Term:
    """The frozen term with these frozen arguments: an atom, if there are none."""
    if not args:
        return name
    for arg in args:
        if is_open(arg):
            return Pattern(name, tuple(args))
    return Ground(name, tuple(args))


def live_term(name: str, args: Sequence[Term]) -> Term:
    return primitives.new_struct(name, tuple(args)) if args else name


def is_open(frozen: Term) -> bool:
    return type(frozen) is Slot or type(frozen) is Pattern


def deref(term: Term) -> Term:
    while type(term) is primitives.Var:
        variable = term
        if variable.ref is None:
            break
        term = variable.ref
    return term


def is_callable(term: Term) -> bool:
    return type(term) is str or isinstance(term, primitives.Struct)


def is_struct(term: Term, name: str, arity: int) -> bool:
    if not isinstance(term, primitives.Struct):
        return False
    compound = term
    return len(compound.args) == arity and (compound.name is name or compound.name == name)


def key_of(term: Term) -> Key:
    """The name and arity of an atom or compound term."""
    return (term, 0) if type(term) is str else (term.name, len(term.args))


def args_of(term: Term) -> tuple[Term, ...]:
    return term.args if isinstance(term, primitives.Struct) else ()


def make_list(items: Iterable[Term], tail: Term = NIL) -> Term:
    for item in reversed(list(items)):
        tail = primitives.new_struct(CONS, (item, tail))
    return tail


def ground_list(items: Sequence[Term]) -> Term:
    tail: Term = NIL
    for item in reversed(items):
        tail = new_frozen(CONS, (item, tail), False)
    return tail


def split_list(term: Term) -> tuple[list[Term], Term]:
    """The items of a list and what ends it: `NIL` for a proper list. A cyclic list ends early."""
    items = []
    term = landmark = deref(term)
    next_landmark = 64
    while is_struct(term, CONS, 2):
        cell = term
        items.append(deref(cell.args[0]))
        term = deref(cell.args[1])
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
        if isinstance(term, primitives.Struct) and term.name in names and len(term.args) == 2:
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
    stack = list(terms)
    stack.reverse()
    while stack:
        term = stack.pop()
        if type(term) is Var:
            term = deref(term)
        kind = type(term)
        if kind is Var or kind is Slot:
            found[term] = None
        elif (kind is Struct or kind is Pattern) and id(term) not in visited:
            visited.add(id(term))
            stack += term.args[::-1]
    return list(found)
