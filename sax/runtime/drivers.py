"""Takes a parse through its steps inside an event loop."""

from __future__ import annotations

from collections.abc import AsyncIterable
from contextlib import aclosing
from typing import TYPE_CHECKING

from sax.errors import Error
from sax.forest.contract import RETRYABLE_ERRORS
from sax.forest.forest import Forest, Result
from sax.limits import Within
from sax.runtime.sentences import sentence_steps, token_steps
from sax.runtime.setup import Setup
from sax.runtime.steps import BackendRun, Steps
from sax.tasks.event_loops import running_loop

if TYPE_CHECKING:
    from sax.engine.pacing import Pacer
    from sax.runtime.live_words import LiveWords


async def drive_async(setup: Setup, words: object, max_concurrency: object) -> Forest:
    from sax.engine.pacing import Pacer
    from sax.runtime.live_words import LiveWords

    loop = running_loop()
    if not isinstance(max_concurrency, loop.CapacityLimiter):
        if type(max_concurrency) is not int or max_concurrency < 1:
            library = "a trio" if loop.name == "trio" else "an anyio"
            raise Error(f"max_concurrency is a positive int or {library}.CapacityLimiter")
        max_concurrency = loop.CapacityLimiter(max_concurrency)
    await loop.checkpoint()
    pacer = Pacer(loop, max_concurrency)
    if not isinstance(words, AsyncIterable):
        with Within(setup.limits):
            return await _drive_paced(setup, sentence_steps(setup, words), pacer)
    live = LiveWords(words, setup, loop)
    try:
        with Within(setup.limits):
            async with aclosing(live.arriving):
                return await _drive_live(setup, live, pacer)
    except Exception:
        if live.source_error is None:
            raise
    raise live.source_error  # as it was raised, whatever the parse made of it


async def _drive_live(setup: Setup, live: LiveWords, pacer: Pacer) -> Forest:
    if setup.is_declarative and not setup.is_prolog_search:
        return await _drive_paced(setup, token_steps(setup, live.seen, is_live=True), pacer, live)
    await live.read_to_end(pacer.breathe)  # Procedures may read ahead.
    return await _drive_paced(setup, token_steps(setup, live.seen), pacer)


async def _drive_paced(
    setup: Setup, steps: Steps[Result], pacer: Pacer, live: LiveWords | None = None
) -> Forest:
    """If the words are `live`, the first step reads them."""
    from sax.engine import concurrent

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
            elif step.edges is not None:
                answer = await concurrent.parse_lattice(
                    setup.engine, step.edges, step.procedures, pacer
                )
            elif live is not None:
                answer = await concurrent.parse_words(
                    setup.engine, live.arriving, step.procedures, pacer
                )
            else:
                answer = await concurrent.parse_tokens(
                    setup.engine, step.tokens, step.procedures, pacer
                )
        except RETRYABLE_ERRORS as raised:
            error = raised
            if live is not None and setup.may_retry(error):
                if not await live.read_to_end(pacer.breathe):
                    raise  # Another try would parse only a part of the sentence.
        live = None
    forest = Forest(result)
    if setup.evaluator.async_predicate or pacer.has_waited:
        # Work out now all that may call an async predicate: later there may be no loop to wait in.
        if setup.plan.grammar.has_delays:
            await pacer.settle(result.readings.listable)
        await pacer.settle(lambda: forest.failure)
    return forest
