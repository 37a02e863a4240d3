"""`sax trace`."""

from __future__ import annotations

import sys

import click

import sax
from sax.cli.options import grammar_options
from sax.cli.shared import FAILED, OK, Given, say, show
from sax.forest.contract import NeedsWholeSearch
from sax.forest.values import wrap
from sax.grammar.spelling import word_text
from sax.grammar.variants import written_key
from sax.sentences import marked_edges
from sax.strategy import Attempt
from sax.suites import parses_text


@click.command(short_help="Follow a parse step by step.")
@click.argument("grammar")
@click.argument("sentence")
@click.option(
    "--backend", type=click.Choice(["sax", "pax", "bup"]), default="sax", show_default=True
)
@click.option(
    "--spy-goal", multiple=True, metavar="CAT", help="BUP: stop where CAT becomes a goal."
)
@click.option(
    "--spy-found", multiple=True, metavar="CAT", help="BUP: stop where a CAT is finished."
)
@grammar_options
def trace(
    grammar: Given,
    sentence: str,
    backend: str,
    spy_goal: tuple[str, ...],
    spy_found: tuple[str, ...],
) -> None:
    """Follow the parse of SENTENCE.

    With sax or pax, it prints the identifiers that pass along the sentence. With bup, it takes
    commands from standard input: type h for help.
    """
    parser = grammar.parser(backend=backend)
    spies = {("goal", name) for name in spy_goal} | {("found", name) for name in spy_found}
    if spies and backend != "bup":
        raise click.UsageError("spy points need --backend bup")
    plan = parser._setup.plan
    for name in {name for _, name in spies} - {written_key(rule.key)[0] for rule in plan.rules}:
        raise sax.Error(f"there is no category {name} to spy on")
    if plan.is_top_down:
        raise sax.Error("this start goal runs top-down, so there is nothing to trace")
    forest = _step(parser, sentence, spies) if backend == "bup" else _flow(parser, sentence)
    if forest is not None:
        say(f"no parse: {forest.failure}" if forest.failure else parses_text(forest.count))
    sys.exit(OK if forest is None or forest else FAILED)


def _flow(parser: sax.Parser, sentence: str) -> sax.Forest:
    from sax.workbench.tracing import traced

    forest = parser.parse(sentence)  # This settles the tokens, which may take several tries.
    again = sentence if forest._lattice_edges else [wrap(token, None) for token in forest._tokens]
    with traced(parser._setup) as tracer:
        parser.parse(again)
    for line in tracer.lines():
        show(line)
    if not tracer.positions:
        say("The handlers did not run: this sentence is empty, or was parsed top-down.")
    return forest


def _step(parser: sax.Parser, sentence: str, spies: set[tuple[str, str]]) -> sax.Forest | None:
    forest, setup = parser.parse(sentence), parser._setup
    attempt = Attempt(setup, forest._tokens)
    if forest._lattice_edges is not None:
        if not setup.is_declarative:
            raise sax.Error("this grammar takes segmentations one by one: try --tokens longest")
        attempt = Attempt(setup, (), marked_edges(setup, sax.Lattice(forest.tokens))[0])
    edges = attempt.lattice
    words = (f"{at} {word_text(word)}" for at, outgoing in enumerate(edges) for word, _ in outgoing)
    show(f"Sentence: {' '.join(words)} {len(edges) - 1}")
    try:
        found = parser._backend.trace(edges, attempt.procedures, _ask, show, spies)  # type: ignore[attr-defined]
    except NeedsWholeSearch:
        raise sax.Error(
            "from here the sentence is parsed top-down, which cannot be traced"
        ) from None
    return None if found is None else forest


def _ask() -> str | None:
    """A script's commands are echoed, so that its output reads like a dialogue."""
    is_typed = sys.stdin is not None and sys.stdin.isatty()
    if is_typed:
        print("> ", end="")
    sys.stdout.flush()
    line = sys.stdin.readline() if sys.stdin is not None else ""
    if is_typed and not line:
        show()
        return "q"
    if line.strip() and not is_typed:
        show(f"> {line.strip()}")
    return line or None
