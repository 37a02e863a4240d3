"""`sax parse`."""

from __future__ import annotations

import math
import select
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing

import click

import sax
from sax.cli.formats import FORMATS, Format, Input
from sax.cli.printer import Printer
from sax.cli.shared import Given, grammar_options, say
from sax.textfiles import open_binary, read_lines

_DEFAULT_PARSES = 10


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
    help=f"Show at most N parses of a sentence.  [default: {_DEFAULT_PARSES}]",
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
    limit = None if show_all else _DEFAULT_PARSES if max_parses is None else max_parses
    parser = grammar.parser(backend=backend)
    if best and not parser._setup.plan.grammar.has_weights:
        say("warning: this grammar has no weights, so all its parses are equally probable")
    if form == "svg" and (len(sentences) > 1 or source):
        say("warning: each sentence gets a picture of its own, and a file can hold only one")
    reads_stdin = source == "-" or (source is None and not sentences)
    if reads_stdin and sys.stdin is None:
        raise sax.Error("there are no sentences, and standard input is closed")
    is_typed = sys.stdin.isatty() if reads_stdin else source is None
    explains = form == "tree" and is_typed if explain is None else explain
    has_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    layout = Format(form, best or limit, has_unicode, bool(best), explains, bool(explain))
    inputs = _inputs(sentences, "-" if reads_stdin else source, grammar.encoding)
    with Printer(is_live=reads_stdin) as printer:
        if reads_stdin and sys.stdin.isatty():
            say("Type one sentence a line, and Ctrl-D to stop.")
            printer.hide_progress()
        if scheduler is None and (jobs or 1) == 1:
            _parse_here(parser, layout, inputs, timeout, printer)
        else:
            _parse_in_workers(parser, layout, inputs, timeout, printer, jobs, scheduler)
    sys.exit(printer.status)


def _parse_here(
    parser: sax.Parser,
    layout: Format,
    inputs: Iterator[Input],
    timeout: float | None,
    printer: Printer,
) -> None:
    """Without a timeout each parse is printed as it is read out, since there may be very many."""
    for given in inputs:
        if timeout is None:
            try:
                printer.write(layout.lines(parser, given))
            except sax.Error as error:
                printer.write(layout.error_lines(given, error))
        else:
            from sax.batch.worker import run_one

            printer.write(
                layout.outcome(given, run_one(parser, layout.listed, given, timeout, True))
            )
        printer.sentence_done()


def _parse_in_workers(
    parser: sax.Parser,
    layout: Format,
    inputs: Iterator[Input],
    timeout: float | None,
    printer: Printer,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    from sax.batch.cluster import dask_executor
    from sax.batch.dispatch import run_in_order

    with ExitStack() as stack:
        executor = None
        if scheduler is not None:
            executor, threads = stack.enter_context(dask_executor(scheduler, parser))
            jobs = jobs or threads
        ready = _is_stdin_ready if printer.is_live else lambda: True
        results = run_in_order(parser, layout.listed, inputs, jobs, executor, timeout, ready)
        for given, outcome in stack.enter_context(closing(results)):
            printer.write(layout.outcome(given, outcome))
            printer.sentence_done()


def _is_stdin_ready() -> bool:
    """A finished answer must not wait for a line that its reader will only send after it."""
    try:
        return bool(select.select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):
        return True


def _inputs(given: tuple[str, ...], source: str | None, encoding: str | None) -> Iterator[Input]:
    yield from (Input("", sentence) for sentence in given)
    if source is None:
        return
    name = "<stdin>" if source == "-" else source
    with ExitStack() as stack:
        file = sys.stdin.buffer if source == "-" else stack.enter_context(open_binary(source))
        for number, line in enumerate(read_lines(file, name, encoding), 1):
            if line.strip():
                yield Input(f"{name}:{number}: ", line)
