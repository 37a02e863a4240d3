"""A context-free grammar as numbers, for Lark and Marpa. The start is 0."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from sax.grammar.core import CATEGORY
from sax.grammar.planning.plan import START, Plan


class Numbered(NamedTuple):
    rules: list[list[int]]  # each a head, and then its body
    words: dict[str, int]
    size: int


def numbered(plan: Plan) -> Numbered:
    numbers: dict[Hashable, int] = {START: 0}
    rules = [
        [
            numbers.setdefault(symbol, len(numbers))
            for symbol in (rule.key, *(e.key if e.kind == CATEGORY else e.term for e in rule.body))
        ]
        for rule in plan.rules
    ]
    words = {word: number for word, number in numbers.items() if type(word) is str}
    return Numbered(rules, words, len(numbers))
