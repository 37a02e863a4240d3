"""Pickles a forest. It keeps its parses, and what it needs to explain itself."""

from __future__ import annotations

import pickle
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from sax.errors import Error
from sax.forest.failure import Failure
from sax.forest.forest import Context, Forest, Readings, Result, result_of
from sax.forest.readings import FilteredReadings, ListedReadings, PathReadings
from sax.forest.typed import TypedText
from sax.grammar.lexicon.dictionary import unmarked
from sax.grammar.python_values import Token, wrap
from sax.input.lattice import Lattice
from sax.logic.pickling import Flat, flatten, restore

if TYPE_CHECKING:
    from sax.runtime.setup import Setup

_Edges = list[tuple[float, float, Token]]


def reduced(setup: Setup, forest: Forest) -> tuple[Any, ...]:
    """An explanation parses again. That waits until it is asked for, if the parser can be kept."""
    result = result_of(forest)
    if setup.calls_python or setup.splitter or result.error:
        try:
            return _reduced(partial(_said, forest.explain()), forest)
        except Error as error:
            return _reduced(partial(_said, f"It cannot be explained: {error}"), forest)
    sentence: object = [wrap(unmarked(token), None) for token in result.tokens]
    if result.typed is not None:
        sentence = result.typed.text
    elif result.lattice_edges is not None:
        sentence = Lattice(result.lattice_edges())
    return _reduced(partial(_explained, setup.pickled_parser, sentence), forest)


def _reduced(explain: Callable[[Forest], str], forest: Forest) -> tuple[Any, ...]:
    result = result_of(forest)
    readings = result.readings if forest else ListedReadings([])
    if isinstance(readings, FilteredReadings | PathReadings):
        _ = forest.count  # Delayed conditions run now, within their limits.
    edges = result.lattice_edges and result.lattice_edges()
    kept = flatten(result.tokens), edges, result.typed, forest.failure, result.error
    return _restored, (readings, result.context, explain, *kept)


# Pickles name the functions below, so they keep their names and arguments.


def _restored(
    readings: Readings,
    context: Context,
    explain: Callable[[Forest], str],
    tokens: Flat,
    edges: _Edges | None,
    typed: TypedText | None,
    failure: Failure | None,
    error: Error | None,
) -> Forest:
    def known_failure(is_brief: bool) -> Failure:
        assert failure is not None
        return failure

    result = Result(
        readings, restore(tokens), context, known_failure, explain, partial(_reduced, explain)
    )
    result.lattice_edges = None if edges is None else edges.copy
    result.typed, result.failure, result.error = typed, failure, error
    return Forest(result)


def _said(explanation: str, forest: Forest) -> str:
    return explanation


def _explained(parser: bytes, sentence: object, forest: Forest) -> str:
    return pickle.loads(parser)().parse(sentence).explain()  # type: ignore[no-any-return]
