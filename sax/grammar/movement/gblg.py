"""GBLG: leftward and rightward movement (Chen, Lin and Wu, 1988).

A *mover* is `moved <<< trace` or `trace >>> moved`. Below a mover, each category that can hold a
trace has a variant that hands up its *x-list*: the traces in it that have no filler yet.
"""

from __future__ import annotations

from collections.abc import Container, Mapping

from sax.base.graphs import reachable
from sax.errors import GrammarError
from sax.grammar.dcg.bodies import CHOICES, TESTS, WORD_OF_CLASS, called_categories, shape
from sax.grammar.dcg.rewriting import (
    OpenRule,
    condition,
    either,
    items_of,
    map_leaves,
    rewriting,
    sequence,
)
from sax.grammar.movement import xlists
from sax.grammar.movement.syntax import LEFTWARD, LEXICAL, RIGHTWARD
from sax.grammar.variants import ANY_GAPS, FILLER, TRACE, variant, variant_key
from sax.logic.program import HIDDEN, Clause, Native, Program, make_clause, predicate_key
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    deref,
    is_callable,
    is_struct,
    key_of,
    make_list,
    operands,
)
from sax.solver.translation import is_delay, terminals_of

_IN_DICTIONARY = "*"  # the tag of a variant that has only the category's dictionary entries
_STEPS = HIDDEN + "steps"


def _mover(item: Term) -> tuple[Term, Term] | None:
    """The moved constituent and its trace."""
    if is_struct(item, LEFTWARD, 2):
        return deref(item.args[0]), deref(item.args[1])
    if is_struct(item, RIGHTWARD, 2):
        return deref(item.args[1]), deref(item.args[0])
    return None


def without_movers(body: Term) -> Term:
    """The body as a plain DCG would have it."""

    def plain(item: Term) -> Term:
        if mover := _mover(item):
            return without_movers(mover[0])
        return deref(item.args[0]) if is_struct(item, LEXICAL, 1) else item

    return map_leaves(body, plain)


def _leaves(body: Term) -> list[Term]:
    found: list[Term] = []

    def note(item: Term) -> Term:
        found.append(item)
        return item

    map_leaves(body, note)
    return found


def virtual_categories(rules: list[Clause], program: Program) -> set[Key]:
    """The categories that some mover names as its trace. They have no rules of their own."""
    found = set()
    for clause in rules:
        with rewriting(clause) as rule:
            for moved, trace in filter(None, map(_mover, _leaves(rule.body))):
                if not is_callable(trace) or terminals_of(trace) is not None:
                    cause = f"a mover's trace must be a category, not {write_term(trace, limit=40)}"
                elif program.categories.get(key_of(trace)):
                    cause = f"{indicator(key_of(trace), '//')} has rules, so it cannot be a trace"
                    cause += ": write `moved <<< trace` or `trace >>> moved`"
                elif any(map(_mover, _leaves(moved))):
                    cause = "a moved constituent cannot hold another mover"
                else:
                    found.add(key_of(trace))
                    continue
                raise GrammarError(cause, clause.location)
    return found


def lower_movers(program: Program, traces: set[Key], bounding: Mapping[Key, str]) -> None:
    """`bounding` gives each bounding node the name under which it is recorded in a trace."""
    _Movers(program, traces, bounding).lower()


class _Movers:
    def __init__(self, program: Program, traces: set[Key], bounding: Mapping[Key, str]) -> None:
        self._program = program
        self._traces = traces
        self._bounding = bounding
        self._written = {key: list(clauses) for key, clauses in program.categories.items()}
        self._rule: OpenRule
        mothers: dict[Key, list[Key]] = {}
        calls: list[tuple[Key, int, Key]] = []
        for key, clauses in self._written.items():
            for clause in filter(lambda clause: clause.is_rule, clauses):
                with rewriting(clause) as rule:
                    for child in _phrasal_categories(rule.body):
                        mothers.setdefault(child, []).append(key)
                        calls.append((key, sum(bool(_mover(i)) for i in _leaves(rule.body)), child))
        # For each trace, the categories that can dominate it: the paper's relation TR. Together
        # they are its "carry-H" set.
        self._above = {t: set(reachable([t], lambda key: mothers.get(key, ()))) for t in traces}
        self._carriers = set().union(*self._above.values())
        self._most_traces = xlists.most_traces(calls, bounding)

    def lower(self) -> None:
        program = self._program
        program.natives[xlists.COMBINE, 4] = Native(xlists.combine)
        for key, clauses in self._written.items():
            program.replace(key, [self._rewritten(c, False) if c.is_rule else c for c in clauses])
            if key in self._carriers - self._traces:
                if plain := [clause for clause in clauses if not clause.is_rule]:
                    cause = "a category that may hold a trace must be written with -->"
                    raise GrammarError(cause, plain[0].location)
                carrying = variant_key(key, ANY_GAPS)
                program.replace(carrying, [self._rewritten(clause, True) for clause in clauses])
                if predicate_key(key) in program.tabled:
                    program.tabled.add(predicate_key(carrying))

    def _rewritten(self, clause: Clause, is_carrying: bool) -> Clause:
        with rewriting(clause) as rule:
            self._rule, head = rule, rule.head
            if not is_carrying and not any(map(_mover, _leaves(rule.body))):
                return rule.closed(head, self._closed(rule.body))
            self._check_c_command(rule.body, [], [])
            body, steps = self._threaded(rule.body)
            node = self._bounding.get(key_of(head), NIL)
            most = self._most_traces.get(key_of(head), NIL)
            ending: list[Term] = []
            xlist: Term = NIL
            if len(steps) == 1 and is_struct(steps[0], xlists.HAS, 1) and node == NIL:
                xlist = steps[0].args[0]
            elif steps:
                xlist = Var() if is_carrying else NIL
                ending = [condition(xlists.COMBINE, make_list(steps), node, most, xlist)]
            head = variant(head, ANY_GAPS, xlist) if is_carrying else head
            return rule.closed(head, sequence([body, *ending]))

    def _closed(self, body: Term) -> Term:
        """The body, rewritten for a place where it holds no trace."""

        def closed(item: Term) -> Term:
            if _mover(item):
                cause = "a mover cannot stand in a negation or a test"
                raise GrammarError(cause, self._rule.clause.location)
            return self._lexical(deref(item.args[0])) if is_struct(item, LEXICAL, 1) else item

        return map_leaves(body, closed)

    def _lexical(self, category: Term) -> Term:
        """`* cat` takes only the category's dictionary entries, not its phrasal rules."""
        key = shape(category)
        clauses = self._written.get(key, []) if key else []
        rules = [OpenRule(clause) for clause in clauses if clause.is_rule]
        options = [(rule, body) for rule in rules for body in operands(rule.body, ";", "|")]
        entries = [(rule, body) for rule, body in options if self._is_entry(body)]
        if key is None or key in self._traces or (options and not entries):
            name = write_term(category, limit=40) if key is None else indicator(key, "//")
            cause = f"* marks a lexical category, but {name} has no dictionary entries"
            raise GrammarError(cause, self._rule.clause.location)
        if len(entries) == len(options):
            return category
        if variant_key(key, _IN_DICTIONARY) not in self._program.categories:
            self._program.replace(variant_key(key, _IN_DICTIONARY), [])
            for rule, body in entries:
                head = variant(rule.head, _IN_DICTIONARY, NIL)
                self._program.add(rule.closed(head, self._closed(body)))
        return variant(category, _IN_DICTIONARY, NIL)

    def _is_entry(self, body: Term) -> bool:
        first, called = items_of(body)[0], called_categories(body, self._program)
        return bool(terminals_of(first)) or shape(first) == WORD_OF_CLASS or not any(called)

    def _threaded(self, body: Term) -> tuple[Term, list[Term]]:
        """The body, and the steps that make its x-list."""
        items, steps = [], []
        for item in items_of(body):
            item, more = self._threaded_item(item)
            items.append(item)
            steps += more
        return sequence(items), steps

    def _threaded_item(self, item: Term) -> tuple[Term, list[Term]]:
        key, found = shape(item), Var()
        if mover := _mover(item):
            moved, steps = self._threaded(mover[0])
            moved = sequence([moved, Struct(FILLER, (found,))])
            if item.name == LEFTWARD:
                return moved, [*steps, Struct(xlists.LEFT, (mover[1], found))]
            return moved, [Struct(xlists.RIGHT, (mover[1], found)), *steps]
        if key in self._traces:
            return self._trace(item, found), [Struct(xlists.HAS, (xlists.of_trace(item, found),))]
        if key in self._carriers:
            return variant(item, ANY_GAPS, found), [Struct(xlists.HAS, (found,))]
        if key in CHOICES or key in TESTS:
            if self._carriers.isdisjoint(_phrasal_categories(item)):
                if not any(map(_mover, _leaves(item))):
                    return self._closed(item), []
            return either([self._option(o, found) for o in operands(item, ";", "|")]), [found]
        if is_delay(item, ()):
            inner, steps = self._threaded(item.args[0])
            return Struct("&", (inner, item.args[1])), steps
        return self._closed(item), []

    def _option(self, option: Term, taken: Var) -> Term:
        if shape(option) in TESTS:
            test, then = option.args
            return Struct(option.name, (self._closed(test), self._option(then, taken)))
        option, steps = self._threaded(option)
        # The hidden functor keeps this equation out of the rules that users are shown.
        sides = Struct(_STEPS, (taken,)), Struct(_STEPS, (make_list(steps),))
        return sequence([option, condition("=", *sides)])

    def _trace(self, trace: Term, index: Var) -> Term:
        key = variant_key(key_of(trace), ANY_GAPS)
        if key not in self._program.categories:
            *args, own = (Var() for _ in range(key[1]))
            head, owner = Struct(key[0], (*args, own)), f"the trace {key_of(trace)[0]}"
            location = self._rule.clause.location
            self._program.add(
                make_clause(head, Struct(TRACE, (own,)), location, owner, is_rule=True)
            )
        return variant(trace, ANY_GAPS, index)

    def _check_c_command(self, body: Term, before: list[Term], after: list[Term]) -> None:
        """Section 2.3: some sister on the proper side of each mover must dominate its trace."""
        items = items_of(body)
        for place, item in enumerate(items):
            left, right = [*before, *items[:place]], [*items[place + 1 :], *after]
            if mover := _mover(item):
                side, sisters = ("after", right) if item.name == LEFTWARD else ("before", left)
                self._need_trace(key_of(mover[1]), self._above[key_of(mover[1])], sisters, side)
            elif shape(item) in CHOICES:
                for option in operands(item, ";", "|"):
                    self._check_c_command(option, left, right)
            elif shape(item) in TESTS:
                self._check_c_command(item.args[1], left, right)
            elif is_delay(item, ()):
                self._check_c_command(item.args[0], left, right)

    def _need_trace(
        self, trace: Key, above: Container[Key], sisters: list[Term], side: str
    ) -> None:
        if not any(key in above for key in _phrasal_categories(sequence(sisters))):
            name = indicator(trace, "//")
            cause = f"this mover can c-command no trace: nothing {side} it can hold a {name}"
            raise GrammarError(cause, self._rule.clause.location)


def _phrasal_categories(body: Term) -> list[Key]:
    found = []
    for item in _leaves(body):
        if mover := _mover(item):
            found += _phrasal_categories(mover[0])
        elif key := shape(item):
            found.append(key)
    return found
