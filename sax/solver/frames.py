"""What the machine keeps of a call. `frames.pyx` has the same in C."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any


class Frame(list[Any]):
    """Its first slots are the arguments, and the rest the variables of the clause being tried.

    When the call succeeds, the machine goes on with the instruction `resume`, in the frame
    `parent`. A cut drops all but the first `barrier` choice points.
    """

    __slots__ = ("barrier", "parent", "resume")
    parent: Frame
    resume: Any
    barrier: int


class OpenCall:
    """A call of a supervised category that has not returned, inside the open call `above`."""

    __slots__ = ("above", "caller", "key", "note", "successes", "words")
    key: tuple[str, int]
    words: Any
    above: OpenCall | None
    caller: Any  # the user's clause that made it
    successes: int
    note: Any  # the supervisor's


def new(size: int, parent: Any, resume: Any, barrier: int) -> Frame:
    frame = Frame([None] * size)
    frame.parent, frame.resume, frame.barrier = parent, resume, barrier
    return frame


def reserve(frame: Frame, size: int) -> None:
    if size > len(frame):
        frame += [None] * (size - len(frame))


get: Callable[[Frame, int], Any] = operator.getitem
put: Callable[[Frame, int, Any], None] = operator.setitem
