"""`term_expansion` and `goal_expansion`: a program's own rewriting of what it reads."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sax.errors import GrammarError, Location
from sax.grammar.prolog.sandbox import Sandbox
from sax.grammar.prolog.store import Store
from sax.logic.freezing import freeze
from sax.logic.modules import SYSTEM, USER, Place
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
    live_term,
    make_list,
    split_list,
    variables_of,
)
from sax.logic.unify import unify
from sax.solver.linking import map_leaves
from sax.solver.meta_arguments import META_ARGUMENTS
from sax.solver.translation import classic_rule, with_arguments

HOOKS = ("term_expansion", "goal_expansion")

_MAX_DEPTH = 100  # of a goal's expansions inside one another


class Expansion:
    """For one term that has been read."""

    def __init__(
        self, store: Store, sandbox: Callable[[], Sandbox], module: str, location: Location
    ) -> None:
        self._store = store
        self._sandbox = sandbox
        self._module = module
        self._location = location
        self._count = 0  # of the goals expanded

    def terms(self, term: Term) -> list[Term]:
        """The clauses and directives that stand for it."""
        terms = [term]
        for hook in self._hooks("term_expansion", self._module):
            terms = [new for old in terms for new in _listed(self._call(hook, old), old)]
        if any(self._hooks("goal_expansion", name) for name in self._store.program.modules.by_name):
            return [self._with_goals_expanded(deref(each)) for each in terms]
        return terms

    def goal(self, goal: Term) -> Term:
        return self._goal(goal, self._module, [])

    def _hooks(self, name: str, module: str) -> list[Place]:
        own = self._store.program.modules.own
        places = [own(each, (name, arity)) for each in (module, USER, "system") for arity in (4, 2)]
        return [
            place for place in dict.fromkeys(places) if place and place in self._store.predicates
        ]

    def _call(self, hook: Place, term: Term) -> Term:
        """What the hook makes of the term, or None."""
        module, (name, arity) = hook
        if not self._store.predicates[hook].candidates([term]):
            return None
        new = Var()
        goal = Struct(name, (term, new) if arity == 2 else (term, Var(), new, Var()))
        both = self._sandbox().first(goal, Struct("-", (term, new)), module, self._location)
        if both is None:
            return None
        unify(term, both.args[0], [])  # so that the result has the clause's own variables
        return both.args[1]

    def _with_goals_expanded(self, term: Term) -> Term:
        if is_struct(term, ":-", 1):
            return Struct(":-", (self.goal(term.args[0]),))
        if is_struct(term, ":-", 2) or is_struct(term, "=>", 2):
            return Struct(term.name, (term.args[0], self.goal(term.args[1])))
        if not is_struct(term, "-->", 2):
            return term
        head, pushback = deref(term.args[0]), None
        if is_struct(head, ",", 2):
            head, pushback = head.args
        # A hook sees a category with its two lists. Only if it takes one is the rule translated.
        before = self._count
        self.goal(classic_rule(head, self._in_braces(term.args[1], lambda *_: "true"), pushback)[1])
        if self._count > before:
            head, body = classic_rule(head, term.args[1], pushback)
            return Struct(":-", (head, self.goal(body)))
        body = self._in_braces(term.args[1], lambda goal, module: self._goal(goal, module, []))
        return Struct("-->", (term.args[0], body))

    def _in_braces(self, body: Term, change: Callable[[Term, str], Term]) -> Term:
        def item(term: Term, module: str) -> Term:
            if is_struct(term, "{}", 1):
                term = Struct("{}", (change(term.args[0], module),))
            return term if module == self._module else Struct(":", (module, term))

        return map_leaves(body, self._module, item)

    def _goal(self, whole: Term, context: str, above: list[Term]) -> Term:
        """`above` has the frozen goals that it is an expansion of."""

        def expand(goal: Term, module: str) -> Term:
            new = self._simple_goal(goal, module, above)
            return new if module == context else Struct(":", (module, new))

        return map_leaves(whole, context, expand)

    def _simple_goal(self, goal: Term, module: str, above: list[Term]) -> Term:
        if not is_callable(goal) or (frozen := freeze(goal)) in above:
            return goal
        if len(above) == _MAX_DEPTH:
            raise GrammarError("goal_expansion does not end", self._location)
        for hook in self._hooks("goal_expansion", module):
            if (new := self._call(hook, goal)) is not None:
                self._count += 1
                return self._goal(new, module, [*above, frozen])
        args = list(args_of(goal))
        for at, kind in enumerate(self._kinds(key_of(goal), module)):
            if kind in (0, "^"):
                args[at] = self._goal(args[at], module, above)
            elif type(kind) is int:
                args[at] = self._closure(args[at], kind, module, above)
        return live_term(key_of(goal)[0], args)

    def _kinds(self, key: Key, module: str) -> Sequence[Term]:
        modules = self._store.program.modules
        place = modules.find(module, key)
        if key == ("\\+", 1) or (key[0] == "call" and key[1]):
            return [key[1] - 1]
        if place is None or place[0] == SYSTEM:
            return META_ARGUMENTS.get(key, ())
        return modules.meta_arguments.get(place, ())

    def _closure(self, closure: Term, count: int, module: str, above: list[Term]) -> Term:
        """A lambda, if the goal that the closure stands for is expanded."""
        closure, further, before = deref(closure), [Var() for _ in range(count)], self._count
        if not is_callable(closure) or key_of(closure)[0] in (":", ">>"):
            return closure
        goal = self._goal(with_arguments(closure, *further), module, above)
        if self._count == before:
            return closure
        shared = make_list(variables_of(closure))
        return Struct(">>", (Struct("/", (shared, make_list(further))), goal))


def _listed(expanded: Term, original: Term) -> list[Term]:
    if expanded is None:
        return [original]
    items, tail = split_list(expanded)
    return items if tail == NIL else [expanded]
