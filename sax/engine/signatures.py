"""Bit masks that reject most failing unifications with one `&`.

Each path into a category's terms has a field of bits, and each value met at that path a code. A
code is written on two rails, `01` for a zero and `10` for a one. Two terms clash if one's mask
meets the other's with its rails swapped. Values that share a code only make the test weaker.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import count

from sax.engine.masks import Mask
from sax.engine.transient import Transient
from sax.logic.primitives import Struct
from sax.logic.terms import Key, Pattern, Slot, Term, key_of

_CODE_BITS = 6
_DEPTH = 3
_RAILS = [
    sum((1 + (code >> bit & 1)) << 2 * bit for bit in range(_CODE_BITS))
    for code in range(1 << _CODE_BITS)
]


class Path(Transient):
    """A place in a category's terms. A new `Path()` is the category's root."""

    def __init__(self, depth: int = 0, fields: Iterator[int] | None = None) -> None:
        self._depth = depth
        self._fields = fields or count(0, 2 * _CODE_BITS)
        self._shift = next(self._fields)
        self._codes: dict[Hashable, Mask] = {}
        self._below: dict[Key, list[Path]] = {}
        self._masks: dict[Term, Mask] = {}

    def remembered(self, term: Term) -> Mask:
        """`mask`, for a term that is likely to stand here again."""
        mask = self._masks.get(term)
        if mask is None:
            mask = self._masks[term] = self.mask(term)
        return mask

    def mask(self, term: Term) -> Mask:
        mask = Mask()
        if isinstance(term, Struct):
            mask |= self._code(key_of(term))
            args, paths = term.args, self.paths_below(term)
            for index, path in enumerate(paths):
                if type(args[index]) is not Slot:
                    mask |= path.remembered(args[index])
        elif type(term) is not Slot:
            mask |= self._code(term)
        return mask

    def _code(self, value: Hashable) -> Mask:
        code = self._codes.get(value)
        if code is None:
            code = Mask(_RAILS[len(self._codes) % len(_RAILS)] << self._shift)
        return self._codes.setdefault(value, code)

    def variable_paths(self, pattern: Term) -> list[tuple[Path, Slot]]:
        """Where the pattern has variables, so that their values can be added to its mask."""
        found = []
        pending: list[tuple[Path, Term]] = [(self, pattern)]
        for path, term in pending:
            if type(term) is Slot:
                found.append((path, term))
            elif type(term) is Pattern:
                pending += zip(path.paths_below(term), term.args)
        return found

    def paths_below(self, term: Struct) -> list[Path]:
        key = key_of(term)
        if key not in self._below:
            # Endless functors, as in a grammar that makes up names, must not widen the masks.
            has_room = self._depth < _DEPTH and len(self._below) < 8
            paths = [Path(self._depth + 1, self._fields) for _ in term.args] if has_room else []
            self._below.setdefault(key, paths)
        return self._below[key]
