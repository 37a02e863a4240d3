"""Prepares a grammar for one start goal. The plan is all that a backend knows of the grammar."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter

from sax.base.graphs import derivable, reachable
from sax.errors import GrammarError, Location
from sax.grammar.core import (
    CATEGORY,
    PROCEDURE,
    CoreGrammar,
    Element,
    Rule,
    by_category,
    category,
    logarithm,
)
from sax.grammar.cycles import cyclic_rules
from sax.grammar.dcg.bodies import called_categories, is_defined, shape
from sax.grammar.dcg.lowering import is_committing, lower_category
from sax.grammar.nltk.output_features import tests_outputs
from sax.grammar.planning.conditions import simplify, split_conditions
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.modes import Modes, Positions, Reason, Rules, bound_positions
from sax.grammar.planning.output_arguments import kept_positions, without_outputs
from sax.grammar.planning.side_effects import first_change, may_write
from sax.grammar.prolog import flaws
from sax.limits import exceeded, in_force, is_overworked
from sax.logic.program import HIDDEN, Clause, Program, make_clause, predicate_key
from sax.logic.terms import Key, Pattern, Slot, Struct, Term, args_of, is_open, variables_of
from sax.solver.linking import Linker

START: Key = (HIDDEN + "start", 1)  # Its one rule is `START(Goal) --> Goal`.


@dataclass(eq=False)
class Plan:
    """`rules[n]` is what is parsed, and `sources[n]` the same rule with all its arguments."""

    grammar: CoreGrammar
    goal: Term
    rules: list[Rule]
    sources: list[Rule]
    kept: Positions = field(default_factory=dict)
    procedural: set[Key] = field(default_factory=set)
    is_volatile: bool = False  # Conditions may write, or answer differently another time.
    reasons: dict[Key, tuple[Rule, Reason]] = field(default_factory=dict)  # why each is procedural
    changes_state: bool = False  # If so, each sentence runs in Prolog's order, in one search.
    whole: Plan | None = None  # If this is a feature grammar's outline, the same with its outputs.
    shares_prefixes: bool = True  # whether the backend runs rules that begin alike as one

    @property
    def in_full(self) -> Plan:
        """With every feature, outputs included."""
        return self.whole or self

    @cached_property
    def bottom_up(self) -> list[int]:
        """The numbers of the rules that a backend runs. The rest it reaches through procedures."""
        if not self.procedural:
            return list(range(len(self.rules)))
        groups = by_category(rule for rule in self.rules if rule.key not in self.procedural)
        keys = _reached(groups)
        return [number for number, rule in enumerate(self.rules) if rule.key in keys]

    @cached_property
    def scores(self) -> list[float]:
        """The logarithm of each rule's weight."""
        return [logarithm(rule.weight) for rule in self.sources]

    @cached_property
    def slot_counts(self) -> dict[int, int]:
        """A cache for reading parses out: the number of slots in each of `sources`, by index."""
        return {}

    @cached_property
    def live_slots(self) -> list[list[tuple[Slot, ...]]]:
        """After each element of each rule, the variables whose values the backend keeps."""
        shared: dict[tuple[Element, ...], set[Slot]] = {}
        rows = []
        for rule in self.rules:
            terms, row = [*(element.term for element in rule.body), rule.head], []
            for dot in range(1, len(terms)):
                slots = shared.setdefault(rule.body[:dot], set()) if self.shares_prefixes else set()
                slots.update(set(variables_of(*terms[:dot])) & set(variables_of(*terms[dot:])))
                row.append(slots)
            rows.append(row)
        return [[tuple(sorted(slots, key=attrgetter("index"))) for slots in row] for row in rows]

    @cached_property
    def has_procedures(self) -> bool:
        is_dcg = self.grammar.program is not None
        return is_dcg and any(e.kind == PROCEDURE for rule in self.rules for e in rule.body)

    @cached_property
    def is_slow_bottom_up(self) -> bool:
        """Whether Prolog's own search is far quicker on a long input with one parse.

        Look-ahead cannot see into procedures, each new call of a condition starts the solver, and
        a term with a hole in it is copied as it grows.
        """
        if self.grammar.program is None:
            return False
        return (
            self.has_procedures
            or any(element.goal for rule in self.rules for element in rule.body)
            or any(type(arg) is Pattern for rule in self.sources for arg in args_of(rule.head))
        )

    @cached_property
    def is_top_down(self) -> bool:
        """Whether the start goal leaves a bottom-up backend nothing to do."""
        return START in self.procedural or (
            all(self.rules[number].key == START for number in self.bottom_up)
            and self.has_procedures
        )

    @cached_property
    def growing(self) -> dict[Key, Rule]:
        """For each category that might have endless instances over the same words, its rule."""
        if not any(is_open(rule.head) for rule in self.rules):
            return {}
        return {
            rule.key: rule
            for rule in cyclic_rules(
                [_with_calls(rule, self.procedural, CATEGORY) for rule in self.rules]
            )
            if any(type(arg) is Pattern for arg in args_of(rule.head))
            or any(element.goal for element in rule.body)
            or sum(is_open(element.term) for element in rule.body) > 1
        }

    def check_instances(self, key: Key, count: int) -> None:
        """Stop a parse that has found this many instances of a category over the same words."""
        if key not in self.growing:
            return
        most = in_force().limits.instances
        if count > most or (20 * count > most and is_overworked()):
            name = self.grammar.notation.show_key(key)
            cause = f"{name} derives itself with ever new arguments over the same words"
            raise exceeded("instances", cause, self.growing[key].location)


def make_plan(
    grammar: CoreGrammar, goal: Term, foreign: Collection[Key] = (), merges_answers: bool = False
) -> Plan:
    """`foreign` names the predicates that Python provides.

    With `merges_answers`, a category with `:- table` gives each different answer only once.
    """
    if grammar.program is not None:
        flaws.check_goal(goal, grammar.program)
    _check_goal(grammar, goal)
    if grammar.program is not None:
        return _plan_dcg(grammar, grammar.program, goal, foreign, merges_answers)
    plan = _plan_productions(grammar, goal, grammar.rules)
    if grammar.outline is None or tests_outputs(goal, grammar.outline.outputs):
        return plan
    return replace(_plan_productions(grammar, goal, grammar.outline.rules), whole=plan)


def _plan_productions(grammar: CoreGrammar, goal: Term, rules: Rules) -> Plan:
    start = Rule(START, START[0], (category(goal),))
    flat = [rule for group in _useful({START: [start], **rules}).values() for rule in group]
    return Plan(grammar, goal, flat, flat)


def tabled_categories(program: Program) -> list[Key]:
    return [key for key in program.categories if predicate_key(key) in program.tabled]


def start_rule(goal: Term, program: Program) -> Clause:
    head = Struct(START[0], (goal,))
    rule = make_clause(head, goal, Location("<start>"), "the start goal", is_rule=True)
    return Linker(program.modules).clause(rule, program.modules.main, START[0])


def _plan_dcg(
    grammar: CoreGrammar,
    program: Program,
    goal: Term,
    foreign: Collection[Key],
    merges_answers: bool,
) -> Plan:
    written = {START: [start_rule(goal, program)], **program.categories}
    change = first_change(written[START], program, foreign)
    lowered = {START: lower_category(START, written[START], program), **grammar.rules}
    bound: Positions = {}
    while True:
        # A category with a cut is lowered again once it is known which arguments its callers bind.
        # Its new rules may bind more arguments of other categories, so repeat until none changes.
        rules = _reached(by_category(r for group in lowered.values() for r in group))
        before, bound = bound, bound_positions(rules, bound)
        changed = [
            key
            for key, positions in bound.items()
            if positions != before.get(key, set()) and is_committing(written.get(key, []), program)
        ]
        if not changed:
            break
        lowered.update({k: lower_category(k, written[k], program, bound[k]) for k in changed})
    if foreign:
        rules = {k: [split_conditions(r, foreign) for r in group] for k, group in rules.items()}
    predicates = Predicates(program, foreign)
    rules = {k: [simplify(r, bound[k], predicates) for r in group] for k, group in rules.items()}
    distinct = [key for key in tabled_categories(program) if merges_answers and rules.get(key)]
    modes = Modes(rules, bound, program, predicates, distinct)
    procedural = modes.procedural
    if change is not None:
        procedural.add(START)
        modes.reasons[START] = rules[START][0]._replace(location=change.location), Reason.STATE
    if not procedural:
        rules = _useful(rules)
    kept = kept_positions(rules, distinct)
    sources = [rule for group in rules.values() for rule in group]
    parsed = [_with_calls(without_outputs(rule, kept), procedural, PROCEDURE) for rule in sources]
    changes_state = change is not None
    is_volatile = bool(foreign) or changes_state or may_write(program)
    reasons = modes.reasons
    return Plan(
        grammar, goal, parsed, sources, kept, procedural, is_volatile, reasons, changes_state
    )


def _with_calls(rule: Rule, procedural: set[Key], kind: int) -> Rule:
    if not procedural or not any(element.key in procedural for element in rule.body):
        return rule
    body = (e._replace(kind=kind) if e.key in procedural else e for e in rule.body)
    return rule._replace(body=tuple(body))


def _reached(rules: Rules) -> Rules:
    def called(key: Key) -> list[Key]:
        return [e.key for rule in rules.get(key, ()) for e in rule.body if e.kind == CATEGORY]

    return {key: rules.get(key, []) for key in reachable([START], called)}


def _useful(rules: Rules) -> Rules:
    """Without the rules that can be part of no parse, so that every prediction can come true."""
    flat = [rule for group in rules.values() for rule in group]
    needs = [[element.key for element in rule.body if element.kind == CATEGORY] for rule in flat]
    productive = derivable(zip([rule.key for rule in flat], needs))
    kept: Rules = {}
    called: dict[Key, list[Key]] = {}
    for rule, keys in zip(flat, needs):
        if productive.issuperset(keys):
            kept.setdefault(rule.key, []).append(rule)
            called.setdefault(rule.key, []).extend(keys)
    return {key: kept.get(key, []) for key in reachable([START], lambda key: called.get(key, ()))}


def _check_goal(grammar: CoreGrammar, goal: Term) -> None:
    key, program = shape(goal), grammar.program
    if key is None:
        raise GrammarError("the start goal must be a category; quote a name with a capital")
    keys = [key] if program is None else called_categories(start_rule(goal, program).body, program)
    for name, arity in keys:
        if not grammar.rules.get((name, arity)) and not (
            program is not None and is_defined(predicate_key((name, arity)), program)
        ):
            show = grammar.notation.show_key
            others = [
                show(other) for other in grammar.rules if other[0] == name and other[1] != arity
            ]
            hint = f"; there is {' and '.join(others)}" if others else ""
            if program is not None and (sources := program.sources_of((name, arity + 2))):
                hint += f"; it may come from {' or '.join(sources)}, which sax could not load"
            cause = f"the start category {show((name, arity))} has no rules{hint}"
            raise GrammarError(cause, Location(grammar.file))
