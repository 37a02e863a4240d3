"""Times `Session.expected()`, and what a failure costs.

    python -m compare.completion

Times are CPU milliseconds. Each `english` figure comes from a new parser.
"""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import click

import sax
from sax.forest.forest import result_of
from sax.workbench.suites import read_suite

_DECLARATIONS = """
program --> statements([]).
statements(Names) --> statement(Names, More), statements(More).
statements(_) --> [].
statement(Names, [X|Names]) --> [let], !, [X], {atom(X)}.
statement(Names, Names) --> [use], [X], {memberchk(X, Names)}.
"""


def _milliseconds(function: Callable[[], object]) -> float:
    began = time.process_time()
    function()
    return 1000 * (time.process_time() - began)


def _word_by_word(session: sax.Session, words: Iterable[object]) -> Iterator[float]:
    """The time of `expected()` and `feed` for each word, which must be among those expected."""

    def step(word: object) -> None:
        if session.expected().isdisjoint((word, sax.ANY)):
            raise click.ClickException(f"{word!r} was not expected after {session.tokens}")
        session.feed(word)

    return (_milliseconds(partial(step, word)) for word in words)


def _english() -> Iterator[tuple[str, str]]:
    parser = sax.Parser(sax.load("english"))
    sentences = [case.sentence for case in read_suite("english")]
    good = [parser.tokenize(sentence) for sentence in sentences if parser.parse(sentence)]
    first, *times = (t for words in good for t in _word_by_word(parser.session(), words))
    yield "`english`, the first call", f"{first:.0f}"
    median, worst = statistics.median(times), max(times)
    yield f"`english`, the next {len(times):,} calls", f"{median:.1f}; at worst {worst:.0f}"
    bad = [sentence for sentence in sentences if not parser.parse(sentence)]
    ways: dict[str, Callable[[sax.Forest], object]] = {
        "and its count": lambda forest: forest.count,
        "and where it fails": lambda forest: result_of(forest).brief_failure(),
        "and its whole `failure`": lambda forest: forest.failure,
    }
    for name, read in ways.items():
        costs = [_milliseconds(lambda: read(parser.parse(each))) for each in bad]  # noqa: B023
        yield f"`english`, a sentence that fails, {name}", f"{statistics.median(costs):.2f}"


def _declarations(lengths: tuple[int, ...]) -> Iterator[tuple[str, str]]:
    parser = sax.Parser(sax.loads(_DECLARATIONS))
    for length in lengths:
        session = parser.session()
        for word in ["let", "x", *["use", "x"] * (length // 2 - 1)]:
            session.feed(word)
        median = statistics.median(_word_by_word(session, ["use", "x"] * 20))
        yield f"Declared names, top-down, after {length:,} words", f"{median:.2f}"


@click.command(help=__doc__)
@click.option("-n", "--length", "lengths", multiple=True, type=int, default=[10, 1000, 100_000])
def main(lengths: tuple[int, ...]) -> None:
    print("| Measure | Median, ms |\n| --- | --- |")
    for name, result in (*_english(), *_declarations(lengths)):
        print(f"| {name} | {result} |")


if __name__ == "__main__":
    main()
