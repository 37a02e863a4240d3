"""Proves that a depth-first search has entered a left recursion that it will never leave.

Say that a call repeats itself, with the same words and the same arguments. Each repeat does just
what the first call did, and its solutions are passed up to become new solutions of the first. If
one repeat gives the first call no new solution, then no deeper one can. So this never stops a
search that Prolog would finish, such as one that generates and tests under a cut.
"""

from __future__ import annotations

from sax.errors import Location
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term, deref, live_term
from sax.solver.machine import Machine

_COST_OF_DEPTH = 20  # steps, since a call that reads no word keeps all the calls above it open
_LONGEST_CYCLE = 64  # of calls that is looked for
_SUSPICIOUS_DEPTH = 16


class LeftRecursion(Exception):
    """`cycle` has the categories that call each other, each with the place where it does."""

    def __init__(self, cycle: list[tuple[Key, Location | None]], is_proved: bool = True) -> None:
        super().__init__()
        self.cycle = cycle
        self.is_proved = is_proved


class _OpenCall:
    """A call that has not returned. `depth` counts the open calls above it at the same word."""

    __slots__ = (
        "above",
        "caller",
        "depth",
        "key",
        "landmark",
        "seen",
        "successes",
        "term",
        "words",
    )

    def __init__(self, key: Key, words: Term, machine: Machine) -> None:
        self.key = key
        self.words = words
        self.above: _OpenCall | None = machine.open_call
        self.caller = machine.caller
        self.depth = self.successes = 0
        self.term: Term = None  # frozen, if this is a landmark
        self.landmark: _OpenCall | None = None  # the call above that those below are compared with
        self.seen: int | None = None  # the landmark's successes when it was last repeated


class LoopGuard:
    """For one machine."""

    def __init__(self) -> None:
        self._deepest: _OpenCall | None = None

    def enter(self, machine: Machine, key: Key, args: tuple[Term, ...]) -> None:
        call = machine.open_call = _OpenCall(key, deref(args[key[1]]), machine)
        above = call.above
        if above is None or above.words is not call.words:
            return
        call.depth, call.landmark, call.seen = above.depth + 1, above.landmark, above.seen
        machine.steps += _COST_OF_DEPTH
        if self._deepest is None or call.depth > self._deepest.depth:
            self._deepest = call
        landmark, category = call.landmark, live_term(key[0], args[: key[1]])
        if landmark is not None and landmark.key == key:
            is_near = call.seen is not None or call.depth - landmark.depth <= _LONGEST_CYCLE
            if is_near and freeze(category) == landmark.term:
                if landmark.successes == (call.seen or 0):
                    raise LeftRecursion(_cycle(call))
                call.seen = landmark.successes
        # Until a call repeats, the landmark moves down at each power of two (Brent's method).
        if call.seen is None and call.depth.bit_count() == 1:
            call.landmark, call.term = call, freeze(category)

    def leave(self, call: _OpenCall) -> _OpenCall | None:
        call.successes += 1
        return call.above

    def suspicion(self) -> LeftRecursion | None:
        """For a search that has run out of steps: a recursion that may be the cause."""
        if self._deepest is None or self._deepest.depth < _SUSPICIOUS_DEPTH:
            return None
        return LeftRecursion(_cycle(self._deepest), is_proved=False)


def _cycle(last: _OpenCall) -> list[tuple[Key, Location | None]]:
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
