"""Everything that can be parsed without reading a word, found once for all positions.

An identifier steps over the empty constituents as soon as it is emitted, and a type-one handler
also starts the rules in which only empty things come before its category. So the handlers never
see an empty constituent, and it cannot matter whether an identifier arrives before or after one.
"""

from __future__ import annotations

from functools import partial

from sax.engine.compiler import Branch, Identifier, Symbol
from sax.engine.tables import Instance, Tables
from sax.engine.transient import Transient
from sax.forest.packed import NOTHING, Packed
from sax.grammar.core import CATEGORY, CONDITION, PROCEDURE
from sax.logic.terms import Term
from sax.tasks.suspension import Suspended, map_together
from sax.tasks.trampoline import Job


class Empties(Transient):
    """`packed` holds their derivations, and is the beginning of every sentence's forest."""

    def __init__(self, tables: Tables) -> None:
        self.packed = Packed()
        self.constituents: dict[Symbol, dict[Instance, int]] = {}
        self.before_procedures: list[tuple[Identifier, int]] = []
        self._tables = tables
        self._compiled = tables.compiled
        self._items = {self._compiled.root: NOTHING}
        self._awaiting: dict[Symbol, list[tuple[Identifier, int]]] = {}
        self.known_skips: dict[Identifier, list[tuple[Identifier, int, Term]]] = {}  # by `Stream`
        self._unfinished: list[Job] = []
        self._find_all()
        if self._unfinished:
            raise Suspended(self._unfinished)

    def has_empty_beginnings(self) -> bool:
        """Whether any rule can wait for something before it has read a word."""
        return bool(self._awaiting)

    def identifiers(self) -> list[Identifier]:
        """Those that are reached without reading a word, the root first."""
        return list(self._items)

    def awaiting(self, symbol: Symbol) -> list[Identifier]:
        """The identifiers other than the root that wait for this before reading any word."""
        return [identifier for identifier, _ in self._awaiting.get(symbol, ())]

    def starts(self, instance: Instance) -> list[tuple[Identifier, int]]:
        """Each identifier that it starts, with the empty body that comes before it."""
        targets = self._tables.targets(self._compiled.root, instance)
        found = [(target, NOTHING) for target in targets]
        for identifier, body in self._awaiting.get(instance.symbol, ()):
            found += [(target, body) for target in self._tables.targets(identifier, instance)]
        return found

    def skips(self, identifier: Identifier) -> list[tuple[Identifier, int, Term]]:
        """Where it gets without a word: over an empty constituent, or `NOTHING` and a solution."""
        found: list[tuple[Identifier, int, Term]] = []
        conditions = [branch for branch in identifier.detours if branch.element.kind == CONDITION]
        if conditions:
            for solved in map_together(partial(self._tables.solve, identifier), conditions):
                found += [(target, NOTHING, solution) for target, solution in solved]
        for symbol, _, _ in identifier.awaits:
            if symbol in self.constituents:
                for instance, vertex in self.constituents[symbol].items():
                    for target in self._tables.targets(identifier, instance):
                        found.append((target, vertex, None))
        return found

    def moves(self, identifier: Identifier, instance: Instance) -> tuple[Identifier, ...]:
        known = instance.moves.get(identifier)
        return self._tables.advance(identifier, instance) if known is None else known

    def _find_all(self) -> None:
        root = self._compiled.root
        steps: list[tuple[Identifier, int, int]] = []
        self._visit(root, NOTHING, steps)
        for identifier, left, right in steps:
            if identifier in self._items:
                self.packed.pack(self._items[identifier], left, right)
                continue
            vertex = self._items[identifier] = self.packed.add(identifier.values, 0, left, right)
            for symbol in identifier.branches:
                self._awaiting.setdefault(symbol, []).append((identifier, vertex))
            self._visit(identifier, vertex, steps)

    def _visit(
        self, identifier: Identifier, body: int, steps: list[tuple[Identifier, int, int]]
    ) -> None:
        """Let a new identifier meet the constituents so far, and its own meet all identifiers."""
        if any(branch.element.kind == PROCEDURE for branch in identifier.detours):
            self.before_procedures.append((identifier, body))
        for branch in identifier.detours:
            try:
                steps += [(target, body, child) for target, child in self._pass(identifier, branch)]
            except Suspended as suspended:
                self._unfinished += suspended.jobs
        for head, _, rule, term in identifier.ends:
            instance = self._tables.result(identifier, head, rule, term)
            known = self.constituents.setdefault(head, {})
            if instance in known:
                self.packed.pack(known[instance], body, rule)
                continue
            vertex = known[instance] = self.packed.add(instance.term, 0, body, rule)
            self._compiled.plan.check_instances(self._compiled.keys[head], len(known))
            for waiting, left in [(self._compiled.root, NOTHING), *self._awaiting.get(head, ())]:
                steps += [(target, left, vertex) for target in self.moves(waiting, instance)]

    def _pass(self, identifier: Identifier, branch: Branch) -> list[tuple[Identifier, int]]:
        tables = self._tables
        if branch.element.kind == CONDITION:
            return [
                (to, self.packed.add(found, 0)) for to, found in tables.solve(identifier, branch)
            ]
        if branch.element.kind != CATEGORY:
            return []
        known = self.constituents.get(self._compiled.symbol(branch.element), {})
        steps = [(tables.follow(identifier, branch, i.term), vertex) for i, vertex in known.items()]
        return [(target, vertex) for target, vertex in steps if target is not None]
