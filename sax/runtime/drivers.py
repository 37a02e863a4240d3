"""Takes a parse through its steps, with plain calls or inside trio."""

from __future__ import annotations

from collections.abc import AsyncIterable, AsyncIterator, Awaitable, Callable
from typing import TYPE_CHECKING

from sax.errors import Error
from sax.forest.contract import RETRYABLE_ERRORS, Backend
from sax.forest.forest import Forest, Result
from sax.grammar.lexicon.idioms import is_undecided, marked_at
from sax.grammar.python_values import token_from_python
from sax.limits import allow_tokens
from sax.logic.terms import Term
from sax.runtime.sentences import sentence_steps, token_steps
from sax.runtime.setup import Setup
from sax.runtime.steps import BackendRun, Steps

if TYPE_CHECKING:
    import trio


def drive(steps: Steps[Result], backend: Backend) -> Forest:
    answer: object = None
    error: Exception | None = None
    while True:
        try:
            step = steps.send(answer) if error is None else steps.throw(error)
        except StopIteration as stop:
            return Forest(stop.value)
        try:
            error = None
            if not isinstance(step, BackendRun):
                answer = step()
            elif step.edges is None:
                answer = backend.parse(step.tokens, step.procedures)
            else:
                answer = backend.parse_lattice(step.edges, step.procedures)
        except RETRYABLE_ERRORS as raised:
            error = raised


async def drive_async(
    setup: Setup, words: object, max_concurrency: int | trio.CapacityLimiter
) -> Forest:
    import trio

    from sax.engine import concurrent
    from sax.engine.pacing import Pacer

    if not trio.lowlevel.in_trio_task():
        raise Error("parse_async needs trio; under asyncio, call parse in a thread")
    if not isinstance(max_concurrency, trio.CapacityLimiter):
        if type(max_concurrency) is not int or max_concurrency < 1:
            raise Error("max_concurrency is a positive int or a trio.CapacityLimiter")
        max_concurrency = trio.CapacityLimiter(max_concurrency)
    await trio.lowlevel.checkpoint_if_cancelled()
    pacer, live = Pacer(max_concurrency), None
    if isinstance(words, AsyncIterable):
        tokens: list[Term] = []
        live = _arriving(words, tokens, setup)
        if not setup.is_declarative or setup.is_prolog_search:
            await _drain(live, pacer.breathe)  # Procedures may read ahead.
            live = None
        steps = token_steps(setup, tokens, is_live=live is not None)
    else:
        steps = sentence_steps(setup, words)
    answer: object = None
    error: Exception | None = None
    while True:
        try:
            step = steps.send(answer) if error is None else steps.throw(error)
        except StopIteration as stop:
            result: Result = stop.value
            break
        try:
            error = None
            if not isinstance(step, BackendRun):
                answer = await pacer.settle(step)
            elif step.edges is None:
                source = live or concurrent.each(step.tokens)
                answer = await concurrent.parse_words(setup.engine, source, step.procedures, pacer)
            else:
                answer = await concurrent.parse_lattice(
                    setup.engine, step.edges, step.procedures, pacer
                )
        except RETRYABLE_ERRORS as raised:
            error = raised
            if live and setup.may_retry(error):
                await _drain(live, pacer.breathe)
    forest = Forest(result)
    if setup.evaluator.async_predicate or pacer.has_waited:
        # Work out now all that may call an async predicate: later there may be no trio to wait in.
        if setup.plan.grammar.has_delays:
            await pacer.settle(result.readings.listable)
        await pacer.settle(lambda: forest.failure)
    return forest


async def _arriving(
    words: AsyncIterable[object], seen: list[Term], setup: Setup
) -> AsyncIterator[Term]:
    """A word that may begin an idiom with a cut is held until the words after it decide."""
    held: list[Term] = []
    dictionary, vocabulary = setup.plan.grammar.dictionary, setup.vocabulary

    def release() -> Term:
        seen.append(marked_at(dictionary, held, 0) if dictionary else held[0])
        del held[0]
        return seen[-1]

    async for word in words:
        held.append(vocabulary.composed(token_from_python(word)))
        allow_tokens(len(seen) + len(held))
        while held and not (dictionary and is_undecided(dictionary, held)):
            yield release()
    while held:
        yield release()


async def _drain(words: AsyncIterator[Term], breathe: Callable[[], Awaitable[None]]) -> None:
    async for _ in words:
        await breathe()
