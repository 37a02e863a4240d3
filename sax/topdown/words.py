"""The sentence as a Prolog list. Top-down, a position is the list of the words still to read."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from sax.logic.terms import CONS, NIL, Ground, Term, deref, is_struct


class Words:
    def __init__(self, tokens: Sequence[Term] = ()) -> None:
        self.tokens = tokens

    @cached_property
    def suffixes(self) -> list[Term]:
        """By position."""
        lists: list[Term] = [NIL]
        for token in reversed(self.tokens):
            lists.append(Ground(CONS, (token, lists[-1])))
        return lists[::-1]

    @cached_property
    def _lengths(self) -> dict[int, int]:
        return {id(suffix): length for length, suffix in enumerate(reversed(self.suffixes))}

    def length(self, words: Term) -> int | None:
        """None unless it is a proper list. A pushback makes lists that are not suffixes."""
        extra = 0
        words = deref(words)
        while id(words) not in self._lengths and is_struct(words, CONS, 2):
            extra, words = extra + 1, deref(words.args[1])
        known = 0 if words == NIL else self._lengths.get(id(words))
        return None if known is None else known + extra

    def position(self, words: Term) -> int | None:
        """None unless the frozen list is a suffix of the sentence."""
        length = self.length(words)
        if length is None or length > len(self.tokens) or self.suffixes[-length - 1] != words:
            return None
        return len(self.tokens) - length
