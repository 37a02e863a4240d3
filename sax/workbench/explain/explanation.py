"""`Forest.explain`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from sax.errors import Error, Location
from sax.files.bundled import bundled_folder
from sax.forest.contract import NeedsWholeSearch
from sax.forest.forest import Forest, result_of
from sax.forest.passes.selection import Derivations
from sax.forest.readings import FilteredReadings
from sax.forest.render.caret import caret_lines
from sax.forest.render.counts import parses_text
from sax.forest.tree_building import delayed_goals
from sax.grammar.export.rule_text import source_text, word_text
from sax.grammar.lexicon.dictionary import unmarked
from sax.grammar.variants import written_key
from sax.input.lattice import Node
from sax.limits import Within
from sax.logic.freezing import freeze
from sax.logic.terms import Struct, Term, deref
from sax.runtime.failures import stopped_at_unknown_word
from sax.runtime.routes import Attempt
from sax.solver.translation import DELAYED, NODE
from sax.topdown.evaluator import Evaluator
from sax.workbench.explain.ambiguity import where_parses_part
from sax.workbench.explain.charts import TooLarge
from sax.workbench.explain.near_misses import near_misses
from sax.workbench.explain.pieces import largest_pieces
from sax.workbench.explain.reports import Report, Reporter
from sax.workbench.suggestions import nearest_words
from sax.workbench.without_cuts import order_dependent_rules, without_cuts

_MAX_TOKENS = 300  # A longer input is searched for neither pieces nor near misses.
_MAX_UNKNOWN, _MAX_PIECES, _MAX_MISSES = 5, 12, 4  # that are shown
_MAX_STEPS, _MAX_SOLUTIONS = 30_000, 10_000  # of one condition
_CANDIDATES = 100  # near misses that are worked out before the best are chosen


def explanation(attempt: Attempt, nodes: list[Node] | None, forest: Forest) -> str:
    """`nodes` names the positions, if the input was a lattice."""
    setup, explainer = attempt.setup, _Explainer(attempt, nodes)
    if forest.failure is not None:
        # A fault may send a condition into a loop that no real parse would enter.
        steps, solutions = setup.limits.steps, setup.limits.solutions
        limits = replace(
            setup.limits, steps=min(steps, _MAX_STEPS), solutions=min(solutions, _MAX_SOLUTIONS)
        )
        with Within(limits, len(attempt.lattice), is_quiet=True):
            return _with_short_names("\n".join(explainer.failure(forest)))
    if forest.count == 1:
        return "It has 1 parse."
    lines = where_parses_part(forest, explainer.quote)
    heading = f"It has {parses_text(forest.count)}. They part here:"
    return _with_short_names("\n".join([heading, *lines]))


def _with_short_names(text: str) -> str:
    """A bundled file is called `english.xgs`, wherever it was installed."""
    return text.replace(bundled_folder() + os.sep, "")


def _search_for(subject: str, lines: Iterator[str]) -> list[str]:
    """All the lines that a search yields, or else one that says why it did not finish."""
    try:
        return list(lines)
    except TooLarge:
        return [f"The search for {subject} grew too large: try a shorter sentence."]
    except (Error, NeedsWholeSearch) as error:
        return [f"The search for {subject} was stopped: {error}"]


class _Explainer:
    def __init__(self, attempt: Attempt, nodes: list[Node] | None) -> None:
        self._setup = attempt.setup
        self._attempt = attempt
        self._nodes = nodes
        self._edges = attempt.lattice
        self._grammar = self._setup.plan.grammar

    def quote(self, start: int, end: int) -> str:
        """The words between two positions, along the path with the fewest."""
        steps: dict[int, tuple[int, Term]] = {}
        for node in range(start, end):
            if node == start or node in steps:
                for word, after in self._edges[node]:
                    steps.setdefault(after, (node, word))
        words = []
        while end in steps:
            end, word = steps[end]
            words.append(word)
        mode = self._setup.mode
        if mode == "codes":
            words = [chr(w) if type(w) is int and 0 <= w < 0xD800 else w for w in words]
        if mode in ("words", "symbols"):
            text = " ".join(map(word_text, reversed(words)))
        else:
            text = "".join(w if type(w) is str else word_text(w) for w in reversed(words))
        return repr(text if len(text) <= 60 else f"{text[:28]} ... {text[-27:]}")

    def failure(self, forest: Forest) -> Iterator[str]:
        failure = forest.failure
        assert failure is not None
        position = self._nodes.index(failure.position) if self._nodes else failure.position
        yield failure.message
        typed = result_of(forest).typed
        if typed is not None and failure.span is not None:
            yield from (f"  {line}" for line in caret_lines(typed.text, *failure.span))
        elif position:
            yield f"It got as far as {self.quote(0, position)}."
        readings = result_of(forest).readings
        if isinstance(readings, FilteredReadings) and readings.all.exists():
            yield from self._delayed_failure(readings)
            return
        unknown = list(self._unknown_words(position))
        yield from unknown
        if len(self._edges) > _MAX_TOKENS:
            yield f"It is too long to search for a cause: try at most {_MAX_TOKENS} tokens."
            return
        if self._grammar.top_down is not None:
            yield "A grammar that passes a whole stack along cannot be searched for a cause."
            return
        if self._setup.plan.has_procedures and not unknown:
            if lines := list(self._blame_cuts()):
                yield from lines
                return
        if not unknown:
            yield from _search_for("a cause", self._misses(position))
        yield from _search_for("pieces", self._pieces())

    def _blame_cuts(self) -> Iterator[str]:
        """Blame a cut, a negation or a test, if the sentence parses without them.

        The explainer keeps the grammar without them, so later searches can see into every rule.
        """
        old = self._setup
        grammar = without_cuts(self._grammar, old.start.term)
        evaluator = Evaluator(grammar, old.evaluator.predicates)
        self._setup = replace(old, evaluator=evaluator, is_prolog_search=False)
        self._attempt = Attempt(self._setup, self._attempt.tokens)
        with suppress(Error, NeedsWholeSearch):
            packed = self._setup.engine.parse(self._attempt.tokens, self._attempt.procedures)
            if packed.root:
                rules = self._setup.plan.rules
                derivation = Derivations(packed, packed.root).select(0)
                used = {written_key(rules[number].key) for _, number in derivation if number >= 0}
                yield "It would parse but for a cut, a negation or a test. See:"
                for location in order_dependent_rules(self._grammar, used)[:_MAX_MISSES]:
                    yield f"  {location}: {source_text(self._grammar, location)}"

    def _stopped_at_unknown_word(self) -> bool:
        try:
            dead_end = self._attempt.dead_end()
        except Error:  # A worker found the failure, with async predicates that cannot run here.
            return False
        ahead = self._edges[dead_end.position]
        return bool(ahead) and stopped_at_unknown_word(self._setup, dead_end, ahead[0][0])

    def _unknown_words(self, position: int) -> Iterator[str]:
        vocabulary, dictionary = self._setup.vocabulary, self._grammar.dictionary
        if self._setup.mode in ("chars", "codes"):
            return
        if vocabulary.is_open and not self._stopped_at_unknown_word():
            return
        # Elsewhere a variable word may take one that the grammar does not name.
        edges = self._edges[position : position + 1] if vocabulary.is_open else self._edges
        words = dict.fromkeys(unmarked(word) for outgoing in edges for word, _ in outgoing)
        unknown = [
            word
            for word in words
            if type(word) is str
            and not (vocabulary.knows(word) or (dictionary and dictionary.classes(word)))
        ]
        for word in unknown[:_MAX_UNKNOWN]:
            near = nearest_words(word, self._grammar, vocabulary)
            names = ", ".join(
                f"{name!r} ({place})" if place else repr(name) for name, place in near
            )
            yield f"The grammar lacks {word!r}. " + (
                f"Nearest: {names}" if near else "No word is near it."
            )
        if len(unknown) > _MAX_UNKNOWN:
            yield f"It lacks {len(unknown) - _MAX_UNKNOWN} more of these words."

    def _pieces(self) -> Iterator[str]:
        pieces = largest_pieces(self._setup, self._attempt, self._edges)
        if any(name for name, _, _ in pieces):
            yield "The largest pieces:"
            for name, start, end in pieces[:_MAX_PIECES]:
                words = self.quote(start, end)
                yield f"  {words} is {name}" if name else f"  {words}"
            if len(pieces) > _MAX_PIECES:
                yield f"  and {len(pieces) - _MAX_PIECES} more"

    def _misses(self, position: int) -> Iterator[str]:
        """The best near misses: those with a small tree, and a fault near where parsing stopped."""
        reporter = Reporter(self._setup.plan, self.quote)
        ranked: list[tuple[float, int, Report]] = []
        misses = sorted(
            near_misses(self._setup, self._attempt), key=lambda m: (m.size, m.fault, m.start, m.end)
        )
        for miss in misses[:_CANDIDATES]:
            report = reporter.report(miss)
            distance = max(0, report.place[0] - position, position - report.place[1])
            if report.cost is not None:
                ranked.append((miss.size + distance + report.cost, len(ranked), report))
        best: dict[object, Report] = {}
        for cost, _, report in sorted(ranked):
            if cost <= min(ranked)[0] + 7:
                best.setdefault(report.gist, report)
        if best:
            yield "It would parse but for " + ("this:" if len(best) == 1 else "any one of these:")
        for report in list(best.values())[:_MAX_MISSES]:
            yield from (f"  {line}" for line in report.lines)

    def _delayed_failure(self, readings: FilteredReadings) -> Iterator[str]:
        goals = delayed_goals(readings.all.node(0))
        for number, goal in enumerate(goals, 1):
            so_far = Struct(NODE, ("", *(Struct(DELAYED, (each,)) for each in goals[:number])))
            if not self._setup.evaluator.solve_delayed(so_far):
                blame, call = map(deref, deref(goal).args)
                location = Location(*blame.args[1:])
                yield f"{location}: {source_text(self._grammar, location)}"
                failed = self._grammar.notation.show(freeze(call.args[0]), 200)
                yield f"  in the first reading, its delayed condition fails: {failed}"
                return
