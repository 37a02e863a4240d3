"""`term_expansion` and `goal_expansion`: a program's own rewriting of what it reads."""

from __future__ import annotations

from collections.abc import Callable

from sax.errors import GrammarError, Location
from sax.grammar.prolog.sandbox import Sandbox
from sax.grammar.prolog.store import Store
from sax.logic.freezing import freeze
from sax.logic.modules import USER, Place
from sax.logic.terms import (
    NIL,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
    split_list,
)
from sax.logic.unify import unify
from sax.solver.linking import map_leaves
from sax.solver.meta_arguments import META_ARGUMENTS
from sax.solver.translation import classic_rule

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
        for hook in self._hooks("term_expansion"):
            terms = [new for old in terms for new in _listed(self._call(hook, old) or old)]
        if self._hooks("goal_expansion"):
            return [self._with_goals_expanded(deref(each)) for each in terms]
        return terms

    def _hooks(self, name: str) -> list[Place]:
        modules = dict.fromkeys((self._module, USER, "system"))
        places = [(module, (name, arity)) for module in modules for arity in (4, 2)]
        return [place for place in places if place in self._store.predicates]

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
            return Struct(":-", (self._goal(term.args[0], []),))
        if is_struct(term, ":-", 2) or is_struct(term, "=>", 2):
            return Struct(term.name, (term.args[0], self._goal(term.args[1], [])))
        if not is_struct(term, "-->", 2):
            return term
        rule = Struct("-->", (term.args[0], map_leaves(term.args[1], self._module, self._item)))
        # A hook sees a category with its two lists. Only if it takes one is the rule translated.
        head, pushback = deref(rule.args[0]), None
        if is_struct(head, ",", 2):
            head, pushback = head.args
        head, body = classic_rule(head, rule.args[1], pushback)
        before, expanded = self._count, self._goal(body, [])
        return rule if self._count == before else Struct(":-", (head, expanded))

    def _item(self, item: Term, module: str) -> Term:
        if is_struct(item, "{}", 1):
            item = Struct("{}", (self._goal(item.args[0], []),))
        return item if module == self._module else Struct(":", (module, item))

    def _goal(self, whole: Term, above: list[Term]) -> Term:
        """`above` has the frozen goals that it is an expansion of."""

        def expand(goal: Term, module: str) -> Term:
            new = self._simple_goal(goal, above)
            return new if module == self._module else Struct(":", (module, new))

        return map_leaves(whole, self._module, expand)

    def _simple_goal(self, goal: Term, above: list[Term]) -> Term:
        if not is_callable(goal) or freeze(goal) in above:
            return goal
        if len(above) == _MAX_DEPTH:
            raise GrammarError("goal_expansion does not end", self._location)
        for hook in self._hooks("goal_expansion"):
            frozen = freeze(goal)
            if (new := self._call(hook, goal)) is not None:
                self._count += 1
                return self._goal(new, [*above, frozen])
        kinds = (0,) if is_struct(goal, "\\+", 1) else META_ARGUMENTS.get(key_of(goal))
        if kinds is None:
            return goal
        pairs = zip(args_of(goal), kinds)
        return Struct(goal.name, tuple([self._goal(a, above) if k == 0 else a for a, k in pairs]))


def _listed(term: Term) -> list[Term]:
    items, tail = split_list(term)
    return items if tail == NIL else [term]
