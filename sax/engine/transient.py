"""The base of the engine's classes, whose objects are made again and never stored."""

from __future__ import annotations


class Transient:
    """Format 1 pickled a session with its whole engine. That part is opened, and then dropped."""

    __slots__ = ()

    def __setstate__(self, state: object) -> None:
        pass

    def __setitem__(self, key: object, value: object) -> None:
        pass  # for what was a dict then
