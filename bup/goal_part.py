"""The goal part: finds a category at a position, depth-first from the word there.

A goal takes the word as a left corner, applies each rule that begins with it and links to the goal,
and climbs from that rule's head. The rest of a rule is parsed by further goals, always to the
right, so the search ends. Meeting a constituent again only packs a derivation, so cycles end too.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Hashable
from typing import NamedTuple, TypeAlias

from bup.links import END, Links
from bup.rule_part import Corner, Partial, RulePart
from sax.forest.contract import Edges, Procedures
from sax.grammar.core import CATEGORY, CONDITION, TERMINAL
from sax.logic.terms import Key, Term
from sax.tasks.deadline import check_deadline
from sax.tasks.trampoline import Task

# What was found for an element, the position after it, and its forest vertex.
Found: TypeAlias = tuple[Term, int, int]
# A partial rule, the position that it has reached, and the vertex of its body.
Progress: TypeAlias = tuple[Partial, int, int]


class Refinements(NamedTuple):
    """Ways to speed up the search. None changes the answers. All but the last are from 1983."""

    link: bool = True  # Try only rules whose head can be a left corner of the goal.
    success: bool = True  # Remember what each goal found.
    failure: bool = True  # Remember the goals that found nothing.
    dictionary: bool = True  # Remember the lexical rules that match at each position.
    lookahead: bool = True  # Drop a rule if the next word cannot continue or follow it.


class Sentence:
    """One sentence's search, with the paper's `wf_goal`, `fail_goal` and `wf_dict` tables."""

    def __init__(
        self,
        edges: Edges,
        rules: RulePart,
        links: Links,
        procedures: Procedures,
        refinements: Refinements,
    ) -> None:
        self.rules = rules
        self.links = links
        self.use = refinements
        self.packed = rules.packed.copy()
        self.words: list[list[Found]] = [
            [(word, end, self.packed.add(word, end - start)) for word, end in outgoing]
            for start, outgoing in enumerate(edges)
        ]
        ahead = [*([word for word, _ in outgoing] for outgoing in edges[:-1]), [END]]
        self.outlooks = [links.outlook(words) for words in ahead] if refinements.lookahead else []
        self._procedures = procedures
        self._successes: dict[tuple[Key, int], list[Found]] = {}
        self._failures: set[tuple[Key, int]] = set()
        self._entries: dict[int, list[Progress]] = {}
        self._viable: dict[tuple[Hashable, Term, int], list[Corner]] = {}

    def recall(self, goal: Key, start: int) -> list[Found] | None:
        """The goal's results, if they are known without a search."""
        if not self.words[start] and not self.rules.procedural_corners:
            return []
        if self.outlooks and goal not in self.outlooks[start].can_begin:
            return []
        return [] if (goal, start) in self._failures else self._successes.get((goal, start))

    def goal(self, goal: Key, start: int) -> Task[list[Found]]:
        """Every constituent of the category that begins at `start` and is not empty."""
        found = yield from _Climb(self, goal, start).run()
        if found and self.use.success:
            self._successes[goal, start] = found
        elif not found and self.use.failure:
            self._failures.add((goal, start))
        return found

    def dictionary(self, start: int) -> list[Progress]:
        """The lexical rules (only words and conditions) that match in full from `start`."""
        if start in self._entries:
            return self._entries[start]
        entries = []
        todo = [
            (partial, end, self.join(partial, end - start, body, leaf))
            for partial, end, body, leaf in self.begun_by_word(start)
            if partial.is_lexical
        ]
        for partial, end, body in todo:
            if partial.wanted is None:
                entries.append((partial, end, body))
                continue
            for found, after, child in self.direct(partial, end):
                if following := self.rules.advance(partial, found):
                    todo.append(
                        (following, after, self.join(following, after - start, body, child))
                    )
        if self.use.dictionary:
            self._entries[start] = entries
        return entries

    def begun_by_word(self, start: int) -> list[tuple[Partial, int, int, int]]:
        """The rules whose left corner is the word at `start`.

        Each comes with the word's end, the vertex of any empty elements before it, and its vertex.
        """
        return [
            (partial, end, body, leaf)
            for word, end, leaf in self.words[start]
            for symbol in self.links.word_symbols(word)
            for partial, body in self.begun_by(symbol, word, end)
        ]

    def begun_by(self, symbol: Hashable, found: Term, end: int) -> list[Corner]:
        key = (symbol, found, id(self.outlooks[end]) if self.outlooks else 0)
        if key not in self._viable:
            started = self.rules.started_by(symbol, found)
            self._viable[key] = [corner for corner in started if self.can_go_on(corner[0], end)]
        return self._viable[key]

    def can_go_on(self, partial: Partial, position: int) -> bool:
        if not self.outlooks:
            return True
        wanted = partial.wanted
        if wanted is None:
            return partial.head in self.outlooks[position].can_precede
        if wanted.kind != CATEGORY:
            return True
        return (
            wanted.key in self.outlooks[position].can_begin or wanted.key in self.links.may_vanish
        )

    def direct(self, partial: Partial, position: int) -> list[Found]:
        """What matches a wanted word, condition or procedure."""
        wanted = partial.wanted
        assert wanted is not None
        if wanted.kind == TERMINAL:
            return self.words[position]
        if wanted.kind == CONDITION:
            return [(s, position, self.packed.add(s, 0)) for s in self.rules.solutions(partial)]
        return self._procedures.call(self.packed, wanted, self.rules.call(partial), position)

    def join(self, partial: Partial, width: int, body: int, child: int) -> int:
        return self.packed.add(partial.values, width, body, child)


class _Climb:
    """One goal's search. Its stack takes the place of Prolog's backtracking."""

    def __init__(self, sentence: Sentence, goal: Key, start: int) -> None:
        self._sentence = sentence
        self._goal = goal
        self._start = start
        self._linked: Container[Hashable] | None = None
        if sentence.use.link:
            self._linked = sentence.links.linked_to(goal)
        self._stack: list[Progress] = []
        self._bodies: dict[tuple[Partial, int], int] = {}
        self._constituents: dict[Key, dict[tuple[Term, int], int]] = {}
        # Rules that have so far read nothing, after a procedure, by the left corner that they want.
        self._unstarted: dict[Key, list[Corner]] = {}
        self._instances: Counter[tuple[Key, int]] | None = None

    def run(self) -> Task[list[Found]]:
        sentence, start, stack = self._sentence, self._start, self._stack
        stack += [entry for entry in sentence.dictionary(start) if self._links(entry[0])]
        stack += [
            (p, start, body) for p, body in sentence.rules.procedural_corners if self._links(p)
        ]
        for partial, end, body, leaf in sentence.begun_by_word(start):
            if not partial.is_lexical and self._links(partial):
                self._push(partial, end, body, leaf)
        while stack:
            partial, end, body = stack.pop()
            wanted = partial.wanted
            if wanted is None:
                self._climb(partial, end, body)
                continue
            if wanted.kind != CATEGORY:
                matches = sentence.direct(partial, end)
            else:
                if end == start:
                    self._unstarted.setdefault(wanted.key, []).append((partial, body))
                    known = self._results(wanted.key)
                elif (known := sentence.recall(wanted.key, end)) is None:  # type: ignore[assignment]
                    known = yield sentence.goal(wanted.key, end)
                empty = sentence.rules.empty.get(wanted.key)
                matches = [*known, *((t, end, v) for t, v in empty.items())] if empty else known
            for found, after, child in matches:
                following = sentence.rules.advance(partial, found)
                if following and sentence.can_go_on(following, after):
                    self._push(following, after, body, child)
        return self._results(self._goal)

    def _results(self, key: Key) -> list[Found]:
        return [(term, end, v) for (term, end), v in self._constituents.get(key, {}).items()]

    def _links(self, partial: Partial) -> bool:
        return self._linked is None or partial.head in self._linked

    def _push(self, partial: Partial, end: int, body: int, child: int) -> None:
        vertex = self._bodies.get((partial, end))
        if vertex is None:
            vertex = self._sentence.join(partial, end - self._start, body, child)
            self._bodies[partial, end] = vertex
            self._stack.append((partial, end, vertex))
        else:
            self._sentence.packed.pack(vertex, body, child)

    def _climb(self, complete: Partial, end: int, body: int) -> None:
        """Record a rule's head, and take it as the left corner of further rules."""
        sentence, key = self._sentence, complete.head
        check_deadline()
        sentence.packed.check_size()
        term = sentence.rules.result(complete)
        known = self._constituents.setdefault(key, {})
        if (term, end) in known:
            sentence.packed.pack(known[term, end], body, ~complete.number)
            return
        vertex = known[term, end] = sentence.packed.add(
            term, end - self._start, body, ~complete.number
        )
        if key in sentence.rules.plan.growing:
            self._instances = self._instances or Counter()
            self._instances[key, end] += 1
            sentence.rules.plan.check_instances(key, self._instances[key, end])
        linked = self._linked
        for partial, before in sentence.begun_by(key, term, end):
            if linked is None or partial.head in linked:
                self._push(partial, end, before, vertex)
        for partial, before in self._unstarted.get(key, ()):
            if following := sentence.rules.advance(partial, term):
                self._push(following, end, before, vertex)
