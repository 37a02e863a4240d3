"""The best derivations of a packed forest.

The lazy search is Algorithm 3 of Huang and Chiang, "Better k-best Parsing" (2005).
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from itertools import count
from typing import Any, TypeAlias

from sax.forest.arrays import LEAF
from sax.forest.packed import NOTHING, Packed
from sax.forest.passes.bottom_up import BottomUp
from sax.forest.passes.scores import Scores
from sax.forest.passes.selection import Derivation, in_order
from sax.forest.passes.unfolding import Unfolding
from sax.tasks.trampoline import Task, run

# A derivation: its negated score, its option's number, and the ranks of its two children.
_Candidate: TypeAlias = tuple[float, int, int, int]


class Ranking:
    """Yields each derivation that iteration would, with its score, the best first.

    An option enters with the best scores of its children's vertices. A state can only do worse than
    its vertex, by avoiding a cycle, so the true score is not worked out until the option leads.
    """

    def __init__(self, packed: Packed, root: int, rule_scores: list[float]) -> None:
        bottom_up = BottomUp(packed, root, may_take_more=True)
        self._packed = packed
        self._root = root
        self._unfolding = Unfolding(bottom_up)
        self._best = Scores(bottom_up, rule_scores)
        self._options: dict[int, list[tuple[int, int]]] = {}
        self._found: dict[int, list[_Candidate]] = {}
        self._frontier: dict[int, list[_Candidate]] = {}
        self._spent: set[int] = set()

    def __iter__(self) -> Iterator[tuple[float, Derivation]]:
        for rank in count():
            score = run(self._score(self._root, rank))
            if score is None:
                return
            yield score, self._read(rank)

    def _is_end(self, state: int) -> bool:
        return state <= 0 or self._packed.is_leaf(self._unfolding.vertex(state))

    def _bound(self, state: int) -> float:
        return self._best.of(self._unfolding.vertex(state))

    def _open(self, state: int) -> None:
        ways = in_order(self._packed, self._unfolding.vertex(state))
        options = self._options[state] = self._unfolding.options(state, ways)
        heap = []
        for number, (left, right) in enumerate(options):
            score = self._bound(left) + self._bound(right)
            # An unbounded weight times a weight of zero is zero.
            heap.append((-score if score == score else math.inf, number, 0, 0))
        heapify(heap)
        self._found[state], self._frontier[state] = [], heap

    def _score(self, state: int, rank: int) -> Task[Any]:
        """None if there are not that many."""
        if self._is_end(state):
            return None if rank else self._bound(state)
        if state not in self._found:
            self._open(state)
        found, heap, options = self._found[state], self._frontier[state], self._options[state]
        while len(found) <= rank and state not in self._spent:
            if found:
                _, number, i, j = found[-1]
                left, right = options[number]
                # Each pair of ranks has one predecessor, so none is pushed twice.
                for a, b in [(i, j + 1)] if j else [(i, 1), (i + 1, 0)]:
                    scores = (yield self._score(left, a)), (yield self._score(right, b))
                    if None not in scores:
                        heappush(heap, (-sum(scores), number, a, b))
            while heap:
                claim, number, i, j = heappop(heap)
                left, right = options[number]
                score = (yield self._score(left, i)) + (yield self._score(right, j))
                if score >= -claim:
                    found.append((claim, number, i, j))
                    break
                heappush(heap, (-score, number, i, j))
            else:
                self._spent.add(state)
        return -found[rank][0] if rank < len(found) else None

    def _read(self, rank: int) -> Derivation:
        derivation: Derivation = []
        stack = [(self._root, rank)]
        while stack:
            state, rank = stack.pop()
            vertex = self._unfolding.vertex(state)
            if self._is_end(state):
                if vertex != NOTHING:
                    derivation.append((vertex, LEAF))
                continue
            _, number, i, j = self._found[state][rank]
            left, right = self._options[state][number]
            if right < 0:
                derivation.append((vertex, ~right))
            else:
                stack.append((right, j))
            stack.append((left, i))
        return derivation
