"""The rule part: rules that are partly applied, indexed by their left corners.

The 1983 system had no empty rules. Here every empty constituent is found in advance, and a rule's
left corner is any element that only empty ones come before.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TypeAlias

from bup.links import symbol_of
from sax.forest.contract import Conditions
from sax.forest.packed import NOTHING, Packed
from sax.grammar.core import CONDITION, PROCEDURE, TERMINAL, Element
from sax.grammar.planning.plan import Plan
from sax.logic.freezing import freeze, freeze_all
from sax.logic.primitives import Bindings, bindings_of
from sax.logic.terms import FOUND_SLOTS, HELD_SLOTS, Key, Slot, Term, variables_of
from sax.logic.unify import match


class Partial:
    """A rule, applied as far as `dot`. `wanted` is its next element, or None if it is complete."""

    __slots__ = (
        "after",
        "dot",
        "head",
        "is_lexical",
        "number",
        "result",
        "slots",
        "values",
        "wanted",
    )

    def __init__(
        self,
        plan: Plan,
        number: int,
        dot: int,
        slots: Sequence[Slot] = (),
        values: tuple[Term, ...] = (),
    ) -> None:
        rule = plan.rules[number]
        self.number = number
        self.dot = dot
        self.slots = slots
        self.values = values
        self.head = rule.key
        self.wanted: Element | None = rule.body[dot] if dot < len(rule.body) else None
        self.is_lexical = all(element.kind in (TERMINAL, CONDITION) for element in rule.body)
        self.after: dict[Term, Partial | None] = {}  # by what was found for `wanted`
        self.result: Term = None

    def bindings(self) -> Bindings:
        return bindings_of(self.slots, self.values)


# A partial rule, and the forest vertex of its body so far.
Corner: TypeAlias = tuple[Partial, int]


class RulePart:
    """Applies rules element by element. It caches each unification, so `size` grows with use."""

    def __init__(self, plan: Plan, conditions: Conditions) -> None:
        self.plan = plan
        self.size = 0
        self.packed = Packed()  # the empty constituents, with which each forest begins
        self.empty: dict[Key, dict[Term, int]] = {}
        self.procedural_corners: list[Corner] = []
        self._conditions = conditions
        self._corners: dict[Hashable, list[Corner]] = {}
        self._started: dict[tuple[Hashable, Term], list[Corner]] = {}
        self._partials: dict[tuple[int, int, tuple[Term, ...]], Partial] = {}
        self._needed: dict[tuple[int, int], list[Slot]] = {}
        self._terms: dict[Term, Term] = {}
        self._solutions: dict[tuple[object, Term], list[Term]] = {}
        self._find_corners()

    def started_by(self, symbol: Hashable, found: Term) -> list[Corner]:
        """The rules with this left corner, advanced over it, and what came before it."""
        started = self._started.get((symbol, found))
        if started is None:
            steps = ((self._unify(p, found), body) for p, body in self._corners.get(symbol, ()))
            started = self._started[symbol, found] = [(p, body) for p, body in steps if p]
            self.size += 1
        return started

    def advance(self, partial: Partial, found: Term) -> Partial | None:
        try:
            return partial.after[found]
        except KeyError:
            self.size += 1
            return partial.after.setdefault(found, self._unify(partial, found))

    def call(self, partial: Partial) -> Term:
        """The wanted element, as far as it is bound."""
        assert partial.wanted is not None
        return freeze(partial.wanted.term, FOUND_SLOTS, partial.bindings())

    def solutions(self, partial: Partial) -> list[Term]:
        assert partial.wanted is not None
        key = (partial.wanted.goal, self.call(partial))
        if key not in self._solutions:
            self._solutions[key] = self._conditions.solve(partial.wanted, key[1])
        return self._solutions[key]

    def result(self, partial: Partial) -> Term:
        """The head of a complete rule. Equal heads share one object, so they compare quickly."""
        if partial.result is None:
            term = freeze(self.plan.rules[partial.number].head, FOUND_SLOTS, partial.bindings())
            partial.result = self._terms.setdefault(term, term)
        return partial.result

    def _unify(self, partial: Partial, found: Term) -> Partial | None:
        assert partial.wanted is not None
        bindings = partial.bindings()
        if not match(partial.wanted.term, found, bindings):
            return None
        number, dot = partial.number, partial.dot + 1
        needed = self._needed_slots(number, dot)
        values = freeze_all(needed, HELD_SLOTS, bindings) if needed else ()
        known = self._partials.get((number, dot, values))
        if known is None:
            self.size += 8
            known = Partial(self.plan, number, dot, needed, values)
        return self._partials.setdefault((number, dot, values), known)

    def _needed_slots(self, number: int, dot: int) -> list[Slot]:
        if (number, dot) not in self._needed:
            rule = self.plan.rules[number]
            later = set(variables_of(rule.head, *(element.term for element in rule.body[dot:])))
            earlier = variables_of(*(element.term for element in rule.body[:dot]))
            self._needed[number, dot] = [slot for slot in earlier if slot in later]
        return self._needed[number, dot]

    def _find_corners(self) -> None:
        """Apply every rule to no words at all, for as far as it goes."""
        bodies: dict[Partial, int] = {}
        todo = [(Partial(self.plan, number, 0), NOTHING) for number in self.plan.bottom_up]

        def step(corner: Corner, found: Term, child: int) -> None:
            following = self.advance(corner[0], found)
            if following in bodies:
                self.packed.pack(bodies[following], corner[1], child)
            elif following is not None:
                label = following.values
                bodies[following] = self.packed.add(label, 0, corner[1], child)
                todo.append((following, bodies[following]))

        for corner in todo:
            partial, body = corner
            wanted = partial.wanted
            if wanted is None:
                term, known = self.result(partial), self.empty.setdefault(partial.head, {})
                if term in known:
                    self.packed.pack(known[term], body, ~partial.number)
                    continue
                known[term] = self.packed.add(term, 0, body, ~partial.number)
                self.plan.check_instances(partial.head, len(known))
                for waiting in self._corners.get(partial.head, ()):
                    step(waiting, term, known[term])
            elif wanted.kind == CONDITION:
                for solution in self.solutions(partial):
                    step(corner, solution, self.packed.add(solution, 0))
            elif wanted.kind == PROCEDURE:
                self.procedural_corners.append(corner)
            else:
                self._corners.setdefault(symbol_of(wanted), []).append(corner)
                for term, vertex in self.empty.get(wanted.key, {}).items():
                    step(corner, term, vertex)
