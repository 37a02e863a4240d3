"""`char_type/2` and `code_type/2`."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from sax.logic.syntax.lexer import is_character_code
from sax.logic.terms import Struct, Term, deref
from sax.solver.builtins.frequent import character, remembering
from sax.solver.builtins.registry import Answers, answering, builtin, is_unbound
from sax.solver.builtins.text import change_case
from sax.solver.throwing import Refused, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_DIGITS = "0123456789"


def _is_letter(char: str) -> bool:
    category = unicodedata.category(char)
    return char not in _DIGITS and (category[0] in "LM" or category in ("Nd", "Nl"))


def _is_space(char: str) -> bool:
    return char.isspace() and char not in "\x1c\x1d\x1e\x1f\x85\xa0\u2007\u202f"


def _is_visible(char: str) -> bool:
    return not _is_space(char) and unicodedata.category(char) not in ("Cc", "Cn")


_CLASSES: dict[str, Callable[[str], bool]] = {
    "alpha": _is_letter,
    "alnum": lambda char: _is_letter(char) or char in _DIGITS,
    "csym": lambda char: _is_letter(char) or char in _DIGITS + "_",
    "csymf": lambda char: _is_letter(char) or char == "_",
    "digit": lambda char: char in _DIGITS,
    "space": _is_space,
    "white": lambda char: char in " \t",
    "upper": str.isupper,
    "lower": str.islower,
    "punct": lambda char: _is_visible(char) and not _is_letter(char) and char not in _DIGITS,
    "graph": _is_visible,
    "print": lambda char: unicodedata.category(char) not in ("Cc", "Cn", "Zl", "Zp"),
    "cntrl": lambda char: unicodedata.category(char) == "Cc",
    "ascii": str.isascii,
    "end_of_line": lambda char: char in "\n\r",
    "newline": lambda char: char == "\n",
    "period": lambda char: char in ".!?",
    "quote": lambda char: char in "'\"`",
    "paren": lambda char: char in "()[]{}",
}
# Classes with an argument: a weight, or the character in another case.
_RELATIONS: dict[str, Callable[[str], int | str | None]] = {
    "digit": lambda char: int(char) if char in _DIGITS else None,
    "xdigit": lambda char: int(char, 16) if char in _DIGITS + "abcdefABCDEF" else None,
    "upper": lambda char: change_case(char, str.lower) if char.isupper() else None,
    "lower": lambda char: change_case(char, str.upper) if char.islower() else None,
    "to_lower": lambda char: change_case(char, str.upper),
    "to_upper": lambda char: change_case(char, str.lower),
}
# SWI-Prolog reads `char_type(C, to_lower(U))` as: C is U in lower case, or U is C in upper case.
_CONVERSIONS = {"to_lower": str.lower, "to_upper": str.upper}


def _classify(spell: Callable[[str], Term], machine: Machine, char: Term, kind: Term) -> Answers:
    kind = deref(kind)
    is_relation = isinstance(kind, Struct) and len(kind.args) == 1 and kind.name in _RELATIONS
    if is_unbound(kind):
        raise type_error("atom", kind)
    if not is_relation and (type(kind) is not str or kind not in _CLASSES):
        raise Refused("this class of character is not supported")
    given = deref(kind.args[0]) if is_relation else None
    if is_relation and kind.name in _CONVERSIONS and not is_unbound(given):
        converted = change_case(character(given), _CONVERSIONS[kind.name])
        if is_unbound(char) or character(char) == converted:
            yield spell(converted) if is_unbound(char) else None, None
            return
    if not is_unbound(char):
        candidates = iter(character(char))
    elif is_relation and "digit" in kind.name:
        candidates = map(chr, range(128))
    elif is_relation and not is_unbound(given):
        other = character(given)
        candidates = iter(sorted({other, change_case(other, str.swapcase)}))
    else:
        candidates = map(chr, filter(is_character_code, range(0x110000)))
    for candidate in candidates:
        found = spell(candidate) if is_unbound(char) else None
        if not is_relation:
            if _CLASSES[kind](candidate):
                yield found, None
        elif (value := _RELATIONS[kind.name](candidate)) is None:
            continue
        elif isinstance(value, str) and not is_unbound(given):
            if value == character(given):
                yield found, None
        else:
            yield found, Struct(kind.name, (spell(value) if isinstance(value, str) else value,))


builtin("char_type/2")(remembering(answering(partial(_classify, str))))
builtin("code_type/2")(remembering(answering(partial(_classify, ord))))
