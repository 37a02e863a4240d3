"""Turns a derivation into a node term, of the kind that the solver records for a top-down parse.

The full rules are unified again from the root down. That rebuilds the output arguments, and gives
each constituent what its context adds. Conditions are not run again: their solutions are leaves.
"""

from __future__ import annotations

from collections import defaultdict

from sax.forest.arrays import LEAF
from sax.forest.packed import Packed
from sax.forest.selection import Derivation
from sax.grammar.core import CONDITION, TERMINAL
from sax.grammar.plan import Plan
from sax.logic.freezing import instantiate, thaw
from sax.logic.terms import Float, Pattern, Slot, Struct, Term, Var
from sax.logic.translation import DELAYED, NODE, WEIGHT, WORD
from sax.logic.unify import Trail, unify, unify_head


def replay(plan: Plan, packed: Packed, derivation: Derivation) -> Struct:
    steps = _found(packed, derivation) if plan.grammar.program is None else None
    nodes: list[Term] = []
    widths: list[int] = []
    for (vertex, number), (term, *delayed) in zip(
        reversed(derivation), reversed(steps or _resolved(plan, packed, derivation))
    ):
        if number == LEAF:
            nodes.append(term)
            widths.append(packed.width(vertex))
            continue
        children = []
        for element in plan.sources[number].body:
            child, width = nodes.pop(), widths.pop()
            if element.kind != CONDITION:
                children.append(Struct(WORD, (child, width)) if element.kind == TERMINAL else child)
        if (weight := plan.sources[number].weight) is not None:
            children.append(Struct(NODE, (Struct(WEIGHT, (Float(weight),)),)))
        nodes.append(Struct(NODE, (term, *children, *(Struct(DELAYED, (g,)) for g in delayed))))
        widths.append(0)
    return nodes[0]  # type: ignore[no-any-return]


def _found(packed: Packed, derivation: Derivation) -> list[tuple[Term, ...]]:
    """NLTK labels a constituent as it was found, with nothing from its context."""
    return [(packed.labels[vertex],) for vertex, _ in derivation]


def _resolved(plan: Plan, packed: Packed, derivation: Derivation) -> list[tuple[Term, ...]]:
    """For each step: its live term, or a procedure's node; then the goals that its rule delays."""
    trail: Trail = []
    steps: list[tuple[Term, ...]] = []
    awaited: list[tuple[int, Term]] = [(-1, Var())]
    for vertex, number in derivation:
        kind, term = awaited.pop()
        if number == LEAF:
            found = node = thaw(packed.labels[vertex])
            if kind not in (TERMINAL, CONDITION):
                found, node = found.args
            unify(term, found, trail)
            steps.append((node,))
            continue
        rule = plan.sources[number]
        values: dict[int, Term] = defaultdict(type(None))
        unify_head((rule.head,), (term,), values, trail)
        awaited += [(e.kind, _live(e.term, values)) for e in reversed(rule.body)]
        steps.append((term, *[_live(goal, values) for goal in rule.delayed]))
    return steps


def _live(term: Term, values: dict[int, Term]) -> Term:
    if type(term) is Slot:
        if values[term.index] is None:
            values[term.index] = Var()
        return values[term.index]
    return instantiate(term, values) if type(term) is Pattern else term
