"""Candidates come from the rules, and only those that the real parser accepts are given out."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator, Sequence

from sax.errors import LimitError
from sax.logic.terms import Term
from sax.runtime.setup import Setup
from sax.topdown.evaluator import Evaluator
from sax.workbench.generation.leaves import Leaves
from sax.workbench.generation.lengths import Lengths
from sax.workbench.generation.listing import Sentences
from sax.workbench.generation.sampling import Sampler
from sax.workbench.without_cuts import without_cuts

_SHORTEST_FIRST, _AT_RANDOM = 40, 12  # the most tokens, unless the caller says
_MAX_REJECTED = 5000  # in a row
_MAX_TRIES = 300  # in a row, at random


class Generator:
    """`longest` is the length up to which sentences were looked for."""

    def __init__(self, setup: Setup, accepts: Callable[[Sequence[Term]], bool]) -> None:
        self._accepts = accepts
        self.longest = 0
        evaluator, self._plan = setup.evaluator, setup.plan
        if not setup.is_declarative:
            evaluator = Evaluator(without_cuts(self._plan.grammar, self._plan.goal), {})
            self._plan = evaluator.plan(self._plan.goal)
        self._leaves = Leaves(setup, evaluator)

    @property
    def caveats(self) -> list[str]:
        """Why the grammar may have sentences that were not found."""
        return list(self._leaves.caveats.values())

    def shortest_first(self, max_length: int | None) -> Iterator[Sequence[Term]]:
        lengths, rejected = Lengths(self._plan, self._leaves), 0
        sentences = Sentences(lengths.packed)
        for self.longest in range(1 + (_SHORTEST_FIRST if max_length is None else max_length)):
            for words in sentences.distinct(lengths.next_length()):
                if self._accepts(words):
                    rejected = 0
                    yield words
                    continue
                rejected += 1
                if rejected > _MAX_REJECTED:
                    cause = f"{_MAX_REJECTED:,} sentences in a row failed a cut, a negation or a"
                    raise LimitError(f"{cause} condition that generation cannot foresee")

    def at_random(self, seed: int, max_length: int | None) -> Iterator[Sequence[Term]]:
        """It ends only when many tries in a row have failed. A sentence may come twice."""
        sampler = Sampler(self._plan, self._leaves, random.Random(seed))
        default = _SHORTEST_FIRST if self._plan.grammar.has_weights else _AT_RANDOM
        self.longest = default if max_length is None else max_length
        failures = 0
        while failures < _MAX_TRIES:
            # Short sentences may be all that a hard grammar allows, or it may have only long ones.
            length = self.longest
            if failures > _MAX_TRIES // 10:
                length = failures % (1 + (_SHORTEST_FIRST if max_length is None else max_length))
            words = sampler.sample(length)
            if words is not None and self._accepts(words):
                failures = 0
                yield words
            else:
                failures += 1
