"""Hands sentences to workers in batches, and gives their results back in order.

When a batch fails as a whole, nothing says which of the batches in flight was at fault. So they
are run again one at a time, and one that fails alone is halved, down to the guilty sentence.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any

from sax.batch.pool import Pool
from sax.batch.remote import Done, Work, run_one
from sax.errors import Error
from sax.runtime.runner import Runner

_BATCH_SECONDS = 0.1
_MAX_BATCH = 200
_BATCHES_PER_WORKER = 4


@dataclass
class _Batch:
    sentences: list[Any]  # none in a batch that only checks that workers answer
    future: Future[Done | None] | None = None
    is_alone: bool = False


class Dispatcher:
    """It never blocks. Its driver waits for `next_future`, and then calls `take`."""

    def __init__(self, pool: Pool, work: Work, timeout: float | None) -> None:
        self.batch_size = 1
        self._pool = pool
        self._work = work
        self._timeout = timeout
        self._batches = deque([_Batch([])])
        self._send_next_alone()

    @property
    def has_room(self) -> bool:
        if any(batch.is_alone or batch.future is None for batch in self._batches):
            return False
        return len(self._batches) < _BATCHES_PER_WORKER * self._pool.count

    @property
    def next_future(self) -> Future[Done | None] | None:
        return self._batches[0].future if self._batches else None

    def add(self, sentences: list[Any]) -> None:
        self._batches.append(_Batch(sentences))
        self._send(self._batches[-1])

    def take(self) -> list[tuple[Any, Any]]:
        """Each sentence of the first batch with its outcome, or nothing if it must run again."""
        batch = self._batches[0]
        assert batch.future is not None
        try:
            done = batch.future.result()
        except (Exception, CancelledError) as problem:
            results = self._after_failure(problem)
        else:
            if done is None:
                self._send(batch, with_runner=True)
                return []
            self._batches.popleft()
            results = list(zip(batch.sentences, done.outcomes))
            fitting = int(_BATCH_SECONDS * len(results) / max(done.seconds, 1e-6))
            self.batch_size = max(1, min(fitting, 2 * self.batch_size, _MAX_BATCH))
        self._send_next_alone()
        return results

    def close(self) -> None:
        self._pool.close()
        for batch in self._batches:
            if batch.future is not None:
                batch.future.cancel()

    def _send(self, batch: _Batch, with_runner: bool = False) -> None:
        batch.future = self._pool.submit(self._work, batch.sentences, self._timeout, with_runner)

    def _send_next_alone(self) -> None:
        if self._batches and self._batches[0].future is None:
            self._batches[0].is_alone = True
            self._send(self._batches[0])

    def _after_failure(self, problem: BaseException) -> list[tuple[Any, Any]]:
        batch = self._batches[0]
        cause = (
            "its worker died"
            if isinstance(problem, BrokenExecutor)
            else f"its worker failed: {problem!r}"
        )
        if not batch.sentences and isinstance(problem, CancelledError):
            raise Error("the executor takes no work: it cancels what it is given") from None
        if not batch.sentences:
            hint = "a script that starts workers needs `if __name__ == '__main__':`"
            raise Error(f"the workers cannot start ({problem!r}); {hint}") from problem
        if isinstance(problem, BrokenExecutor):
            self._pool.recover()
            for other in self._batches:
                if other.future and (not other.future.done() or other.future.exception()):
                    other.future = None
        batch.future = None
        if not batch.is_alone:
            return []
        self._batches.popleft()
        half = len(batch.sentences) // 2
        if half:
            self._batches.extendleft(map(_Batch, (batch.sentences[half:], batch.sentences[:half])))
            return []
        self._batches.appendleft(_Batch([]))
        return [(batch.sentences[0], Error(cause))]


def run_in_order(
    runner: Runner,
    work: Work,
    sentences: Iterable[Any],
    jobs: int | None,
    executor: Executor | None,
    timeout: float | None,
    is_input_ready: Callable[[], bool] = lambda: True,
) -> Generator[tuple[Any, Any], None, None]:
    """Each sentence with the work's result, or with the `Error` that stopped it."""
    if executor is None and (jobs or 1) == 1:
        yield from ((each, run_one(runner, work, each, timeout)) for each in sentences)
        return
    pool = Pool(runner, executor, jobs)
    dispatcher = Dispatcher(pool, work, timeout)
    remaining, input_error = iter(sentences), None
    try:
        while True:
            future = dispatcher.next_future
            if dispatcher.has_room and (future is None or (is_input_ready() and not future.done())):
                batch: list[Any] = []
                try:
                    for sentence in islice(remaining, dispatcher.batch_size):
                        batch.append(sentence)
                        if not is_input_ready():
                            break
                except Exception as error:
                    remaining, input_error = iter(()), error  # Earlier sentences come out first.
                if batch:
                    dispatcher.add(batch)
                    continue
            if future is None:
                break
            with suppress(CancelledError):
                future.exception()  # Unlike `futures.wait`, this returns when it is cancelled.
            yield from dispatcher.take()
    finally:
        dispatcher.close()
    if input_error is not None:
        raise input_error
