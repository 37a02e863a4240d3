"""`sax generate`."""

from __future__ import annotations

import random
import sys
from collections.abc import Sequence

import click

import sax
from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import FAILED, OK, say, show
from sax.grammar.core import TokenMode
from sax.logic.syntax.writer import write_term
from sax.logic.terms import String, Term
from sax.workbench.generation.generator import Generator


@click.command(short_help="Print sentences of a grammar.")
@grammar_argument
@click.option(
    "-n",
    "--count",
    type=click.IntRange(min=1),
    default=10,
    show_default=True,
    help="How many to print.",
)
@click.option(
    "--max-length",
    type=click.IntRange(min=0),
    metavar="N",
    help="Print no sentence of more than N tokens.",
)
@click.option("--random", "is_random", is_flag=True, help="Choose the sentences at random.")
@click.option(
    "--seed", type=int, metavar="N", help="Choose at random, but the same for the same N."
)
@grammar_options
def generate(
    grammar: GrammarOptions, count: int, max_length: int | None, is_random: bool, seed: int | None
) -> None:
    """Print sentences that GRAMMAR accepts, one a line, the shortest first.

    Reading them is a quick way to find out that a grammar accepts too much.
    """
    runner = grammar.runner()
    mode = runner.setup.mode
    if mode == "words" and runner.setup.vocabulary.likely_mode() == "codes":
        runner, mode = grammar._replace(tokens="codes").runner(), "codes"
        say("This grammar reads character codes: parse these with --tokens codes.")

    def accepts(words: Sequence[Term]) -> bool:
        text = _typed(words, mode)
        try:
            return len(text.splitlines()) <= 1 and text[-1:] != "\n" and bool(runner.parse(text))
        except sax.ConditionError:
            return False

    generator = Generator(runner.setup, accepts)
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
    say(f"Found {'no more' if printed else 'no'} sentences of up to {generator.longest} tokens.")
    for caveat in generator.caveats:
        say(caveat)
    sys.exit(OK if printed else FAILED)


def _typed(words: Sequence[Term], mode: TokenMode) -> str:
    def spelt(word: Term) -> str:
        is_code = mode == "codes" and type(word) is int and 0 <= word < 0xD800
        is_quoted = mode == "symbols" and type(word) is String
        return chr(word) if is_code else write_term(word, quoted=is_quoted)

    return (" " if mode in ("words", "symbols") else "").join(map(spelt, words))
