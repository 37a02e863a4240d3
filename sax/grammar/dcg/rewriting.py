"""Tools for lowerings that turn rules, as written, into other rules of the same program."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from sax.errors import GrammarError
from sax.grammar.dcg.bodies import CHOICES, TESTS, shape
from sax.logic.freezing import fresh_values, thaw
from sax.logic.program import Clause, make_clause, owner_of
from sax.logic.terms import NIL, Struct, Term, conjunction, deref, operands
from sax.solver.translation import is_delay

_CONNECTIVES = {(",", 2), *CHOICES, *TESTS}


class OpenRule:
    """A live copy of a rule."""

    def __init__(self, clause: Clause) -> None:
        values = fresh_values()
        self.clause = clause
        self.head, self.body = thaw(clause.head, values), thaw(clause.body, values)
        self._pushback = thaw(clause.pushback, values)

    def closed(self, head: Term, body: Term) -> Clause:
        """A new rule, which messages blame on this one."""
        clause = self.clause
        return make_clause(
            head, body, clause.location, owner_of(clause), is_rule=True, pushback=self._pushback
        )


@contextmanager
def rewriting(clause: Clause) -> Iterator[OpenRule]:
    try:
        yield OpenRule(clause)
    except RecursionError:
        raise GrammarError("this rule's brackets nest too deeply", clause.location) from None


def items_of(body: Term) -> list[Term]:
    return operands(body, ",")


def sequence(items: Sequence[Term]) -> Term:
    return conjunction(items, NIL)


def either(options: Sequence[Term]) -> Term:
    term = options[-1]
    for option in reversed(options[:-1]):
        term = Struct(";", (option, term))
    return term


def condition(name: str, *args: Term) -> Term:
    return Struct("{}", (Struct(name, args),))


FAILURE = Struct("{}", ("fail",))


def map_leaves(body: Term, change: Callable[[Term], Term]) -> Term:
    """The same control constructs, around changed items."""
    body = deref(body)
    key = shape(body)
    if key == (",", 2):
        return sequence([map_leaves(item, change) for item in items_of(body)])
    if key in CHOICES:
        return either([map_leaves(option, change) for option in operands(body, ";", "|")])
    if key in _CONNECTIVES or key == ("\\+", 1):
        return Struct(body.name, tuple(map_leaves(part, change) for part in body.args))
    if is_delay(body, ()):
        return Struct("&", (map_leaves(body.args[0], change), body.args[1]))
    return change(body)
