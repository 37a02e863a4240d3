"""Where output goes: to standard error, or into the text that a `with_output_to/2` collects."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from sax.base.terminal import printable
from sax.limits import ITEM, check_atomic, check_term, in_force
from sax.logic.syntax.reader import text_term
from sax.logic.terms import Struct, Term, Var, deref, is_struct, key_of, make_list
from sax.solver.builtins.registry import builtin, is_unbound
from sax.solver.throwing import error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

CURRENT = "current_output"
_STANDARD = ("user_output", "user_error", "user")
_CAPTURED = "$stream"  # (Depth): what `current_output/1` calls a capture
_SINKS = {("atom", 1), ("string", 1), ("codes", 1), ("codes", 2), ("chars", 1), ("chars", 2)}


class _Capture:
    """`is_open` is a bound variable, so a failure or an exception closes it by unbinding that."""

    def __init__(self) -> None:
        self.is_open = Var()
        self.pieces: list[str] = []
        self.length = 0
        self.column = 0


# By supervisor, which a machine shares with the siblings that run its tabled predicates.
_CAPTURES: WeakKeyDictionary[object, list[_Capture]] = WeakKeyDictionary()


def _open_captures(machine: Machine) -> list[_Capture]:
    captures = _CAPTURES.get(machine.supervisor, [])
    while captures and is_unbound(captures[-1].is_open):
        captures.pop()
    return captures


def _capture_of(machine: Machine, stream: Term) -> _Capture | None:
    """None for standard error."""
    stream = deref(stream)
    if stream in _STANDARD:
        return None
    captures = _open_captures(machine)
    if stream == CURRENT:
        return captures[-1] if captures else None
    if is_struct(stream, _CAPTURED, 1) and deref(stream.args[0]) in range(len(captures)):
        depth: int = deref(stream.args[0])
        return captures[depth]
    if type(stream) is str or is_struct(stream, _CAPTURED, 1):
        raise error("existence_error", "stream", stream)
    raise type_error("output", stream)


def _is_sink(target: Term) -> bool:
    return isinstance(target, Struct) and key_of(target) in _SINKS


def is_captured(machine: Machine, stream: Term) -> bool:
    return _capture_of(machine, stream) is not None


def column_after(text: str, start: int = 0) -> int:
    _, newline, line = text.rpartition("\n")
    start = 0 if newline else start
    past_tab_stop = start % 8
    return start - past_tab_stop + len((" " * past_tab_stop + line).expandtabs())


def column_of(machine: Machine, target: Term) -> int:
    """Standard error has other writers too, so it is taken to be at the start of a line."""
    capture = None if _is_sink(target) else _capture_of(machine, target)
    return 0 if capture is None else capture.column


def emit(machine: Machine, text: str, stream: Term = CURRENT) -> bool:
    capture = _capture_of(machine, stream)
    if capture is not None:
        capture.pieces.append(text)
        capture.length += len(text)
        capture.column = column_after(text, capture.column)
        check_term(ITEM * capture.length)
    elif not in_force().is_quiet:
        sys.stderr.write(printable(text))
    return True


def deliver(machine: Machine, text: str, target: Term) -> bool:
    """The target is a stream, or a sink such as `atom(A)` or `codes(Codes, Tail)`."""
    if not _is_sink(target):
        return emit(machine, text, target)
    if len(target.args) == 1:
        return machine.unify(target.args[0], text_term(text, target.name))
    items = map(ord, text) if target.name == "codes" else text
    return machine.unify(target.args[0], make_list(items, target.args[1]))


@builtin("$open_capture/1")
def open_capture(machine: Machine, target: Term) -> bool:
    capture = _Capture()
    capture.column = column_of(machine, target)
    _CAPTURES[machine.supervisor] = [*_open_captures(machine), capture]
    return machine.unify(capture.is_open, "true")


@builtin("$close_capture/1")
def close_capture(machine: Machine, target: Term) -> bool:
    text = "".join(_open_captures(machine).pop().pieces)
    check_atomic(ITEM * len(text), len(text))
    return deliver(machine, text, target)


@builtin("current_output/1")
def current_output(machine: Machine, stream: Term) -> bool:
    depth = len(_open_captures(machine)) - 1
    return machine.unify(stream, "user_output" if depth < 0 else Struct(_CAPTURED, (depth,)))


@builtin("flush_output/0", "flush_output/1", "ttyflush/0")
def flush_output(machine: Machine, stream: Term = CURRENT) -> bool:
    return emit(machine, "", stream)
