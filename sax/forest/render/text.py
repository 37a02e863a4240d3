"""Trees as text: an outline for the terminal, brackets, and JSON.

All three take time and space in proportion to the tree. A tree-building argument repeats the whole
subtree at every node, so long labels are cut short where that would swamp the output.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from sax.base.python_text import repr_of, str_of
from sax.forest.render.style import DEFAULT_STYLE, FOLD_MARK, Style, chain_from
from sax.logic.syntax.numerals import int_to_digits

if TYPE_CHECKING:
    from sax.forest.tree import Tree

Paint: TypeAlias = Callable[[str, str], str]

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


def name_text(tree: Tree) -> str:
    """The category without them."""
    return tree._notation.show(tree.label)  # noqa: SLF001


def split_label(text: str, name: str) -> tuple[str, str]:
    """The name, and the features after it. A category written as an operator is all name."""
    is_split = text.startswith((name + "(", name + "[", name + "/"))
    return (name, text[len(name) :]) if is_split else (text, "")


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


def outline(root: Tree, style: Style = DEFAULT_STYLE, paint: Paint | None = None) -> Iterator[str]:
    """`paint(role, text)` may colour a "branch", a "category", "features" or a "word"."""
    label = labeller(root, style, _OUTLINE_LABEL)

    def painted(role: str, text: str) -> str:
        return paint(role, text) if paint and text else text

    def heading(tree: Tree) -> str:
        if paint is None:
            return label(tree) + filler_text(tree)
        name, features = split_label(label(tree), name_text(tree))
        index = painted("category", filler_text(tree))
        return painted("category", name) + painted("features", features) + index

    sections = [root]
    for number, section in enumerate(sections):
        stack: list[tuple[Any, str, str]] = [(section, "", "")]
        while stack:
            part, branch, indent = stack.pop()
            lead = f"\n[{number}] " if number and not branch else painted("branch", branch)
            if type(part) is not type(root):
                yield lead + painted("word", token_text(part))
                continue
            chain = chain_from(part, style)
            children = chain[-1].children
            if not any(type(child) is type(root) for child in children):
                words = " ".join(map(token_text, children)) or trace_text(chain[-1])
                below = painted("word", words) or "(empty)"
                yield f"{lead}{FOLD_MARK.join(map(heading, chain))}: {below}"
            elif len(indent) >= 3 * _OUTLINE_DEPTH:
                name = painted("category", part.label + filler_text(part))
                yield f"{lead}{name} ... see [{len(sections)}]"
                sections.append(part)
            else:
                yield lead + FOLD_MARK.join(map(heading, chain))
                *elder, last = children
                stack.append((last, indent + "└─ ", indent + "   "))
                stack += [(child, indent + "├─ ", indent + "│  ") for child in reversed(elder)]


def bracketed(root: Tree, style: Style = DEFAULT_STYLE) -> str:
    label, fold = labeller(root, style), style.fold

    def word(token: Any) -> str:
        text = token_text(token)
        return repr(text) if text == token and ("(" in text or ")" in text) else text

    def opening(tree: Tree) -> tuple[str, Sequence[Any]]:
        if not fold and tree.index is None and tree.children and not tree.is_trace:
            return f"({label(tree)} ", tree.children
        chain = chain_from(tree, style)
        heading = FOLD_MARK.join([label(link) + filler_text(link) for link in chain])
        last = chain[-1]
        space = " " if last.children or last.is_trace else ""
        return f"({heading}{space}{trace_text(last)}", last.children

    return nested(root, opening, word, " ", ")")


def tree_json(root: Tree) -> str:
    label = labeller(root, DEFAULT_STYLE)

    def opening(tree: Tree) -> tuple[str, Sequence[Any]]:
        name, term = token_json(tree.label), token_json(label(tree))
        link = (
            f'"index": {tree.index}, "trace": {json.dumps(tree.is_trace)}, ' if tree.index else ""
        )
        span = repr_of(list(tree.span))
        start = f'{{"label": {name}, "term": {term}, "span": {span}, {link}"children": ['
        return start, tree.children

    return nested(root, opening, token_json, ", ", "]}")


def labeller(root: Tree, style: Style, limit: int | None = None) -> Callable[[Tree], str]:
    if not style.features:
        return name_text
    limit = large_tree_limit(root) or limit
    return lambda tree: term_text(tree, limit)


def large_tree_limit(root: Tree) -> int | None:
    """The length at which labels are cut short, if the tree is large."""
    parts: list[Any] = [root]
    for part in parts:
        if type(part) is type(root):
            parts += part.children
            if len(parts) > _LARGE_TREE:
                return _LARGE_TREE_LABEL
    return None


def nested(
    root: Any,
    opening: Callable[[Any], tuple[str, Sequence[Any]]],
    word: Callable[[Any], str],
    comma: str,
    close: str,
) -> str:
    """`opening` gives the text that begins a node, and its children. Other children are words."""
    start, children = opening(root)
    parts = [start]
    stack = [enumerate(children)]
    while stack:
        for index, child in stack[-1]:
            parts.append(comma if index else "")
            if type(child) is type(root):
                start, children = opening(child)
                parts.append(start)
                stack.append(enumerate(children))
                break
            parts.append(word(child))
        else:
            parts.append(close)
            stack.pop()
    return "".join(parts)
