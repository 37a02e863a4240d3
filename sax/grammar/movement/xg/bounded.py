"""Gives a category one variant for each effect that it can have on the stack.

A variant's further argument holds just the symbols that it pops and pushes, each as
`owed(Term, Index)`. No rule passes a whole stack, so the variants run bottom-up, and pack.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sax.grammar.dcg.bodies import CHOICES, TESTS, shape
from sax.grammar.dcg.rewriting import (
    FAILURE,
    OpenRule,
    condition,
    either,
    items_of,
    map_leaves,
    rewriting,
    sequence,
)
from sax.grammar.movement.xg.effects import (
    Effects,
    Request,
    Stack,
    State,
    Step,
    is_free,
    split_at_cut,
)
from sax.grammar.movement.xg.heads import owed_symbols
from sax.grammar.movement.xg.rules import Kind, Rules, unread, word_of
from sax.grammar.variants import FILLS_ITSELF, OWED_WORD, TRACE, gap_tag, variant, variant_key
from sax.logic.program import Clause, make_clause, predicate_key
from sax.logic.syntax.writer import write_term
from sax.logic.terms import NIL, Key, Struct, Term, Var, key_of, live_term, make_list, operands
from sax.solver.translation import is_delay


class _Variant(NamedTuple):
    request: Request
    pushed: Stack


class _Way(NamedTuple):
    """One way through a part of a body. `terms` has one for each symbol of the stack after it."""

    body: Term
    state: State
    terms: tuple[Term, ...]


class Bounded:
    def __init__(self, rules: Rules, effects: Effects) -> None:
        self._rules = rules
        self._effects = effects
        self._tags: dict[_Variant, str] = {}
        self._wanted = [
            _Variant(Request(key, (), True), ())
            for key in rules.categories
            if key not in rules.nameless
        ]
        self._request: Request

    def lower(self) -> None:
        program = self._rules.program
        for wanted in self._wanted:
            key = self._key(wanted)
            written = self._rules.categories[wanted.request.key]
            clauses = [new for clause in written for new in self._clauses(clause, wanted)]
            if written and not clauses:  # It can only be used with a stack, and is not undefined.
                clauses = [written[0]._replace(body=make_clause(NIL, FAILURE, None).body)]
            program.replace(key, clauses)
            if predicate_key(wanted.request.key) in program.tabled:
                program.tabled.add(predicate_key(key))
        for key in self._rules.traces:
            program.replace(variant_key(key, gap_tag(key)), [self._trace_rule(key)])

    def _trace_rule(self, key: Key) -> Clause:
        category, index = live_term(key[0], [Var() for _ in range(key[1])]), Var()
        head = variant(category, gap_tag(key), Struct("owed", (category, index)))
        return self._rules.rule(head, Struct(TRACE, (index,)))

    def _is_plain(self, wanted: _Variant) -> bool:
        """Whether it is the category as a start goal has it, which keeps its name."""
        key = wanted.request.key
        return wanted == (Request(key, (), True), ()) and key not in self._rules.nameless

    def _key(self, wanted: _Variant) -> Key:
        key = wanted.request.key
        return key if self._is_plain(wanted) else variant_key(key, self._tags[wanted])

    def _clauses(self, clause: Clause, wanted: _Variant) -> Iterator[Clause]:
        if not clause.is_rule:
            yield clause
            return
        self._request = request = wanted.request
        with rewriting(clause) as rule:
            popped = tuple(Var() for _ in request.window)
            start = _Way(NIL, State(request.window, len(popped)), popped)
            guard, rest = split_at_cut(rule.body, self._rules.program)
            ways = [way for way in self._ways(rest, start) if way.state == (wanted.pushed, 0)]
            if guard == NIL:
                yield from (self._closed(rule, wanted, (*popped, *w.terms), w.body) for w in ways)
                return
            # Copies of the rule would cut each other off. Even with no way on, the cut must stay.
            pushed = tuple(Var() for _ in wanted.pushed)
            ends = [condition("=", make_list(pushed), make_list(way.terms)) for way in ways]
            options = [sequence([w.body, end]) if pushed else w.body for w, end in zip(ways, ends)]
            body = sequence([self._guard(guard, start), either(options or [FAILURE])])
            yield self._closed(rule, wanted, (*popped, *pushed), body)

    def _closed(
        self, rule: OpenRule, wanted: _Variant, terms: tuple[Term, ...], body: Term
    ) -> Clause:
        body = sequence([item for item in items_of(body) if item != NIL])
        return rule.closed(self._named(rule.head, wanted, terms), body)

    def _named(self, category: Term, wanted: _Variant, terms: tuple[Term, ...]) -> Term:
        if self._is_plain(wanted):
            return category
        if wanted not in self._tags:
            self._tags[wanted] = _tag(wanted, len(self._tags))
            self._wanted.append(wanted)
        return variant(category, self._tags[wanted], live_term("stack", terms))

    def _guard(self, guard: Term, start: _Way) -> Term:
        """It leaves the stack alone, so each item has one way or none."""
        return map_leaves(
            guard, lambda item: next((w.body for w in self._leaf(item, start)), FAILURE)
        )

    def _ways(self, body: Term, start: _Way) -> list[_Way]:
        """Each has only this body's own items."""
        key = shape(body)
        if key == (",", 2):
            ways = [start._replace(body=NIL)]
            for item in items_of(body):
                ways = [
                    after._replace(body=Struct(",", (way.body, after.body)))
                    for way in ways
                    for after in self._ways(item, way)
                ]
            return ways
        if key in CHOICES or key in TESTS:
            return self._choice(operands(body, ";", "|"), start)
        if key == ("\\+", 1):
            return [start._replace(body=Struct("\\+", (self._guard(body.args[0], start),)))]
        if is_delay(body, ()):
            ways = self._ways(body.args[0], start)
            return [way._replace(body=Struct("&", (way.body, body.args[1]))) for way in ways]
        return list(self._leaf(body, start))

    def _choice(self, options: list[Term], start: _Way) -> list[_Way]:
        """The ways that leave the stack alone stay together, as one choice."""
        tests = [self._guard(o.args[0], start) if shape(o) in TESTS else None for o in options]
        each = [
            self._ways(option if test is None else option.args[1], start)
            for option, test in zip(options, tests)
        ]

        def taking(chosen: list[list[_Way]]) -> Term:
            """The same choice, with only these ways of each option. Every test stays."""
            parts = []
            for option, test, ways in zip(options, tests, chosen):
                taken = either([sequence([way.body, NIL]) for way in ways] or [FAILURE])
                if test is not None:
                    parts.append(Struct(option.name, (test, taken)))
                elif ways:
                    parts.append(taken)
            return either(parts)

        def is_still(way: _Way) -> bool:
            return way.state == start.state and way.terms == start.terms

        still = [list(filter(is_still, ways)) for ways in each]
        found = [start._replace(body=taking(still))] if any(still) else []
        for way in (way for ways in each for way in ways if not is_still(way)):
            only = [[other for other in ways if other is way] for ways in each]
            found.append(way._replace(body=taking(only)))
        return found

    def _leaf(self, item: Term, start: _Way) -> Iterator[_Way]:
        for step in self._effects.steps(item, start.state, self._request):
            body, pushed = self._item(item, step, start)
            state = start.state.changed(step.popped, step.pushed)
            yield _Way(body, state, (*pushed, *start.terms[step.popped :]))

    def _item(self, item: Term, step: Step, start: _Way) -> tuple[Term, tuple[Term, ...]]:
        """The item for one step, and the terms of what it pushes."""
        kind, popped = self._rules.kind(item), start.terms[: step.popped]
        if kind is Kind.OWING:
            index = Var()
            owed = tuple(Struct("owed", (each.term, index)) for each in owed_symbols(item))
            return Struct(FILLS_ITSELF, (index,)), owed
        if step.request is not None:
            pushed = tuple(Var() for _ in step.pushed)
            return self._named(item, _Variant(step.request, step.pushed), popped + pushed), pushed
        if popped and kind is Kind.WORD:
            return Struct(OWED_WORD, (popped[0], word_of(item))), ()
        if popped:
            return variant(item, gap_tag(key_of(item)), popped[0]), ()
        is_blocked = kind is Kind.FOREIGN and not is_free(start.state.stack, self._request)
        return unread(item) if is_blocked else item, ()


def _tag(wanted: _Variant, serial: int) -> str:
    """Messages show it up to the serial, as in `s../np` or `marker../+np`."""

    def text(name: tuple[Term, ...]) -> str:
        return str(name[0]) if len(name) == 2 else write_term(make_list(name or [Var()]))

    names = [text(owed.name) for owed in wanted.request.window]
    names += ("+" + text(owed.name) for owed in wanted.pushed)
    return f"../{'/'.join(names) or '[]'}//v{serial}"
