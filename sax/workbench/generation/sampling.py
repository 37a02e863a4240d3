"""Derives one sentence at random: top-down, with backtracking, within a budget of steps."""

from __future__ import annotations

import math
import random
from itertools import accumulate

from sax.grammar.core import CONDITION, TERMINAL, Element, Rule, by_category
from sax.grammar.planning.plan import START, Plan
from sax.logic.freezing import freeze, fresh_values, thaw
from sax.logic.terms import Key, Term
from sax.logic.unify import Trail, undo, unify
from sax.tasks.trampoline import Task, run
from sax.workbench.generation.leaves import Leaves

_STEPS_PER_WORD = 300
_CHILDS_SHARE = 0.7  # of the steps that are left, so that one hopeless goal cannot spend them all

_Words = tuple[Term, ...]


class Sampler:
    def __init__(self, plan: Plan, leaves: Leaves, chance: random.Random) -> None:
        self._rules = by_category(plan.rules)
        self._has_weights = plan.grammar.has_weights
        self._leaves = leaves
        self._chance = chance
        self._trail = Trail()
        self._steps = 0
        self._least: dict[Key, float] = {}  # the fewest words of each category, ignoring arguments
        while shorter := {
            key: least
            for key, group in self._rules.items()
            if (least := min(sum(map(self._least_of, rule.body)) for rule in group))
            < self._least.get(key, math.inf)
        }:
            self._least.update(shorter)

    def sample(self, max_length: int) -> _Words | None:
        """None if this try was unlucky."""
        self._trail, self._steps = Trail(), 0
        return run(self._derive(START, START[0], max_length, _STEPS_PER_WORD * (max_length + 1)))

    def _least_of(self, element: Element) -> float:
        if element.kind == TERMINAL:
            return 1
        if element.goal is not None:
            return 0
        return self._least.get(element.key, math.inf)

    def _derive(self, key: Key, term: Term, room: int, last_step: float) -> Task[_Words | None]:
        """The words of one derivation. If a later element fails, the caller tries another rule."""
        mark = len(self._trail)
        for rule in self._in_random_order(self._rules.get(key, [])):
            slack, values = room - sum(map(self._least_of, rule.body)), fresh_values()
            if slack >= 0 and unify(thaw(rule.head, values), term, self._trail):
                terms = [thaw(element.term, values) for element in rule.body]
                goals = list(zip(rule.body, terms, self._limits(rule, int(slack))))
                words: _Words | None = yield self._body(goals, (), last_step)
                if words is not None:
                    return words
            undo(self._trail, mark)
            if self._steps > last_step:
                break
        return None

    def _body(
        self, goals: list[tuple[Element, Term, int]], words: _Words, last_step: float
    ) -> Task[_Words | None]:
        self._steps += 1
        if not goals or self._steps > last_step:
            return None if goals else words
        (element, term, limit), mark = goals[0], len(self._trail)
        if element.kind == TERMINAL or element.goal is not None:
            found = self._found(element, freeze(term), limit - len(words))
            for instance, read in self._chance.sample(found, len(found)):
                if unify(term, thaw(instance), self._trail):
                    whole: _Words | None = yield self._body(goals[1:], (*words, *read), last_step)
                    if whole is not None or self._steps > last_step:
                        return whole
                undo(self._trail, mark)
            return None
        share = self._steps + _CHILDS_SHARE * (last_step - self._steps)
        own = yield self._derive(element.key, term, limit - len(words), share)
        return None if own is None else (yield self._body(goals[1:], words + own, last_step))

    def _found(self, element: Element, call: Term, room: int) -> list[tuple[Term, list[Term]]]:
        if element.kind == TERMINAL:
            return [(word, [word]) for word in self._leaves.words(element, call)]
        if element.kind == CONDITION:
            return [(solution, []) for solution in self._leaves.solutions(element, call)]
        lengths = self._chance.sample(range(room + 1), room + 1)
        return next(filter(None, (self._leaves.phrases(element, call, n) for n in lengths)), [])

    def _in_random_order(self, rules: list[Rule]) -> list[Rule]:
        """A rule comes first as often as its weight says."""
        weights = [1.0 if rule.weight is None else rule.weight for rule in rules]
        keys = [self._chance.expovariate(w) if w else math.inf for w in weights]
        return [rules[place] for place in sorted(range(len(rules)), key=keys.__getitem__)]

    def _limits(self, rule: Rule, slack: int) -> list[int]:
        """For each element, the most words that the body may have read by its end.

        Without weights, the spare words are shared out at random, or the first would take them all.
        """
        shares = sorted(
            slack if self._has_weights else self._chance.randint(0, slack) for _ in rule.body[1:]
        )
        needs = accumulate(map(self._least_of, rule.body))
        return [int(need) + share for need, share in zip(needs, [*shares, slack])]
