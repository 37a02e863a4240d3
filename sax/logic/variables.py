"""Variables. `variables.pyx` is the same, with what only C can say."""

from __future__ import annotations

from typing import Any


class Var:
    """A live variable: unbound while `ref` is None."""

    __slots__ = ("ref", "serial")
    serial: int  # Set when the variable is first ordered against another.

    def __init__(self) -> None:
        self.ref: Any = None

    def __reduce__(self) -> tuple[Any, ...]:
        return Var, (), (None, {"ref": self.ref})
