"""What a running program can change: its dynamic predicates, and global variables."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator, Sequence

from sax.errors import GrammarError, Location
from sax.logic.modules import SYSTEM, USER, plain_name
from sax.logic.program import Clause, Program
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, Slot, Struct, Term, Var, args_of, deref, key_of
from sax.solver.code import Code
from sax.solver.linking import Linker
from sax.solver.throwing import Refused, error
from sax.solver.translation import classic_clause

# A parse that can reach one of these must run in Prolog's order.
CHANGING: set[Key] = {
    (name, int(arity))
    for indicator in (
        "assert/1 asserta/1 assertz/1 assert/2 asserta/2 assertz/2 retract/1 retractall/1 abolish/1"
        " dynamic/1 erase/1 recorda/2 recorda/3 recordz/2 recordz/3 nb_setval/2 b_setval/2"
        " nb_delete/1 flag/3 set_flag/2 gensym/2 reset_gensym/1"
    ).split()
    for name, _, arity in [indicator.partition("/")]
}


class NeedsState(GrammarError):
    """A goal changes the state, in a search that has none of its own."""


class Clauses:
    """One predicate's clauses, by number. A call keeps those that there were when it began."""

    def __init__(self, clauses: Sequence[Clause] = ()) -> None:
        self.by_number = dict(enumerate(clauses))
        self.codes: dict[int, Code] = {}  # of those that have been called
        self._first, self._last = 0, len(clauses) - 1
        self._indexes: dict[int, dict[Hashable, dict[int, None]]] = {}

    def __iter__(self) -> Iterator[Clause]:
        return (self.by_number[number] for number in sorted(self.by_number))

    def copy(self) -> Clauses:
        other = Clauses()
        other.by_number, other.codes = self.by_number.copy(), self.codes.copy()
        other._first, other._last = self._first, self._last
        return other

    def add(self, clause: Clause, at_front: bool = False) -> int:
        if at_front:
            number = self._first = self._first - 1
        else:
            number = self._last = self._last + 1
        self.by_number[number] = clause
        for position, index in self._indexes.items():
            index.setdefault(_index_key(clause, position), {})[number] = None
        return number

    def clear(self) -> None:
        for number in list(self.by_number):
            self.remove(number)

    def remove(self, number: int) -> bool:
        clause = self.by_number.pop(number, None)
        if clause is not None:
            self.codes.pop(number, None)
            for position, index in self._indexes.items():
                del index[_index_key(clause, position)][number]
        return clause is not None

    def candidates(self, args: Sequence[Term]) -> list[int]:
        """The numbers of the clauses that may match, in order."""
        best: list[Collection[int]] = [self.by_number]
        for position, arg in enumerate(map(deref, args)):
            if sum(map(len, best)) <= 1:
                break
            if type(arg) is not Var:
                index = self._index(position)
                found: list[Collection[int]] = [index.get(_key_of(arg), ()), index.get(None, ())]
                best = min(best, found, key=lambda groups: sum(map(len, groups)))
        return sorted([number for group in best for number in group])

    def _index(self, position: int) -> dict[Hashable, dict[int, None]]:
        if position not in self._indexes:
            index: dict[Hashable, dict[int, None]] = {}
            for number, clause in self.by_number.items():
                index.setdefault(_index_key(clause, position), {})[number] = None
            self._indexes[position] = index
        return self._indexes[position]


def _key_of(term: Term) -> Hashable:
    return (term.name, len(term.args)) if isinstance(term, Struct) else term


def _index_key(clause: Clause, position: int) -> Hashable:
    """None if the clause matches anything there. A rule's head lacks its last two arguments."""
    args = args_of(clause.head)
    return (
        None if position >= len(args) or type(args[position]) is Slot else _key_of(args[position])
    )


class State:
    """That of one sentence. It begins as the program was after loading, and copies what it changes.

    `stored` is shared by the states of one program. Without `may_change`, it is only read.
    """

    def __init__(self, program: Program, stored: dict[Key, Clauses], may_change: bool) -> None:
        self.program = program
        self.may_change = may_change
        self.is_in_table = False
        self.location = Location("<asserted>")  # of a clause that no other is to blame for
        self.module = program.modules.main  # of a term that names none
        # For each global variable, its values. One holds for as long as its `Var` stays bound.
        self.settings: dict[Term, list[tuple[Var, Term]]] = {}
        self.lasting = dict(program.lasting_values)  # frozen: those that backtracking leaves alone
        self._stored = stored
        self._changed: dict[Key, Clauses] = {}

    def check_change(self) -> None:
        if self.is_in_table:
            cause = "it changes state inside left recursion or a table, where rules run in no order"
            raise Refused(cause)
        if self.program.has_incremental_tables:
            raise Refused("it changes state, and sax does not keep incremental tables up to date")
        if not self.may_change:
            raise Refused(
                "it changes state, and so needs a search of the whole sentence", NeedsState
            )

    def find(self, key: Key) -> Clauses | None:
        """By its key in the one table."""
        if key in self._changed:
            return self._changed[key]
        if key not in self._stored and key in self.program.predicates:
            self._stored[key] = Clauses(self.program.predicates[key])
        return self._stored.get(key)

    def inherited(self, key: Key) -> Clauses | None:
        """What `user` has made during the parse, for a module that has none."""
        return self.find_in(USER, (plain_name(key[0]), key[1]))

    def find_in(self, module: str, key: Key) -> Clauses | None:
        """By the key that the module knows it by."""
        return self.find((self.program.modules.name_in(module, key), key[1]))

    def written_keys(self) -> list[Key]:
        keys = [*self.program.predicates, *self._changed]
        return list({(plain_name(name), arity): None for name, arity in keys if name[:1] != "$"})

    @property
    def has_changed_rules(self) -> bool:
        return any((name, arity - 2) in self.program.categories for name, arity in self._changed)

    def is_dynamic(self, key: Key) -> bool:
        return key in self.program.dynamic or key in self._changed

    def changing(self, module: str, key: Key) -> tuple[Key, Clauses]:
        """The predicate that the module knows by this key, made now if there is none."""
        modules = self.program.modules
        flat, place = (modules.name_in(module, key), key[1]), modules.find(module, key)
        is_borrowed = place is not None and place[0] != SYSTEM and not modules.own(module, key)
        is_category = flat[0] != key[0] and (key[0], key[1] - 2) in self.program.categories
        if is_borrowed or (is_category and place is None):
            name = indicator(key)
            raise Refused(f"module {module} would get its own {name}: declare it dynamic there")
        if place is None and flat not in self._changed:
            self.check_change()
            self._changed[flat] = Clauses()
        return flat, self.changing_flat(flat)

    def changing_flat(self, key: Key) -> Clauses:
        self.check_change()
        if key not in self._changed:
            if not self.is_dynamic(key):
                written = Struct("/", (plain_name(key[0]), key[1]))
                raise error("permission_error", "modify", "static_procedure", written)
            self._changed[key] = (self.find(key) or Clauses()).copy()
        return self._changed[key]

    def as_stored(self, clause: Clause, module: str) -> Clause:
        """A clause that is asserted, whose body belongs to this module."""
        return Linker(self.program.modules).clause(clause, module, key_of(clause.head)[0])

    def code(self, key: Key, clauses: Clauses, number: int) -> Code:
        if number not in clauses.codes:
            clauses.codes[number] = Code(classic_clause(clauses.by_number[number]), number)
        return clauses.codes[number]
