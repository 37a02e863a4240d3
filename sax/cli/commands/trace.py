"""`sax trace`."""

from __future__ import annotations

import sys
from collections.abc import Callable

import click

import sax
from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import FAILED, OK, is_dialogue, say, show
from sax.forest.contract import NeedsWholeSearch, SteppingBackend
from sax.forest.forest import result_of
from sax.forest.render.counts import parses_text
from sax.grammar.export.rule_text import word_text
from sax.grammar.python_values import wrap
from sax.grammar.variants import written_key
from sax.input.lattice import graph_of
from sax.runtime.routes import Attempt
from sax.runtime.runner import Runner
from sax.runtime.sentences import marked_edges
from sax.workbench.trace.streams import traced


@click.command(short_help="Follow a parse step by step.")
@grammar_argument
@click.argument("sentence")
@click.option(
    "--backend",
    type=click.Choice(["sax", "pax", "bup"]),
    default="sax",
    show_default=True,
    help="The parsing method to follow.",
)
@click.option(
    "--spy-goal",
    multiple=True,
    metavar="CAT",
    help="With bup: stop whenever the category CAT is looked for.",
)
@click.option(
    "--spy-found",
    multiple=True,
    metavar="CAT",
    help="With bup: stop whenever a CAT has been found.",
)
@grammar_options
def trace(
    grammar: GrammarOptions,
    sentence: str,
    backend: str,
    spy_goal: tuple[str, ...],
    spy_found: tuple[str, ...],
) -> None:
    """Follow the parse of SENTENCE.

    With sax or pax, it prints what is found after each word, and which rules are then under way.
    With bup, it stops at each step and waits for a command: type h for help.
    """
    runner = grammar.runner(backend=backend)
    spies = {("goal", name) for name in spy_goal} | {("found", name) for name in spy_found}
    stepper = runner.backend if isinstance(runner.backend, SteppingBackend) else None
    if spies and stepper is None:
        raise click.UsageError("spy points need --backend bup")
    plan = runner.setup.plan
    for name in {name for _, name in spies} - {written_key(rule.key)[0] for rule in plan.rules}:
        raise sax.Error(f"there is no category {name} to spy on")
    if plan.is_top_down:
        raise sax.Error("this start goal runs top-down, so there is nothing to trace")
    forest = _step(runner, stepper, sentence, spies) if stepper else _flow(runner, sentence)
    if forest is not None:
        say(
            f"no parse: {forest.failure}" if forest.failure else parses_text(forest.count),
            error="no parse",
        )
    sys.exit(OK if forest is None or forest else FAILED)


def _flow(runner: Runner, sentence: str) -> sax.Forest:
    forest = runner.parse(sentence)  # This settles the tokens, which may take several tries.
    result = result_of(forest)
    again = sentence if result.lattice_edges else [wrap(token, None) for token in result.tokens]
    with traced(runner.setup) as tracer:
        runner.parse(again)
    for line in tracer.lines():
        show(line)
    if not tracer.positions:
        say("The handlers did not run: this sentence is empty, or was parsed top-down.")
    return forest


def _step(
    runner: Runner, backend: SteppingBackend, sentence: str, spies: set[tuple[str, str]]
) -> sax.Forest | None:
    forest, setup = runner.parse(sentence), runner.setup
    attempt = Attempt(setup, result_of(forest).tokens)
    if result_of(forest).lattice_edges is not None:
        if not setup.is_declarative:
            raise sax.Error("this grammar takes segmentations one by one: try --tokens longest")
        attempt = Attempt(setup, (), marked_edges(setup, graph_of(sax.Lattice(forest.tokens)))[0])
    edges = attempt.lattice
    words = (f"{at} {word_text(word)}" for at, outgoing in enumerate(edges) for word, _ in outgoing)
    show(f"Sentence: {' '.join(words)} {len(edges) - 1}")
    try:
        found = backend.trace(edges, attempt.procedures, _asker(), show, spies)
    except NeedsWholeSearch:
        raise sax.Error(
            "from here the sentence is parsed top-down, which cannot be traced"
        ) from None
    return None if found is None else forest


def _asker() -> Callable[[], str | None]:
    if not is_dialogue():
        return _ask
    from sax.cli.prompt.editor import Editor

    editor = Editor("trace")

    def ask() -> str:
        line = editor.read(lambda: "> ")
        return "q" if line is None else line

    return ask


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
