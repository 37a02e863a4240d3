"""`sax parse`."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import click

import sax
from sax.cli.formats import FORMATS, print_error, print_forest
from sax.cli.shared import ERROR, FAILED, OK, excerpt, grammar_options, say
from sax.textfiles import decode, read_text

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
@grammar_options
def parse(
    grammar: str,
    sentences: tuple[str, ...],
    source: str | None,
    backend: str,
    form: str,
    max_parses: int | None,
    show_all: bool,
    start: str | None,
    tokens: str,
    encoding: str | None,
    double_quotes: str,
) -> None:
    """Parse each SENTENCE with GRAMMAR: a DCG, .cfg, .pcfg or .fcfg file, or a bundled name.

    Put each sentence in quotes, and -- before one that begins with a dash. With no sentence and no
    --input, sentences are read from standard input.
    """
    if show_all and max_parses is not None:
        raise click.UsageError("give either --all or --max-parses")
    limit = None if show_all else _DEFAULT_PARSES if max_parses is None else max_parses
    loaded = sax.load(grammar, encoding=encoding, double_quotes=double_quotes)
    parser = sax.Parser(loaded, start, backend, tokens=tokens)
    status = OK
    for place, sentence in _sentences(sentences, source, encoding):
        try:
            forest = parser.parse(sentence)
            print_forest(form, sentence, forest, limit, place)
            status = max(status, OK if forest else FAILED)
        except sax.Error as error:
            print_error(form, sentence, error)
            say(f"error: {place}while parsing {excerpt(sentence)}: {error}")
            status = ERROR
    sys.exit(status)


def _sentences(
    given: tuple[str, ...], source: str | None, encoding: str | None
) -> Iterator[tuple[str, str]]:
    """Each sentence, after the words that say where it came from."""
    yield from (("", sentence) for sentence in given)
    if given and source is None:
        return
    is_stdin = source in (None, "-")
    lines = _standard_input(encoding) if is_stdin else read_text(str(source), encoding).split("\n")
    for number, line in enumerate(lines, 1):
        if line.strip():
            yield f"{'<stdin>' if is_stdin else source}:{number}: ", line


def _standard_input(encoding: str | None) -> Iterator[str]:
    """Line by line, so that a terminal or a pipe gets each answer at once."""
    if sys.stdin.isatty():
        say("Type one sentence a line, and Ctrl-D to stop.")
    for data in sys.stdin.buffer:
        if b"\0" in data or data.startswith((b"\xff\xfe", b"\xfe\xff")):
            data += sys.stdin.buffer.read()  # UTF-16 cannot be split at a byte.
        yield from decode(data, "<stdin>", encoding).removesuffix("\n").split("\n")
        sys.stdout.flush()
