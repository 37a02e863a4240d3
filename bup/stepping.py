"""BUP's search as the 1983 paper runs it, one derivation at a time, so that a tracer can follow.

It is a generator of steps. The answer to a `FOUND` or `BACK` step says which option to try next.
"""

from __future__ import annotations

from collections.abc import Generator, Hashable
from typing import Any, NamedTuple, TypeAlias

from bup.links import Links
from bup.rule_part import Partial, RulePart
from sax.forest.contract import Edges, Procedures
from sax.forest.packed import NOTHING
from sax.grammar.core import CATEGORY, CONDITION, TERMINAL
from sax.grammar.planning.plan import START
from sax.logic.program import HIDDEN
from sax.logic.terms import Key, Term

GOAL, FOUND, BACK, EXIT, FAIL, PARSE = "goal", "found", "back", "exit", "fail", "parse"


class Tree(NamedTuple):
    """A constituent, or a word if `key` is None."""

    key: Key | None
    term: Term
    start: int
    end: int
    children: tuple[Tree, ...] = ()


class Begun(NamedTuple):
    """A rule that is partly applied, and what it has so far."""

    partial: Partial
    children: tuple[Tree, ...]


class Goal(NamedTuple):
    key: Key
    start: int
    within: Begun | None  # the rule that wants it
    above: Goal | None
    depth: int


class Step(NamedTuple):
    """One event of the search. An option is a rule to apply, or None to accept `tree`."""

    kind: str
    goal: Goal
    tree: Tree | None = None
    options: tuple[Begun | None, ...] = ()
    is_recalled: bool = False  # from `wf_goal` or `fail_goal`


# Yields steps, and trees for its caller.
_Search: TypeAlias = Generator[Any, Any, None]


class Stepper:
    def __init__(self, edges: Edges, rules: RulePart, links: Links, procedures: Procedures) -> None:
        self._edges = edges
        self._rules = rules
        self._links = links
        self._procedures = procedures
        self._packed = rules.packed.copy()
        self._finished: dict[tuple[Key, int], list[Tree]] = {}

    def steps(self) -> Generator[Step, int | None, None]:
        goal = Goal(START, 0, None, None, 0)
        search, answer = self._goal(goal), None
        while (item := _next(search, answer)) is not None:
            answer = None
            if type(item) is Step:
                answer = yield item
            elif item.end == len(self._edges) - 1:
                yield Step(PARSE, goal, item)

    def _goal(self, goal: Goal) -> _Search:
        known = self._finished.get(goal[:2])
        yield Step(GOAL, goal, is_recalled=known is not None)
        search = self._search(goal) if known is None else (tree for tree in known)
        found, answer = [], None
        while (item := _next(search, answer)) is not None:
            answer = None
            if type(item) is Step:
                answer = yield item
            else:
                found.append(item)
                yield Step(EXIT, goal, item, is_recalled=known is not None)
                yield item
        self._finished[goal[:2]] = found
        yield Step(FAIL, goal, found[-1] if found else None, is_recalled=known is not None)

    def _search(self, goal: Goal) -> _Search:
        start = goal.start
        for term, vertex in self._rules.empty.get(goal.key, {}).items():
            yield from [Tree(goal.key, term, start, start)] * self._ways(vertex)
        for word, end in self._edges[start]:
            tree = Tree(None, word, start, end)
            yield from self._climb(goal, tree, self._links.word_symbols(word), frozenset())
        for partial, body in self._rules.procedural_corners:
            if partial.head in self._links.linked_to(goal.key):
                for _ in range(self._ways(body)):
                    yield from self._apply(goal, Begun(partial, ()), start, frozenset())

    def _ways(self, vertex: int, above: frozenset[int] = frozenset()) -> int:
        """The cycle-free derivations of an empty constituent, or of a procedure's result."""
        if vertex <= 0 or self._packed.is_leaf(vertex):
            return 1
        if vertex in above:
            return 0
        if not self._packed.is_item(vertex):
            above |= {vertex}
        return sum(
            self._ways(a, above) * self._ways(b, above) for a, b in self._packed.derivations(vertex)
        )

    def _climb(
        self, goal: Goal, tree: Tree, symbols: tuple[Hashable, ...], below: frozenset[Any]
    ) -> _Search:
        """`below` has the constituents under this one over the same words, to cut off cycles."""
        linked = self._links.linked_to(goal.key)
        options: list[Begun | None] = []
        if tree.key == goal.key:
            options.append(None)
        for symbol in symbols:
            for partial, body in self._rules.started_by(symbol, tree.term):
                if partial.head in linked and self._may_hold(partial):
                    options += [Begun(partial, (tree,))] * self._ways(body or NOTHING)
        kind = FOUND
        while options or kind == FOUND:
            chosen = yield Step(kind, goal, tree, tuple(options))
            kind = BACK
            if options:
                option = options.pop(chosen or 0)
                if option is None:
                    yield tree
                else:
                    yield from self._apply(goal, option, tree.end, below)

    def _may_hold(self, partial: Partial) -> bool:
        """A rule whose condition fails at once is not worth offering."""
        is_condition = partial.wanted is not None and partial.wanted.kind == CONDITION
        return not is_condition or bool(self._rules.solutions(partial))

    def _apply(self, goal: Goal, begun: Begun, position: int, below: frozenset[Any]) -> _Search:
        partial, children = begun
        wanted = partial.wanted
        if wanted is None:
            tree = Tree(partial.head, self._rules.result(partial), goal.start, position, children)
            if goal.start < position and tree[:4] not in below:
                self._rules.plan.check_instances(
                    partial.head, 20 * sum(t[3] == position for t in below)
                )
                yield from self._climb(goal, tree, (partial.head,), below | {tree[:4]})
            return
        search, answer = self._matches(goal, begun, position), None
        while (item := _next(search, answer)) is not None:
            answer = None
            if type(item) is Step:
                answer = yield item
            elif following := self._rules.advance(partial, item.term):
                kept = children if wanted.kind == CONDITION else (*children, item)
                yield from self._apply(goal, Begun(following, kept), item.end, below)

    def _matches(self, goal: Goal, begun: Begun, position: int) -> _Search:
        partial = begun.partial
        wanted = partial.wanted
        assert wanted is not None
        if wanted.kind == CATEGORY:
            yield from self._goal(Goal(wanted.key, position, begun, goal, goal.depth + 1))
        elif wanted.kind == TERMINAL:
            yield from (Tree(None, word, position, end) for word, end in self._edges[position])
        elif wanted.kind == CONDITION:
            yield from (Tree(None, s, position, position) for s in self._rules.solutions(partial))
        else:
            call = self._rules.call(partial)
            for term, end, vertex in self._procedures.call(self._packed, wanted, call, position):
                words = tuple(
                    Tree(None, self._edges[at][0][0], at, at + 1) for at in range(position, end)
                )
                key = wanted.key if wanted.goal is None else (HIDDEN, 0)
                yield from [Tree(key, term, position, end, words)] * self._ways(vertex)


def _next(search: _Search, answer: int | None) -> Any:
    try:
        return search.send(answer) if answer is not None else next(search)
    except StopIteration:
        return None
