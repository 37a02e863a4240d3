"""Applies the lowering that a grammar's notation needs."""

from __future__ import annotations

from sax.errors import GrammarError, Location
from sax.grammar.dcg.declarations import Declarations
from sax.grammar.dcg.rewriting import rewriting
from sax.grammar.variants import FILLER, FILLS_ITSELF, TRACE
from sax.logic.program import Clause, Program, make_clause
from sax.logic.terms import NIL, Key, Struct, Var


class Movement:
    """`traces` are the categories that may be a trace. Those in `virtual` can only be one."""

    def __init__(
        self, format: str, declared: Declarations, rules: list[Clause], program: Program
    ) -> None:
        self._format = format
        self._declared = declared
        self._program = program
        self.traces: set[Key] = set()
        self.virtual: set[Key] = set()
        self.top_down: tuple[str, Location | None] | None = None  # why it all runs so, and where
        if format == "xgs":
            from sax.grammar.movement import xgs

            self.traces, self._without = xgs.slashed_categories(rules), xgs.without_slashes
        elif format == "gblg":
            from sax.grammar.movement import gblg

            self.traces = self.virtual = gblg.virtual_categories(rules, program)
            self._without = gblg.without_movers
        elif format == "xg":
            from sax.grammar.movement.xg.rules import Rules

            self._owing = Rules(rules, program)
            self.traces, self._without = self._owing.traces, self._owing.plain

    def plain(self, clause: Clause) -> Clause:
        """The rule with only its categories, words and conditions."""
        if self._format == "dcg":
            return clause
        with rewriting(clause) as rule:
            return rule.closed(rule.head, self._without(rule.body))

    def lower(self) -> None:
        if self._format == "dcg":
            return
        from sax.grammar.movement import gblg, xgs

        if self._format == "xgs":
            xgs.lower_slashes(self._program, self.traces)
        elif self._format == "xg":
            from sax.grammar.movement.xg.lowering import lower_owed_symbols

            self.top_down = lower_owed_symbols(self._owing)
        else:
            gblg.lower_movers(self._program, self.traces, self._bounding_nodes())
        for mark in (TRACE, FILLER, FILLS_ITSELF):
            self._program.add(make_clause(Struct(mark, (Var(),)), NIL, None, is_rule=True))

    def _bounding_nodes(self) -> dict[Key, str]:
        nodes = {}
        for name, arity, recorded, location in self._declared.bounding:
            keys = [k for k in self._program.categories if k[0] == name and arity in (None, k[1])]
            if not keys:
                raise GrammarError(f"the bounding node {name} is no category here", location)
            nodes.update(dict.fromkeys(keys, recorded))
        return nodes
