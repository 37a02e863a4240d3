"""`sax parse`."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from contextlib import ExitStack, closing

import click

import sax
from sax.cli import shell_completion
from sax.cli.colour import has_colour
from sax.cli.inputs import Input, Inputs
from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import is_dialogue, say, write_utf_8
from sax.cli.output_formats import FORMATS, STYLED_FORMATS, Format, FormatName
from sax.cli.printer import Printer
from sax.cli.progress import Progress
from sax.forest.render.style import Style
from sax.parser import runner_of
from sax.runtime.runner import Runner

_DEFAULT_PARSES = 10


@click.command(short_help="Parse sentences and print their parses.")
@grammar_argument
@click.argument("sentences", nargs=-1, metavar="[SENTENCE]...")
@click.option(
    "--input",
    "source",
    metavar="FILE|-",
    shell_complete=shell_completion.files,
    help="Read sentences from this file, one a line. - is standard input.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS),
    default="tree",
    show_default=True,
    help="Show each parse as an outline, in brackets, or as the start category with its "
    "arguments. Or show the number of parses, a line of JSON, or a picture. penn is the Penn "
    "Treebank's brackets, latex is for the forest package, and dot is one Graphviz graph of all "
    "the parses.",
)
@click.option(
    "--hide-features", is_flag=True, help="Show categories without their arguments or features."
)
@click.option("--fold", is_flag=True, help="Show a chain of only children as one node.")
@click.option(
    "--max-parses",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Show at most N parses of a sentence.  [default: {_DEFAULT_PARSES}]",
)
@click.option("--all", "show_all", is_flag=True, help="Show every parse.")
@click.option(
    "--best",
    type=click.IntRange(min=1),
    metavar="K",
    help="Show the K most probable parses, if the rules have weights.",
)
@click.option(
    "--explain/--no-explain",
    default=None,
    help="Say in full why a sentence has no parse, and where the parses of an ambiguous one "
    "differ. Without either flag, failures are explained if you type the sentence and the format "
    "is tree.",
)
@click.option(
    "--backend",
    default="sax",
    metavar="NAME",
    shell_complete=shell_completion.backends(),
    help="The parsing method: sax, pax, bup or topdown. All find the same parses.  [default: sax]",
)
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Parse in N processes at once."
)
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, max=1e8, min_open=True),
    metavar="SECONDS",
    help="Give up on a sentence after this long, and go on to the next.",
)
@click.option("--scheduler", metavar="ADDRESS", help="Parse on the Dask cluster at this address.")
@grammar_options
def parse(
    grammar: GrammarOptions,
    sentences: tuple[str, ...],
    source: str | None,
    backend: str,
    form: FormatName,
    hide_features: bool,
    fold: bool,
    max_parses: int | None,
    show_all: bool,
    best: int | None,
    explain: bool | None,
    jobs: int | None,
    timeout: float | None,
    scheduler: str | None,
) -> None:
    """Parse each SENTENCE with GRAMMAR: a grammar file, or a bundled name such as english.

    \b
    Examples:
      sax parse english "I saw the man in the park."
      sax parse my.dcg --input sentences.txt --format count

    Put each sentence in quotes, and -- before one that begins with a dash. With no sentence and no
    --input, sentences are read from standard input. On a terminal that is a prompt, where Tab
    completes words and you can try out rules.
    """
    if [show_all, max_parses is not None, best is not None].count(True) > 1:
        raise click.UsageError("give either --all or --max-parses or --best")
    if timeout is not None and math.isnan(timeout):
        raise click.UsageError("--timeout must be a number of seconds")
    style = Style(features=not hide_features, fold=fold)
    _warn_of_idle_options(form, style, is_limited=max_parses is not None or best is not None)
    if form == "latex":
        write_utf_8()  # LaTeX has no escape for a character that all its engines read.
    if max_parses is None and not show_all:
        max_parses = best or _DEFAULT_PARSES
    reads_stdin = source == "-" or (source is None and not sentences)
    is_typed = (sys.stdin is not None and sys.stdin.isatty()) if reads_stdin else source is None
    layout = Format(
        form,
        max_parses,
        has_unicode=(sys.stdout.encoding or "").lower().startswith("utf"),
        is_ranked=best is not None,
        explains_failure=(form == "tree" and is_typed) if explain is None else explain,
        explains_ambiguity=bool(explain),
        style=style,
        has_colour=has_colour(sys.stdout),
        is_brief=form == "count" and not is_typed,
    )
    if source is None and not sentences and is_dialogue():
        if scheduler is not None or (jobs or 1) > 1:
            say("warning: the prompt parses one sentence at a time, and uses no workers")
        sys.exit(_prompt(grammar, backend, layout, timeout))
    runner = grammar.runner(backend=backend)
    _warn_if_unweighted(runner, layout)
    if form == "svg" and (len(sentences) > 1 or source):
        say("warning: each sentence gets a picture of its own, and a file can hold only one")
    if reads_stdin and sys.stdin is None:
        raise sax.Error("there are no sentences, and standard input is closed")
    inputs = Inputs(sentences, "-" if reads_stdin else source, grammar)
    progress = Progress(inputs.total, is_wanted=not (reads_stdin and is_typed))
    with Printer(reads_stdin, progress) as printer:
        if reads_stdin and is_typed:
            keys = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"
            say(f"Type one sentence a line, and {keys} to stop.")
        if scheduler is None and (jobs or 1) == 1:
            _parse_here(runner, layout, inputs, timeout, printer)
        else:
            _parse_in_workers(runner, layout, inputs, timeout, printer, jobs, scheduler)
    if source is not None and not reads_stdin and not progress.done:
        say(f"warning: {source}: there are no sentences in this file")
    sys.exit(printer.status)


def _warn_of_idle_options(form: FormatName, style: Style, is_limited: bool) -> None:
    for flag, is_given in (("--hide-features", not style.features), ("--fold", style.fold)):
        if is_given and form not in STYLED_FORMATS:
            say(f"warning: {flag} does nothing in the {form} format")
    if form == "dot" and is_limited:
        say("warning: the dot format shows all the parses, whatever --best or --max-parses says")


def _warn_if_unweighted(runner: Runner, layout: Format) -> None:
    if layout.is_ranked and not runner.grammar.core.has_weights:
        say("warning: this grammar has no weights, so all its parses are equally probable")


def _prompt(grammar: GrammarOptions, backend: str, layout: Format, timeout: float | None) -> int:
    from sax.cli.prompt.live_grammar import LiveGrammar
    from sax.cli.prompt.loop import Prompt

    def parse_one(runner: Runner, sentence: str) -> int:
        with Printer(True, Progress(lambda: 1, is_wanted=False)) as printer:
            _parse_here(runner, layout, [Input("", sentence)], timeout, printer)
        return printer.status

    live = LiveGrammar(grammar, backend)
    _warn_if_unweighted(runner_of(live.parser), layout)
    return Prompt(live, parse_one).run()


def _parse_here(
    runner: Runner, layout: Format, inputs: Iterable[Input], timeout: float | None, printer: Printer
) -> None:
    """Without a timeout each parse is printed as it is read out, since there may be very many."""
    for given in inputs:
        if timeout is None:
            try:
                printer.write(layout.lines(runner, given))
            except sax.Error as error:
                printer.write(layout.error_lines(given, error))
        else:
            from sax.batch.remote import run_one

            outcome = run_one(runner, layout.listed, given, timeout, may_use_signals=True)
            printer.write(layout.outcome(given, outcome))
        printer.progress.advance()


def _parse_in_workers(
    runner: Runner,
    layout: Format,
    inputs: Inputs,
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
            executor, threads = stack.enter_context(dask_executor(scheduler, runner))
            jobs = jobs or threads
        results = run_in_order(
            runner, layout.listed, inputs, jobs, executor, timeout, inputs.is_ready
        )
        for given, outcome in stack.enter_context(closing(results)):
            printer.write(layout.outcome(given, outcome))
            printer.progress.advance()
