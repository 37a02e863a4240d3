"""Finds a backend by name. `bup` is found as any other package's would be, by its entry point."""

from __future__ import annotations

import enum

from sax.errors import Error
from sax.forest.contract import Backend

_GROUP = "sax.backends"


class BuiltIn(enum.StrEnum):
    """The backends that are part of this package."""

    SAX = "sax"
    PAX = "pax"
    TOPDOWN = "topdown"


def bottom_up_backends() -> list[str]:
    from importlib.metadata import entry_points

    return [BuiltIn.SAX, BuiltIn.PAX, *sorted(entry_points(group=_GROUP).names)]


def find_backend(name: str) -> type[Backend]:
    from importlib.metadata import entry_points  # slow to import, and `sax` does not need it

    for entry in entry_points(group=_GROUP, name=name):
        return entry.load()  # type: ignore[no-any-return]
    names = ", ".join([*bottom_up_backends(), BuiltIn.TOPDOWN])
    raise Error(f"unknown backend {name!r}: choose from {names}")
