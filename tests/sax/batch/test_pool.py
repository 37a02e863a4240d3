import multiprocessing
import subprocess
import sys
import threading
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import pytest
import trio

import sax
from tests.support.parsing import parser

GRAMMAR = "s --> [a]."

# In a process of its own, since workers are forked only where there is no other thread.
INSIDE_TRIO = """
import sax, trio
from tests.support import predicates

grammar = sax.loads(predicates.GRAMMAR)
parser = sax.Parser(grammar, backend="pax", predicates={"act/1": predicates.act})

async def counts(forests):
    return [forest.count for forest in forests]

print(trio.run(counts, parser.parse_many(["a", "a a a"], jobs=2)))
begun_outside = parser.parse_many(["a", *["a a"] * 20, "die", "a a a"], jobs=2)
next(begun_outside)
print(trio.run(counts, begun_outside)[-3:])
"""


def test_workers_that_start_inside_trio_can_run_pax(pytestconfig):
    command = [sys.executable, "-c", INSIDE_TRIO]
    output = subprocess.check_output(command, cwd=pytestconfig.rootpath, text=True)
    assert output.splitlines() == ["[1, 2]", "[1, 0, 2]"]


def test_pax_without_workers_inside_trio_is_one_error():
    each = parser(GRAMMAR, backend="pax")

    async def main():
        with pytest.raises(sax.Error, match="parse_many_async"):
            list(each.parse_many(["a"]))
        return await trio.to_thread.run_sync(list, each.parse_many(["a"]))

    assert [forest.count for forest in trio.run(main)] == [1]


def blocking(sentences, **options):
    return [forest.count for forest in parser(GRAMMAR).parse_many(sentences, **options)]


def waiting(sentences, **options):
    async def main():
        async with parser(GRAMMAR).parse_many_async(sentences, **options) as forests:
            return [forest.count async for forest in forests]

    return trio.run(main)


@pytest.mark.parametrize("counts", [blocking, waiting])
def test_a_daemonic_process_is_told_what_it_can_do(counts, monkeypatch):
    monkeypatch.setattr(multiprocessing.current_process(), "daemon", True)
    with pytest.raises(sax.Error, match="daemonic"):
        counts(["a"], jobs=2)
    with ThreadPoolExecutor(1) as executor:
        assert counts(["a"], executor=executor) == [1]


class ShutDownAfter(Executor):
    """As after `shutdown(cancel_futures=True)`, a future is cancelled and no worker sees it."""

    def __init__(self, calls):
        self.calls, self.threads = calls, ThreadPoolExecutor(1)

    def submit(self, *call):
        self.calls -= 1
        if self.calls != -1:
            return self.threads.submit(*call)
        self.threads.shutdown()
        future = Future()
        future.cancel()
        return future


@pytest.mark.parametrize("counts", [blocking, waiting])
@pytest.mark.parametrize("calls", [0, 1, 3])
def test_an_executor_that_is_shut_down_ends_the_run(counts, calls):
    with pytest.raises(sax.Error, match="the executor takes no work"):
        counts(["a"] * 100, executor=ShutDownAfter(calls))


@pytest.mark.parametrize("counts", [blocking, waiting])
def test_shutting_down_a_real_executor_ends_the_run(counts):
    class ShutDownWhileQueued(ThreadPoolExecutor):
        def submit(self, *call):
            released = threading.Event()
            super().submit(released.wait)
            future = super().submit(*call)
            self.shutdown(wait=False, cancel_futures=True)
            released.set()
            return future

    with pytest.raises(sax.Error, match="the executor takes no work"):
        counts(["a"], executor=ShutDownWhileQueued(1))
