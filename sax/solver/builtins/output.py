"""`write` and `format`. Standard output is for results, so all of it goes to standard error."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from functools import partial
from string import ascii_lowercase, ascii_uppercase, digits
from typing import TYPE_CHECKING

from sax.base.terminal import printable
from sax.limits import check_term, in_force
from sax.logic.syntax.numerals import digits_to_int, int_to_digits
from sax.logic.syntax.reader import text_term
from sax.logic.syntax.writer import write_term
from sax.logic.terms import NIL, Struct, Term, deref, split_list
from sax.solver.arithmetic import evaluate
from sax.solver.builtins.frequent import atomic_text, character, text_of
from sax.solver.builtins.registry import builtin, need_int
from sax.solver.throwing import Refused, error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_DIRECTIVE = re.compile(r"~(\d+|\*|`.)?(.?)|[^~]+", re.DOTALL)
_STREAMS = ("user_output", "user_error", "current_output")


def _emit(text: str, target: Term = "user_error") -> bool:
    if deref(target) not in _STREAMS:
        raise error("existence_error", "stream", target)
    if not in_force().is_quiet:
        sys.stderr.write(printable(text))
    return True


def _write(quoted: bool, end: str, machine: Machine, *args: Term) -> bool:
    *stream, term = args
    return _emit(write_term(term, machine.database.program.operators, quoted) + end, *stream)


builtin("write/1", "write/2")(partial(_write, False, ""))
builtin("writeln/1", "writeln/2")(partial(_write, False, "\n"))
builtin("writeq/1", "writeq/2", "print/1", "write_canonical/1")(partial(_write, True, ""))


@builtin("nl/0", "nl/1")
def newline(machine: Machine, *stream: Term) -> bool:
    return _emit("\n", *stream)


@builtin("tab/1")
def tab(machine: Machine, width: Term) -> bool:
    check_term(size := int(evaluate(width)))
    return _emit(" " * size)


@builtin("put_char/1")
def put_char(machine: Machine, char: Term) -> bool:
    return _emit(character(char))


@builtin("format/1", "format/2")
def format_out(machine: Machine, template: Term, args: Term = NIL) -> bool:
    return _emit(_format(machine, template, args))


@builtin("format/3")
def format_to(machine: Machine, target: Term, template: Term, args: Term) -> bool:
    target, text = deref(target), _format(machine, template, args)
    if isinstance(target, Struct) and target.name in ("atom", "string", "codes", "chars"):
        return machine.unify(target.args[0], text_term(text, target.name))
    return _emit(text, target)


@builtin("normalize_space/2")
def normalize_space(machine: Machine, target: Term, text: Term) -> bool:
    return format_to(machine, target, "~a", " ".join(text_of(text).split()))


def _format(machine: Machine, template: Term, args: Term) -> str:
    items, tail = split_list(args)
    values = iter(items if tail == NIL else [args])
    out, column_start = "", 0
    fills: list[tuple[int, str]] = []
    for found in _DIRECTIVE.finditer(text_of(template)):
        given, letter = found.groups()
        number = _numeric_argument(given, values)
        check_term(number if number and letter != "t" else 0)
        if letter is None:
            out += found.group()
        elif letter == "t":
            fills.append((len(out), " " if number is None else chr(number)))
        elif letter in ("|", "+"):
            line_start = out.rfind("\n") + 1
            base = line_start if letter == "|" else max(line_start, column_start)
            stop = len(out) if number is None and letter == "|" else base + (number or 8)
            out = _pad(out, stop - len(out), fills or [(len(out), " ")])
            column_start, fills = len(out), []
        else:
            out += _directive(machine, letter, number, values)
    if next(values, None) is not None:
        raise error("format", "too many arguments")
    return out


def _take(values: Iterator[Term]) -> Term:
    value = next(values, None)
    if value is None:
        raise error("format", "not enough arguments")
    return value


def _numeric_argument(given: str | None, values: Iterator[Term]) -> int | None:
    if given is None:
        return None
    if given == "*":
        return need_int(_take(values))
    return ord(given[1]) if given[0] == "`" else digits_to_int(given)


def _pad(out: str, room: int, fills: list[tuple[int, str]]) -> str:
    share, extra = divmod(max(room, 0), len(fills))
    for offset, char in reversed(fills):
        out = out[:offset] + char * (share + extra) + out[offset:]
        extra = 0
    return out


def _in_radix(value: int, radix: int, is_upper: bool) -> str:
    if not 2 <= radix <= 36:
        raise error("format", "~r needs a radix from 2 to 36")
    alphabet = digits + (ascii_uppercase if is_upper else ascii_lowercase)
    text, rest = "", abs(value)
    while rest or not text:
        rest, digit = divmod(rest, radix)
        text = alphabet[digit] + text
    return "-" + text if value < 0 else text


def _directive(machine: Machine, letter: str, number: int | None, values: Iterator[Term]) -> str:
    repeat = 1 if number is None else number
    if letter in ("n", "~"):
        return "\n" * repeat if letter == "n" else "~"
    if not letter or letter not in "wpqasdDcefgirR":
        raise Refused(f"the format directive ~{letter} is not supported")
    value = _take(values)
    if letter in "wpq":
        return write_term(value, machine.database.program.operators, quoted=letter != "w")
    if letter in "dD":
        whole, fraction = divmod(abs(need_int(value)), 10 ** (number or 0))
        shown = int_to_digits(whole)
        if letter == "D":
            shown = ",".join(re.findall(r"\d{1,3}", shown[::-1]))[::-1]
        if number:
            shown += "." + int_to_digits(fraction).zfill(number)
        return "-" + shown if need_int(value) < 0 else shown
    if letter in "rR":
        return _in_radix(need_int(value), number or 0, letter == "R")
    if letter in "efg":
        real = evaluate(Struct("float", (value,)))
        return f"{real:#.{6 if number is None else number}{letter}}".rstrip(".")
    if letter == "c":
        return character(value) * repeat
    return "" if letter == "i" else (atomic_text if letter == "a" else text_of)(value)
