import pytest
import trio
import trio.testing

import sax
from tests.support.generators import Repeating, generators_started, still_open
from tests.support.parsing import parser

GRAMMAR = "s --> [a]."


@pytest.mark.parametrize(
    "error",
    [
        sax.ConditionError("source"),
        type("Falsy", (Exception,), {"__len__": lambda _: 0})(),
    ],
    ids=lambda error: type(error).__name__,
)
def test_any_exception_from_the_source_comes_after_the_sentences_before_it(error):
    counts = []

    async def sentences():
        yield "a"
        raise error

    async def main():
        async with parser(GRAMMAR).parse_many_async(sentences()) as forests:
            async for forest in forests:
                counts.append(forest.count)

    with pytest.raises(type(error)) as caught:
        trio.run(main)
    assert caught.value is error and counts == [1]


def test_leaving_the_block_closes_the_generators_that_it_made():
    async def main():
        with generators_started() as started:
            async with parser(GRAMMAR).parse_many_async(Repeating("a", int)) as forests:
                with trio.testing.assert_checkpoints():
                    await anext(forests)
        return still_open(started)

    assert trio.run(main) == []


def test_an_interrupt_is_not_lost_beside_another_error():
    async def sentences():
        yield "a"
        try:
            await trio.sleep_forever()
        finally:
            raise KeyboardInterrupt

    async def main():
        async with parser(GRAMMAR).parse_many_async(sentences()) as forests:
            await anext(forests)
            raise KeyError

    with pytest.RaisesGroup(KeyError, KeyboardInterrupt, flatten_subgroups=True):
        trio.run(main)
