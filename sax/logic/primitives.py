"""The few things under terms that Python cannot say quickly. `primitives.pyx` has them in C."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any


class Var:
    """A live variable: unbound while `ref` is None."""

    __slots__ = ("birth", "ref", "serial")
    serial: int  # Set when the variable is first ordered against another.

    def __init__(self) -> None:
        self.ref: Any = None
        self.birth = 0  # when the machine made it, if the machine did

    def __reduce__(self) -> tuple[Any, ...]:
        return Var, (), (None, {"ref": self.ref})


class Struct:
    """A live compound term."""

    __slots__ = ("args", "name")

    def __init__(self, name: str, args: tuple[Any, ...]) -> None:
        self.name = name
        self.args = args

    def __reduce__(self) -> tuple[Any, ...]:
        # A live term may contain itself, so it must exist before its arguments do.
        return Struct, (self.name, ()), (None, {"args": self.args})


new_struct = Struct  # Compiled, it is quicker, and hides the arguments from the garbage collector.

if TYPE_CHECKING:

    class Bindings(dict[Any, Any]):
        """A term for each of some variables. Compiled it is no dict, and goes by identity.

        It has only `get`, `[]`, `len` and `items`. Other keys than variables go through `identity`.
        """

else:
    Bindings = dict

identity = id


def bindings_of(variables: Sequence[Any], values: Sequence[Any]) -> Bindings:
    return dict(zip(variables, values))  # type: ignore[return-value]


def untrack(acyclic: object) -> None:
    """Hide it from the garbage collector, which would walk over the tables again and again."""
