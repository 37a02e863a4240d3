import itertools
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
import trio

import sax
from tests.support import predicates
from tests.support.parsing import parser

MIXED = """
    s(T) --> s(A), [and], s(B), {T = A+B}.     s(f(X, X, 1.5, "text")) --> [a].
    s(loop) --> [b], c.    c --> c.    c --> [].     s(W) --> [cut], !, [W].
"""
DEEP = "l([X|T]) --> [X], l(T).  l([]) --> []."


def listing(forest):
    parses = [
        (str(parse.term), str(parse.tree), parse.tree.span)
        for parse in itertools.islice(forest, 20)
    ]
    return forest.count, forest.tokens, parses, forest.failure, forest.error


def acting():
    return parser(predicates.GRAMMAR, predicates={"act/1": predicates.act})


@pytest.fixture(params=["here", "jobs", "threads", "processes"])
def where(request):
    if request.param in ("here", "jobs"):
        yield {"jobs": 1 if request.param == "here" else 2}
        assert not multiprocessing.active_children()
        return
    spawning = multiprocessing.get_context("spawn")
    with (
        ThreadPoolExecutor(2)
        if request.param == "threads"
        else ProcessPoolExecutor(2, spawning) as executor
    ):
        yield {"executor": executor}


def test_forests_are_those_of_parse_in_order(where):
    lattice = sax.Lattice([(0, 2, "a"), (0, 1, "b"), (1, 2, "x")])
    for text, sentences in [
        (MIXED.partition("s(W)")[0], ["a and a and a", "b", "a a", "", ["a"], lattice] * 20),
        (MIXED.replace("s(A), [and], s(B)", "[and], s(A), [B]"), ["cut x", "and cut x y", "cut"]),
        ("s(X) --> [W] & {member(X, [W, W-1])}.", ["a", "a a"]),
        (DEEP, [list(range(1500)), [sax.Term("w", 1, [2])]]),
    ]:
        each = parser(text)
        expected = [listing(each.parse(sentence)) for sentence in sentences]
        assert list(map(listing, each.parse_many(iter(sentences), **where))) == expected


def test_a_bad_sentence_costs_only_itself(where):
    forests = list(acting().parse_many(["a", "raise", 7, [None], "a a a"], **where))
    assert [forest.count for forest in forests] == [1, 0, 0, 0, 2]
    assert [type(forest.error) for forest in forests[:3]] == [
        type(None),
        *map(type, (forests[1].error, sax.Error(""))),
    ]
    assert (
        isinstance(forests[1].error, sax.ConditionError)
        and "act(raise)" in forests[1].failure.message
    )


@pytest.mark.parametrize("name", ["sax", "pax", "bup"])
def test_each_sentence_has_its_own_timeout(where, name):
    each = parser(
        "s --> s, s.  s --> [a].  s --> [loop], {between(1, inf, _), fail}.",
        backend=name,
        limits=sax.Limits(chart_mb=10**6, steps=10**12),
    )
    forests = list(each.parse_many(["a " * 5000, "a", "loop", "a"], timeout=0.5, **where))
    assert [type(forest.error) for forest in forests] == [sax.TimeLimitError, type(None)] * 2


def test_a_killed_worker_or_a_stuck_predicate_costs_one_sentence():
    sentences = ["a a a"] * 300
    sentences[40], sentences[41], sentences[250] = "die", "hang", "a die"
    forests = list(acting().parse_many(sentences, jobs=2, timeout=0.5))
    lost = {index: str(forest.error) for index, forest in enumerate(forests) if forest.count != 2}
    assert lost == {
        40: "its worker died",
        41: "timed out after 0.5 seconds",
        250: "its worker died",
    }
    assert len(forests) == 300 and not multiprocessing.active_children()


def test_input_is_read_only_a_little_ahead_and_workers_end_with_the_iteration():
    numbers = itertools.count()
    forests = parser(DEEP).parse_many(([n] for n in numbers), jobs=2)
    assert [forest.tokens for forest in itertools.islice(forests, 3000)] == [
        [n] for n in range(3000)
    ]
    assert next(numbers) < 3000 + 2000
    forests.close()
    assert not multiprocessing.active_children()


def test_the_inputs_own_error_comes_after_the_sentences_before_it():
    def sentences():
        yield from ["a"] * 5
        raise OSError("disk")

    seen = []
    with pytest.raises(OSError, match="disk"):
        seen.extend(forest.count for forest in parser(DEEP).parse_many(sentences(), jobs=2))
    assert seen == [1] * 5


def test_a_parser_travels_without_its_files(tmp_path):
    (tmp_path / "main.pl").write_text(":- include(words).  s --> w.")
    (tmp_path / "words.pl").write_text("w --> [a].")
    data = pickle.dumps(sax.Parser(sax.load(tmp_path / "main.pl"), "s"))
    (tmp_path / "words.pl").unlink()
    assert pickle.loads(data).parse("a").count == 1


@pytest.mark.parametrize(
    "arguments", [{"jobs": 0}, {"timeout": 0}, {"executor": 2}, {"sentences": "a b"}]
)
def test_bad_arguments_are_errors_at_the_call(arguments):
    with pytest.raises(sax.Error):
        parser(DEEP).parse_many(**{"sentences": [], **arguments})


def test_the_async_counterpart_answers_before_the_next_sentence_arrives():
    each, answered = acting(), []

    async def main():
        turns = trio.Semaphore(1)

        async def sentences():
            for sentence in ("a a a", "die", "a"):
                await turns.acquire()
                yield sentence

        async with each.parse_many_async(sentences(), jobs=2) as forests:
            async for forest in forests:
                answered.append((forest.count, forest.error is None))
                turns.release()

    trio.run(main)
    assert answered == [(2, True), (0, False), (1, True)]
    assert not multiprocessing.active_children()


def test_cancelling_the_async_counterpart_stops_its_workers():
    async def main():
        with trio.CancelScope() as scope:
            async with acting().parse_many_async(["a", "hang", "hang"]) as forests:
                async for _ in forests:
                    scope.cancel()
        return scope.cancelled_caught

    assert trio.run(main) and not multiprocessing.active_children()


def test_a_source_may_reuse_its_list(where):
    def sentences():
        tokens = []
        for number in range(50):
            tokens[:] = [number]
            yield tokens

    assert [f.tokens for f in parser(DEEP).parse_many(sentences(), **where)] == [
        [n] for n in range(50)
    ]


def test_a_timeout_cancels_an_async_predicate():
    async def wait(_):
        await trio.sleep_forever()

    each = parser("s --> [W], {wait(W)}.", backend="pax", predicates={"wait/1": wait})
    assert [type(f.error) for f in each.parse_many(["a"], timeout=0.1)] == [sax.TimeLimitError]
