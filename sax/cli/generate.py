"""`sax generate`."""

from __future__ import annotations

import random
import sys
from collections.abc import Sequence

import click

import sax
from sax.cli.options import grammar_options
from sax.cli.shared import FAILED, OK, Given, say, show
from sax.logic.terms import Term
from sax.logic.writer import write_term


@click.command(short_help="Print sentences of a grammar.")
@click.argument("grammar")
@click.option(
    "-n", "--count", type=click.IntRange(min=1), default=10, show_default=True, help="How many."
)
@click.option("--max-length", type=click.IntRange(min=0), metavar="N", help="At most N tokens.")
@click.option("--random", "is_random", is_flag=True, help="At random, in place of shortest first.")
@click.option("--seed", type=int, metavar="N", help="At random, and the same on every run.")
@grammar_options
def generate(
    grammar: Given, count: int, max_length: int | None, is_random: bool, seed: int | None
) -> None:
    """Print sentences of GRAMMAR, one a line. Each has been parsed as it is printed."""
    from sax.workbench.generation.generator import Generator

    parser = grammar.parser()
    mode = parser._setup.mode
    if mode == "words" and parser._setup.vocabulary.likely_mode() == "codes":
        parser, mode = grammar._replace(tokens="codes").parser(), "codes"
        say("This grammar reads character codes: parse these with --tokens codes.")

    def accepts(words: Sequence[Term]) -> bool:
        text = _typed(words, mode)
        try:
            return len(text.splitlines()) <= 1 and text[-1:] != "\n" and bool(parser.parse(text))
        except sax.ConditionError:
            return False

    generator = Generator(parser._setup, accepts)
    if is_random and seed is None:
        seed = random.randrange(10**6)
        say(f"To get these again: --seed {seed}")
    sentences = (
        generator.shortest_first(max_length)
        if seed is None
        else generator.at_random(seed, max_length)
    )
    printed = 0
    for printed, words in zip(range(1, count + 1), sentences):
        show(_typed(words, mode))
        if printed == count:
            return
    say(f"Found no {'more ' * bool(printed)}sentences of up to {generator.longest} tokens.")
    for caveat in generator.caveats:
        say(caveat)
    sys.exit(OK if printed else FAILED)


def _typed(words: Sequence[Term], mode: str) -> str:
    def spelt(word: Term) -> str:
        is_code = mode == "codes" and type(word) is int and 0 <= word < 0xD800
        return chr(word) if is_code else write_term(word, quoted=False)

    return (" " if mode == "words" else "").join(map(spelt, words))
