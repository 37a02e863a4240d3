"""The total weights of a cycle's vertices, by Newton's method.

Each total is a sum of products of one or two others, so the totals are the least solution of
x = f(x). From below, Newton's method reaches it if there is one, and gains at least a bit a round.
Repeating x = f(x) may need millions of rounds.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TypeAlias

from sax.tasks.deadline import check_deadline

# A coefficient, and the places of the unknowns that it is multiplied by: none, one or two.
Product: TypeAlias = tuple[float, tuple[int, ...]]

_ROUNDS = 200
_SOLVED = 1e-14  # x differs from f(x) by no more than this share, which is rounding error
_SINGULAR = 1e-12


def least_solution(sums: Sequence[Sequence[Product]], start: Sequence[float]) -> list[float] | None:
    """`start` must be below the solution, and above zero. None if the totals are endless."""
    values, last_size = list(start), math.inf
    for _ in range(_ROUNDS):
        check_deadline()
        gaps = [_gap(place, products, values) for place, products in enumerate(sums)]
        steps = _solve_linear([_row(*each, values) for each in enumerate(sums)], gaps)
        is_solved = all(abs(gap) <= _SOLVED * value for gap, value in zip(gaps, values))
        if steps is None:
            return values if is_solved else None
        size = max(abs(step) / value for step, value in zip(steps, values))
        if is_solved:
            # At a double root each step goes half of the way that is left.
            factor = 2 if math.isclose(2 * size, last_size, rel_tol=0.1) else 1
            return [value + factor * step for value, step in zip(values, steps)]
        values, last_size = [value + step for value, step in zip(values, steps)], size
    return None


def _gap(place: int, products: Sequence[Product], values: list[float]) -> float:
    terms = [factor * math.prod(values[at] for at in places) for factor, places in products]
    return math.fsum([*terms, -values[place]])


def _row(place: int, products: Sequence[Product], values: list[float]) -> dict[int, float]:
    """One row of the identity matrix minus the Jacobian of f, without its zeros."""
    row = {place: 1.0}
    for factor, places in products:
        for index, at in enumerate(places):
            others = math.prod(values[other] for other in places[:index] + places[index + 1 :])
            row[at] = row.get(at, 0.0) - factor * others
    return row


def _solve_linear(rows: list[dict[int, float]], gaps: list[float]) -> list[float] | None:
    """Gaussian elimination. A pivot that is not positive shows that the cycle loses no weight."""
    results = list(gaps)
    for place, row in enumerate(rows):
        while (first := min(row)) < place:
            factor = row.pop(first) / rows[first][first]
            for at, value in rows[first].items():
                if at != first:
                    row[at] = row.get(at, 0.0) - factor * value
            results[place] -= factor * results[first]
        if row[place] <= _SINGULAR:
            return None
    for place in reversed(range(len(rows))):
        known = sum(value * results[at] for at, value in rows[place].items() if at != place)
        results[place] = (results[place] - known) / rows[place][place]
    return results
