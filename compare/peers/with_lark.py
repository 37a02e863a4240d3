"""Lark's Earley parser, as far as its forest, on tokens that are already split."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import lark


def prepare(job: dict[str, Any]) -> Callable[[], Any]:
    terminals = {word: f"T{number}" for word, number in job["words"].items()}
    names = {number: terminals[word] for word, number in job["words"].items()}
    options: dict[int, list[str]] = {}
    for head, *body in job["rules"]:
        options.setdefault(head, []).append(" ".join(names.get(s, f"c{s}") for s in body))
    lines = [f"c{head}: {' | '.join(bodies)}" for head, bodies in options.items()]
    text = "\n".join([*lines, f"%declare {' '.join(names.values())}"])

    class Words(lark.lexer.Lexer):  # type: ignore[misc]
        def __init__(self, _: Any) -> None:
            pass

        def lex(self, words: list[str]) -> Iterator[Any]:
            return (lark.Token(terminals.get(word, "UNKNOWN"), word) for word in words)

    def load() -> Any:
        parser = lark.Lark(text, start="c0", lexer=Words, ambiguity="forest")

        def parse(words: list[str]) -> Any:
            try:
                return parser.parse(words)
            except lark.UnexpectedInput:
                return None

        return parse, lambda forest: "no" if forest is None else "yes"

    return load
