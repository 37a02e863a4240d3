"""What the translators to Prolog share: their limits, and the clauses that rules need."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from sax.base.graphs import reachable
from sax.errors import GrammarError, Location
from sax.grammar.core import CATEGORY, CONDITION, PROCEDURE, TERMINAL, Rule, is_hidden
from sax.grammar.cycles import real_cycles, vanishing_test
from sax.grammar.export.prolog_support import support_text
from sax.grammar.export.rule_text import key_name
from sax.grammar.planning.plan import START, Plan
from sax.grammar.planning.side_effects import called_predicates
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze, freeze_all, fresh_values, thaw
from sax.logic.modules import MODULE_MARK
from sax.logic.program import Clause, Program
from sax.logic.syntax.lexer import is_symbol_char
from sax.logic.syntax.writer import ARGUMENT_PRIORITY, indicator, write_term
from sax.logic.terms import (
    Key,
    Struct,
    Term,
    Var,
    args_of,
    conjunction,
    key_of,
    make_list,
    operands,
)
from sax.solver.translation import BLAME

_PROCEDURE = "a cut, a negation, a test, a pushback or an indirect call"
_REFUSED = {
    ("dif", 2): "dif/2, whose constraint the tables would lose",
    **dict.fromkeys([("phrase", 2), ("phrase", 3), ("call_dcg", 3)], "a condition that parses"),
}


class Item(NamedTuple):
    """An element of a body, with live terms. A category's `term` is the list of its arguments."""

    kind: int
    name: str
    term: Term
    is_nullable: bool = False


class LiveRule(NamedTuple):
    name: str
    args: Term
    body: list[Item]
    location: Location | None


def goal(name: str, *args: Term) -> Term:
    return Struct(name, args)


def clause_text(head: Term, body: Sequence[Term] = ()) -> str:
    head, *goals = freeze_all([head, *body])
    text = _goal_text(head)
    if goals:
        text += " :-\n    " + ",\n    ".join(map(_goal_text, goals))
    return text + (" ." if is_symbol_char(text[-1]) else ".")


def _goal_text(term: Term) -> str:
    """A head or a goal, with the brackets that it needs to stand between commas."""
    if type(term) is str and not term.isalnum() and term != "!":
        return f"({write_term(term)})"  # It may be an operator in the Prolog that reads it.
    return write_term(term, priority=ARGUMENT_PRIORITY)


class Export:
    """A plan's rules, ready to translate. With delayed conditions, the last argument lists them."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._program = plan.grammar.program or Program()
        self._refuse_what_cannot_be_expressed()
        self._may_vanish = vanishing_test(plan.sources)
        self.names = _names(rule.key for rule in plan.sources)
        self.start = self.names.setdefault(START, "<start>")

    def _refuse_what_cannot_be_expressed(self) -> None:
        plan = self.plan
        show = plan.grammar.notation.show_key
        for rule in plan.sources:
            name = "the start goal" if is_hidden(rule.key[0]) else show(rule.key)
            if rule.key in plan.reasons and not is_hidden(rule.key[0]):
                rule, reason = plan.reasons[rule.key]
                cause = f"{name} runs top-down ({reason.describe(_PROCEDURE)})"
                raise _refusal(cause, rule.location)
            for element in rule.body:
                if element.kind == PROCEDURE:
                    raise _refusal(f"{name} has {_PROCEDURE}", rule.location)
                if element.goal is not None and element.goal.function is not None:
                    what = "computes a feature's value, or may coincide with another rule for it"
                    raise _refusal(f"this rule for {name} {what}", rule.location)
        for group in real_cycles(plan.rules):
            raise _refusal(
                f"{show(group[0].key)} may derive itself without a word", group[0].location
            )

    def rules(self) -> Iterator[LiveRule]:
        for rule in self.plan.sources:
            yield self.live(rule)

    def live(self, rule: Rule) -> LiveRule:
        values, delays, body = fresh_values(), [], []
        has_delays = self.plan.grammar.has_delays
        for element in rule.body:
            if element.kind == CATEGORY:
                args = list(args_of(thaw(element.term, values)))
                if has_delays:
                    args.append(Var())
                    delays.append((element.serial, args[-1]))
                name = self.names[element.key]
                body.append(Item(CATEGORY, name, make_list(args), self._may_vanish(element)))
            elif element.kind == TERMINAL:
                word = thaw(element.term, values)
                body.append(Item(TERMINAL, "", word))
            else:
                assert element.goal is not None
                (clause,), own = element.goal.clauses, fresh_values()
                shared = zip(args_of(clause.head), args_of(thaw(element.term, values)))
                own.update((slot.index, arg) for slot, arg in shared)
                called = thaw(clause.body, own)
                called = goal("call", called) if type(called) is Var else called
                body.append(Item(CONDITION, "", called, True))
        own_delays = [goal("delayed", _without_blame(thaw(each, values))) for each in rule.delayed]
        head = args_of(thaw(rule.head, values))
        if rule.key == START and self.plan.grammar.program is None:
            head = (thaw(rule.body[0].term, values),)
        if has_delays:
            head = (*head, make_list(rule.with_delays(delays, own_delays)))
        return LiveRule(self.names[rule.key], make_list(head), body, rule.location)

    def left_corners(self, rule: LiveRule) -> Iterator[tuple[int, Term, list[Term]]]:
        """The elements that can read the rule's first word, since all before them may be empty.

        For each: its place, a term for what is found there, and the goals to run first. Earlier
        conditions must not see what was found, so the last of those goals unifies it.
        """
        before: list[Term] = []
        for place, item in enumerate(rule.body):
            if item.kind != CONDITION:
                if before:
                    found = Var()
                    yield place, found, [*before, goal("=", found, item.term)]
                else:
                    yield place, item.term, []
            if not item.is_nullable:
                return
            before.append(empty_goal(item))

    def links(self) -> dict[str, list[str]]:
        """For each category: those that can be its left corner, and itself."""
        firsts: dict[str, list[str]] = {name: [] for name in self.names.values()}
        for rule in self.rules():
            firsts[rule.name] += (rule.body[place].name for place, *_ in self.left_corners(rule))
        return {
            name: sorted(filter(None, reachable([name], lambda n: firsts.get(n, ()))))
            for name in firsts
        }

    def preamble(self, title: str, entry: Term) -> Iterator[str]:
        """`entry` is a term `e(Words, Args, Goal)`, whose goal finds the start category."""
        grammar = self.plan.grammar
        example = write_term(freeze(self.plan.goal))
        yield f"% {title} for {grammar.file!r}, written by sax."
        yield f"%\n%     ?- parse({example}, [some, words]).\n"
        yield ":- encoding(utf8).\n:- style_check(-singleton), style_check(-discontiguous).\n"
        marked, args, search = entry.args
        words, found, answer = Var(), Var(), thaw(self.plan.goal)
        results, body = [answer], [goal("sax_marked", words, marked), search]
        if grammar.has_delays:
            delays = Var()
            results.append(delays)
            body.append(goal("sax_delayed", delays))
        args.ref = make_list(results)
        yield clause_text(goal("parse", found, words), [*body, goal("=", found, answer)])
        yield "\n% What can be parsed without a word.\n:- dynamic sax_empty/2."
        for rule in self.rules():
            if all(item.is_nullable for item in rule.body):
                yield clause_text(
                    goal("sax_empty", rule.name, rule.args), [*map(empty_goal, rule.body)]
                )
        yield from support_text(grammar, clause_text)
        yield "\n% The grammar's own predicates."
        yield from self._own_clauses()

    def _own_clauses(self) -> Iterator[str]:
        program = self._program
        by_name: dict[str, list[Key]] = {}
        for key in program.predicates:
            if (key[0], key[1] - 2) not in program.categories:
                by_name.setdefault(key[0], []).append(key)

        def callees(clause: Clause) -> Iterator[Clause]:
            for key in called_predicates(clause, program):
                if key not in program.predicates and key in _REFUSED:
                    raise _refusal(f"it uses {_REFUSED[key]}", clause.location)
                if (key[0], key[1] - 2) in program.categories:
                    raise _refusal(f"a condition calls the category {key[0]}", clause.location)
            stack = [clause.body]
            for term in stack:  # A name may be a closure, so any arity of it may be called.
                stack += args_of(term)
                name = key_of(term)[0] if type(term) is str or isinstance(term, Struct) else ""
                for key in by_name.pop(name, ()):
                    needed.append(key)
                    yield from (each for each in program.predicates[key] if each.body != "true")

        needed: list[Key] = []
        roots = [c for r in self.plan.sources for e in r.body if e.goal for c in e.goal.clauses]
        roots += (
            Clause("", each, 0, r.location, "") for r in self.plan.sources for each in r.delayed
        )
        reachable(roots, callees)
        for key in needed:
            clauses = program.predicates[key]
            if MODULE_MARK in key[0]:
                location = clauses[0].location if clauses else None
                raise _refusal(f"two modules each have their own {indicator(key)}", location)
            if key == ("parse", 2) or key[0].startswith(("sax_", "bup_")):
                location = clauses[0].location if clauses else None
                raise _refusal(f"the translation needs the name {indicator(key)}", location)
            if key in program.tabled or not clauses:
                yield f":- {'table' if clauses else 'dynamic'} {indicator(key)}."
            for clause in clauses:
                goals = [] if clause.body == "true" else operands(clause.body, ",")
                yield clause_text(clause.head, goals)


def empty_goal(item: Item) -> Term:
    return item.term if item.kind == CONDITION else goal("sax_empty", item.name, item.term)


def _without_blame(delayed: Term) -> Term:
    return conjunction([g for g in operands(delayed, ",") if key_of(g)[0] != BLAME])


def _names(keys: Iterable[Key]) -> dict[Key, str]:
    """A different atom for each category, that no predicate of Prolog's has."""
    names: dict[Key, str] = {}
    taken: set[str] = set()
    for key in dict.fromkeys(keys):
        name = key_name(key) if key == START else f"{key_name(key)}//{written_key(key)[1]}"
        while name in taken:
            name += "'"
        names[key] = name
        taken.add(name)
    return names


def _refusal(cause: str, location: Location | None) -> GrammarError:
    return GrammarError(f"cannot translate this grammar: {cause}", location)
