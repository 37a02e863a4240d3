"""`sax check`."""

from __future__ import annotations

import sys

import click

import sax
from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import FAILED, OK, say, show
from sax.loader import shared_part_of
from sax.workbench.checks.report import check_grammar


@click.command(short_help="Look for mistakes in a grammar.")
@grammar_argument
@grammar_options
def check(grammar: GrammarOptions) -> None:
    """Look for mistakes in GRAMMAR, and note what will be slow.

    A mistake is, for example, a category that has no rules, or a rule that can never apply. The
    exit status is 1 if there is one. Notes about speed do not count.
    """
    loaded = sax.Grammar(grammar.source(), _is_quiet=True)
    shared = shared_part_of(loaded)
    for warning in shared.core.warnings:
        if not warning.is_a_finding:
            say(f"warning: {warning.message}")
    findings = check_grammar(shared.source, grammar.runner(loaded).setup.plan)
    for finding in findings:
        phrases = {"failed": f" {finding.kind}:"} if finding.is_problem else {"note": " note:"}
        show(finding, **phrases)
    problems = sum(finding.is_problem for finding in findings)
    verdict, notes = _counted(problems, "problem"), _counted(len(findings) - problems, "note")
    say(f"{verdict}, {notes}", **{"error" if problems else "passed": verdict})
    sys.exit(FAILED if problems else OK)


def _counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count or 'no'} {noun}s"
