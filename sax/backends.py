"""Finds a backend by name. `bup` is found as any other package's would be, by its entry point."""

from __future__ import annotations

from sax.errors import Error
from sax.forest.contract import Backend

BUILT_IN = ("sax", "pax", "topdown")

_GROUP = "sax.backends"


def backend_names() -> list[str]:
    from importlib.metadata import entry_points

    return ["sax", "pax", *sorted(entry_points(group=_GROUP).names), "topdown"]


def find_backend(name: str) -> type[Backend]:
    from importlib.metadata import entry_points  # slow to import, and `sax` does not need it

    for entry in entry_points(group=_GROUP, name=name):
        return entry.load()  # type: ignore[no-any-return]
    raise Error(f"unknown backend {name!r}: choose from {', '.join(backend_names())}")
