"""Finds out whether a cut chooses between the answers of a table, whose order is not defined.

If a search leaves a table unfinished, it runs again with all tables read backwards. If it then
stops at the same answers, only those could reach the cut. If not, more orders are tried.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from sax.logic.terms import Key

_MAX_ORDERS = 64

_Call = tuple[Key, Hashable]  # a category or predicate, and what it was called with


class TableOrder:
    """The order in which one search reads tables, and where it stopped in those cut short."""

    def __init__(self, firsts: dict[_Call, int] | None = None, is_backwards: bool = False) -> None:
        self.firsts = firsts or {}  # the answer that each table begins with, if not its first
        self.is_backwards = is_backwards
        self.stops: dict[object, tuple[_Call, int, int]] = {}  # with the answer, and their number

    def read(self, call: _Call, count: int) -> Iterator[int]:
        """The numbers of its answers."""
        reading, first = object(), self.firsts.get(call, 0)
        for step in range(count):
            index = count - 1 - step if self.is_backwards else (first + step) % count
            self.stops[reading] = call, index, count
            yield index
        self.stops.pop(reading, None)

    def others(self) -> Iterator[TableOrder]:
        """Orders in which the search may end otherwise. Run each before asking for the next."""
        if not self.stops:
            return
        backwards = TableOrder(is_backwards=True)
        yield backwards
        if list(backwards.stops.values()) == list(self.stops.values()):
            return
        orders, seen = [self], {frozenset(self.firsts.items())}
        for order in orders:
            for firsts in order.neighbours():
                if len(seen) == _MAX_ORDERS:
                    return
                if frozenset(firsts.items()) not in seen:
                    seen.add(frozenset(firsts.items()))
                    orders.append(TableOrder(firsts))
                    yield orders[-1]

    def neighbours(self) -> Iterator[dict[_Call, int]]:
        """`firsts`, with another first answer for one more of the tables that were cut short."""
        for call, _, count in self.stops.values():
            if call not in self.firsts:
                yield from ({**self.firsts, call: first} for first in range(1, count))

    @property
    def first_cut(self) -> _Call:
        return next(iter(self.stops.values()))[0]
