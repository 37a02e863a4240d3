"""Whether one word is a slip of the fingers for another."""

from __future__ import annotations


def is_one_slip_from(word: str, other: str) -> bool:
    """One letter is missing, added or wrong, or two neighbours have changed places."""
    short, long = sorted((word, other), key=len)
    if word == other or len(long) - len(short) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(short, long)) if a != b), len(short))
    if len(short) < len(long):
        return short[at:] == long[at + 1 :]
    is_swap = short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :]
    return is_swap or short[at + 1 :] == long[at + 1 :]
