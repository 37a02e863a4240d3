"""The sentence as a Prolog list. Top-down, a position is the list of the words still to read."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from sax.base.collector import CollectorPaused
from sax.logic.primitives import untrack
from sax.logic.terms import NIL, Frozen, Term, deref, ground_list, split_list


def length_of(words: Term) -> int | None:
    """None unless it is a proper list."""
    words = deref(words)
    if isinstance(words, Frozen):
        return words.length or None
    items, tail = split_list(words)
    return len(items) if tail == NIL else None


def width_between(words: Term, rest: Term) -> int:
    return (length_of(words) or 0) - (length_of(rest) or 0)


class Words:
    def __init__(self, tokens: Sequence[Term] = ()) -> None:
        self.tokens = tokens
        self._whole: Term = None

    @property
    def whole(self) -> Term:
        if self._whole is None:
            untrack(self.tokens)  # Or the collector would walk it again and again.
            with CollectorPaused():
                self._whole = ground_list(self.tokens)
        return self._whole

    @cached_property
    def suffixes(self) -> list[Term]:
        """By position."""
        lists = [self.whole]
        while lists[-1] != NIL:
            lists.append(lists[-1].args[1])
        return lists

    def position(self, words: Term) -> int | None:
        """None unless the frozen list is a suffix of the sentence, as after a pushback."""
        length = length_of(words)
        if length is None or length > len(self.tokens):
            return None
        suffix = self.suffixes[-length - 1]
        return len(self.tokens) - length if suffix is words or suffix == words else None
