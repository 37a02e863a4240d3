"""Trees as text: an outline for the terminal, brackets, and JSON.

All three take time and space in proportion to the tree. A tree-building argument repeats the whole
subtree at every node, so long labels are cut short where that would swamp the output.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from sax.base.python_text import repr_of, str_of
from sax.logic.syntax.numerals import int_to_digits

if TYPE_CHECKING:
    from sax.forest.tree import Tree

_OUTLINE_LABEL = 100  # characters
_OUTLINE_DEPTH = 24  # Deeper subtrees are drawn below, under a number.
_LARGE_TREE = 2000  # nodes and words
_LARGE_TREE_LABEL = 40


def token_text(token: Any) -> str:
    """A token as plain text, in quotes if it would not show as it is."""
    text = int_to_digits(token) if type(token) is int else str_of(token)
    return text if text.isprintable() and text.split() == [text] else repr(text)


def term_text(tree: Tree, limit: int | None) -> str:
    """The tree's category with its arguments, cut short after `limit` characters."""
    return tree._notation.show(tree._frozen, limit)  # noqa: SLF001


def trace_text(tree: Tree) -> str:
    """`*T*-1` for a trace, as in the Penn Treebank. `filler_text` gives the `-1` of its filler."""
    return f"*T*-{tree.index}" if tree.is_trace else ""


def filler_text(tree: Tree) -> str:
    return f"-{tree.index}" if tree.index and not tree.is_trace else ""


def token_json(token: Any) -> str:
    if type(token) is tuple:  # an edge of a lattice
        return f"[{', '.join(map(token_json, token))}]"
    if type(token) is int:
        return int_to_digits(token)
    is_plain = type(token) is str or (type(token) is float and token - token == 0)
    return json.dumps(token if is_plain else str_of(token), ensure_ascii=False)


def outline(root: Tree) -> Iterator[str]:
    label = labeller(root, _OUTLINE_LABEL)
    sections = [root]
    for number, section in enumerate(sections):
        stack: list[tuple[Any, str, str]] = [(section, f"\n[{number}] " if number else "", "")]
        while stack:
            part, lead, indent = stack.pop()
            if type(part) is not type(root):
                yield lead + token_text(part)
            elif not any(type(child) is type(root) for child in part.children):
                words = " ".join(map(token_text, part.children)) or trace_text(part) or "(empty)"
                yield f"{lead}{label(part)}{filler_text(part)}: {words}"
            elif len(indent) >= 3 * _OUTLINE_DEPTH:
                yield f"{lead}{part.label}{filler_text(part)} ... see [{len(sections)}]"
                sections.append(part)
            else:
                yield lead + label(part) + filler_text(part)
                *elder, last = part.children
                stack.append((last, indent + "└─ ", indent + "   "))
                stack += [(child, indent + "├─ ", indent + "│  ") for child in reversed(elder)]


def bracketed(root: Tree) -> str:
    label = labeller(root)

    def word(token: Any) -> str:
        text = token_text(token)
        return repr(text) if text == token and ("(" in text or ")" in text) else text

    def opening(tree: Tree) -> str:
        if tree.index is None and tree.children and not tree.is_trace:
            return f"({label(tree)} "
        space = " " if tree.children or tree.is_trace else ""
        return f"({label(tree)}{filler_text(tree)}{space}{trace_text(tree)}"

    return _nested(root, opening, word, " ", ")")


def tree_json(root: Tree) -> str:
    label = labeller(root)

    def opening(tree: Tree) -> str:
        name, term = token_json(tree.label), token_json(label(tree))
        link = (
            f'"index": {tree.index}, "trace": {json.dumps(tree.is_trace)}, ' if tree.index else ""
        )
        span = repr_of(list(tree.span))
        return f'{{"label": {name}, "term": {term}, "span": {span}, {link}"children": ['

    return _nested(root, opening, token_json, ", ", "]}")


def labeller(root: Tree, limit: int | None = None) -> Callable[[Tree], str]:
    if _is_large(root):
        limit = _LARGE_TREE_LABEL
    return lambda tree: term_text(tree, limit)


def _is_large(root: Tree) -> bool:
    parts: list[Any] = [root]
    for part in parts:
        if type(part) is type(root):
            parts += part.children
            if len(parts) > _LARGE_TREE:
                return True
    return False


def _nested(
    root: Tree, opening: Callable[[Tree], str], word: Callable[[Any], str], comma: str, close: str
) -> str:
    parts = [opening(root)]
    stack = [enumerate(root.children)]
    while stack:
        for index, child in stack[-1]:
            parts.append(comma if index else "")
            if type(child) is type(root):
                parts.append(opening(child))
                stack.append(enumerate(child.children))
                break
            parts.append(word(child))
        else:
            parts.append(close)
            stack.pop()
    return "".join(parts)
