"""Categories and predicates that are undefined, unreachable, or used with another arity."""

from __future__ import annotations

from collections.abc import Iterator

from sax.base.graphs import reachable
from sax.errors import Location
from sax.grammar.core import CATEGORY, CoreGrammar, is_hidden
from sax.grammar.dcg.beginners import braces_hint
from sax.grammar.dcg.bodies import called_categories, is_defined, leaves, shape
from sax.grammar.planning.side_effects import called_predicates
from sax.grammar.variants import TRACE, written_key
from sax.logic.modules import plain_name
from sax.logic.program import Program, predicate_key
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, Struct, Term, args_of, is_callable, key_of
from sax.solver.library import meant_predicate
from sax.workbench.checks.findings import Finding
from sax.workbench.suggestions import nearest


class Usage:
    """Who calls whom, in the user's own categories."""

    def __init__(self, grammar: CoreGrammar, goal: Term) -> None:
        self._grammar = grammar
        self._show = grammar.notation.show_key
        self._defined: dict[Key, Location | None] = {}
        self._calls: dict[tuple[Key, Location | None], None] = {}
        self._children: dict[Key, set[Key]] = {}
        program = grammar.program
        if program is None:
            for rule in (rule for group in grammar.rules.values() for rule in group):
                self._note(
                    rule.key, rule.location, [e.key for e in rule.body if e.kind == CATEGORY]
                )
            roots = [key_of(goal)]
        else:
            roots = self._read_program(program, goal)
        self.reached = set(reachable(roots, lambda key: self._children.get(key, ())))
        self.undefined = {key for key, _ in self._calls} - self._defined.keys() - grammar.traces

    def _note(self, key: Key, location: Location | None, called: list[Key]) -> None:
        known = self._defined.get(key)
        self._defined[key] = min(known, location) if known and location else known or location
        self._children.setdefault(key, set()).update(called)
        self._calls.update(dict.fromkeys((child, location) for child in called))

    def _read_program(self, program: Program, goal: Term) -> list[Key]:
        """Note the program's calls, and return the categories that the goal reaches directly.

        Whatever a condition or an argument mentions may be called, so it counts as reached.
        `(name, -1)` stands for the plain predicates of that name, of any arity.
        """
        by_name: dict[str, list[Key]] = {}
        for key in (
            *map(written_key, program.categories),
            *((n, -1) for n, _ in program.predicates),
        ):
            by_name.setdefault(plain_name(key[0]), []).append(key)
        is_indirect = _calls_indirectly(program)

        def mentioned(body: Term) -> set[Key]:
            found: set[Key] = set()
            stack = [body]
            for term in stack:
                if type(term) is str or isinstance(term, Struct):
                    found.update(by_name.get(plain_name(key_of(term)[0]), ()))
                    stack += args_of(term)
            return found

        for clause in program:
            key = written_key(key_of(clause.head))
            if not clause.is_rule:
                self._children.setdefault((key[0], -1), set()).update(mentioned(clause.body))
                if (key[0], key[1] - 2) in program.categories:
                    self._children.setdefault((key[0], key[1] - 2), set()).add((key[0], -1))
            elif not is_hidden(key[0]) and shape(clause.body) != (TRACE, 1):
                called = [
                    k for k in called_categories(clause.body, program) if k in program.categories
                ]
                own = [written_key(k) for k in called if not is_hidden(k[0])]
                self._note(key, clause.location, own)
                if is_indirect:
                    self._children[key] |= mentioned(clause.body)
        if dictionary := self._grammar.dictionary:
            for rule in dictionary.morphology.rules:
                self._children.setdefault(key_of(rule.result), set()).add(key_of(rule.base))
        roots = list(called_categories(goal, program))
        if is_indirect:
            roots += mentioned(goal)
        return roots

    def findings(self) -> Iterator[Finding]:
        used = {key for key, _ in self._calls}
        for key, location in self._calls:
            if key in self.undefined:
                yield self._undefined(key, location)
        slips = {key[0] for key in self.undefined}
        orphans = [key for key in self._defined if key not in self.reached]
        for key in orphans:
            location, name = self._defined[key], self._show(key)
            others = [
                self._show(other) for other in sorted(used) if other[0] == key[0] and other != key
            ]
            if others and key not in used:
                yield Finding(
                    location, "arity", f"{name} is defined here, but rules use {others[0]}"
                )
            elif key[0] not in slips:
                near = nearest(key[0], {other[0] for other in used - {key}}, 1)
                why = "only unreachable rules use it" if key in used else "no rule uses it"
                hint = f"; is it {near[0]}?" if near and key not in used else ""
                yield Finding(
                    location, "unreachable", f"the start cannot reach {name}: {why}{hint}"
                )
        if self._grammar.program is not None:
            yield from _undefined_predicates(self._grammar.program)

    def _undefined(self, key: Key, location: Location | None) -> Finding:
        others = [self._show(other) for other in self._defined if other[0] == key[0]]
        if others:
            cause = f"{self._show(key)} has no rules, but there is {' and '.join(others)}"
            return Finding(location, "arity", cause)
        program = self._grammar.program
        if program is not None and (hint := braces_hint(key, program)):
            return Finding(location, "undefined", f"{self._show(key)} has no rules; {hint}")
        near = nearest(key[0], {name for name, _ in self._defined}, 1)
        hint = f"; is it {near[0]}?" if near else ""
        if not near and program is not None and not key[1]:
            hint = f"; a word goes in brackets, as [{key[0]}]"
        return Finding(location, "undefined", f"{self._show(key)} has no rules{hint}")


def _calls_indirectly(program: Program) -> bool:
    """Whether a category may be called other than by its name in a rule's body."""
    for clause in program:
        items = list(leaves(clause.body, program)) if clause.is_rule else []
        direct = {predicate_key(key) for key in map(shape, items) if key}
        if not all(is_callable(item) and shape(item) != (":", 2) for item in items):
            return True
        for name, arity in called_predicates(clause, program):
            is_category = (name, arity - 2) in program.categories and (name, arity) not in direct
            if is_category or name in ("phrase", "call_dcg", "call", "sequence", "optional"):
                return True
    return False


def _undefined_predicates(program: Program) -> Iterator[Finding]:
    control = (",", ";", "|", "->", "*->", "\\+", "!", "true", "{}", "[]", "[|]", "call")
    for clause in program:
        if clause.body == "true":
            continue
        for key in called_predicates(clause, program):
            is_known = is_defined(key, program) or key in program.natives or key[0] in control
            if not is_known and (key[0], key[1] - 2) not in program.categories:
                others = [indicator(other) for other in program.predicates if other[0] == key[0]]
                names = {name for name, _ in program.predicates}
                near = others or meant_predicate(key, program) or nearest(key[0], names, 1)
                hint = f"is it {near[0]}?" if near else "Python must provide it"
                if sources := program.sources_of(key):
                    hint = f"it may come from {' or '.join(sources)}, which sax could not load"
                cause = f"the predicate {indicator(key)} has no clauses; {hint}"
                yield Finding(clause.location, "arity" if others else "undefined", cause)
    for key, clauses in program.categories.items():
        plain = [clause for clause in clauses if not clause.is_rule]
        if plain and all(clause.body == "true" and _has_no_list(clause.head) for clause in plain):
            cause = (
                f"the fact {indicator(predicate_key(key))} is also a rule of {indicator(key, '//')}"
            )
            yield Finding(plain[0].location, "arity", f"{cause}: rename one")


def _has_no_list(head: Struct) -> bool:
    """Whether one of the last two arguments, where a rule has its words, cannot be a list."""
    return any(
        (type(arg) is str and arg != "[]") or (isinstance(arg, Struct) and arg.name != "[|]")
        for arg in head.args[-2:]
    )
