"""Times long and highly ambiguous inputs, to show how the cost grows.

    python -m compare.scaling

Times are CPU seconds for one run. Each result is checked first.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import click

import sax


class Shape(NamedTuple):
    grammar: str
    sentence: Callable[[int], Any]  # of about this many tokens
    format: str = "dcg"
    tokens: str = "words"


SHAPES = {
    "left-recursive": Shape("L -> L 'a' | 'a'", lambda n: ["a"] * n, "cfg"),
    "right-recursive": Shape("R -> 'a' R | 'a'", lambda n: ["a"] * n, "cfg"),
    "nested": Shape(
        "N -> '(' N ')' | 'x'", lambda n: ["("] * (n // 2) + ["x"] + [")"] * (n // 2), "cfg"
    ),
    "list-building DCG": Shape(
        "list([X|Xs]) --> [X], list(Xs).  list([]) --> [].", lambda n: list(range(n))
    ),
    "calculator": Shape(
        "e(V) --> e(A), [+], n(B), {V is A+B}.  e(V) --> n(V).  n(N) --> [N], {number(N)}.",
        lambda n: [1] + ["+", 1] * (n // 2),
    ),
    "characters with cuts": Shape(
        """
        words([W|Ws]) --> letters([C|Cs]), !, {atom_chars(W, [C|Cs])}, words(Ws).
        words(Ws) --> [' '], !, words(Ws).
        words([]) --> [].
        letters([C|Cs]) --> [C], {char_type(C, alpha)}, !, letters(Cs).
        letters([]) --> [].
        """,
        lambda n: "some text " * (n // 10),
        tokens="chars",
    ),
}
ATTACHMENT = """
    s(s(N,V)) --> np(N), vp(V).
    np(np(N,P)) --> np(N), pp(P).    np(W) --> [W], {memberchk(W, [we,ships,docks])}.
    vp(vp(V,P)) --> vp(V), pp(P).    vp(saw(N)) --> [saw], np(N).
    pp(near(N)) --> [near], np(N).
"""


def catalan(n: int) -> int:
    return math.comb(2 * n, n) // (n + 1)


def _laps() -> Iterator[str]:
    """The time since the last lap."""
    last = time.process_time()
    while True:
        now = time.process_time()
        yield f"{now - last:.3f}"
        last = now


def _row(
    name: str, backend: str, parser: sax.Parser, sentence: Any, count: int, index: int
) -> None:
    laps = _laps()
    next(laps)
    forest = parser.parse(sentence)
    if forest.count != count:
        raise click.ClickException(f"{backend} found {forest.count} parses for {name}")
    parsing = next(laps)
    parse = forest[index]
    printed = len(str(parse.term)) + len(parse.tree.pretty())
    print(
        f"| {name} | {backend} | {len(forest.tokens):,} | {parsing} | {next(laps)} | {printed:,} |"
    )


@click.command(help=__doc__)
@click.option("-b", "--backend", "backends", multiple=True, default=["sax"], show_default=True)
@click.option("-n", "--size", "sizes", multiple=True, type=int, default=[10_000, 100_000])
def main(backends: tuple[str, ...], sizes: tuple[int, ...]) -> None:
    print("| Input | Backend | Tokens | Parse and count, s | Read out and print, s | Characters |")
    print("| --- | --- | --- | --- | --- | --- |")
    for backend in backends:
        for name, shape in SHAPES.items():
            for size in sizes:
                grammar = sax.loads(shape.grammar, shape.format)
                parser = sax.Parser(grammar, backend=backend, tokens=shape.tokens)
                _row(name, backend, parser, shape.sentence(size), 1, 0)
        parser = sax.Parser(sax.loads("S -> S S | 'a'", "cfg"), backend=backend)
        _row("S -> S S, the last parse", backend, parser, ["a"] * 200, catalan(199), -1)
        parser = sax.Parser(sax.loads(ATTACHMENT), backend=backend)
        sentence = "we saw ships" + " near docks" * 30
        _row("30 phrases, parse 10^12", backend, parser, sentence, catalan(31), 10**12)


if __name__ == "__main__":
    main()
