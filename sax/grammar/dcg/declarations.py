"""The directives that sax adds to Prolog's."""

from __future__ import annotations

from sax.errors import GrammarError, Location
from sax.grammar.core import TOKEN_MODES, TokenMode
from sax.logic.terms import CONS, NIL, Struct, Term, is_struct, operands

_CHOICES: dict[str, tuple[str, ...]] = {"tokens": TOKEN_MODES, "morphology": ("english",)}


class Declarations:
    def __init__(self, format: str) -> None:
        self.format = format
        self.token_mode: TokenMode = "words"
        self.is_english = False
        # For each bounding node: its name, its arity or None, and what a trace records of it.
        self.bounding: list[tuple[str, int | None, str, Location]] = []

    def take(self, goal: Term, location: Location) -> bool:
        """Apply the directive if it is one of sax's, and say whether it was.

        In a plain DCG, an ill-formed one such as `tokens(foo)` may be the file's own predicate.
        """
        if not isinstance(goal, Struct):
            return False
        if goal.name == "bounding" and self.format == "gblg":
            for node in (node for arg in goal.args for node in operands(arg, ",", CONS)):
                if node != NIL:
                    self._bounding(node, location)
            return True
        if goal.name not in _CHOICES or len(goal.args) != 1:
            return False
        if goal.args[0] not in _CHOICES[goal.name]:
            if self.format == "dcg":
                return False
            raise GrammarError(f"{goal.name} is {' or '.join(_CHOICES[goal.name])}", location)
        if goal.name == "tokens":
            self.token_mode = goal.args[0]
        else:
            self.is_english = True
        return True

    def _bounding(self, node: Term, location: Location) -> None:
        node, alias = node.args if is_struct(node, "as", 2) else (node, None)
        name, arity = node.args if is_struct(node, "//", 2) else (node, None)
        if type(name) is not str or not isinstance(arity, int | None) or alias not in (None, "s"):
            cause = "a bounding node is written as `name`, `name//arity` or `name as s`"
            raise GrammarError(cause, location)
        self.bounding.append((name, arity, alias or name, location))
