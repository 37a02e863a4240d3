"""Bit masks that reject most failing unifications with one `&`.

Each path into a category's terms has a field of bits, and each value met at that path a code. A
code is written on two rails, `01` for a zero and `10` for a one. Two terms clash if one's mask
meets the other's with its rails swapped. Values that share a code only make the test weaker.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import count
from operator import getitem

from sax.logic.terms import Key, Pattern, Slot, Struct, Term, key_of

_CODE_BITS = 6
_DEPTH = 3
_RAILS = [
    sum((1 + (code >> bit & 1)) << 2 * bit for bit in range(_CODE_BITS))
    for code in range(1 << _CODE_BITS)
]


class Path(dict[Term, int]):
    """The mask of each term that has stood at this path. A new `Path()` is a category's root."""

    def __init__(self, depth: int = 0, fields: Iterator[int] | None = None) -> None:
        self._depth = depth
        self._fields = fields or count(0, 2 * _CODE_BITS)
        self._shift = next(self._fields)
        self._codes: dict[Hashable, int] = {}
        self._below: dict[Key, list[Path]] = {}

    def __missing__(self, term: Term) -> int:
        mask = self[term] = self.mask(term)
        return mask

    def mask(self, term: Term) -> int:
        if type(term) is Slot:
            return 0
        is_compound = isinstance(term, Struct)
        code = self._codes.setdefault(key_of(term) if is_compound else term, len(self._codes))
        mask = _RAILS[code % len(_RAILS)] << self._shift
        if is_compound:
            mask += sum(map(getitem, self._paths_below(term), term.args))
        return mask

    def variable_paths(self, pattern: Term) -> list[tuple[Path, Slot]]:
        """Where the pattern has variables, so that their values can be added to its mask."""
        found = []
        pending = [(self, pattern)]
        for path, term in pending:
            if type(term) is Slot:
                found.append((path, term))
            elif type(term) is Pattern:
                pending += zip(path._paths_below(term), term.args)
        return found

    def _paths_below(self, term: Struct) -> list[Path]:
        key = key_of(term)
        if key not in self._below:
            # Endless functors, as in a grammar that makes up names, must not widen the masks.
            has_room = self._depth < _DEPTH and len(self._below) < 8
            paths = [Path(self._depth + 1, self._fields) for _ in term.args if has_room]
            self._below.setdefault(key, paths)
        return self._below[key]


def swap_rails(mask: int) -> int:
    low_rails = (1 << (mask.bit_length() + 2 & ~1)) // 3
    return (mask & low_rails) << 1 | (mask >> 1) & low_rails
