"""The largest constituents of a sentence that has no parse."""

from __future__ import annotations

from collections import Counter

from sax.engine.sequential import Sax
from sax.forest.contract import Edges
from sax.grammar.core import is_hidden
from sax.grammar.export.rule_text import RuleWriter
from sax.grammar.variants import has_gap
from sax.logic.terms import Key, Term
from sax.runtime.routes import Attempt
from sax.runtime.setup import Setup
from sax.workbench.explain.charts import bounded_streams, forgiving_procedures
from sax.workbench.explain.one_fault import Forgiving


def largest_pieces(setup: Setup, attempt: Attempt, edges: Edges) -> list[tuple[str, int, int]]:
    """The fewest pieces that cover the sentence, as category and span. A bare word's is empty."""
    plan = setup.plan
    uses = Counter(element.key for rule in plan.rules for element in rule.body)
    engine = Sax(plan, Forgiving(setup.evaluator))
    chart = engine.new_chart(forgiving_procedures(attempt))
    # For each position: the cost of the best cover up to it, and that cover's last piece.
    covers: dict[int, tuple[tuple[int, int, int], int, Key | None, Term]] = {
        0: ((0, 0, 0), 0, None, None)
    }

    def offer(start: int, end: int, key: Key | None, term: Term) -> None:
        if start in covers:
            pieces, bare, rarity = covers[start][0]
            if key is None:
                bare += 1
            else:
                # Of categories over the same words, the one that most rules use says the most.
                rarity -= uses[key]
            cost = pieces + 1, bare, rarity
            if end not in covers or cost < covers[end][0]:
                covers[end] = cost, start, key, term

    for stream, constituents in bounded_streams(chart, edges, is_filtered=False):
        for instance, start in constituents:
            key = engine.compiled.keys[instance.symbol]  # type: ignore[index]
            if not is_hidden(key[0]) and not has_gap(key):
                offer(start, stream.position, key, instance.term)
        for _, end in edges[stream.position]:
            offer(stream.position, end, None, None)
    pieces, end, writer = [], len(edges) - 1, RuleWriter(plan)
    while end in covers and end:
        _, start, last, term = covers[end]
        pieces.append((writer.instance(last, term) if last else "", start, end))
        end = start
    return pieces[::-1]
