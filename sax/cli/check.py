"""`sax check`."""

from __future__ import annotations

import sys
import warnings

import click

from sax.cli.options import grammar_options
from sax.cli.shared import FAILED, OK, Given, say, show


@click.command(short_help="Look for mistakes in a grammar.")
@click.argument("grammar")
@grammar_options
def check(grammar: Given) -> None:
    """Look for mistakes in GRAMMAR, and note what will be slow.

    The exit status is 1 if there is a problem. Notes do not count.
    """
    from sax.workbench.checks.report import check_grammar

    with warnings.catch_warnings(record=True) as caught:
        loaded = grammar.load()
    # Undefined categories get a line each below.
    others = [text for each in caught if " no rules" not in (text := str(each.message))]
    for text in others:
        say(f"warning: {text}")
    findings = check_grammar(loaded._source, grammar.parser(loaded)._setup.plan)
    for finding in findings:
        show(finding)
    problems = sum(finding.is_problem for finding in findings)
    counts = {"problem": problems, "note": len(findings) - problems}
    say(", ".join(f"{count or 'no'} {name}{'s' * (count != 1)}" for name, count in counts.items()))
    sys.exit(FAILED if problems else OK)
