"""What runs top-down, and what keeps parses from being packed."""

from __future__ import annotations

from collections.abc import Iterator

from sax.base.graphs import components, reachable
from sax.grammar.core import CATEGORY, CONDITION, PROCEDURE, Element, Rule, is_hidden
from sax.grammar.dcg.bodies import TESTS, has_cut, leaves, shape
from sax.grammar.nltk.feature_layout import FeatureLayout
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.modes import condition_body
from sax.grammar.planning.plan import Plan
from sax.grammar.variants import written_key
from sax.logic.program import Program
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, Slot, Term, args_of, variable_occurrences, variables_of
from sax.workbench.checks.findings import Finding

_Place = tuple[Key, int]  # an argument: its category and its position


def top_down_parts(plan: Plan) -> Iterator[Finding]:
    program, show = plan.grammar.program, plan.grammar.notation.show_key
    if program is None:
        return
    if plan.grammar.top_down is not None:
        cause, location = plan.grammar.top_down
        yield Finding(location, "top-down", f"the whole grammar runs top-down: {cause}")
        return
    for key, (rule, reason) in plan.reasons.items():
        if not is_hidden(key[0]):
            parts = [_construct(e, program) for e in rule.body if e.kind == PROCEDURE and e.goal]
            why = reason.describe(parts[0] if parts else None)
            yield Finding(rule.location, "top-down", f"{show(key)} runs top-down: {why}")
    for rule in plan.sources:
        for element in rule.body:
            if element.kind == PROCEDURE and element.goal and rule.key not in plan.procedural:
                clause = next((c for c in element.goal.clauses if has_cut(c.body, program)), None)
                cause = (
                    f"{_construct(element, program)} runs top-down, and lists the parses under it"
                )
                yield Finding((clause or rule).location, "top-down", cause)
        if rule.delayed:
            yield Finding(rule.location, "unpacked", "a delayed condition needs each parse listed")


def _construct(procedure: Element, program: Program) -> str:
    assert procedure.goal is not None
    clauses = procedure.goal.clauses
    if any(clause.pushback is not None for clause in clauses):
        return "a pushback"
    if not all(clause.is_rule for clause in clauses):
        return "a plain clause among the rules"
    if any(has_cut(clause.body, program) for clause in clauses):
        return "the part before a cut"
    body = clauses[0].body
    if shape(body) == ("\\+", 1):
        return "a negation"
    if shape(body) == (";", 2) and shape(body.args[0]) in TESTS:
        return "the test of an if-then-else"
    key = shape(list(leaves(body, program))[-1])
    return (
        "a variable body"
        if key in (None, ("[|]", 2), (":", 2))
        else f"the call of {indicator(key, '//')}"
    )


def unpacked_arguments(plan: Plan) -> Iterator[Finding]:
    """An argument that recursion builds on, and that the parse needs, keeps constituents apart."""
    # For each argument: those that it is made from, by which rule, and whether that adds to them.
    flows: dict[_Place, list[tuple[_Place, Rule, bool]]] = {}
    tests: dict[_Place, Rule] = {}  # for each argument, a rule that constrains it
    predicates = Predicates(plan.grammar.program or Program(), ())
    for rule in plan.sources:
        _note_flows(rule, flows, tests, predicates)

    def sources(place: _Place) -> list[_Place]:
        return [source for source, _, _ in flows.get(place, ())]

    is_prolog = plan.grammar.program is not None
    for group in components(flows, sources):
        for place in sorted(group):
            (key, position), builders = place, flows.get(place, ())
            builder = next((rule for s, rule, adds in builders if adds and s in group), None)
            if builder is None or is_hidden(key[0]) or position >= written_key(key)[1]:
                continue
            if isinstance(layout := plan.grammar.notation, FeatureLayout):
                cause = f"{layout.layouts[key[0]][position]} of {key[0]} grows with its words"
            elif is_prolog and position in plan.kept.get(key, ()):
                user = next(r for p, r in tests.items() if place in reachable([p], sources))
                name = plan.grammar.notation.show_key(key)
                cause = f"argument {position + 1} of {name} grows with its words, and "
                cause += f"{user.location} depends on it"
            else:
                continue
            yield Finding(
                builder.location, "unpacked", f"{cause}, so readings that differ in it stay apart"
            )


def _note_flows(
    rule: Rule,
    flows: dict[_Place, list[tuple[_Place, Rule, bool]]],
    tests: dict[_Place, Rule],
    predicates: Predicates,
) -> None:
    uses = list(variable_occurrences(*(element.term for element in rule.body)))
    given: dict[Term, list[tuple[_Place, bool]]] = {}
    for element in rule.body:
        if element.kind == CATEGORY:
            for position, arg in enumerate(args_of(element.term)):
                if type(arg) is Slot:
                    given.setdefault(arg, []).append(((element.key, position), False))
                if type(arg) is not Slot or uses.count(arg) > 1:
                    tests.setdefault((element.key, position), rule)
        elif element.kind == CONDITION:
            slots = variables_of(element.term)
            assert element.goal is not None
            computes = not (element.goal.clauses and predicates.is_pure(condition_body(element)))
            inputs = [(place, computes) for slot in slots for place, _ in given.get(slot, ())]
            given.update({slot: inputs for slot in slots if slot not in given})
    for position, arg in enumerate(args_of(rule.head)):
        for source, is_computed in (
            pair for slot in variables_of(arg) for pair in given.get(slot, ())
        ):
            adds = is_computed or type(arg) is not Slot
            flows.setdefault((rule.key, position), []).append((source, rule, adds))
