"""A set of bits, with `|=` and the truth of `&`. `masks.pyx` is the same in C words."""

from __future__ import annotations

Mask = int


def single(place: int) -> Mask:
    return 1 << place


def swap_rails(mask: Mask) -> Mask:
    """With each even bit and the odd one above it exchanged."""
    low_rails = (1 << (mask.bit_length() + 2 & ~1)) // 3
    return (mask & low_rails) << 1 | (mask >> 1) & low_rails
