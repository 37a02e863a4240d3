"""Reads each distinct sentence out of packed derivations, lazily."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from sax.base.graphs import components
from sax.forest.packed import NOTHING, Packed
from sax.logic.terms import Term
from sax.tasks.trampoline import Task, run

_Words = tuple[Term, ...]


@dataclass
class _Choice:
    """A vertex's derivations, and the sentences read out of them so far.

    The vertices of a cycle have the same sentences. They share one choice, of the ways out of it.
    """

    ways: list[tuple[int, int]]
    sentences: list[_Words] = field(default_factory=list)
    seen: set[_Words] = field(default_factory=set)
    cursor: tuple[int, int, int] = (0, 0, 0)  # a way, and a sentence of each of its parts


class Sentences:
    def __init__(self, packed: Packed) -> None:
        self._packed = packed
        self._choices: dict[int, _Choice] = {}

    def _add(self, root: int) -> None:
        def new_children(vertex: int) -> list[int]:
            return [child for child in self._packed.children(vertex) if child not in self._choices]

        if root in self._choices:
            return
        for group in components([root], new_children):
            members = set(group)
            ways = [p for v in group for p in self._packed.derivations(v) if members.isdisjoint(p)]
            self._choices.update(dict.fromkeys(group, _Choice(ways)))

    def _is_leaf(self, vertex: int) -> bool:
        return vertex <= 0 or self._packed.is_leaf(vertex)

    def _leaf(self, vertex: int) -> _Words:
        is_word = vertex > 0 and self._packed.width(vertex)
        return (self._packed.labels[vertex],) if is_word else ()

    def distinct(self, root: int) -> Iterator[_Words]:
        self._add(root)
        if root == NOTHING:
            return
        for index in count():
            if (words := run(self._nth(root, index))) is None:
                return
            yield words

    def _nth(self, vertex: int, index: int) -> Task[_Words | None]:
        if self._is_leaf(vertex):
            return None if index else self._leaf(vertex)
        choice = self._choices[vertex]
        while len(choice.sentences) <= index:
            way, i, j = choice.cursor
            if way == len(choice.ways):
                return None
            left = yield self._nth(choice.ways[way][0], i)
            right = None if left is None else (yield self._nth(choice.ways[way][1], j))
            if right is None:
                choice.cursor = (way + 1, 0, 0) if left is None else (way, i + 1, 0)
                continue
            choice.cursor = way, i, j + 1
            if left + right not in choice.seen:
                choice.seen.add(left + right)
                choice.sentences.append(left + right)
        return choice.sentences[index]
