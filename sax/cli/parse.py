"""`sax parse`."""

from __future__ import annotations

import math

import click

from sax.cli.formats import FORMATS
from sax.cli.options import grammar_options
from sax.cli.parsing import DEFAULT_PARSES, parse_sentences
from sax.cli.shared import Given


@click.command(short_help="Parse sentences and print their parses.")
@click.argument("grammar")
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
@click.option("--input", "source", metavar="FILE|-", help="Read sentences from here, one a line.")
@click.option(
    "--backend", default="sax", metavar="NAME", help="sax (default), pax, bup or topdown."
)
@click.option("--format", "form", type=click.Choice(FORMATS), default="tree", show_default=True)
@click.option(
    "--max-parses",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Show at most N parses of a sentence.  [default: {DEFAULT_PARSES}]",
)
@click.option("--all", "show_all", is_flag=True, help="Show every parse.")
@click.option(
    "--best", type=click.IntRange(min=1), metavar="K", help="Show the K most probable parses."
)
@click.option(
    "--explain/--no-explain",
    default=None,
    help="Say in full why there is no parse, or where the parses differ.  "
    "[default: the first, for trees of sentences that are typed]",
)
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help="Use N worker processes.")
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, max=1e8, min_open=True),
    metavar="SECONDS",
    help="Give up on a sentence after this long.",
)
@click.option("--scheduler", metavar="ADDRESS", help="Use the workers of this Dask scheduler.")
@grammar_options
def parse(
    grammar: Given,
    sentences: tuple[str, ...],
    source: str | None,
    backend: str,
    form: str,
    max_parses: int | None,
    show_all: bool,
    best: int | None,
    explain: bool | None,
    jobs: int | None,
    timeout: float | None,
    scheduler: str | None,
) -> None:
    """Parse each SENTENCE with GRAMMAR: a grammar file, or a bundled name such as english.

    Put each sentence in quotes, and -- before one that begins with a dash. With no sentence and no
    --input, sentences are read from standard input.
    """
    if show_all + (max_parses is not None) + (best is not None) > 1:
        raise click.UsageError("give either --all or --max-parses or --best")
    if timeout is not None and math.isnan(timeout):
        raise click.UsageError("--timeout must be a number of seconds")
    limit = None if show_all else DEFAULT_PARSES if max_parses is None else max_parses
    parse_sentences(
        grammar, sentences, backend, form, source, limit, best, explain, jobs, timeout, scheduler
    )
