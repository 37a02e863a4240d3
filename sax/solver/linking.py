"""Rewrites a module's goals so that they mean the same in the one table of all predicates.

A call gets the name that its predicate has there. A goal that is passed as an argument, or that a
variable holds, becomes `module:goal` if its module matters, and is linked when it is called.
"""

from __future__ import annotations

from collections.abc import Callable

from sax.logic.freezing import check_expansion, fresh_values, thaw
from sax.logic.modules import MODULE_MARK, SYSTEM, Modules, unqualified
from sax.logic.program import HIDDEN, Clause, make_clause
from sax.logic.terms import (
    CONS,
    NIL,
    Struct,
    Term,
    Var,
    args_of,
    is_callable,
    is_struct,
    key_of,
    live_term,
)
from sax.solver.meta_arguments import META_ARGUMENTS
from sax.solver.translation import is_delay, with_arguments

_CONNECTIVES = (",", ";", "|", "->", "*->")
_AS_WRITTEN = {("!", 0), ("true", 0), (NIL, 0), ("{}", 0), (CONS, 2)}
_LONG = 10_000  # goals


class Linker:
    """For live terms."""

    def __init__(self, modules: Modules) -> None:
        self._modules = modules

    def clause(self, clause: Clause, module: str, name: str) -> Clause:
        """With `name` for that of its head."""
        if clause.body == "true" and key_of(clause.head)[0] == name:
            return clause
        values = fresh_values()
        head, body, pushback = (
            thaw(t, values) for t in (clause.head, clause.body, clause.pushback)
        )
        return make_clause(
            live_term(name, args_of(head)),
            self.body(body, module) if clause.is_rule else self.goal(body, module),
            clause.location,
            clause.owner,
            is_rule=clause.is_rule,
            pushback=None if pushback is None else self.body(pushback, module),
        )

    def goal(self, goal: Term, module: str) -> Term:
        return map_leaves(goal, module, self._simple_goal)

    def body(self, body: Term, module: str) -> Term:
        """That of a grammar rule."""
        return map_leaves(body, module, self._item)

    def unlinked(self, body: Term, module: str) -> Term:
        """A linked body, with the names that the module knows."""

        def written(goal: Term, context: str) -> Term:
            if context != module:
                return Struct(":", (context, goal))
            if not is_callable(goal):
                return goal
            key, args = key_of(goal), args_of(goal)
            kinds = (0,) if key == ("\\+", 1) else META_ARGUMENTS.get(key, ())
            inner = [self.unlinked(a, module) if k in (0, "^") else a for a, k in zip(args, kinds)]
            name, _, owner = key[0].partition(MODULE_MARK)
            goal = live_term(name, inner or args)
            is_known = not owner or self._modules.name_in(module, (name, key[1])) == key[0]
            return goal if is_known else Struct(":", (owner, goal))

        return map_leaves(body, module, written) if self._modules.renames(module) else body

    def _simple_goal(self, goal: Term, module: str) -> Term:
        if is_struct(goal, "\\+", 1):
            return Struct("\\+", (self.goal(goal.args[0], module),))
        return self._call(goal, module, 0)

    def _item(self, item: Term, module: str) -> Term:
        if is_struct(item, "\\+", 1):
            return Struct("\\+", (self.body(item.args[0], module),))
        if is_struct(item, "{}", 1):
            return Struct("{}", (self.goal(item.args[0], module),))
        if is_delay(item, ()) and self._modules.find(module, ("&", 4)) is None:
            return Struct("&", tuple([self.body(part, module) for part in item.args]))
        return self._call(item, module, 2)

    def _call(self, call: Term, module: str, further: int) -> Term:
        """It will get `further` more arguments."""
        modules = self._modules
        if type(call) is Var:
            return Struct(":", (module, call)) if modules.renames(module) else call
        if not is_callable(call) or key_of(call) in _AS_WRITTEN or is_struct(call, ":", 2):
            return call
        name, args = key_of(call)[0], args_of(call)
        if name.startswith(HIDDEN) or MODULE_MARK in name:
            return call
        if name == "call" and args:
            return self._indirect_call(args, module, further)
        key = name, len(args) + further
        place = modules.find(module, key)
        if place is not None and place[0] == SYSTEM:
            kinds = META_ARGUMENTS.get(place[1], ())
            linked = [self._own_argument(*pair, module) for pair in zip(args, kinds)]
        elif place is not None:
            kinds = modules.meta_arguments.get(place, ())
            linked = [self._users_argument(*pair, module, place[0]) for pair in zip(args, kinds)]
        elif further and not modules.is_loading and not modules.find(modules.main, key):
            return live_term(name, args)  # The dictionary or a trace may stand for this category.
        else:
            linked = []
        return live_term(modules.name_in(module, key), (*linked, *args[len(linked) :]))

    def _indirect_call(self, args: tuple[Term, ...], module: str, further: int) -> Term:
        closure, inner = unqualified(args[0], module)
        if not is_callable(closure) or is_struct(closure, ":", 2):
            return Struct("call", (self._call(closure, inner, 0), *args[1:]))
        if not self._modules.renames(inner):
            return Struct("call", (closure, *args[1:]))
        called = with_arguments(closure, *args[1:])
        linked = self._call(called, inner, further) if further else self.goal(called, inner)
        return Struct("call", (linked,))

    def _own_argument(self, arg: Term, kind: Term, module: str) -> Term:
        """For one of sax's own predicates, which calls it by the names of the one table."""
        if kind in (0, "^"):
            return self.goal(arg, module)
        return _qualified(arg, module) if kind != "?" and self._modules.renames(module) else arg

    def _users_argument(self, arg: Term, kind: Term, module: str, callee: str) -> Term:
        """SWI-Prolog adds the module to each. Here it is left out if nothing could tell."""
        if kind == ":":
            return _qualified(arg, module)
        is_goal = type(kind) is int or kind in ("^", "//")
        matters = self._modules.renames(module) or self._modules.renames(callee)
        return _qualified(arg, module) if is_goal and matters else arg


def _qualified(term: Term, module: str) -> Term:
    inner, module = unqualified(term, module)
    return Struct(":", (module, inner))


def map_leaves(whole: Term, module: str, link: Callable[[Term, str], Term]) -> Term:
    """The same connectives around changed goals. `link` gets each with its module."""
    lefts = []
    term, module = unqualified(whole, module)
    while isinstance(term, Struct) and term.name in _CONNECTIVES and len(term.args) == 2:
        lefts.append((term.name, map_leaves(term.args[0], module, link)))
        term, module = unqualified(term.args[1], module)
        if len(lefts) == _LONG:
            check_expansion([whole])  # It may be cyclic.
    term = link(term, module)
    for name, left in reversed(lefts):
        term = Struct(name, (left, term))
    return term
