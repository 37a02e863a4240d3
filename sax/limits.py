"""The limits that stop a load or a parse that would not end, and which of them are in force."""

from __future__ import annotations

import gc
import math
from contextvars import ContextVar, Token
from dataclasses import dataclass
from typing import Any

from sax.base.python_text import repr_of
from sax.errors import Error, LimitError, Location

_TERMS_PER_TOKEN = 30  # A long input may have a term that is larger in proportion.
_COPIES = 4

ITEM = 1 / 8  # the size of a list's item or an atom's character, where a compound term has 1


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Passing one raises `LimitError`. Give only those to change: `Limits(steps=10**8)`."""

    tokens: int = 1_000_000  # in a sentence
    term_depth: int = 100_000
    term_size: int = 250_000
    chart_mb: int = 800  # as estimated from its entries
    steps: int = 2_000_000  # of the solver, from one solution to the next
    solutions: int = 250_000  # of one goal
    instances: int = 2500  # of a category that derives itself, over the same words
    include_depth: int = 50
    file_mb: int = 100

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if type(value) is not int or value < 1:
                raise Error(f"the limit {name} is a positive whole number, not {repr_of(value)}")


DEFAULTS = Limits()


def checked_limits(limits: object, default: Limits = DEFAULTS) -> Limits:
    if not isinstance(limits, Limits | None):
        raise Error("limits is a sax.Limits, such as sax.Limits(steps=10**8)")
    return limits or default


_has_run_out = False  # of memory


class Within:
    """A context manager that puts limits in force, in this thread or task and in its children."""

    __slots__ = ("_token", "bulk", "costly", "is_quiet", "limits", "most_work", "spare", "work")

    def __init__(self, limits: Limits, tokens: float = 0, is_quiet: bool = False) -> None:
        self.limits = limits
        self.spare = _TERMS_PER_TOKEN * tokens
        self.is_quiet = is_quiet  # whether a condition's output is dropped
        self.work = 0  # the parts of large terms that have been copied
        self.most_work = math.inf
        # What costly conditions gave, so that a second try at the sentence need not pay again.
        self.costly: dict[object, Any] = {}
        self.bulk = 0  # the bytes of long atoms and numbers that conditions have handled

    def __enter__(self) -> None:
        global _has_run_out
        if _has_run_out:  # What filled the memory then is garbage now, but in cycles.
            _has_run_out = False
            gc.collect()
        self._token: Token[Within] = _IN_FORCE.set(self)

    def __exit__(self, kind: Any, error: BaseException | None, _: Any) -> None:
        global _has_run_out
        _IN_FORCE.reset(self._token)
        if kind is MemoryError or kind is RecursionError:
            assert error is not None
            _has_run_out = True
            error.__traceback__ = None  # Its frames hold what filled the memory.
            cause = (
                "there is not enough memory" if kind is MemoryError else "it is nested too deeply"
            )
            raise LimitError(f"stopped, because {cause}") from None


# Outside a load or a parse, terms are the caller's own affair.
_IN_FORCE = ContextVar("sax limits", default=Within(DEFAULTS, math.inf))  # noqa: B039
in_force = _IN_FORCE.get


def exceeded(
    name: str,
    cause: str,
    location: Location | None = None,
    limits: Limits | None = None,
    kind: type[LimitError] = LimitError,
) -> LimitError:
    return kind(naming_limit(name, cause, limits), location)


def naming_limit(name: str, cause: str, limits: Limits | None = None) -> str:
    value = getattr(limits or in_force().limits, name)
    return f"{cause} (the limit {name} is {value:,})"


def allow_tokens(count: int) -> None:
    within = in_force()
    if count > within.limits.tokens and within.spare < math.inf:
        raise exceeded("tokens", "this sentence is too long", kind=TooMuchInput)
    within.spare = max(within.spare, _TERMS_PER_TOKEN * count)


def check_term(size: float, depth: int = 0) -> None:
    within = in_force()
    if depth > within.limits.term_depth + within.spare:
        raise exceeded("term_depth", "a term is nested too deeply", kind=TermTooLarge)
    if size > within.limits.term_size + within.spare:
        raise exceeded("term_size", "a term has grown too large", kind=TermTooLarge)


def check_atomic(size: float, length: int) -> None:
    """An atom or number of `length` bytes. A loop may keep each, so their total is bounded too."""
    check_term(size)
    within = in_force()
    within.bulk += length
    if within.bulk > within.limits.chart_mb << 20 and within.spare < math.inf:
        raise exceeded("chart_mb", "its atoms or numbers keep growing", kind=TermTooLarge)


def note_copying(parts: int) -> None:
    within = in_force()
    within.work += parts
    if within.work > within.most_work:
        raise exceeded("chart_mb", "the terms in the chart have grown too large", kind=TermTooLarge)


def is_overworked(since: int = 0) -> bool:
    """Whether so much has been copied that ever larger terms are the likely cause."""
    within = in_force()
    return within.work - since > _COPIES * within.limits.term_size + within.spare


class TooMuchInput(LimitError):
    """Parsing it another way would not help."""


class TermTooLarge(LimitError):
    """Whoever knows the rule adds its location."""
