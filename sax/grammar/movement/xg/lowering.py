"""Chooses between the two lowerings."""

from __future__ import annotations

from sax.errors import Location
from sax.grammar.movement.xg.bounded import Bounded
from sax.grammar.movement.xg.effects import Effects, NeedsThreading
from sax.grammar.movement.xg.rules import Rules
from sax.grammar.movement.xg.threaded import Threaded


def lower_owed_symbols(rules: Rules) -> tuple[str, Location | None] | None:
    """Returns why the grammar must run top-down, and the rule that shows it, if it must."""
    if not (rules.owed or rules.has_gaps or rules.nameless):
        return None
    rules.take_categories()
    try:
        if rules.has_gaps:
            raise NeedsThreading("gap(X) may skip any number of symbols", rules.first_gap)
        Bounded(rules, Effects(rules)).lower()
    except NeedsThreading as need:
        Threaded(rules).lower()
        return need.cause, need.location
    return None
