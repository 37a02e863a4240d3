"""Names the compiled identifiers as the 1987 paper does, and prints the handlers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sax.engine.compiler import Branch, CompiledGrammar, Identifier
from sax.grammar.core import CATEGORY, CONDITION, TERMINAL
from sax.grammar.export.rule_text import RuleWriter, is_mark, key_name
from sax.grammar.planning.plan import START
from sax.grammar.variants import TRACE


class _Steps(NamedTuple):
    """The lines under one heading, by the kind of handler."""

    type_one: list[str]
    type_two: list[str]
    at_once: list[str]


class Identifiers:
    """Names each place between two elements of a rule. Rules that begin alike share names."""

    def __init__(self, compiled: CompiledGrammar) -> None:
        self.compiled = compiled
        self.writer = RuleWriter(compiled.plan)
        self.names: dict[Identifier, str] = {}  # in order: id1, id2, ...
        self.places: dict[Identifier, list[tuple[int, int]]] = {}  # rule numbers, and dots in them
        self._paths: dict[int, list[Identifier]] = {}
        for number in compiled.plan.bottom_up:
            path = self._paths[number] = [compiled.root]
            for element in compiled.plan.rules[number].body:
                branches = path[-1].detours
                if element.kind < CONDITION:
                    branches = path[-1].branches[compiled.symbol(element)]
                path.append(next(branch.target for branch in branches if branch.element == element))
            for dot, identifier in enumerate(path[1:-1], 1):
                self.names.setdefault(identifier, f"id{len(self.names) + 1}")
                self.places.setdefault(identifier, []).append((number, dot))

    def rule(self, number: int, only: int | None = None) -> str:
        """The rule's text with its identifiers in it: all, or the one at the dot `only`."""
        inner = enumerate(self._paths[number][1:-1], 1)
        marks = {dot: self.names[place] for dot, place in inner if only in (None, dot)}
        return self.writer.rule(number, marks)

    def handlers(self) -> Iterator[str]:
        compiled, plan = self.compiled, self.compiled.plan
        yield "Rules, with their identifiers"
        for number in plan.bottom_up:
            location = plan.rules[number].location
            if not is_mark(plan.rules[number].key):
                yield f"  {self.rule(number)}" + (
                    f"    % {location}" if location and location.line else ""
                )
        categories: dict[str, _Steps] = {}
        others: dict[str, _Steps] = {}  # words, traces, conditions and procedures
        for source in (compiled.root, *self.names):
            branches = [branch for group in source.branches.values() for branch in group]
            for branch in (*branches, *(b for b in source.detours if b.element.kind >= CONDITION)):
                element = branch.element
                if is_mark(element.key):
                    continue
                is_category = element.kind == CATEGORY and element.key[0] != TRACE
                section = categories if is_category else others
                steps = section.setdefault(self._subject(branch), _Steps([], [], []))
                if element.kind >= CONDITION:
                    steps.at_once.append(self._step(source, branch))
                elif source is compiled.root:
                    steps.type_one.append(self._step(source, branch))
                else:
                    steps.type_two.append(self._step(source, branch))
        for subject, steps in (*categories.items(), *others.items()):
            yield ""
            yield subject
            for title, group in zip(("type one", "type two", "at once"), steps):
                yield from (f"  {title}: {line}" for line in dict.fromkeys(group))

    def _subject(self, branch: Branch) -> str:
        element = branch.element
        if element.kind == CATEGORY:
            return key_name(element.key)
        if element.kind == TERMINAL:
            return self.writer.element(element)
        return "{conditions}" if element.kind == CONDITION else "<top-down>"

    def _step(self, source: Identifier, branch: Branch) -> str:
        target, plan = branch.target, self.compiled.plan
        results = [f"{self.names[target]}(X)"] if target in self.names else []
        heads = (plan.rules[~rule].key for _, _, rule, _ in target.ends)
        results += ("the sentence" if key == START else f"{key_name(key)}(X)" for key in heads)
        given = f"{self.names[source]}(X)" if source in self.names else "X"
        element = branch.element
        what = ""
        if element.goal is None and element.kind != TERMINAL:
            what = self.writer.instance(element.key, element.term)
        elif element.kind != TERMINAL:
            what = self.writer.element(element)
        detail = f", with {what}" if what and what != self._subject(branch) else ""
        return f"{given}{detail} gives {', '.join(dict.fromkeys(results))}"
