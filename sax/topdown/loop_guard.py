"""Proves that a depth-first search has entered a left recursion that it will never leave.

Say that a call repeats itself, with the same words and the same arguments. Each repeat does just
what the first call did, and its solutions are passed up to become new solutions of the first. If
one repeat gives the first call no new solution, then no deeper one can. So this never stops a
search that Prolog would finish, such as one that generates and tests under a cut.
"""

from __future__ import annotations

from typing import NamedTuple

from sax.errors import Location
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term, live_term
from sax.solver.frames import OpenCall

_LONGEST_CYCLE = 64  # of calls that is looked for
_SUSPICIOUS_DEPTH = 16


class LeftRecursion(Exception):
    """`cycle` has the categories that call each other, each with the place where it does."""

    def __init__(self, cycle: list[tuple[Key, Location | None]], is_proved: bool = True) -> None:
        super().__init__()
        self.cycle = cycle
        self.is_proved = is_proved


class _Nesting(NamedTuple):
    """The note on an open call that has others above it at the same word."""

    depth: int = 0  # how many
    landmark: OpenCall | None = None  # the one that calls below are compared with; None for itself
    term: Term = None  # the landmark's category, frozen when it was called
    seen: int | None = None  # the landmark's successes when it was last repeated


class LoopGuard:
    """For one machine."""

    def __init__(self) -> None:
        self._deepest: OpenCall | None = None

    def check(self, call: OpenCall, args: tuple[Term, ...]) -> None:
        assert call.above is not None
        depth, landmark, term, seen = call.above.note or _Nesting()
        if landmark is None and depth:
            landmark = call.above
        depth, category = depth + 1, live_term(call.key[0], args)
        if landmark is not None and landmark.key == call.key:
            is_near = seen is not None or depth - landmark.note.depth <= _LONGEST_CYCLE
            if is_near and freeze(category) == term:
                if landmark.successes == (seen or 0):
                    raise LeftRecursion(_cycle(call))
                seen = landmark.successes
        # Until a call repeats, the landmark moves down at each power of two (Brent's method).
        if seen is None and depth.bit_count() == 1:
            landmark, term = None, freeze(category)
        call.note = _Nesting(depth, landmark, term, seen)
        if self._deepest is None or depth > self._deepest.note.depth:
            self._deepest = call

    def suspicion(self) -> LeftRecursion | None:
        """For a search that has run out of steps: a recursion that may be the cause."""
        if self._deepest is None or self._deepest.note.depth < _SUSPICIOUS_DEPTH:
            return None
        return LeftRecursion(_cycle(self._deepest), is_proved=False)


def _cycle(last: OpenCall) -> list[tuple[Key, Location | None]]:
    """The latest run of open calls that leads from a category back to itself."""
    chain: list[tuple[Key, Location | None]] = []
    places = {last.key: 0}
    call = last
    while call.above is not None:
        chain.append((call.above.key, call.caller and call.caller.location))
        call = call.above
        if call.key in places:
            return chain[places[call.key] :]
        places[call.key] = len(chain)
    return chain
