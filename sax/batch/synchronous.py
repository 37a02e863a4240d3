"""`Parser.parse_many`, and the checks that `parse_many_async` shares with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import closing
from typing import Any

from sax.batch.dispatch import run_in_order
from sax.batch.pool import check_arguments
from sax.batch.transport import as_forest, parse_for_transport
from sax.errors import Error
from sax.forest.forest import Forest, result_of
from sax.runtime.runner import Runner
from sax.tasks.event_loops import is_inside_trio


def parse_many(
    runner: Runner,
    sentences: Iterable[Any],
    jobs: int | None,
    executor: Executor | None,
    timeout: float | None,
) -> Iterator[Forest]:
    check_call(sentences, jobs, executor, timeout)
    if not isinstance(sentences, Iterable):
        raise Error("for an async iterable of sentences, use parse_many_async")
    if not runner.is_concurrent:
        runner.refuse_async_predicates()
    is_here = executor is None and (jobs or 1) == 1
    work = _parse_here if is_here else parse_for_transport

    def forests() -> Iterator[Forest]:
        # Not checked at the call, since another thread may do the iterating.
        if is_here and runner.is_concurrent and is_inside_trio():
            raise Error("inside trio, the pax backend needs parse_many_async, or several jobs")
        with closing(
            run_in_order(runner, work, map(sendable, sentences), jobs, executor, timeout)
        ) as results:
            for sentence, outcome in results:
                yield as_forest(runner, sentence, outcome)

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


def _parse_here(runner: Runner, sentence: object) -> Forest:
    forest = runner.parse(sentence)
    if runner.setup.plan.grammar.has_delays:
        # Run the delayed conditions now: their errors and their time belong to this sentence.
        result = result_of(forest)
        with result.context.within():
            result.readings.listable()
    return forest
