"""The directives of `format/2`."""

from __future__ import annotations

import re
from string import ascii_lowercase, ascii_uppercase, digits
from typing import TYPE_CHECKING

from sax.limits import check_term
from sax.logic.syntax.numerals import digits_to_int, int_to_digits
from sax.logic.terms import NIL, Struct, Term, Var, deref, is_struct, split_list
from sax.solver.arithmetic import evaluate
from sax.solver.builtins.frequent import atomic_text, character, text_of
from sax.solver.builtins.text import term_text
from sax.solver.builtins.text.streams import column_after
from sax.solver.throwing import Refused, error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

# A colon asks for the locale's grouping of digits, and the plain locale has none.
_DIRECTIVE = re.compile(r"~(\d+|\*|`.)?:?(.?)|[^~]+", re.DOTALL)
_WRITERS = {
    "w": term_text.plain,
    "p": term_text.quoted,
    "q": term_text.quoted,
    "k": term_text.canonical,
}
_WRITTEN = "$written"  # (Text): stands for the goal of a `~@` that has run


class NeedsOutput(Exception):
    """A `~@` was met. Run `goal`, then format again with `args_afterwards`."""

    def __init__(self, goal: Term, args_afterwards: list[Term]) -> None:
        super().__init__()
        self.goal = goal
        self.args_afterwards = args_afterwards


class _Arguments:
    def __init__(self, args: Term) -> None:
        items, tail = split_list(args)
        self.items = items if tail == NIL else [deref(args)]
        self.taken = 0

    def take(self) -> Term:
        if self.taken == len(self.items):
            raise error("format", "not enough arguments")
        self.taken += 1
        return self.items[self.taken - 1]

    def take_output(self) -> str:
        goal = self.take()
        if is_struct(goal, _WRITTEN, 1):
            return atomic_text(goal.args[0])
        text = Var()
        self.items[self.taken - 1] = Struct(_WRITTEN, (text,))
        raise NeedsOutput(Struct("$output_of", (goal, text)), self.items)


def formatted(machine: Machine, template: Term, args: Term, column: int) -> str:
    """The text to write, where the line so far ends at `column`."""
    values = _Arguments(args)
    out, last_stop = "", 0
    fills: list[tuple[int, str]] = []
    for found in _DIRECTIVE.finditer(text_of(template)):
        given, letter = found.groups()
        number = _numeric_argument(given, values)
        check_term(number if number and letter != "t" else 0)
        if letter == "t":
            fills.append((len(out), " " if number is None else character(number)))
        elif letter in ("|", "+"):
            # As in SWI-Prolog, the last stop may be on an earlier line, and text that runs past a
            # stop is taken to end there.
            if letter == "+":
                stop = last_stop + (8 if number is None else number)
            else:
                stop = column if number is None else number
            out = _pad(out, stop - column, fills or [(len(out), " ")])
            column, last_stop, fills = stop, stop, []
        else:
            if letter == "N":
                piece = "\n" if column else ""
            else:
                piece = found[0] if letter is None else _directive(machine, letter, number, values)
            out, column = out + piece, column_after(piece, column)
    if values.taken < len(values.items):
        raise error("format", "too many arguments")
    return out


def _numeric_argument(given: str | None, values: _Arguments) -> int | None:
    if given is None:
        return None
    if given != "*":
        return ord(given[1]) if given[0] == "`" else digits_to_int(given)
    number = values.take()
    if type(number) is not int or number < 0:
        raise error("format", "no or negative integer for `*' argument")
    return number


def _pad(out: str, room: int, fills: list[tuple[int, str]]) -> str:
    share, extra = divmod(max(room, 0), len(fills))
    for offset, char in reversed(fills):
        out = out[:offset] + char * (share + extra) + out[offset:]
        extra = 0
    return out


def _directive(machine: Machine, letter: str, number: int | None, values: _Arguments) -> str:
    repeat = 1 if number is None else number
    if letter in ("n", "~"):
        return "\n" * repeat if letter == "n" else "~"
    if letter == "@":
        return values.take_output()
    if not letter or letter not in "wpqkWasdDIcefgirR":
        raise Refused(f"the format directive ~{letter} is not supported")
    value = values.take()
    if letter in _WRITERS:
        return _WRITERS[letter](machine, value)
    if letter == "W":
        return term_text.with_options(machine, value, values.take())
    if letter in "dDIrR":
        return _integer(letter, number, value)
    if letter in "efg":
        return _real(letter, 6 if number is None else number, value)
    if letter == "c":
        return character(value) * repeat
    return "" if letter == "i" else (atomic_text if letter == "a" else text_of)(value)


def _integer(letter: str, number: int | None, term: Term) -> str:
    value = evaluate(term)
    if not isinstance(value, int):
        raise error("format_argument_type", letter, term)
    if letter in "rR":
        shown = _in_radix(abs(value), 8 if number is None else number, letter == "R")
    elif letter == "I":
        shown = _grouped(int_to_digits(abs(value)), 3 if number is None else number, "_")
    else:
        whole, fraction = divmod(abs(value), 10 ** (number or 0))
        shown = _grouped(int_to_digits(whole), 3 if letter == "D" else 0, ",")
        if number:
            shown += "." + int_to_digits(fraction).zfill(number)
    return "-" + shown if value < 0 else shown


def _grouped(figures: str, size: int, separator: str) -> str:
    if not size:
        return figures
    ends = range(len(figures), 0, -size)
    return separator.join(figures[max(0, end - size) : end] for end in reversed(ends))


def _in_radix(value: int, radix: int, is_upper: bool) -> str:
    if not 2 <= radix <= 36:
        raise error("domain_error", "radix", radix)
    alphabet = digits + (ascii_uppercase if is_upper else ascii_lowercase)
    text = ""
    while value or not text:
        value, digit = divmod(value, radix)
        text = alphabet[digit] + text
    return text


def _real(letter: str, precision: int, term: Term) -> str:
    value = evaluate(term)
    if letter == "f" and isinstance(value, int):  # A float would lose the digits of a long one.
        return int_to_digits(value) + ("." + "0" * precision if precision else "")
    return f"{evaluate(Struct('float', (term,))):.{precision}{letter}}"
