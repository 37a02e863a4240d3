"""Lowers a DCG's rules to the core.

Alternatives become separate rules. What depends on Prolog's order of search is cut out, as small
as it can be, into a procedure that says which way the search went. The rest of the rule stays
declarative. So `p --> a, !, b.  p --> c.` becomes, in effect:

    p --> choose(Way), {Way = 1}, b.        choose(1) --> a, !.
    p --> choose(Way), {Way = 2}, c.        choose(2) --> [].
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from itertools import count
from typing import TypeAlias

from sax.errors import GrammarError
from sax.grammar.core import CATEGORY, CONDITION, PROCEDURE, TERMINAL, Element, Goal, Rule, category
from sax.grammar.dcg.bodies import CHOICES, TESTS, WORD_OF_CLASS, has_cut, shape
from sax.logic.freezing import freeze_all, fresh_values, thaw
from sax.logic.program import HIDDEN, Clause, Program, make_clause, owner_of
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    NIL,
    RULE_SLOTS,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    conjunction,
    deref,
    is_struct,
    key_of,
    live_term,
    operands,
    variable_occurrences,
    variables_of,
)
from sax.solver.translation import WEIGHT, delayed_goal, is_delay, terminals_of, with_arguments
from sax.tasks.trampoline import Task, run

# Kinds of element that go to `Rule.delayed`, `Rule.weight` and `Rule.items`, not to the body.
_DELAYED, _WEIGHT, _ITEM = -1, -2, -3
_TOGETHER = HIDDEN + "together"  # items that go to the solver as one
_MAX_COPIES = 64  # Past this many copies of a rule, alternatives get a hidden category instead.

_Ways: TypeAlias = list[list[Element]]  # alternative bodies, with live terms


def lower_category(
    key: Key, clauses: list[Clause], program: Program, bound: Collection[int] = ()
) -> list[Rule]:
    """The category's rules, then any hidden ones. Callers may bind the `bound` arguments."""
    lowering = _Lowering(key, program)
    if not all(clause.is_rule and clause.pushback is None for clause in clauses):
        lowering.run_whole(clauses)
    elif program.sees_the_end and any(_ends_in_cut_choice(clause, program) for clause in clauses):
        lowering.run_whole(
            clauses
        )  # Split at the cut, its last part would not know that it is last.
    elif is_committing(clauses, program):
        lowering.split_at_cuts(clauses, sorted(bound))
    else:
        for clause in clauses:
            head, body = lowering.open(clause)
            lowering.add(head, [], body)
    return lowering.rules + lowering.hidden_rules


def is_committing(clauses: list[Clause], program: Program) -> bool:
    return any(has_cut(clause.body, program) for clause in clauses)


def _ends_in_cut_choice(clause: Clause, program: Program) -> bool:
    last = operands(clause.body, ",")[-1]
    return shape(last) in (*CHOICES, *TESTS) and has_cut(last, program)


class _Lowering:
    def __init__(self, key: Key, program: Program) -> None:
        self.rules: list[Rule] = []
        self.hidden_rules: list[Rule] = []
        self._program = program
        self._hidden_names = (f"{HIDDEN}{key[0]}/{key[1]}/{number}" for number in count())
        self._serials = count(1)
        self._clause: Clause
        self._uses: Counter[Term] = Counter()

    def open(self, clause: Clause) -> tuple[Term, Term]:
        """Make this the clause being lowered, and return its live head and body."""
        values = fresh_values()
        head, body = thaw(clause.head, values), thaw(clause.body, values)
        self._clause, self._uses = clause, Counter(variable_occurrences(head, body))
        return head, body

    def add(self, head: Term, lead: list[Element], body: Term) -> None:
        lead = [self._new_item(), *lead]
        self.rules += (self._rule(head, lead + way) for way in run(self._ways(body)))

    def run_whole(self, clauses: list[Clause]) -> None:
        """Pushback, or a plain clause among the rules: only the solver can run these."""
        self._clause = next(clause for clause in clauses if clause.is_rule)
        name, arity = key_of(self._clause.head)
        args = [Var() for _ in range(arity)]
        renamed = tuple(
            c._replace(head=_renamed(c.head, HIDDEN), owner=owner_of(c)) for c in clauses
        )
        procedure = Element(PROCEDURE, live_term(HIDDEN, args), goal=Goal(renamed))
        self.rules.append(self._rule(live_term(name, args), [self._new_item(), procedure]))

    def split_at_cuts(self, clauses: list[Clause], bound: list[int]) -> None:
        choosing, remainders = [], []
        for number, clause in enumerate(clauses):
            head, body = self.open(clause)
            items = operands(body, ",")
            end = max((i for i, x in enumerate(items, 1) if has_cut(x, self._program)), default=0)
            given = [args_of(head)[position] for position in bound]
            made = [arg for position, arg in enumerate(args_of(head)) if position not in bound]
            needed = set(variables_of(*made, *items[end:]))
            passed = [v for v in variables_of(*given, *items[:end]) if v in needed]
            way = Struct("way", (number, *passed))
            choosing.append(self._clause_for([*given, way], conjunction(items[:end], NIL), True))
            remainders.append((clause, self._uses, head, way, conjunction(items[end:], NIL)))
        goal = Goal(tuple(choosing))
        for self._clause, self._uses, head, way, rest in remainders:
            # The head must not narrow the call: an earlier rule's cut may apply to more.
            given, chosen = [Var() for _ in bound], Var()
            args = dict(enumerate(args_of(head))) | dict(zip(bound, given))
            choose = Element(PROCEDURE, Struct(HIDDEN, (*given, chosen)), goal=goal)
            general = live_term(key_of(head)[0], list(args.values()))
            self.add(general, [choose, self._took(chosen, way)], rest)

    def _new_item(self) -> Element:
        """Stands before the elements that one written item is lowered to."""
        return Element(_ITEM, next(self._serials))

    def _rule(self, head: Term, elements: list[Element]) -> Rule:
        head, *terms = freeze_all([head, *(element.term for element in elements)], RULE_SLOTS)
        body, delayed, delay_serials, items, weight = [], [], [], [0], None
        for element, term in zip(elements, terms):
            if element.kind == _ITEM:
                items.append(term)
            elif element.kind == _DELAYED:
                delayed.append(term)
                delay_serials.append(items[-1])
            elif element.kind != _WEIGHT:
                body.append(Element(element.kind, term, element.key, element.goal, items[-1]))
            elif weight is None:
                weight = term.value
        location, numbers = self._clause.location, (tuple(items), tuple(delay_serials))
        return Rule(key_of(head), head, tuple(body), location, weight, tuple(delayed), *numbers)

    def _ways(self, body: Term) -> Task[_Ways]:
        ways: _Ways = [[]]
        for item in self._items(body):
            mark = self._new_item()
            for way in ways:
                way.append(mark)
            simple = self._simple(item)
            options = [simple] if simple is not None else (yield self._options(item))
            if len(ways) > 1 and len(options) > 1 and len(ways) * len(options) > _MAX_COPIES:
                head = live_term(next(self._hidden_names), self._shared(item))
                self.hidden_rules += (self._rule(head, option) for option in options)
                options = [[category(head)]]
            if len(options) == 1:
                for way in ways:
                    way += options[0]
            else:
                ways = [way + option for way in ways for option in options]
        return ways

    def _items(self, body: Term) -> list[Term]:
        items: list[Term] = []
        for item in operands(body, ","):
            if _is_call(item) and shape(deref(item.args[0])) not in (None, (":", 2)):
                called = with_arguments(*item.args)
                item = called if key_of(called) in self._program.categories else item
            if type(item) is Var and items and is_struct(items[-1], "{}", 1):
                # `{entry(Words)}, Words` is one search, not a call for each entry.
                item = Struct(_TOGETHER, (items.pop(), item))
            items.append(item)
        return items

    def _closures(self, item: Term) -> list[str]:
        """The categories that `call(P, ...)` may stand for: those passed by name anywhere."""
        if not _is_call(item) or type(deref(item.args[0])) is not Var:
            return []
        arity, categories = len(item.args) - 1, self._program.categories
        return [name for name in self._program.passed_names if (name, arity) in categories]

    def _dispatch(self, item: Term) -> _Ways:
        """Expand `call(P, X)` to `{P == np}, np(X)` and so on, and a real call for any other P.

        A category that is called by name stays out of the solver, so its parses can be packed.
        """
        closure, names = deref(item.args[0]), self._closures(item)

        def only_if(*tests: Term) -> Element:
            return self._solved([closure], Struct("{}", (conjunction(tests),)))

        ways = [
            [only_if(Struct("==", (closure, name))), category(live_term(name, item.args[1:]))]
            for name in names
        ]
        others = only_if(*(Struct("\\==", (closure, name)) for name in names))
        return [*ways, [others, self._solved(variables_of(item), item)]]

    def _simple(self, item: Term) -> list[Element] | None:
        """The elements for an item without alternatives."""
        tokens, key = terminals_of(item), shape(item)
        if tokens is not None or item == "{}":
            return [Element(TERMINAL, token) for token in tokens or ()]
        if key == (WEIGHT, 1):
            return [Element(_WEIGHT, item.args[0])]
        if key == WORD_OF_CLASS:
            return [Element(TERMINAL, item.args[1], (item.args[0], 0))]
        if key == (_TOGETHER, 2):
            return [self._solved(self._shared(item), conjunction(item.args))]
        if key in CHOICES or key in TESTS or key == (",", 2):
            return None
        if is_delay(item, self._program.categories) or self._closures(item):
            return None
        if key is None and type(item) is not Var:
            cause = f"{write_term(item)} cannot stand in a rule; a word goes in [brackets]"
            raise GrammarError(cause, self._clause.location)
        if key in self._program.categories and key[0] != "call":
            return [Element(CATEGORY, item, key)]
        return [self._solved(self._shared(item), item)]

    def _options(self, item: Term) -> Task[_Ways]:
        options: _Ways = []
        lead: list[Element] = []
        if self._closures(item):
            return self._dispatch(item)
        if is_delay(item, self._program.categories):
            delayed = Element(_DELAYED, delayed_goal(item, self._clause))
            return [[*way, delayed] for way in (yield self._ways(item.args[0]))]
        while shape(item) in CHOICES or shape(item) in TESTS:
            first, item = map(deref, item.args) if shape(item) in CHOICES else (item, None)
            if shape(first) in TESTS:
                chosen = Var()
                lead = [*lead, self._test(first, chosen)]
                taken = [*lead, self._took(chosen, "then")]
                options += (taken + way for way in (yield self._ways(first.args[1])))
                lead = [*lead, self._took(chosen, "else")]
            else:
                options += (lead + way for way in (yield self._ways(first)))
        if item is not None:
            options += (lead + way for way in (yield self._ways(item)))
        return options

    def _test(self, if_then: Term, chosen: Var) -> Element:
        test = deref(if_then.args[0])
        then, otherwise = (Struct("=", (chosen, way)) for way in ("then", "else"))
        if is_struct(test, "{}", 1):
            goal = Struct(";", (Struct(if_then.name, (test.args[0], then)), otherwise))
            body = Struct("{}", (goal,))
        else:
            then, otherwise = Struct("{}", (then,)), Struct("{}", (otherwise,))
            body = Struct(";", (Struct(if_then.name, (test, then)), otherwise))
        return self._solved([*self._shared(test), chosen], body)

    def _took(self, chosen: Var, way: Term) -> Element:
        equation = Struct("=", (chosen, way))
        return self._solved(variables_of(equation), Struct("{}", (equation,)))

    def _solved(self, shared: list[Term], item: Term) -> Element:
        """A condition, or a procedure, that leaves this item to the solver."""
        is_condition = is_struct(item, "{}", 1)
        if is_struct(item, CONS, 2) and terminals_of(item) is None and not variables_of(item):
            raise GrammarError(f"{write_term(item)} is not a proper list", self._clause.location)
        clause = self._clause_for(shared, item.args[0] if is_condition else item, not is_condition)
        kind = CONDITION if is_condition else PROCEDURE
        return Element(kind, live_term(HIDDEN, shared), goal=Goal((clause,)))

    def _clause_for(self, args: list[Term], body: Term, is_rule: bool) -> Clause:
        location, owner = self._clause.location, owner_of(self._clause)
        return make_clause(live_term(HIDDEN, args), body, location, owner, is_rule=is_rule)

    def _shared(self, item: Term) -> list[Term]:
        """The item's variables that the rest of the rule has too."""
        inside = Counter(variable_occurrences(item))
        return [variable for variable, uses in inside.items() if uses < self._uses[variable]]


def _is_call(item: Term) -> bool:
    return isinstance(item, Struct) and item.name == "call" and bool(item.args)


def _renamed(head: Term, name: str) -> Term:
    return type(head)(name, head.args) if isinstance(head, Struct) else name
