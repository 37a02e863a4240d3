"""A sentence as it was typed, and where each of its tokens stands in that text."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from sax.grammar.python_values import Token


class TypedToken(NamedTuple):
    """`text` is the slice of the sentence from `start` to `end`."""

    text: str
    start: int
    end: int


class Place(NamedTuple):
    """A token, the positions that a parse has before and after it, and its slice of the text."""

    token: Token
    position: float
    following: float
    start: int
    end: int


class TypedText:
    """The places are only found when someone asks. Most parses are never drawn."""

    def __init__(self, text: str, places: Callable[[], list[Place]] | list[Place]) -> None:
        self.text = text
        self._places = places
        self._by_position: dict[float, list[Place]] = {}

    @property
    def places(self) -> list[Place]:
        places = self._places
        if callable(places):
            places = self._places = places()
        return places

    def typed(self, place: Place) -> TypedToken:
        return TypedToken(self.text[place.start : place.end], place.start, place.end)

    def place_of(self, position: float, token: object) -> Place | None:
        """None if the token was not read there, as when a rule has put it back."""
        if not self._by_position:
            by_position: dict[float, list[Place]] = {}
            for place in self.places:
                by_position.setdefault(place.position, []).append(place)
            self._by_position = by_position
        return next((p for p in self._by_position.get(position, ()) if p.token == token), None)

    def span(self, position: float, token: object) -> tuple[int, int]:
        """The token's slice of the text, or else the empty one after the last token."""
        place = self.place_of(position, token)
        if place is not None:
            return place.start, place.end
        end = max((place.end for place in self.places), default=0)
        return end, end

    def __reduce__(self) -> tuple[Any, ...]:
        return TypedText, (self.text, self.places)
