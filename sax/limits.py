"""The limits that stop a load or a parse that would not end, and which of them are in force."""

from __future__ import annotations

import math
from contextvars import ContextVar, Token
from dataclasses import dataclass
from typing import Any

from sax.errors import Error, LimitError, Location

_TERMS_PER_TOKEN = 30  # A long input may have a term that is larger in proportion.
_COPIES = 4


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Passing one raises `LimitError`. Give only those to change: `Limits(steps=10**8)`."""

    tokens: int = 1_000_000  # in a sentence
    term_depth: int = 100_000
    term_size: int = 250_000
    chart_mb: int = 800  # as estimated from its entries
    steps: int = 2_000_000  # of the solver, from one solution to the next
    solutions: int = 250_000  # of one goal
    instances: int = 1000  # of a category that derives itself, over the same words
    include_depth: int = 50
    file_mb: int = 100

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if type(value) is not int or value < 1:
                raise Error(f"the limit {name} is a positive whole number, not {value!r}")


DEFAULTS = Limits()


def checked_limits(limits: object, default: Limits = DEFAULTS) -> Limits:
    if not isinstance(limits, Limits | None):
        raise Error("limits is a sax.Limits, such as sax.Limits(steps=10**8)")
    return limits or default


class Within:
    """A context manager that puts limits in force, in this thread or task and in its children."""

    __slots__ = ("_token", "is_quiet", "limits", "spare", "work")

    def __init__(self, limits: Limits, tokens: float = 0, is_quiet: bool = False) -> None:
        self.limits = limits
        self.spare = _TERMS_PER_TOKEN * tokens
        self.is_quiet = is_quiet  # whether a condition's output is dropped
        self.work = 0  # the parts of large terms that have been copied

    def __enter__(self) -> None:
        self._token: Token[Within] = _IN_FORCE.set(self)

    def __exit__(self, kind: Any, error: BaseException | None, _: Any) -> None:
        _IN_FORCE.reset(self._token)
        if kind is MemoryError or kind is RecursionError:
            assert error is not None
            error.__traceback__ = None  # Its frames hold what filled the memory.
            cause = (
                "there is not enough memory" if kind is MemoryError else "it is nested too deeply"
            )
            raise LimitError(f"stopped, because {cause}") from None


# Outside a load or a parse, terms are the caller's own affair.
_IN_FORCE = ContextVar("sax limits", default=Within(DEFAULTS, math.inf))  # noqa: B039
in_force = _IN_FORCE.get


def exceeded(
    name: str, cause: str, location: Location | None = None, limits: Limits | None = None
) -> LimitError:
    value = getattr(limits or in_force().limits, name)
    return LimitError(f"{cause} (the limit {name} is {value:,})", location)


def allow_tokens(count: int) -> None:
    within = in_force()
    if count > within.limits.tokens and within.spare < math.inf:
        raise TooMuchInput(exceeded("tokens", "this sentence is too long")._cause)
    within.spare = max(within.spare, _TERMS_PER_TOKEN * count)


def check_term(size: int, depth: int = 0) -> None:
    """The size is in compound terms, or for text in characters."""
    within = in_force()
    if depth > within.limits.term_depth + within.spare:
        raise TermTooLarge(exceeded("term_depth", "a term is nested too deeply")._cause)
    if size > within.limits.term_size + within.spare:
        raise TermTooLarge(exceeded("term_size", "a term has grown too large")._cause)


def is_overworked(since: int = 0) -> bool:
    """Whether so much has been copied that ever larger terms are the likely cause."""
    within = in_force()
    return within.work - since > _COPIES * within.limits.term_size + within.spare


class TooMuchInput(LimitError):
    """Parsing it another way would not help."""


class TermTooLarge(LimitError):
    """Whoever knows the rule adds its location."""
