"""The steps from what the user gives, a string, tokens or a lattice, to a forest."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import islice
from typing import Any

from sax.errors import ConditionError, Error
from sax.forest.contract import SETBACKS, Edges
from sax.forest.failure import DeadEnd, Failure, describe_failure
from sax.forest.forest import Context, Forest, Readings
from sax.forest.readings import PackedReadings, PathReadings
from sax.forest.values import token_from_python
from sax.grammar.lexicon.dictionary import unmarked
from sax.grammar.lexicon.idioms import marked_lattice
from sax.lattice import Lattice
from sax.limits import Within, allow_tokens
from sax.logic.machine import ForeignConditionError
from sax.logic.terms import Term
from sax.segmentation import all_segmentations, longest_match
from sax.strategy import Attempt, Setup, Steps
from sax.tokens import Tokenization, mode_hint


def sentence_steps(setup: Setup, sentence: Any) -> Steps:
    most = setup.limits.tokens
    if isinstance(sentence, str):
        if len(sentence) > most:
            allow_tokens(len(sentence.split(None, most) if setup.mode == "words" else sentence))
        if setup.mode in ("chars", "codes"):
            sentence = setup.vocabulary.composed_characters(sentence)
        if setup.mode == "segment":
            lattice = all_segmentations(sentence, setup.vocabulary)
            return (yield from _lattice_steps(setup, lattice, is_text=True))
        if setup.mode == "longest":
            return (yield from token_steps(setup, longest_match(sentence, setup.vocabulary)))
        return (yield from _text_steps(setup, sentence))
    if isinstance(sentence, Lattice):
        return (yield from _lattice_steps(setup, sentence))
    if isinstance(sentence, bytes) or not isinstance(sentence, Iterable):
        kind = type(sentence).__name__
        raise Error(f"a sentence is a str, a list of tokens or a Lattice, not {kind}")
    tokens = list(islice(sentence, most + 1))
    if set(map(type, tokens)) != {str} or not "".join(tokens).isascii():
        tokens = [setup.vocabulary.composed(token_from_python(token)) for token in tokens]
    return (yield from token_steps(setup, tokens))


def token_steps(setup: Setup, tokens: list[Term]) -> Steps:
    attempt = Attempt(setup, setup.marked(tokens))
    return make_forest(setup, attempt, (yield from attempt.steps()))


def make_forest(setup: Setup, attempt: Attempt, readings: Readings) -> Forest:
    def explain() -> Failure:
        dead_end = attempt.dead_end()
        return _describe(setup, dead_end, attempt.tokens[dead_end.position :][:1])

    fully = partial(_explanation, setup, attempt, None)
    return Forest(readings, attempt.tokens, _context(setup, len(attempt.tokens)), explain, fully)


def _context(setup: Setup, length: int) -> Context:
    return Context(setup.start, setup.plan.grammar.notation, partial(Within, setup.limits, length))


def _explanation(setup: Setup, attempt: Attempt, nodes: list[Any] | None, forest: Forest) -> str:
    from sax.workbench.explanation import explanation

    return explanation(setup, attempt, nodes, forest)


def _text_steps(setup: Setup, text: str) -> Steps:
    tokenization = Tokenization(text, setup.mode, setup.vocabulary)
    while True:
        attempt = Attempt(setup, setup.marked(tokenization.tokens))
        try:
            readings = yield from attempt.steps()
            if tokenization.is_final or (yield readings.exists):
                return make_forest(setup, attempt, readings)
            if tokenization.note_failure((yield partial(attempt.dead_end, in_full=False)).position):
                furthest = make_forest(setup, attempt, readings)
            if not tokenization.respell():
                return furthest
        except ForeignConditionError:
            raise
        except ConditionError as error:
            # A token as typed, such as `3.`, may be all that a condition objects to.
            if not tokenization.respell(everything=True):
                hint = mode_hint(setup.mode, setup.vocabulary, next(iter(attempt.tokens), None))
                raise ConditionError(error._cause + hint, error._location) from None


def marked_edges(setup: Setup, lattice: Lattice) -> tuple[Edges, list[Any]]:
    """As a backend gets them, and the user's name for each of their positions."""
    dictionary = setup.plan.grammar.dictionary
    if dictionary is None or not dictionary.cut_words:
        return lattice._edges, lattice._nodes
    edges, copied = marked_lattice(dictionary, lattice._edges)
    return edges, [lattice._nodes[node] for node in copied]


def _lattice_steps(setup: Setup, lattice: Lattice, is_text: bool = False) -> Steps:
    parts: list[tuple[Attempt, Readings, list[Any]]] = []
    if setup.is_declarative and not setup.is_classic:
        edges, nodes = marked_edges(setup, lattice)
        attempt = Attempt(setup, (), edges)
        try:
            readings = setup.sifted(PackedReadings(setup.plan, (yield attempt)))
            parts.append((attempt, readings, nodes))
        except SETBACKS as setback:
            if not setup.may_retry(setback):
                raise
    if not parts:
        # A procedure reads one list of words, and a cut on one path must not prune another.
        for tokens, nodes in lattice._paths():
            attempt = Attempt(setup, setup.marked(tokens))
            parts.append((attempt, (yield from attempt.steps()), nodes))
    return _lattice_forest(setup, lattice, parts, is_text)


def _lattice_forest(
    setup: Setup, lattice: Lattice, parts: list[tuple[Attempt, Readings, list[Any]]], is_text: bool
) -> Forest:
    @cache
    def furthest() -> tuple[DeadEnd, Attempt, list[Any]]:
        ends = [(attempt.dead_end(), attempt, nodes) for attempt, _, nodes in parts]
        return max(ends, key=lambda end: end[2][end[0].position])

    def explain_fully(forest: Forest) -> str:
        if not parts:
            return str(forest.failure)
        _, attempt, nodes = (None, parts[0][0], parts[0][2]) if forest else furthest()
        return _explanation(setup, attempt, nodes, forest)

    def explain() -> Failure:
        if not parts:
            return Failure(lattice._nodes[0], None, frozenset(), "no path crosses the lattice")
        dead_end, attempt, nodes = furthest()
        position = dead_end.position
        ahead = (
            attempt.tokens[position:]
            if attempt.edges is None
            else [t for t, _ in attempt.edges[position]]
        )
        place = f"character {nodes[position] + 1}" if is_text else f"node {nodes[position]}"
        failure = _describe(setup, dead_end, ahead[:1], place)
        return replace(failure, position=nodes[position])

    readings = PathReadings([part[1:] for part in parts])
    forest = Forest(readings, (), _context(setup, len(lattice._edges)), explain, explain_fully)
    forest._lattice_edges = lattice._triples
    return forest


def _describe(setup: Setup, dead_end: DeadEnd, ahead: Sequence[Term], place: str = "") -> Failure:
    vocabulary = setup.vocabulary
    token = ahead[0] if ahead else None
    is_unknown = (
        type(token) is str
        and setup.mode not in ("chars", "codes")
        and not vocabulary.knows(token)
        and not dead_end.classes
        and (bool(dead_end.words or dead_end.categories) or not vocabulary.is_open)
    )
    as_codes = "codes" in (setup.mode, vocabulary.likely_mode())
    place = place or f"token {dead_end.position + 1}"
    failure = describe_failure(dead_end, token, place, is_unknown, as_codes, vocabulary.words)
    hint = mode_hint(setup.mode, vocabulary, token)
    if token is not unmarked(token):
        hint += ". That word begins an idiom with a cut, so it cannot be read alone"
    return replace(failure, message=failure.message + hint)
