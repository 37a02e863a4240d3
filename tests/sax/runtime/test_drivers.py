"""`parse_async` keeps trio's conventions."""

import pytest
import trio
import trio.testing

import sax
from sax.engine.pacing import first_error
from sax.tasks.event_loops import _trio
from tests.support.generators import Repeating, generators_started, still_open
from tests.support.parsing import parser

ROUTES = {
    "bottom-up": "s --> [a].  s --> s, [a].",
    "top-down": "s --> [a], !, t.  t --> [].  t --> [a], t.",
    "retried": "s --> v(atom), t.  v(num) --> [X], {_ is X+1}.  v(atom) --> [_].  "
    "t --> [].  t --> t, [a].",
}
routes = pytest.mark.parametrize("text", ROUTES.values(), ids=ROUTES)


class Falsy(Exception):
    def __len__(self):
        return 0


@routes
@pytest.mark.parametrize(
    "error",
    [
        sax.ConditionError("source"),
        sax.GrammarError("source"),
        sax.LimitError("source"),
        RecursionError(),
        Falsy(),
        ExceptionGroup("source", [OSError(), KeyError()]),
    ],
    ids=lambda error: type(error).__name__,
)
def test_any_exception_from_the_source_reaches_the_caller(text, error):
    async def words():
        for _ in range(3):
            yield "a"
            await trio.testing.wait_all_tasks_blocked()
        raise error

    with pytest.raises(type(error)) as caught:
        trio.run(parser(text).parse_async, words())
    assert caught.value is error


def test_the_sources_exception_wins_over_a_predicates():
    async def words():
        try:
            yield "a"
            await trio.sleep_forever()
        finally:
            raise OSError("microphone")

    each = parser("s --> [W], {bad(W)}.", predicates={"bad/1": lambda _: 1 / 0})
    with pytest.raises(OSError, match="microphone"):
        trio.run(each.parse_async, words())


@routes
@pytest.mark.parametrize("backend", ["sax", "pax", "topdown"])
def test_it_is_always_a_checkpoint(text, backend, monkeypatch):
    monkeypatch.setattr("sax.engine.pacing._SLICE", 3600)
    each = parser(text.replace("s, [a]", "[a], s").replace("t, [a]", "[a], t"), backend=backend)

    async def main():
        for sentence in ("a", "", sax.Lattice([(0, 1, "a")])):
            with trio.testing.assert_checkpoints():
                await each.parse_async(sentence)

    trio.run(main)


@routes
def test_a_cancelled_parse_closes_the_generators_that_it_made(text):
    async def main():
        with generators_started() as started, trio.CancelScope() as scope:
            await parser(text).parse_async(Repeating("a", scope.cancel))
        return scope.cancelled_caught, still_open(started)

    assert trio.run(main) == (True, [])


def test_a_failed_parse_of_a_whole_sentence_leaves_no_generator_open():
    each = parser("s --> [W], {bad(W)}.  s --> s, s.", predicates={"bad/1": lambda _: 1 / 0})

    async def main():
        with generators_started() as started, pytest.raises(sax.ConditionError):
            await each.parse_async(["a"] * 100)
        return still_open(started)

    assert trio.run(main) == []


def test_the_callers_own_generator_stays_open():
    async def words():
        for word in ("a", None, "rest"):
            yield word

    async def main():
        source = words()
        with pytest.raises(sax.Error, match="no Prolog form"):
            await parser(ROUTES["bottom-up"]).parse_async(source)
        return [word async for word in source]

    assert trio.run(main) == ["rest"]


def test_a_predicates_generator_that_never_waits_is_cancelled_and_closed():
    scope, given = trio.CancelScope(), []

    async def answers(word):
        scope.cancel()
        for number in range(100):
            given.append(number)
            yield (word,)

    async def main():
        each = parser("s --> [W], {answers(W)}.", predicates={"answers/1": answers})
        with generators_started() as started, scope:
            await each.parse_async("a")
        return scope.cancelled_caught, given, still_open(started)

    assert trio.run(main) == (True, [0], [])


@pytest.mark.parametrize("kind", [KeyboardInterrupt, SystemExit])
def test_an_interrupt_is_not_lost_beside_another_error(kind):
    async def call(number):
        if number == 1:
            await trio.testing.wait_all_tasks_blocked()
            raise KeyError
        try:
            await trio.sleep_forever()
        finally:
            raise kind

    each = parser("s --> [_], {between(1, 2, N), p(N)}.", predicates={"p/1": call})
    with pytest.raises(kind):
        trio.run(each.parse_async, "a")


def test_an_error_is_not_lost_behind_a_group_of_cancellations():
    async def main():
        with trio.CancelScope() as scope:
            scope.cancel()
            with pytest.raises(trio.Cancelled) as cancelled:
                await trio.lowlevel.checkpoint()
        return BaseExceptionGroup("", [BaseExceptionGroup("", [cancelled.value]), KeyError()])

    assert type(first_error(trio.run(main), _trio())) is KeyError
