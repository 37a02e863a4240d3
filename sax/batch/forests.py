"""`Parser.parse_many`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from typing import TYPE_CHECKING, Any

from sax.batch.dispatch import run_in_order
from sax.batch.transport import decode, encode
from sax.batch.workers import check_arguments
from sax.errors import Error
from sax.forest.failure import Failure
from sax.forest.forest import Forest
from sax.forest.readings import ListedReadings
from sax.lattice import Lattice
from sax.logic.pickling import flatten, restore
from sax.sentences import make_forest
from sax.strategy import Attempt

if TYPE_CHECKING:
    from sax.parser import Parser


def parse_many(
    parser: Parser,
    sentences: Iterable[Any],
    jobs: int | None,
    executor: Executor | None,
    timeout: float | None,
) -> Iterator[Forest]:
    check_call(sentences, jobs, executor, timeout)
    if not isinstance(sentences, Iterable):
        raise Error("for an async iterable of sentences, use parse_many_async")
    if parser._name != "pax":
        parser._check_synchronous()
    work = _parse_here if executor is None and (jobs or 1) == 1 else parse_for_transport

    def forests() -> Iterator[Forest]:
        with closing(
            run_in_order(parser, work, map(sendable, sentences), jobs, executor, timeout)
        ) as results:
            for sentence, outcome in results:
                yield as_forest(parser, sentence, outcome)

    return forests()


def check_call(
    sentences: object,
    jobs: int | None,
    executor: Executor | None,
    timeout: float | None,
) -> None:
    if isinstance(sentences, str | bytes) or not (
        isinstance(sentences, Iterable) or hasattr(sentences, "__aiter__")
    ):
        raise Error(f"parse_many takes an iterable of sentences, not {type(sentences).__name__}")
    check_arguments(jobs, executor, timeout)


def sendable(sentence: Any) -> Any:
    """It is sent later, and by then its source may have reused a list."""
    is_tokens = isinstance(sentence, Iterable) and not isinstance(sentence, str | bytes)
    return list(sentence) if is_tokens else sentence


def _parse_here(parser: Parser, sentence: Any) -> Forest:
    forest = parser.parse(sentence)
    if parser._setup.plan.grammar.has_delays:
        with forest._context.within():
            forest._readings.listable()  # Their errors and their time belong to this sentence.
    return forest


def parse_for_transport(parser: Parser, sentence: Any) -> tuple[Any, ...]:
    if parser._setup.solver.async_predicate:
        import trio

        forest = trio.run(parser.parse_async, sentence)
    else:
        forest = parser.parse(sentence)
    # The caller can explain a failure itself, if it is asked to, unless that calls predicates.
    edges = forest._lattice_edges
    explains_here = parser._setup.plan.is_volatile or edges is not None
    with forest._context.within():
        readings = encode(forest._readings)
    return (
        flatten(forest._tokens),
        readings,
        forest.failure if explains_here else None,
        None if edges is None or isinstance(sentence, Lattice) else edges(),
    )


def as_forest(parser: Parser, sentence: Any, outcome: Any) -> Forest:
    if isinstance(outcome, Forest):
        return outcome
    setup = parser._setup
    if isinstance(outcome, Error):
        forest = make_forest(setup, Attempt(setup, ()), ListedReadings([]))
        forest._error, forest._failure = outcome, Failure(0, None, frozenset(), f"error: {outcome}")
        forest._explain_fully = lambda _: f"error: {outcome}"
        return forest
    tokens, readings, failure, segments = outcome
    forest = make_forest(setup, Attempt(setup, restore(tokens)), decode(setup.plan, readings))
    forest._failure = failure
    if isinstance(sentence, Lattice):
        forest._lattice_edges = sentence._triples
    elif segments is not None:
        forest._lattice_edges = segments.copy
    if forest._lattice_edges is not None:
        forest._explain_fully = lambda _: parser.parse(sentence).explain()
    return forest
