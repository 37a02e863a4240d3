"""Prolog exceptions: the standard error terms, and how to say them in words."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from sax.errors import ConditionError, Error, GrammarError
from sax.logic.program import Clause, owner_of
from sax.logic.syntax.writer import write_term
from sax.logic.terms import Struct, Term, Var, args_of, deref, is_struct, key_of, live_term

_Error = TypeVar("_Error", bound=Error)


class Thrown(Exception):
    """A term on its way to a `catch/3`. It has an `error` if another machine let it pass."""

    def __init__(self, ball: Term, error: UncaughtError | None = None) -> None:
        super().__init__()
        self.ball = ball
        self.error = error


class UncaughtError(ConditionError):
    """No `catch/3` took the `ball`, which is frozen."""

    ball: Term

    def __reduce__(self) -> tuple[object, ...]:
        return ConditionError, self.args


class Refused(Exception):
    """The goal asks for something that sax does not do. `catch/3` cannot hide that."""

    def __init__(self, cause: str, kind: type[Error] = GrammarError) -> None:
        super().__init__(cause)
        self.kind = kind  # of the error that the user gets


class ForeignError(Exception):
    """A Python predicate raised an exception, or returned something that is no answer."""


class ForeignConditionError(ConditionError):
    """What the user gets for a `ForeignError`. Parsing another way would not help."""


def error(name: str, *details: Term) -> Thrown:
    return Thrown(Struct("error", (live_term(name, details), Var())))


def type_error(wanted: str, culprit: Term) -> Thrown:
    """A type error, or an instantiation error if the culprit is unbound."""
    if type(deref(culprit)) is Var:
        return error("instantiation_error")
    return error("type_error", wanted, culprit)


_WORDS = {
    ("instantiation_error", 0): "an argument is unbound where a value is needed",
    ("type_error", 2): "type error: expected {0}, found {1}",
    ("domain_error", 2): "domain error: expected {0}, found {1}",
    ("existence_error", 2): "unknown {0} {1}",
    ("permission_error", 3): "no permission to {0} the {1} {2}",
    ("evaluation_error", 1): "arithmetic error: {0}",
    ("syntax_error", 1): "syntax error: {0}",
}


def blamed(kind: type[_Error], cause: str, clause: Clause | None) -> _Error:
    if clause is None:
        return kind(cause)
    return kind(f"in {owner_of(clause)}: {cause}", clause.location)


@contextmanager
def blaming(clause: Clause) -> Iterator[None]:
    """A clause that cannot even be compiled is the grammar's fault, not its caller's."""
    try:
        yield
    except Thrown as thrown:
        raise blamed(GrammarError, describe(thrown.ball), clause) from None


def describe(ball: Term) -> str:
    formal: Term = deref(ball.args[0]) if is_struct(ball, "error", 2) else None
    if is_struct(formal, "existence_error", 2) and formal.args[0] == "matching_rule":
        return f"no => rule matches {write_term(formal.args[1], limit=80)}"
    if (type(formal) is str or isinstance(formal, Struct)) and key_of(formal) in _WORDS:
        details = [write_term(arg, limit=80) for arg in args_of(formal)]
        return _WORDS[key_of(formal)].format(*details)
    return f"nothing caught the exception {write_term(ball, limit=200)}"
