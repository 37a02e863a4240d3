"""The best derivations of a packed forest, and its total weight. Scores are logarithms.

The lazy search is Algorithm 3 of Huang and Chiang, "Better k-best Parsing" (2005).
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import count
from typing import Any

from sax.errors import LimitError
from sax.forest.packed import LABEL, LEAF, LEFT, NOTHING, Packed
from sax.forest.selection import Derivation, Derivations, State
from sax.grammar.graphs import components
from sax.grammar.plan import Plan
from sax.logic.deadline import check_deadline
from sax.logic.program import HIDDEN
from sax.logic.terms import Term, deref, is_struct
from sax.logic.trampoline import Task, run
from sax.logic.translation import NODE, WEIGHT

_MAX_ROUNDS = 100_000  # of summing over one cycle


class NoTotal(LimitError):
    pass


def logarithm(weight: float | None) -> float:
    return 0.0 if weight is None else math.log(weight) if weight else -math.inf


def exponential(score: float) -> float:
    return math.exp(score) if score < 709 else math.inf


def log_sum(scores: Iterable[float]) -> float:
    listed = list(scores)
    top = max(listed, default=-math.inf)
    return top if math.isinf(top) else top + math.log(math.fsum(math.exp(s - top) for s in listed))


def node_score(root: Term) -> float:
    scores, stack = [], [root]
    while stack:
        node = deref(stack.pop())
        if node.name == NODE:
            if is_struct(category := deref(node.args[0]), WEIGHT, 1):
                scores.append(logarithm(deref(category.args[0]).value))
            stack += node.args[1:]
    return math.fsum(scores)


def own_scores(plan: Plan, packed: Packed) -> Callable[[int], float]:
    """The score of a rule, given as `~number`, or of a leaf: a procedure's may hold weights."""

    @cache
    def score(part: int) -> float:
        if part < 0:
            return logarithm(plan.sources[~part].weight)
        label = packed.cells[part + LABEL]
        is_procedure = is_struct(label, HIDDEN, 2) and getattr(label.args[1], "name", "") == NODE
        return node_score(label.args[1]) if is_procedure else 0.0

    return score


def fold_scores(
    packed: Packed,
    root: int,
    own: Callable[[int], float],
    combine: Callable[[Iterable[float]], float],
) -> dict[int, float]:
    """Each vertex's score, with `max` for its best derivation or `log_sum` for all of them."""
    scores = {NOTHING: 0.0}

    def score(vertex: int) -> float:
        if packed.cells[vertex + LEFT] == LEAF:
            return own(vertex)
        return combine(
            scores[left] + (own(right) if right < 0 else scores[right])
            for left, right in packed.derivations(vertex)
        )

    for group in components([root], packed.children):
        check_deadline()
        scores.update(dict.fromkeys(group, -math.inf))
        for _ in range(_MAX_ROUNDS):
            is_settled = True
            for vertex in group:
                old, scores[vertex] = scores[vertex], score(vertex)
                is_settled &= math.isclose(old, scores[vertex], rel_tol=1e-15, abs_tol=1e-14)
            if is_settled or (len(group) == 1 and vertex not in packed.children(vertex)):
                break
        else:
            raise NoTotal("the weights of a cycle's endless parses do not add up to a limit")
    return scores


class Ranking:
    """Yields each derivation that iteration would, with its score, the best first."""

    def __init__(self, derivations: Derivations, own: Callable[[int], float]) -> None:
        self._derivations = derivations
        self._packed = derivations.packed
        self._own = own
        self._best: dict[int, float] | None = None
        if derivations.count != math.inf:
            self._best = fold_scores(self._packed, derivations.root, own, max)
        # A derivation is its negated score, its option's number, and its children's ranks.
        self._found: dict[State, list[tuple[float, int, int, int]]] = {}
        self._frontier: dict[State, list[tuple[float, int, int, int]]] = {}
        self._spent: set[State] = set()
        self._options: dict[State, list[tuple[State, State]]] = {}

    def __iter__(self) -> Iterator[tuple[float, Derivation]]:
        root: State = (self._derivations.root, frozenset())
        for rank in count():
            score = run(self._score(root, rank))
            if score is None:
                return
            yield score, self._read(root, rank)

    def _is_end(self, vertex: int) -> bool:
        return vertex <= 0 or self._packed.cells[vertex + LEFT] == LEAF

    def _first(self, state: State) -> Task[float]:
        """Without a cycle this is known, and opens none of the forest below."""
        if self._best is not None and state[0] > 0:
            return self._best[state[0]]
        return (yield self._score(state, 0))  # type: ignore[no-any-return]

    def _score(self, state: State, rank: int) -> Task[Any]:
        """None if there are not that many."""
        if self._is_end(state[0]):
            return None if rank else self._own(state[0])
        if state not in self._found:
            options = self._options[state] = self._derivations.options(state)
            heap = []
            for number, (left, right) in enumerate(options):
                score = (yield self._first(left)) + (yield self._first(right))
                heap.append((-score, number, 0, 0))
            heapq.heapify(heap)
            self._found[state], self._frontier[state] = [heapq.heappop(heap)], heap
        found, heap = self._found[state], self._frontier[state]
        while len(found) <= rank:
            if state not in self._spent:
                _, number, i, j = found[-1]
                left, right = self._options[state][number]
                # Each pair of ranks has one predecessor, so none is pushed twice.
                for a, b in [(i, j + 1), (i + 1, 0)][: 1 + (j == 0)]:
                    scores = (yield self._score(left, a)), (yield self._score(right, b))
                    if None not in scores:
                        heapq.heappush(heap, (-sum(scores), number, a, b))
            if not heap:
                self._spent.add(state)
                return None
            found.append(heapq.heappop(heap))
        return -found[rank][0]

    def _read(self, root: State, rank: int) -> Derivation:
        derivation: Derivation = []
        stack = [(root, rank)]
        while stack:
            state, rank = stack.pop()
            if self._is_end(state[0]):
                derivation += [(state[0], LEAF)] * (state[0] != NOTHING)
                continue
            run(self._score(state, rank))
            _, number, i, j = self._found[state][rank]
            left, right = self._options[state][number]
            if right[0] < 0:
                derivation.append((state[0], ~right[0]))
            else:
                stack.append((right, j))
            stack.append((left, i))
        return derivation
