import random
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
import trio
import trio.testing

import sax
from tests.support.parsing import parser, trees

AMBIGUOUS = "S -> S S | 'a'"


class TaskLog(trio.abc.Instrument):
    def __init__(self):
        self.names, self.alive, self.most_alive = [], 0, 0

    def task_spawned(self, task):
        self.names.append(task.name)
        self.alive += task.name == "constituent"
        self.most_alive = max(self.most_alive, self.alive)

    def task_exited(self, task):
        self.alive -= task.name == "constituent"


def test_words_and_constituents_run_as_concurrent_tasks():
    each, log = (
        parser("S -> S S | A | B | C\nA -> 'a'\nB -> 'a'\nC -> 'a'", format="cfg"),
        TaskLog(),
    )
    forest = trio.run(each.parse_async, "a a a a", instruments=[log])
    assert trees(forest) == trees(each.parse("a a a a"))
    assert log.names.count("word") == 4 and log.names.count("constituent") >= 8
    assert log.most_alive >= 2 and log.alive == 0


def test_a_cancelled_parse_leaves_the_parser_usable():
    each = parser(AMBIGUOUS, format="cfg")

    async def main():
        with trio.CancelScope() as scope:

            async def words():
                for number in range(100):
                    if number == 50:
                        scope.cancel()
                    yield "a"

            await each.parse_async(words())
        return scope.cancelled_caught, (await each.parse_async("a a a")).count

    assert trio.run(main) == (True, 2)


def test_the_blocking_call_says_what_to_use_inside_trio():
    async def main():
        parser(AMBIGUOUS, backend="pax", format="cfg").parse("a")

    with pytest.raises(sax.Error, match="parse_async"):
        trio.run(main)


def run_virtually(function, *args):
    """The result, and how long it took on a clock that only moves when every task waits."""

    async def timed():
        result = await function(*args)
        return result, trio.current_time()

    return trio.run(timed, clock=trio.testing.MockClock(autojump_threshold=0))


async def slow(*args):
    await trio.sleep(0.02)
    return True


FIFTY_CONDITIONS = {
    "in rules": "".join(f"s({n}) --> [W], {{slow(W, {n})}}. " for n in range(50)),
    "before the word": "".join(f"s({n}) --> {{slow(x, {n})}}, [_]. " for n in range(50)),
    "in one condition": "s(N) --> [W], {between(0, 49, N), slow(W, N)}.",
    "over constituents": "s(N) --> t(N), {slow(x, N)}.  t(N) --> [_], {between(0, 49, N)}.",
    "in procedures": "s(N) --> [], n(N), t(N), [x]. "
    "n(N) --> {between(0, 49, N)}.  t(N) --> {slow(x, N)}, !. ",
}


@pytest.mark.parametrize("text", FIFTY_CONDITIONS.values(), ids=FIFTY_CONDITIONS)
def test_fifty_conditions_take_the_time_of_one(text):
    forest, seconds = run_virtually(parser(text, predicates={"slow/2": slow}).parse_async, "x")
    assert (forest.count, seconds) == (50, pytest.approx(0.02))


def test_the_caller_limits_the_overlap():
    each = parser(FIFTY_CONDITIONS["in rules"], predicates={"slow/2": slow})
    forest, seconds = run_virtually(partial(each.parse_async, max_concurrency=10), "x")
    assert (forest.count, seconds) == (50, pytest.approx(0.1))


def test_results_do_not_depend_on_which_call_returns_first():
    text = """s(A+B) --> s(A), s(B), {ok(A)}.   s(S) --> [W], {member(K, [1,2]), sense(W, K, S)}.
              top(T) --> ( [please] -> [] ; [] ), s(T), end.   end --> {ok(x)}, !."""
    delays = random.Random(0)

    def sense(word, kind, _):
        return [(word, kind, f"{word}{kind}"), (word, kind, kind)]

    async def slow_sense(*args):
        await trio.sleep(delays.random())
        for answer in sense(*args):
            yield answer

    ready = parser(text, "top(T)", predicates={"sense/3": sense, "ok/1": lambda _: True})
    waiting = parser(text, "top(T)", predicates={"sense/3": slow_sense, "ok/1": lambda _: slow()})
    expected = trees(ready.parse("a b c"))
    assert len(expected) == 128
    for _ in range(4):
        assert trees(run_virtually(waiting.parse_async, "a b c")[0]) == expected


@pytest.mark.parametrize(
    "text",
    [
        "s --> [W], {slow(W, 1)}, !, [y].",
        "s --> [W, y] & {slow(W, 1)}.",
        "s --> [W], {slow(W, 1)}, [y].",
    ],
)
def test_async_predicates_work_top_down_delayed_and_in_explanations(text):
    each = parser(text, backend="pax", predicates={"slow/2": slow})
    assert each.parse("x y").count == 1
    assert each.parse("x z").failure.expected == {"y"}


@pytest.mark.parametrize("name", ["sax", "bup", "topdown"])
@pytest.mark.parametrize("function", [slow, lambda *args: slow()])
def test_a_sequential_backend_says_to_use_pax(name, function):
    with pytest.raises(sax.Error, match="slow/2 is async: use parse_async, or the pax backend"):
        parser(FIFTY_CONDITIONS["in rules"], backend=name, predicates={"slow/2": function}).parse(
            "x"
        )


def test_a_predicates_exception_is_one_error_and_ends_every_task():
    running = set()

    async def failing(word, number):
        running.add(number)
        try:
            await trio.sleep(1 if number in (7, 8) else 100)
            raise KeyError(word)
        finally:
            running.remove(number)

    each = parser(FIFTY_CONDITIONS["in rules"], predicates={"slow/2": failing})

    async def main():
        with pytest.raises(
            sax.ConditionError, match=r"<text>:1: in a rule for s//1: slow\(x,[78]\)"
        ) as caught:
            await each.parse_async("x")
        return caught.value.__cause__, len(running)

    (cause, still_running), seconds = run_virtually(main)
    assert (type(cause), still_running, seconds) == (KeyError, 0, 1)


def test_each_word_is_parsed_when_it_arrives():
    seen = []
    each = parser(
        "s --> [].  s --> s, [W], {see(W)}.",
        predicates={"see/1": lambda w: not seen.append((w, trio.current_time()))},
    )

    async def words():
        for word in "abc":
            await trio.sleep(1)
            yield word
        await trio.sleep(1)

    assert run_virtually(each.parse_async, words())[0].count == 1
    assert seen == [("a", 1), ("b", 2), ("c", 3)]


@pytest.mark.parametrize(
    "text",
    [
        "s(X) --> v(atom, X), [b, c].  v(num, Y) --> [X], {Y is X+1}.  v(atom, X) --> [X].",
        "s(X) --> [X], !, [b, c].",
    ],
)
def test_live_input_can_still_go_top_down(text):
    async def words():
        for word in "abc":
            await trio.sleep(1)
            yield word

    assert str(run_virtually(parser(text).parse_async, words())[0][0].term) == "s(a)"


def test_the_inputs_own_exception_is_not_wrapped():
    async def words():
        yield "a"
        raise OSError("microphone")

    with pytest.raises(OSError, match="microphone"):
        trio.run(parser(AMBIGUOUS, format="cfg").parse_async, words())


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("s --> s, s.  s --> [a].", 3000),
        ("s --> [a], {between(1, inf, _), fail}.", 1),
        ("s --> !, t(0).  t(N) --> t(N), t(N), {N == 0}.  t(_) --> [a].", 3000),
    ],
    ids=["chart", "condition", "tables"],
)
def test_another_task_runs_during_endless_work_and_can_cancel_it(text, size):
    """No clock is read: the parse would take hours, so only yielding lets this test end."""
    each, log = parser(text, limits=sax.Limits(chart_mb=10**6)), TaskLog()

    async def main():
        async with trio.open_nursery() as nursery:
            nursery.start_soon(each.parse_async, ["a"] * size)
            for _ in range(60):
                await trio.lowlevel.checkpoint()
            nursery.cancel_scope.cancel()
        return nursery.cancel_scope.cancelled_caught

    assert trio.run(main, instruments=[log]) and log.alive == 0
    assert not each.parse(["b"])


def test_tasks_and_threads_share_one_parser(backend):
    text = """s(N) --> np(A), [eats], np(_), {N is A * 2}.  np(N) --> [N], {integer(N)}, n(f(N)).
              n(f(_)) --> [cats].  n(X) --> n(X), n(X)."""
    sentences = [[n, *["cats"] * (1 + n % 4), "eats", 1, "cats"] for n in range(60)]
    expected = [trees(parser(text).parse(words)) for words in sentences]
    shared, found = parser(text, backend=backend), {}

    async def one(index):
        found[index] = trees(await shared.parse_async(sentences[index]))

    async def many():
        async with trio.open_nursery() as nursery:
            for index in range(60):
                nursery.start_soon(one, index)

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as threads:
            tasks = threads.submit(trio.run, many)
            by_threads = list(
                threads.map(lambda words: sorted(trees(shared.parse(words))), sentences)
            )
            tasks.result()
    finally:
        sys.setswitchinterval(interval)
    assert by_threads == list(map(sorted, expected))
    assert [found[index] for index in range(60)] == expected


def test_an_endless_source_that_never_waits_can_be_cancelled():
    async def words():
        while True:
            yield "a"

    async def main():
        with trio.move_on_after(0.05) as scope:
            await parser("s --> [a], s.  s --> [b], !.").parse_async(words())
        return scope.cancelled_caught

    assert trio.run(main)
