"""Runs every check."""

from __future__ import annotations

from sax.errors import Location
from sax.grammar.planning.plan import Plan
from sax.grammar.source import Source
from sax.workbench.checks import costs, derivations
from sax.workbench.checks.findings import Finding
from sax.workbench.checks.slips import words_in_double_quotes
from sax.workbench.checks.text import check_text
from sax.workbench.checks.usage import Usage
from sax.workbench.without_cuts import without_cuts


def check_grammar(source: Source, plan: Plan) -> list[Finding]:
    """Problems before notes, each in the order of the files."""
    grammar, usage = plan.grammar, Usage(plan.grammar, plan.goal)
    has_cuts = plan.has_procedures  # A cut hides the categories before it inside a procedure.
    findings = [
        *usage.findings(),
        *check_text(source, grammar),
        *words_in_double_quotes(plan),
        *derivations.unproductive(grammar, usage.undefined | grammar.traces),
        *derivations.impossible_rules(without_cuts(grammar, plan.goal) if has_cuts else grammar),
        *derivations.cycles_in(plan),
        *costs.top_down_parts(plan),
        *costs.unpacked_arguments(plan),
    ]
    files = {name: number for number, name in enumerate(grammar.texts)}

    def order(finding: Finding) -> tuple[bool, int, int]:
        location = finding.location or Location("")
        return not finding.is_problem, files.get(location.file, len(files)), location.line or 0

    return sorted(dict.fromkeys(findings), key=order)
