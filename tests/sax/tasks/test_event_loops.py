"""The async methods under asyncio. Their tests under trio are beside the code that they run."""

import asyncio
import contextvars

import anyio
import pytest

import sax
from tests.support.parsing import parser, trees
from tests.support.predicates import sleeps_in_asyncio

SHOPS = "find(Shop) --> [Item], {between(1, 20, Shop), stock(Shop, Item)}."
LONG = "we saw ships" + " near docks" * 5000


@pytest.fixture(scope="module")
def pp():
    return sax.Parser(sax.load("pp"))


def run(coroutine):
    """It must leave no task behind."""

    async def alone():
        try:
            return await coroutine
        finally:
            assert asyncio.all_tasks() == {asyncio.current_task()}

    return asyncio.run(alone())


async def spoken(words):
    for word in words:
        await asyncio.sleep(0)
        yield word


def test_it_gives_the_parses_of_parse_in_their_order(pp):
    text = "we saw ships near docks with cranes"
    lattice = sax.Lattice([(i, i + 1, word) for i, word in enumerate(text.split())])

    async def together():
        return await asyncio.gather(*map(pp.parse_async, [text, spoken(text.split()), lattice]))

    assert [trees(forest) for forest in run(together())] == [trees(pp.parse(text))] * 3


@pytest.mark.parametrize("make_limit", [int, anyio.CapacityLimiter])
def test_predicates_overlap_up_to_the_limit_and_see_the_callers_context(make_limit):
    user, running, most = contextvars.ContextVar("user"), set(), 0

    async def stock(shop, item):
        nonlocal most
        running.add(shop)
        for _ in range(50):
            await asyncio.sleep(0)
        most = max(most, len(running))
        running.remove(shop)
        return shop % 10 == user.get()

    async def ask():
        user.set(3)
        each = parser(SHOPS, predicates={"stock/2": stock})
        return await each.parse_async("tea", max_concurrency=make_limit(5))

    assert [str(each.term) for each in run(ask())] == ["find(3)", "find(13)"] and most == 5


def test_cancelling_reaches_the_predicates():
    started, stopped = asyncio.Event(), []

    async def stock(shop, item):
        try:
            started.set()
            await asyncio.Event().wait()
        finally:
            await asyncio.sleep(0)  # as in closing a connection
            stopped.append(shop)

    async def cancel():
        task = asyncio.create_task(parser(SHOPS, predicates={"stock/2": stock}).parse_async("tea"))
        await started.wait()
        task.cancel()
        with pytest.raises(asyncio.CancelledError):
            await task

    run(cancel())
    assert stopped


def test_a_timeout_stops_a_long_parse_and_leaves_the_parser_usable(pp):
    async def hurry():
        with pytest.raises(TimeoutError):
            async with asyncio.timeout(0.02):
                await pp.parse_async(LONG)
        return await pp.parse_async("we saw ships")

    assert run(hurry()).count == 1


def test_one_failing_predicate_gives_one_error():
    async def stock(shop, item):
        await asyncio.sleep(0 if shop == 7 else 100)
        raise KeyError(shop)

    with pytest.raises(sax.ConditionError) as caught:
        run(parser(SHOPS, predicates={"stock/2": stock}).parse_async("tea"))
    assert caught.value.__cause__.args == (7,)


def test_a_predicate_that_is_cancelled_by_itself_is_an_error():
    async def stock(shop, item):
        raise asyncio.CancelledError

    with pytest.raises(sax.ConditionError, match="cancelled, though the parse was not"):
        run(parser(SHOPS, predicates={"stock/2": stock}).parse_async("tea"))


def test_many_sentences_with_asyncio_predicates_in_the_worker():
    each = parser("s --> [X], {p(X)}.", predicates={"p/1": sleeps_in_asyncio})

    async def source():
        async for sentence in spoken(["1", "2", "3"]):
            yield sentence
        raise OSError("the line is down")

    async def count(counts):
        async with each.parse_many_async(source()) as forests:
            async for forest in forests:
                counts.append((forest.count, forest.error))

    counts = []
    with pytest.raises(OSError, match="line is down"):
        run(count(counts))
    assert counts == [(1, None), (0, None), (1, None)]


def test_leaving_or_cancelling_the_block_stops_its_work(pp):
    async def leave():
        async with pp.parse_many_async(["we saw ships", LONG, LONG]) as forests:
            first = await anext(forests)
        with pytest.raises(TimeoutError):
            async with asyncio.timeout(0.05), pp.parse_many_async([LONG]) as forests:
                await anext(forests)
        return first

    assert run(leave()).count == 1


def test_without_an_event_loop_there_is_an_error(pp):
    with pytest.raises(sax.Error, match="trio or asyncio"):
        pp.parse_async("we").send(None)
