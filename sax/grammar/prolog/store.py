"""The clauses while files are being loaded, by module, and the program that they end up as."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sax.grammar.planning.side_effects import goals_of
from sax.grammar.prolog.clauses import Defined, no_matching_rule
from sax.grammar.prolog.flaws import names_in
from sax.logic.modules import MODULE_MARK, SYSTEM, Modules, Place, unqualified
from sax.logic.program import Clause, Program
from sax.logic.terms import Key, Slot, args_of, is_callable, is_struct, key_of, variable_occurrences
from sax.solver.code import Code
from sax.solver.linking import Linker
from sax.solver.meta_arguments import META_ARGUMENTS
from sax.solver.state import Clauses, State
from sax.solver.translation import classic_clause

_ASSERTS = {("assert", 1), ("asserta", 1), ("assertz", 1), ("retractall", 1)}
# The built-ins that act on their caller's module.
_SELF_AWARE = {key[0] for key, kinds in META_ARGUMENTS.items() if kinds[0] == ":"} - {"\\"}
_CONTROL = {*((name, 2) for name in (",", ";", "|", "->", "*->")), ("\\+", 1), ("{}", 1)}


class _Tabled(set[Key]):
    """Knows a tabled predicate by the name that any module gives it."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def __contains__(self, key: Any) -> bool:
        place = self._store.place_of(key)
        return place is not None and place in self._store.tabled


class Store(State):
    """The state that directives run in. There, every predicate of the user's may change."""

    def __init__(self, modules: Modules) -> None:
        view = Program()
        view.modules, view.tabled = modules, _Tabled(self)
        super().__init__(view, {}, may_change=True)
        modules.is_loading = True
        self.predicates: dict[Place, Clauses] = {}
        self.dynamic: set[Place] = set()
        self.tabled: set[Place] = set()
        self._modules = modules
        self._linker = Linker(modules)
        self._last_resorts: dict[Place, int] = {}  # the clause after each predicate's `=>` rules

    def declare(self, place: Place) -> Clauses:
        clauses = self.predicates.get(place)
        if clauses is None:
            clauses = self.predicates[place] = Clauses()
            self._modules.define(*place)
        return clauses

    def add(self, place: Place, defined: Defined) -> None:
        clauses = self.declare(place)
        clauses.add(defined.clause)
        if defined.is_single_sided:
            if place in self._last_resorts:
                clauses.remove(self._last_resorts[place])
            last = no_matching_rule(place[1], defined.clause.location)
            self._last_resorts[place] = clauses.add(last)

    def place_of(self, key: Key) -> Place | None:
        name, _, module = key[0].partition(MODULE_MARK)
        return self._modules.find(module or self.module, (name, key[1]))

    # As a `State`.

    def find(self, key: Key) -> Clauses | None:
        place = self.place_of(key)
        return None if place is None else self.predicates.get(place)

    def written_keys(self) -> list[Key]:
        return list({key: None for _, key in self.predicates})

    def is_dynamic(self, key: Key) -> bool:
        return self.place_of(key) in self.dynamic

    def changing(self, module: str, key: Key) -> tuple[Key, Clauses]:
        place = self._modules.own(module, key)
        if place is None or place[0] == SYSTEM:
            place = module, key
        clauses = self.declare(place)
        if not clauses.by_number:
            self.dynamic.add(place)
        return (self._modules.name_in(*place), key[1]), clauses

    def changing_flat(self, key: Key) -> Clauses:
        return self.find(key) or Clauses()

    def as_stored(self, clause: Clause, module: str) -> Clause:
        return clause

    def code(self, key: Key, clauses: Clauses, number: int) -> Code:
        if number not in clauses.codes:
            place, clause = self.place_of(key), classic_clause(clauses.by_number[number])
            assert place is not None
            clauses.codes[number] = Code(self._linker.clause(clause, place[0], place[1][0]), number)
        return clauses.codes[number]

    # The end of loading.

    def fill(self, program: Program, needs_linking: bool) -> dict[int, Clause]:
        """Put the clauses in the program's one table. Returns what each became, by its id."""
        modules = self._modules
        if len(modules.by_name) > 1:
            self._declare_asserted()
        self._note_visible_modules()
        modules.is_loading = False
        linked = {}
        for place, clauses in self.predicates.items():
            name = modules.name_of(place)
            program.predicates.setdefault((name, place[1][1]), [])
            for clause in clauses:
                new = self._linker.clause(clause, place[0], name) if needs_linking else clause
                program.add(new)
                linked[id(clause)] = new
        program.dynamic = {(modules.name_in(*place), place[1][1]) for place in self.dynamic}
        program.tabled = {(modules.name_in(*place), place[1][1]) for place in self.tabled}
        program.lasting_values, program.flags = self.lasting, self.program.flags
        return linked

    def _declare_asserted(self) -> None:
        """What a module will assert is its own, though another may have one of that name."""
        for (module, _), clauses in list(self.predicates.items()):
            if not _SELF_AWARE.isdisjoint(names_in(clause.body for clause in clauses)):
                self._modules.self_aware.add(module)
            for goal in (goal for clause in clauses for goal in goals_of(clause, self.program)):
                if key_of(goal) in _ASSERTS:
                    term, owner = unqualified(goal.args[0], module)
                    head, owner = unqualified(
                        term.args[0] if is_struct(term, ":-", 2) else term, owner
                    )
                    if is_callable(head) and self._modules.is_private(owner, key_of(head)):
                        self.changing(owner, key_of(head))

    def _note_visible_modules(self) -> None:
        """A meta-predicate that does more with a goal than call it must be given the module."""
        declared, has_changed = self._modules.meta_arguments, True
        while has_changed:
            has_changed = False
            for place, kinds in declared.items():
                clauses = list(self.predicates.get(place, ()))
                declared[place] = tuple(
                    kind
                    if not _is_goal(kind) or all(self._only_calls(c, at, place[0]) for c in clauses)
                    else ":"
                    for at, kind in enumerate(kinds)
                )
                has_changed |= declared[place] != kinds

    def _only_calls(self, clause: Clause, position: int, module: str) -> bool:
        """Whether the clause does nothing with this argument but call it, or pass it on to be."""
        args = args_of(clause.head)
        if position >= len(args):
            return True
        variable, calls, parts = args[position], 0, [clause.body]
        for part in parts:
            calls += part is variable
            if is_callable(part) and key_of(part) in _CONTROL:
                parts += part.args
        for goal in goals_of(clause, self.program):
            key, place = key_of(goal), self._modules.find(module, key_of(goal))
            kinds: Sequence[object] = (0,) if key[0] == "call" else META_ARGUMENTS.get(key, ())
            if place is not None and place[0] != SYSTEM:
                kinds = self._modules.meta_arguments.get(place, ())
            calls += sum(
                arg is variable and _is_goal(kind) for arg, kind in zip(args_of(goal), kinds)
            )
        uses = list(variable_occurrences(clause.head, clause.body)).count(variable)
        return type(variable) is Slot and uses == 1 + calls


def _is_goal(kind: object) -> bool:
    return type(kind) is int or kind in ("^", "//")
