"""Lark's LALR parser, with a JSON grammar of its own kind: a lexer, and values built as it goes."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

import lark

_GRAMMAR = r"""
?value: object | array | string | NUMBER -> number | CONSTANT -> constant
object: "{" (pair ("," pair)*)? "}"
array: "[" (value ("," value)*)? "]"
pair: string ":" value
string: STRING
STRING: /"(?:[^"\\]|\\.)*"/
NUMBER: /-?[0-9]+(?:\.[0-9]+)?/
CONSTANT: "true" | "false" | "null"
%ignore /\s+/
"""
_CONSTANTS = {"true": True, "false": False, "null": None}


class _Values(lark.Transformer):  # type: ignore[misc]
    object, array, pair = dict, list, tuple

    def string(self, parts: list[str]) -> Any:
        return json.loads(parts[0]) if "\\" in parts[0] else parts[0][1:-1]

    def number(self, parts: list[str]) -> float:
        return float(parts[0]) if "." in parts[0] else int(parts[0])

    def constant(self, parts: list[str]) -> bool | None:
        return _CONSTANTS[parts[0]]


def prepare(job: dict[str, Any]) -> Callable[[], Any]:
    def load() -> Any:
        parser = lark.Lark(_GRAMMAR, start="value", parser="lalr", transformer=_Values())
        return parser.parse, lambda value: "yes" if value else "no"

    return load
