"""`char_type/2` and `code_type/2`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING

from sax.logic.syntax.lexer import is_character_code
from sax.logic.terms import Struct, Term, Var, deref
from sax.solver.builtins.frequent import character, remembering
from sax.solver.builtins.registry import Answers, answering, builtin, is_unbound
from sax.solver.builtins.text.atoms import change_case
from sax.solver.builtins.text.character_classes import CLASSES, ENUMERATED, RELATIONS
from sax.solver.throwing import Refused, error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_END = "end_of_file"
# SWI-Prolog reads `char_type(C, to_lower(U))` as: C is U in lower case, or U is C in upper case.
_CONVERSIONS = {"to_lower": str.lower, "to_upper": str.upper}


def _classify(spell: Callable[[str], Term], machine: Machine, char: Term, kind: Term) -> Answers:
    if type(kind) is Var:
        return _classes_of(spell, machine, char)
    is_relation = isinstance(kind, Struct) and len(kind.args) == 1 and kind.name in RELATIONS
    if not is_relation and (type(kind) is not str or kind not in CLASSES):
        raise Refused("this class of character is not supported")
    if char in (-1, _END):
        return iter([(None, None)] if kind == _END else [])
    if is_relation:
        return _related(spell, char, kind.name, deref(kind.args[0]))
    if type(char) is not Var:
        return iter([(None, None)] if CLASSES[kind](character(char)) else [])
    if kind == _END:
        return iter([(-1 if spell is ord else _END, None)])
    return ((spell(found), None) for found in _every_character() if CLASSES[kind](found))


def _every_character() -> Iterable[str]:
    return map(chr, filter(is_character_code, range(0x110000)))


def _classes_of(spell: Callable[[str], Term], machine: Machine, char: Term) -> Answers:
    if is_unbound(char):
        raise error("instantiation_error")
    for entry in ENUMERATED:
        name, _, has_argument = entry.partition("/")
        kind = Struct(name, (Var(),)) if has_argument else name
        for _, found in _classify(spell, machine, char, kind):
            yield None, kind if found is None else found


def _related(spell: Callable[[str], Term], char: Term, name: str, given: Term) -> Answers:
    is_wanted = type(char) is Var
    if name in _CONVERSIONS and type(given) is not Var:
        converted = change_case(character(given), _CONVERSIONS[name])
        if is_wanted or character(char) == converted:
            yield spell(converted) if is_wanted else None, None
            return
    for candidate in _candidates(name, given) if is_wanted else character(char):
        found, value = spell(candidate) if is_wanted else None, RELATIONS[name](candidate)
        if isinstance(value, str) and type(given) is not Var:
            if value == character(given):
                yield found, None
        elif value is not None:
            yield found, Struct(name, (spell(value) if isinstance(value, str) else value,))


def _candidates(name: str, given: Term) -> Iterable[str]:
    """The characters that may stand in this relation to `given`."""
    if name == "xdigit" and type(given) is not Var:
        return "0123456789abcdef"
    if name in ("digit", "xdigit", "paren"):
        return map(chr, range(128))
    if name == "decimal" or type(given) is Var:
        return _every_character()
    other = character(given)
    return sorted({other, change_case(other, str.swapcase)})


builtin("char_type/2")(remembering(answering(partial(_classify, str))))
builtin("code_type/2")(remembering(answering(partial(_classify, ord))))
