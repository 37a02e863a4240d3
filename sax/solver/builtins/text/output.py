"""The predicates that write. Standard output is for results, so they write to standard error."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from sax.limits import check_term
from sax.logic.terms import NIL, Struct, Term, make_list
from sax.solver.arithmetic import evaluate, number_term
from sax.solver.builtins.frequent import character, text_of
from sax.solver.builtins.registry import CALLS, builtin, need_int
from sax.solver.builtins.text import term_text
from sax.solver.builtins.text.formatting import NeedsOutput, formatted
from sax.solver.builtins.text.streams import CURRENT, column_of, deliver, emit, is_captured
from sax.solver.throwing import Refused, type_error
from sax.solver.translation import EQUAL

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_SUCCEED = Struct(EQUAL, (NIL, NIL))  # Unlike `true`, this goal needs no compiling.


def _write(show: Callable[[Machine, Term], str], end: str, machine: Machine, *args: Term) -> bool:
    *stream, term = args
    return emit(machine, show(machine, term) + end, *stream)


def _spaces(machine: Machine, width: Term) -> str:
    size = evaluate(width)
    if not isinstance(size, int):
        raise type_error("integer", number_term(size))
    check_term(size)
    return " " * size


for _names, _show, _end in (
    ("write", term_text.plain, ""),
    ("writeln", term_text.plain, "\n"),
    ("writeq print", term_text.quoted, ""),
    ("write_canonical", term_text.canonical, ""),
    ("display displayq", term_text.without_operators, ""),
    ("put_char put", lambda _, char: character(char), ""),
    ("put_code", lambda _, code: character(need_int(code)), ""),
    ("tab", _spaces, ""),
):
    for _name in _names.split():
        builtin(f"{_name}/1", f"{_name}/2")(partial(_write, _show, _end))
builtin("write_ln/1")(partial(_write, term_text.plain, "\n"))


@builtin("write_term/2", "write_term/3")
def write_with_options(machine: Machine, *args: Term) -> bool:
    *stream, term, options = args
    return emit(machine, term_text.with_options(machine, term, options), *stream)


@builtin("nl/0", "nl/1")
def newline(machine: Machine, stream: Term = CURRENT) -> bool:
    return emit(machine, "\n", stream)


@builtin("portray_clause/1", "portray_clause/2")
def portray_clause(machine: Machine, *args: Term) -> bool:
    *stream, term = (CURRENT, *args)
    if is_captured(machine, stream[-1]):
        raise Refused("its layout is not SWI-Prolog's, so it cannot be captured as text")
    return emit(machine, term_text.quoted(machine, term) + ".\n", stream[-1])


@builtin("print_message/2")
def print_message(machine: Machine, kind: Term, message: Term) -> bool:
    return kind == "silent" or emit(
        machine, term_text.quoted(machine, message) + "\n", "user_error"
    )


@builtin("format/1", "format/2", kind=CALLS)
def format_out(machine: Machine, template: Term, args: Term = NIL) -> Term:
    return format_to(machine, CURRENT, template, args)


@builtin("format/3", "$format/3", kind=CALLS)
def format_to(machine: Machine, target: Term, template: Term, args: Term) -> Term:
    try:
        text = formatted(machine, template, args, column_of(machine, target))
    except NeedsOutput as need:
        again = Struct("$format", (target, template, make_list(need.args_afterwards)))
        return Struct(",", (need.goal, again))
    return _SUCCEED if deliver(machine, text, target) else "fail"


@builtin("normalize_space/2")
def normalize_space(machine: Machine, target: Term, text: Term) -> bool:
    return deliver(machine, " ".join(text_of(text).split()), target)
