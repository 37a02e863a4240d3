"""What XGS, GBLG and XG add to Prolog's syntax."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sax.logic.program import HIDDEN
from sax.logic.syntax import lexer
from sax.logic.syntax.lexer import ATOM, END, EOF, PUNCTUATION, QUOTED, BadSyntax, Token

SLASH, ISLAND = "../", HIDDEN + "island"
LEFTWARD, RIGHTWARD, LEXICAL = "<<<", ">>>", "*"

DOUBLE_ARROW = re.compile(r"(?<![-=<>'\"])==>")
NO_DOUBLE_ARROW = "LangLAB's ==> is not supported, since its papers do not say what it means"

OPERATORS = {
    "xg": ((1001, "xfy", "..."), (1200, "xfx", "--->")),
    "xgs": ((800, "yfx", SLASH),),
    "gblg": (
        (800, "xfx", LEFTWARD),
        (800, "xfx", RIGHTWARD),
        (200, "fy", LEXICAL),
        (1150, "fx", "bounding"),
    ),
}

# Prolog would read each of these as one name.
_RUN_TOGETHER = re.compile(r"(-->|>>>|<<<)(?=[*<])")


def gblg_tokens(text: str, offset: int) -> Iterator[Token]:
    source = lexer.tokens(text, offset)
    while True:
        kind, value, start, _ = token = next(source)
        if kind == ATOM and (first := _RUN_TOGETHER.match(value)):
            token = kind, first[1], start, start + first.end()
            source = lexer.tokens(text, token[3])
        yield token


def xgs_tokens(text: str, offset: int) -> Iterator[Token]:
    """`< a, b >` in a rule's body comes out as `ISLAND((a, b))`."""
    source = gblg_tokens(text, offset)
    in_body, last_name_end = False, -1
    brackets: list[tuple[str, int]] = []  # "<", "(" around part of a body, or "" for any other
    while True:
        kind, value, start, end = token = next(source)
        is_item = in_body and all(opener for opener, _ in brackets)
        is_inside = bool(brackets) and brackets[-1][0] == "<"
        if kind == ATOM and is_item and not value.strip("<"):
            brackets.append(("<", start))
            yield from ((QUOTED, ISLAND, start, end), *[(PUNCTUATION, "(", end, end)] * 2)
            source = gblg_tokens(text, start + 1)
            continue
        if kind == ATOM and is_item and value[0] == ">":
            if not is_inside:
                raise BadSyntax("this > closes no <", start)
            brackets.pop()
            yield from [(PUNCTUATION, ")", start, start + 1)] * 2
            source = gblg_tokens(text, start + 1)
            continue
        if is_inside and (kind in (END, EOF) or (kind == PUNCTUATION and value in ")]}")):
            raise BadSyntax("this < is never closed", brackets[-1][1])
        if kind == PUNCTUATION and value in "([{":
            brackets.append(("(" if value == "(" and start != last_name_end else "", start))
        elif kind == PUNCTUATION and value in ")]}":
            del brackets[-1:]
        elif kind == END or (kind == ATOM and value == "-->" and not brackets):
            in_body = kind != END
        is_name = kind == QUOTED or (kind == ATOM and value not in ("-->", ";", "->", SLASH))
        last_name_end = end if is_name else -1
        yield token


TOKENIZERS = {"xgs": xgs_tokens, "gblg": gblg_tokens}
