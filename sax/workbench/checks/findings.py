"""What a check reports."""

from __future__ import annotations

from typing import NamedTuple

from sax.errors import Location

NOTES = ("top-down", "unpacked")  # These cost time, and are no mistakes.


class Finding(NamedTuple):
    location: Location | None
    kind: str
    message: str

    @property
    def is_problem(self) -> bool:
        return self.kind not in NOTES

    def __str__(self) -> str:
        label = self.kind if self.is_problem else f"note: {self.kind}"
        return f"{self.location}: {label}: {self.message}"
