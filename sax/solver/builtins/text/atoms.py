"""Atoms and strings: their case, parts and joins. The plain conversions are in `frequent.py`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from sax.logic.syntax.numerals import parse_number
from sax.logic.terms import (
    String,
    Term,
    make_list,
    variables_of,
)
from sax.solver.builtins.frequent import as_form, atomic_text, character, is_text, text_of
from sax.solver.builtins.registry import (
    CHOOSES,
    Answers,
    builtin,
    is_unbound,
    need_atom,
    need_int,
    need_list,
    optional_int,
)
from sax.solver.throwing import Refused, error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_CODECS = {
    "utf8": "utf-8",
    "utf16be": "utf-16-be",
    "utf16le": "utf-16-le",
    "iso_latin_1": "latin-1",
    "octet": "latin-1",
    "ascii": "ascii",
}


def _map_text(change: Callable[[str], Term], machine: Machine, source: Term, result: Term) -> bool:
    changed = change(text_of(source))
    if is_text(changed) and is_text(result):
        return atomic_text(changed) == atomic_text(result)
    return machine.unify(result, changed)


_TEXT_MAPS: dict[str, Callable[[str], Term]] = {
    "atom_length": len,
    "string_length": len,
    "upcase_atom": lambda text: change_case(text, str.upper),
    "downcase_atom": lambda text: change_case(text, str.lower),
    "string_upper": lambda text: String(change_case(text, str.upper)),
    "string_lower": lambda text: String(change_case(text, str.lower)),
}
for _name, _change in _TEXT_MAPS.items():
    builtin(f"{_name}/2")(partial(_map_text, _change))


def change_case(text: str, change: Callable[[str], str]) -> str:
    """Letter by letter, as Prolog does: `ß` has no upper case of its own."""
    return "".join(new if len(new := change(char)) == 1 else char for char in text)


@builtin("text_to_string/2")
def text_to_string(machine: Machine, text: Term, string: Term) -> bool:
    return machine.unify(string, String(text_of(text)))


@builtin("char_code/2")
def char_code(machine: Machine, char: Term, code: Term) -> bool:
    if is_unbound(char):
        return machine.unify(char, character(need_int(code)))
    if not is_text(char):
        raise type_error("character", char)
    return machine.unify(code, ord(character(char)))


@builtin("atom_number/2")
def atom_number(machine: Machine, atom: Term, number: Term) -> bool:
    if is_unbound(atom):
        return machine.unify(atom, atomic_text(number))
    if not is_text(atom):
        raise type_error("atom", atom)
    value = parse_number(atomic_text(atom))
    return value is not None and machine.unify(number, value)


@builtin("number_string/2")
def number_string(machine: Machine, number: Term, string: Term) -> bool:
    if is_unbound(string):
        return machine.unify(string, String(atomic_text(number)))
    value = parse_number(text_of(string))
    return value is not None and machine.unify(number, value)


@builtin("string_code/3")
def string_code(machine: Machine, index: Term, string: Term, code: Term) -> bool:
    text, position = atomic_text(string), need_int(index)
    return 0 < position <= len(text) and machine.unify(code, ord(text[position - 1]))


@builtin("string_bytes/3")
def string_bytes(machine: Machine, string: Term, octets: Term, encoding: Term) -> bool:
    codec = _CODECS.get(need_atom(encoding))
    if codec is None:
        raise Refused(f"the encoding {encoding} is not supported")
    try:
        if not is_unbound(string):
            return machine.unify(octets, make_list(text_of(string).encode(codec)))
        return machine.unify(string, String(text_of(octets).encode("latin-1").decode(codec)))
    except UnicodeError:
        raise error("representation_error", "encoding") from None


def _concat(form: str, machine: Machine, left: Term, right: Term, whole: Term) -> Answers:
    parts = (left, right, whole)
    known = [None if is_unbound(part) else atomic_text(part) for part in parts]
    start, end, text = known
    if start is not None and end is not None:
        splits = [(start, end, start + end)]
    else:
        text = atomic_text(whole)
        cuts = range(len(text) + 1) if end is None else [max(0, len(text) - len(end))]
        splits = [(text[:n], text[n:], text) for n in (cuts if start is None else [len(start)])]
    for split in splits:
        if all(old is None or old == new for old, new in zip(known, split)):
            yield tuple(
                as_form(form, new) if old is None else None for old, new in zip(known, split)
            )


def _substring(form: str, machine: Machine, whole: Term, *args: Term) -> Answers:
    text = atomic_text(whole)
    before, size, after = map(optional_int, args[:3])
    part = None if is_unbound(args[3]) else atomic_text(args[3])
    if part is not None:
        size = len(part)
    if before is None and size is not None and after is not None:
        before = len(text) - size - after
    for start in range(len(text) + 1) if before is None else (before,):
        rest = len(text) - start
        fixed = size if size is not None or after is None else rest - after
        for length in range(rest + 1) if fixed is None else (fixed,):
            piece = text[start : start + length]
            if start >= 0 and 0 <= length <= rest and part in (None, piece):
                yield (
                    None,
                    start,
                    length,
                    rest - length,
                    as_form(form, piece) if part is None else None,
                )


builtin("atom_concat/3", kind=CHOOSES)(partial(_concat, "atom"))
builtin("string_concat/3", kind=CHOOSES)(partial(_concat, "string"))
builtin("sub_atom/5", kind=CHOOSES)(partial(_substring, "atom"))
builtin("sub_string/5", kind=CHOOSES)(partial(_substring, "string"))


@builtin("atomic_list_concat/3")
def join(machine: Machine, parts: Term, separator: Term, whole: Term) -> bool:
    glue = atomic_text(separator)
    if not variables_of(parts):
        return machine.unify(whole, glue.join(map(atomic_text, need_list(parts))))
    if not glue:
        raise error("instantiation_error")
    return machine.unify(parts, make_list(atomic_text(whole).split(glue)))


@builtin("atomic_list_concat/2")
def concatenate(machine: Machine, parts: Term, whole: Term) -> bool:
    return join(machine, parts, "", whole)


@builtin("split_string/4")
def split_string(machine: Machine, string: Term, separators: Term, pad: Term, parts: Term) -> bool:
    cuts, padding = text_of(separators), text_of(pad)
    text = text_of(string).strip(padding)
    fields = []
    start = 0
    while True:
        while start < len(text) and text[start] in padding:
            start += 1
        end = next((i for i in range(start, len(text)) if text[i] in cuts), len(text))
        fields.append(String(text[start:end].rstrip(padding)))
        if end == len(text):
            return machine.unify(parts, make_list(fields))
        start = end + 1
