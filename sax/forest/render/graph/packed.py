"""Turns a packed forest into a graph of the user's own categories, without listing its parses.

The forest also has *inner* vertices: the first parts of rules, and hidden categories. Each gives
way to its children. That multiplies the ways of the category above it, so an inner vertex with
many ways stays, as a choice without a name. The graph then grows no faster than the forest.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import prod
from typing import Any, NamedTuple

from sax.base.graphs import components
from sax.forest.passes.selection import in_order
from sax.forest.readings import PackedReadings
from sax.forest.render.built_terms import Child, copies, shortened
from sax.forest.render.graph.nodes import Graph, Node
from sax.forest.render.labels import label_of
from sax.forest.tree import Tree, typed_word
from sax.forest.tree_building import build_tree
from sax.forest.typed import TypedText
from sax.grammar.core import CONDITION, TERMINAL, is_hidden
from sax.grammar.python_values import token_to_python
from sax.grammar.variants import TRACE, as_written
from sax.logic.freezing import freeze, thaw
from sax.logic.syntax.writer import ANONYMOUS
from sax.logic.terms import (
    Key,
    Struct,
    Term,
    Var,
    args_of,
    frozen_term,
    key_of,
    live_term,
    variable_occurrences,
)
from sax.solver.translation import NODE, PLACES, WORD
from sax.tasks.deadline import check_deadline

_MOST_WAYS = 16  # of an inner vertex that gives way to its children
_LABEL_LIMIT = 200  # characters


class _Part(NamedTuple):
    """A vertex at a position. It is the first `size` elements of a rule, or else a constituent."""

    vertex: int
    start: int
    rule: int | None = None
    size: int = 0


class PackedGraph:
    """`places` names the positions, if the input was a lattice."""

    def __init__(
        self, graph: Graph, readings: PackedReadings, typed: TypedText | None, places: Sequence[Any]
    ) -> None:
        self.omits_outputs = readings.plan.whole is not None
        self._graph = graph
        self._packed, self._plan = readings.packed, readings.plan
        self._notation = readings.plan.grammar.notation
        self._root = _Part(readings.root, 0)
        self._typed = typed
        self._places = tuple(places)
        self._ways: dict[_Part, list[list[_Part | Node]]] = {}
        self._nodes: dict[_Part, Node] = {}
        self._children: dict[Node, Child] = {}  # the term of each category and word

    def top(self) -> list[tuple[Node, ...]]:
        """The ways to make the start goal."""
        self._choose_nodes()
        for part, node in self._nodes.items():
            check_deadline()
            node.ways = list(self._flat_ways(part))
        for node in self._nodes.values():
            if node.kind == "category":
                self._label(node)
        return list(self._flat_ways(self._root))

    def _choose_nodes(self) -> None:
        parts = [part for group in components([self._root], self._below) for part in group]
        for part in parts:
            if part.rule is None and not is_hidden(self._key(part)[0]):
                node = self._nodes[part] = Node("category", self._span(part))
                self._children[node] = Child(self._term(part))
        inner = dict.fromkeys(part for part in parts if part not in self._nodes)
        # A rule's whole body only has the ways that its category would show anyway.
        whole = {way[0] for part in self._nodes for way in self._ways[part]}
        counts: dict[_Part | Node, int] = {}
        for group in components(inner, lambda part: filter(inner.__contains__, self._below(part))):
            for part in group:
                count = sum(prod(counts.get(each, 1) for each in way) for way in self._ways[part])
                is_many = count > _MOST_WAYS and part not in whole and part != self._root
                if is_many or len(group) > 1:  # A cycle would never be done giving way.
                    self._nodes[part] = Node("choice", self._span(part))
                else:
                    counts[part] = count

    def _below(self, part: _Part) -> list[_Part]:
        if part not in self._ways:
            self._ways[part] = list(self._direct_ways(part))
        return [each for way in self._ways[part] for each in way if isinstance(each, _Part)]

    def _direct_ways(self, part: _Part) -> Iterator[list[_Part | Node]]:
        packed, (vertex, start, rule, size) = self._packed, part
        if rule is None and self._key(part)[0] == TRACE:
            yield [self._graph.leaf("trace", "t", self._span(part))]
        elif rule is None:
            for body, number in in_order(packed, vertex):
                yield [_Part(body, start, ~number, len(self._plan.rules[~number].body))]
        elif size == 0:
            yield []
        elif not packed.is_item(vertex):
            yield self._element(vertex, start, self._plan.rules[rule].body[0].kind)
        else:
            kind = self._plan.rules[rule].body[size - 1].kind
            for left, right in in_order(packed, vertex):
                last = self._element(right, start + packed.width(left), kind)
                yield [_Part(left, start, rule, size - 1), *last]

    def _element(self, vertex: int, start: int, kind: int) -> list[_Part | Node]:
        part, label = _Part(vertex, start), self._packed.labels[vertex]
        if kind == CONDITION:
            return []
        if kind == TERMINAL:
            span = self._span(part)
            text, _ = typed_word(self._typed, span[0], token_to_python(label))
            word = self._graph.leaf("word", text, span)
            self._children[word] = Child(label, True)
            return [word]
        if self._packed.is_leaf(vertex):
            return [*self._searched(part)]
        return [part]

    def _searched(self, part: _Part) -> tuple[Node, ...]:
        """What a top-down search found for a procedure, whose leaf holds its whole derivation."""
        found = Struct(NODE, ("found", thaw(self._packed.labels[part.vertex]).args[1]))
        words_before = Struct(WORD, ("", part.start))
        sentence = Struct(NODE, ("sentence", words_before, found, Struct(PLACES, self._places)))
        holder: Tree = build_tree(sentence, self._notation, self._typed)[1]
        return self._graph.add_tree(holder, scope=(self, part)).ways[0]

    def _flat_ways(self, part: _Part) -> Iterator[tuple[Node, ...]]:
        # Each entry is a way in the making: its nodes so far, and what is left, the next last.
        stack: list[tuple[list[Node], list[_Part | Node]]]
        stack = [([], way[::-1]) for way in reversed(self._ways[part])]
        while stack:
            done, todo = stack.pop()
            while todo:
                item = todo.pop()
                if isinstance(item, Node):
                    done.append(item)
                elif item in self._nodes:
                    done.append(self._nodes[item])
                else:
                    first, *others = self._ways[item]
                    stack += ((done.copy(), todo + way[::-1]) for way in reversed(others))
                    todo += reversed(first)
            yield tuple(done)

    def _key(self, part: _Part) -> Key:
        return self._plan.rules[~self._packed.derivations(part.vertex)[0][1]].key

    def _span(self, part: _Part) -> tuple[float, float]:
        start, end = max(0, part.start), max(0, part.start + self._packed.width(part.vertex))
        return (self._places[start], self._places[end]) if self._places else (start, end)

    def _term(self, part: _Part) -> Term:
        """The category as it was found, with a variable for each output argument."""
        key, term = self._key(part), self._packed.labels[part.vertex]
        if self._plan.grammar.program is None:
            return term
        name, arity = key_of(as_written(live_term(key[0], [ANONYMOUS] * key[1])))
        found = dict(zip(sorted(self._plan.kept.get(key, ())), args_of(term)))
        self.omits_outputs |= any(position not in found for position in range(arity))
        return freeze(live_term(name, [found.get(position, Var()) for position in range(arity)]))

    def _label(self, node: Node) -> None:
        term = self._children[node].term
        children = [self._children[child] for child in node.ways[0] if child in self._children]
        term = shortened(term, children, self._notation, copies(term, children))
        if self._plan.grammar.program is not None:
            term = _without_lone_variables(term)
        node.labels = [label_of(term, self._notation, _LABEL_LIMIT)]


def _without_lone_variables(category: Term) -> Term:
    """An argument that says nothing becomes `_`. If none says anything, only the name is left."""
    uses = Counter(variable_occurrences(category))
    args = [ANONYMOUS if uses[arg] == 1 else arg for arg in args_of(category)]
    name = key_of(category)[0]
    return frozen_term(name, args) if any(arg is not ANONYMOUS for arg in args) else name
