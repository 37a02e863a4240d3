"""The operator table."""

from __future__ import annotations

from copy import copy
from typing import NamedTuple

_STANDARD = (
    (1200, "xfx", ":- --> =>"),
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent"),
    (1150, "fx", "multifile public volatile thread_local thread_initialization table"),
    (1105, "xfy", "|"),
    (1100, "xfy", ";"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (900, "fy", "\\+"),
    (800, "xfx", ":="),
    (700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<"),
    (600, "xfy", ":"),
    (500, "yfx", "+ - /\\ \\/"),
    (400, "yfx", "* / // mod rdiv << >> rem div xor"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
    (200, "fy", "- + \\"),
    (1, "fx", "$"),
)

SPECIFIERS = frozenset(("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"))


class Operator(NamedTuple):
    """An operator's priority, and the highest that each of its operands may have."""

    priority: int
    left: int
    right: int


class Operators:
    """The operators in force: SWI-Prolog's, until a file declares its own."""

    def __init__(self) -> None:
        self.prefix: dict[str, Operator] = {}
        self.infix: dict[str, Operator] = {}
        self.postfix: dict[str, Operator] = {}
        for priority, specifier, names in _STANDARD:
            for name in names.split():
                self.declare(priority, specifier, name)

    def declare(self, priority: int, specifier: str, name: str) -> None:
        """Add an operator, or remove it if the priority is 0."""
        prefix_or_postfix = self.prefix if specifier[0] == "f" else self.postfix
        table = self.infix if len(specifier) == 3 else prefix_or_postfix
        if priority == 0:
            table.pop(name, None)
        else:
            left = priority - 1 if specifier[0] == "x" else priority
            right = priority - 1 if specifier[-1] == "x" else priority
            table[name] = Operator(priority, left, right)

    @property
    def tables(self) -> tuple[dict[str, Operator], ...]:
        return self.prefix, self.infix, self.postfix

    def copy(self) -> Operators:
        return self.among({name for table in self.tables for name in table})

    def among(self, names: set[str]) -> Operators:
        """A copy with only the operators of these names."""
        few = copy(self)
        few.prefix, few.infix, few.postfix = (
            {name: table[name] for name in sorted(names & table.keys())} for table in self.tables
        )
        return few

    def __contains__(self, name: str) -> bool:
        return name in self.infix or name in self.prefix or name in self.postfix


STANDARD_OPERATORS = Operators()
