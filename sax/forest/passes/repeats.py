"""Shows, where it can, that no two derivations of a tabled category give the same answer.

That is so if the answer tells how it was derived, as a parse tree in an argument does. The check
takes each category at each start: its rules there must build different terms, and each must pass
on the outputs of any child that has a choice.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import combinations

from sax.base.graphs import reachable
from sax.forest.packed import Packed
from sax.grammar.core import CATEGORY, TERMINAL, Rule
from sax.grammar.planning.plan import Plan
from sax.logic.freezing import freeze
from sax.logic.primitives import Bindings
from sax.logic.terms import HELD_SLOTS, Key, Struct, Term, args_of, variables_of
from sax.logic.unify import match, matches

_Place = tuple[Key, int]  # a category, and where it starts
_Body = tuple[int, ...]  # the vertices of a rule's children


def may_repeat_answers(plan: Plan, packed: Packed, root: int, tabled: Collection[Key]) -> bool:
    """The forest must have no cycle."""
    uses = _uses(plan, packed, root)

    def children(place: _Place) -> Iterator[_Place]:
        for number, bodies in uses[place].items():
            for body in bodies:
                for _, child in _categories(plan.rules[number], body, place[1], packed):
                    yield child

    places = reachable([place for place in uses if place[0] in tabled], children)
    choosing = [place for place in places if sum(map(len, uses[place].values())) > 1]
    mothers: dict[_Place, list[_Place]] = {}
    for place in places:
        for child in children(place):
            mothers.setdefault(child, []).append(place)
    ambiguous = set(reachable(choosing, lambda place: mothers.get(place, ())))
    for place in ambiguous:
        heads = []
        for number, bodies in uses[place].items():
            rule = plan.sources[number]
            outputs = _outputs(plan, rule.key, rule.head)
            if not _differ_in_categories(bodies, packed):
                return True
            for body in bodies:
                for index, child in _categories(plan.rules[number], body, place[1], packed):
                    passed = variables_of(_outputs(plan, child[0], rule.body[index].term))
                    if child in ambiguous and not set(variables_of(outputs)).issuperset(passed):
                        return True
            heads.append(_with_first_words(outputs, rule, bodies[0], packed))
        if any(matches(freeze(a, HELD_SLOTS), b) for a, b in combinations(heads, 2)):
            return True
    return False


def _uses(plan: Plan, packed: Packed, root: int) -> dict[_Place, dict[int, list[_Body]]]:
    """The bodies of each rule that is used, by the place of its head."""
    uses: dict[_Place, dict[int, list[_Body]]] = {}

    def below(constituent: tuple[int, int]) -> Iterator[tuple[int, int]]:
        vertex, start = constituent
        for whole, rule in packed.derivations(vertex):
            size, key = len(plan.rules[~rule].body), plan.rules[~rule].key
            for body in packed.bodies(whole, size):
                uses.setdefault((key, start), {}).setdefault(~rule, []).append(tuple(body))
                for index, (_, begins) in _categories(plan.rules[~rule], body, start, packed):
                    yield body[index], begins

    reachable([(root, 0)], below)
    return uses


def _categories(
    rule: Rule, body: Collection[int], start: int, packed: Packed
) -> Iterator[tuple[int, _Place]]:
    for index, (element, child) in enumerate(zip(rule.body, body)):
        if element.kind == CATEGORY:
            yield index, (element.key, start)
        start += packed.width(child)


def _outputs(plan: Plan, key: Key, term: Term) -> Term:
    args = [arg for position, arg in enumerate(args_of(term)) if position not in plan.kept[key]]
    return Struct("outputs", tuple(args))


def _differ_in_categories(bodies: list[_Body], packed: Packed) -> bool:
    """Whether any two part at a category, and not at a condition's solution."""
    leaves: dict[tuple[Term, ...], Term] = {}
    wholes = set()
    for body in bodies:
        so_far: tuple[Term, ...] = ()
        for child in body:
            part = (packed.labels[child],) if packed.is_leaf(child) else child
            if packed.is_leaf(child) and leaves.setdefault(so_far, part) != part:
                return False
            so_far += (part,)
        wholes.add(so_far)
    return len(wholes) == len(bodies)


def _with_first_words(outputs: Term, rule: Rule, body: _Body, packed: Packed) -> Term:
    """All the rule's bodies at one start begin with the same words, which a head may hold."""
    bindings = Bindings()
    for element, child in zip(rule.body, body):
        if element.kind != TERMINAL:
            break
        match(element.term, packed.labels[child], bindings)
    return freeze(outputs, bindings=bindings)
