"""Shows that memory levels off while one `Parser` meets ever new sentences.

    python -m compare.soak

The grammar has features, and its words include numbers, so its tables never stop learning.
"""

from __future__ import annotations

import random
import resource
import sys

import click

import sax

GRAMMAR = """
    s --> np(Agr, Id), vp(Agr, Other), {Id \\== Other}.
    np(agr(Number, 3), Id) --> [the], n(Number), [Id], {integer(Id)}.
    np(Agr, Id) --> np(Agr, Id), [near], np(_, _).
    vp(agr(Number, _), Id) --> v(Number), np(_, Id).
    n(sg) --> [ship].  n(pl) --> [ships].  v(sg) --> [sees].  v(pl) --> [see].
"""
_AGREEING = (("ship", "sees"), ("ships", "see"))


def sentence(chance: random.Random) -> tuple[str, bool]:
    """A random sentence, and whether it should parse."""
    numbers = chance.sample(range(10**9), chance.randint(2, 3))
    nouns = chance.choices(["ship", "ships"], k=len(numbers))
    subject, *others = (f"the {noun} {number}" for noun, number in zip(nouns, numbers))
    verb = chance.choice(["see", "sees", "sees", "see", f"word{numbers[0]}"])
    return f"{subject} {verb} {' near '.join(others)}", (nouns[0], verb) in _AGREEING


@click.command(help=__doc__)
@click.option("-n", "--size", default=200_000, show_default=True)
@click.option("--backend", default="sax", show_default=True)
def main(size: int, backend: str) -> None:
    parser, chance = sax.Parser(sax.loads(GRAMMAR), backend=backend), random.Random(0)
    print("| Sentences | Peak MB |\n| --- | --- |")
    for number in range(1, size + 1):
        text, is_good = sentence(chance)
        if bool(parser.parse(text)) != is_good:
            raise click.ClickException(f"a wrong answer for {text}")
        if not number % max(1, size // 10):
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
            print(
                f"| {number:,} | {peak >> (20 if sys.platform == 'darwin' else 10)} |", flush=True
            )


if __name__ == "__main__":
    main()
