"""What `sax parse` does, once its options are read."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing

import sax
from sax.cli.formats import Format, Input
from sax.cli.printer import Printer
from sax.cli.shared import Given, say
from sax.textfiles import open_binary, read_lines

DEFAULT_PARSES = 10


def parse_sentences(
    grammar: Given,
    sentences: tuple[str, ...],
    backend: str = "sax",
    form: str = "tree",
    source: str | None = None,
    limit: int | None = DEFAULT_PARSES,
    best: int | None = None,
    explain: bool | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    scheduler: str | None = None,
) -> None:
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
    inputs = _inputs(sentences, "-" if reads_stdin else source, grammar)
    with Printer(is_live=reads_stdin) as printer:
        if reads_stdin and sys.stdin.isatty():
            say("Type one sentence a line, and Ctrl-D to stop.")
            printer.hide_progress()
        if scheduler is None and (jobs or 1) == 1:
            _parse_here(parser, layout, inputs, timeout, printer)
        else:
            _parse_in_workers(parser, layout, inputs, timeout, printer, jobs, scheduler)
    if source is not None and not reads_stdin and not printer.sentences:
        say(f"warning: {source}: there are no sentences in this file")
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
    import select

    try:
        return bool(select.select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):
        return True


def _inputs(given: tuple[str, ...], source: str | None, grammar: Given) -> Iterator[Input]:
    yield from (Input("", sentence) for sentence in given)
    if source is None:
        return
    name = "<stdin>" if source == "-" else source
    with ExitStack() as stack:
        file = sys.stdin.buffer if source == "-" else stack.enter_context(open_binary(source))
        for number, line in enumerate(read_lines(file, name, grammar.encoding, grammar.limits), 1):
            if line.strip():
                yield Input(f"{name}:{number}: ", line)
