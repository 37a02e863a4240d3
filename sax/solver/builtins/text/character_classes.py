"""The classes of characters that `char_type/2` knows."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable

from sax.logic.syntax.lexer import is_symbol_char
from sax.solver.builtins.text.atoms import change_case

_DIGITS = "0123456789"
_HEXADECIMAL = _DIGITS + "abcdefABCDEF"
_GRAPHIC = "#$&*+-./:<=>?@^~"
_CLOSING = {"(": ")", "[": "]", "{": "}"}


def _is_letter(char: str) -> bool:
    category = unicodedata.category(char)
    return char not in _DIGITS and (category[0] in "LM" or category in ("Nd", "Nl"))


def _is_space(char: str) -> bool:
    return char.isspace() and char not in "\x1c\x1d\x1e\x1f\x85\xa0\u2007\u202f"


def _is_visible(char: str) -> bool:
    return not _is_space(char) and unicodedata.category(char) not in ("Cc", "Cn")


def _is_control(char: str) -> bool:
    return unicodedata.category(char) == "Cc"


def _is_punctuation(char: str) -> bool:
    return _is_visible(char) and not _is_letter(char) and char not in _DIGITS


def _is_alphabetic(char: str) -> bool:
    return char.isalpha() or unicodedata.category(char) == "Nl"


def _is_numeric(char: str) -> bool:
    return unicodedata.category(char)[0] == "N"


def _starts_variable(char: str) -> bool:
    return char == "_" or (char.isidentifier() and char.isupper())


CLASSES: dict[str, Callable[[str], bool]] = {
    "alpha": _is_letter,
    "alnum": lambda char: _is_letter(char) or char in _DIGITS,
    "csym": lambda char: _is_letter(char) or char in _DIGITS + "_",
    "csymf": lambda char: _is_letter(char) or char == "_",
    "digit": lambda char: char in _DIGITS,
    "decimal": str.isdecimal,
    "space": _is_space,
    "white": lambda char: char in " \t",
    "upper": str.isupper,
    "lower": str.islower,
    "punct": _is_punctuation,
    "graph": _is_visible,
    "print": lambda char: unicodedata.category(char) not in ("Cc", "Cn", "Zl", "Zp"),
    "cntrl": _is_control,
    "ascii": str.isascii,
    "end_of_file": lambda char: False,  # It holds only of -1, which is no character.
    "end_of_line": lambda char: char in "\n\v\f\r",
    "newline": lambda char: char == "\n",
    "period": lambda char: char in ".!?",
    "quote": lambda char: char in "'\"`",
    "paren": lambda char: char in "()[]{}",
    "prolog_var_start": _starts_variable,
    "prolog_atom_start": lambda char: char.isidentifier() and not _starts_variable(char),
    "prolog_identifier_continue": lambda char: f"a{char}".isidentifier(),
    "prolog_symbol": is_symbol_char,
    # Scryer Prolog's names, for classes of Unicode and of ISO Prolog's syntax.
    "alphabetic": _is_alphabetic,
    "alphanumeric": lambda char: _is_alphabetic(char) or _is_numeric(char),
    "numeric": _is_numeric,
    "whitespace": lambda char: char.isspace() and char not in "\x1c\x1d\x1e\x1f",
    "control": _is_control,
    "octet": lambda char: char <= "\xff",
    "ascii_graphic": lambda char: "!" <= char <= "~",
    "ascii_punctuation": lambda char: char.isascii() and _is_punctuation(char),
    "binary_digit": lambda char: char in "01",
    "octal_digit": lambda char: char in "01234567",
    "decimal_digit": lambda char: char in _DIGITS,
    "hexadecimal_digit": lambda char: char in _HEXADECIMAL,
    "exponent": lambda char: char in "eE",
    "sign": lambda char: char in "+-",
    "layout": lambda char: char in " \t\n\v\f\r",
    "graphic": lambda char: char in _GRAPHIC,
    "graphic_token": lambda char: char in _GRAPHIC + "\\",
    "meta": lambda char: char in "\\'\"`",
    "solo": lambda char: char in "!(),;[]{}|%",
}
# Classes with an argument: a weight, or another character.
RELATIONS: dict[str, Callable[[str], int | str | None]] = {
    "digit": lambda char: int(char) if char in _DIGITS else None,
    "decimal": lambda char: int(char) if char.isdecimal() else None,
    "xdigit": lambda char: int(char, 16) if char in _HEXADECIMAL else None,
    "upper": lambda char: change_case(char, str.lower) if char.isupper() else None,
    "lower": lambda char: change_case(char, str.upper) if char.islower() else None,
    "to_lower": lambda char: change_case(char, str.upper),
    "to_upper": lambda char: change_case(char, str.lower),
    "paren": _CLOSING.get,
}
# What an unbound class is, in turn. This is SWI-Prolog's order, in which `csymf` comes twice.
ENUMERATED = (
    "alnum alpha csym csymf prolog_var_start prolog_atom_start prolog_identifier_continue "
    "prolog_symbol decimal decimal/1 csymf ascii white cntrl digit print space graph lower upper "
    "punct end_of_file end_of_line newline period quote lower/1 upper/1 to_lower/1 to_upper/1 "
    "paren/1 digit/1 xdigit/1"
).split()
