"""The steps from what the user gives, a string, tokens or a lattice, to a forest."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple, cast

from sax.base.python_text import str_of
from sax.errors import ConditionError, Error, cause_of, location_of
from sax.forest.contract import RETRYABLE_ERRORS, Edges
from sax.forest.failure import DeadEnd, Failure
from sax.forest.forest import Forest, Readings, Result
from sax.forest.readings import PathReadings
from sax.forest.typed import TypedText
from sax.grammar.lexicon.idioms import marked_lattice
from sax.input.lattice import Lattice, Node, WordGraph, graph_of
from sax.input.places import segment_places
from sax.input.tokens import Tokenization, mode_hint
from sax.logic.terms import Term
from sax.runtime.failures import failure_at, sentence_failure
from sax.runtime.routes import Attempt
from sax.runtime.setup import Setup
from sax.runtime.splitting import given_tokens, split_text, typed_text
from sax.runtime.steps import Steps, call
from sax.solver.throwing import ForeignConditionError


class _Paths(NamedTuple):
    """The parse of all a lattice's paths, or of one. `nodes` names the attempt's positions."""

    attempt: Attempt
    readings: Readings
    nodes: list[Node]


def sentence_steps(setup: Setup, sentence: object) -> Steps[Result]:
    if isinstance(sentence, str):
        return _text_steps(setup, sentence)
    if isinstance(sentence, Lattice):
        return _lattice_steps(setup, graph_of(sentence))
    if isinstance(sentence, bytes) or not isinstance(sentence, Iterable):
        kind = type(sentence).__name__
        raise Error(f"a sentence is a str, a list of tokens or a Lattice, not {kind}")
    return token_steps(setup, given_tokens(setup, sentence))


def token_steps(setup: Setup, tokens: list[Term], is_live: bool = False) -> Steps[Result]:
    attempt = Attempt(setup, setup.marked(tokens))
    attempt.is_live = is_live
    return make_result(attempt, (yield from attempt.steps()))


def make_result(attempt: Attempt, readings: Readings) -> Result:
    setup, find_failure = attempt.setup, partial(sentence_failure, attempt)
    context, explain = setup.context(len(attempt.tokens)), partial(setup.explain, attempt, None)
    return Result(readings, attempt.tokens, context, find_failure, explain, setup.reduce_forest)


def _text_steps(setup: Setup, text: str) -> Steps[Result]:
    split = split_text(setup, text)
    if isinstance(split, WordGraph):
        result = yield from _lattice_steps(setup, split, is_text=True)
        result.typed = TypedText(text, partial(segment_places, text, split.triples))
        return result
    if isinstance(split, Tokenization):
        result = yield from _respelling_steps(setup, split)
    else:
        try:
            result = yield from token_steps(setup, split)
        except ForeignConditionError:
            raise
        except ConditionError as error:
            raise _with_mode_hint(setup, error, split) from None
    result.typed = typed_text(setup, text, result.tokens)
    return result


def _respelling_steps(setup: Setup, tokenization: Tokenization) -> Steps[Result]:
    while True:
        attempt = Attempt(setup, setup.marked(tokenization.tokens))
        try:
            readings = yield from attempt.steps()
            if (yield from call(readings.exists)):
                tokenization.warn_of_swallowed_punctuation()
                return make_result(attempt, readings)
            if tokenization.note_failure((yield from call(attempt.furthest_position))):
                furthest = make_result(attempt, readings)
            if not tokenization.respell():
                return furthest
        except ForeignConditionError:
            raise
        except ConditionError as error:
            # A token as typed, such as `3.`, may be all that a condition objects to.
            if not tokenization.respell(everything=True):
                raise _with_mode_hint(setup, error, attempt.tokens) from None


def _with_mode_hint(setup: Setup, error: ConditionError, tokens: Sequence[Term]) -> ConditionError:
    first = next(iter(tokens), None)
    hint = "" if setup.splitter else mode_hint(setup.mode, setup.vocabulary, first)
    return ConditionError(cause_of(error) + hint, location_of(error)) if hint else error


def marked_edges(setup: Setup, graph: WordGraph) -> tuple[Edges, list[Node]]:
    """As a backend gets them, and the user's name for each of their positions."""
    dictionary = setup.plan.grammar.dictionary
    if dictionary is None or not dictionary.cut_words:
        return graph.edges, graph.nodes
    edges, copied = marked_lattice(dictionary, graph.edges)
    return edges, [graph.nodes[node] for node in copied]


def _lattice_steps(setup: Setup, graph: WordGraph, is_text: bool = False) -> Steps[Result]:
    parts: list[_Paths] = []
    if setup.is_declarative and not setup.is_prolog_search:
        edges, nodes = marked_edges(setup, graph)
        attempt = Attempt(setup, (), edges)
        try:
            readings = yield from attempt.bottom_up()
            if not setup.may_repeat_answers(readings):
                parts.append(_Paths(attempt, setup.with_delayed_conditions(readings), nodes))
        except RETRYABLE_ERRORS as error:
            if not setup.may_retry(error):
                raise
    if not parts:
        # A procedure reads one list of words, and a cut on one path must not prune another.
        for tokens, nodes in graph.paths():
            attempt = Attempt(setup, setup.marked(tokens))
            parts.append(_Paths(attempt, (yield from attempt.steps()), nodes))
    return _lattice_result(setup, graph, parts, is_text)


def _lattice_result(setup: Setup, graph: WordGraph, parts: list[_Paths], is_text: bool) -> Result:
    @cache
    def furthest() -> tuple[DeadEnd, _Paths]:
        ends = [(part.attempt.dead_end(), part) for part in parts]
        return max(ends, key=lambda end: end[1].nodes[end[0].position])

    def explain(forest: Forest) -> str:
        if not parts:
            return str(forest.failure)
        part = parts[0] if forest else furthest()[1]
        return setup.explain(part.attempt, part.nodes, forest)

    def find_failure(is_brief: bool) -> Failure:
        if not parts:
            return Failure(first_node, None, frozenset(), "no path crosses the lattice")
        dead_end, (attempt, _, nodes) = furthest()
        position, node = dead_end.position, cast(int, nodes[dead_end.position])
        ahead = [token for token, _ in attempt.lattice[position]]
        place = f"character {node + 1}" if is_text else f"node {str_of(node)}"
        return replace(failure_at(setup, dead_end, ahead[:1], place), position=node)

    first_node = cast(
        int, graph.nodes[0]
    )  # A position is typed as an int, as nodes nearly always are.
    readings = PathReadings([(part.readings, part.nodes) for part in parts])
    context = setup.context(len(graph.edges))
    return Result(readings, (), context, find_failure, explain, setup.reduce_forest, graph.triples)
