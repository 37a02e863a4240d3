"""Trees in the brackets of the Penn Treebank, as `nltk.Tree.fromstring` reads them.

That notation has no quotes, so no label or word may hold a space or a round bracket.
"""

from __future__ import annotations

import re

from sax.forest.render.style import DEFAULT_STYLE, FOLD_MARK, Style, chain_from
from sax.forest.render.text import (
    filler_text,
    labeller,
    name_text,
    nested,
    split_label,
    trace_text,
)
from sax.forest.render.words import escaped
from sax.forest.tree import Tree, typed_children

_IN_WORDS = str.maketrans({"(": "-LRB-", ")": "-RRB-"})
_IN_FEATURES = str.maketrans("()", "[]")


def penn(root: Tree, style: Style = DEFAULT_STYLE) -> str:
    """The tree on one line."""
    text_of = labeller(root, style)

    def label(tree: Tree) -> str:
        written = name_text(tree)
        name, features = split_label(text_of(tree), written)
        features = features.replace(", ", ",").translate(_IN_FEATURES)
        return _word((tree.label if name == written else name) + features)

    def opening(tree: Tree) -> tuple[str, list[Tree | str]]:
        chain = chain_from(tree, style)
        start, last = "(" + FOLD_MARK.join(map(label, chain)), chain[-1]
        start += "".join(dict.fromkeys(map(filler_text, chain)))
        if last.is_trace:
            start += f" (-NONE- {trace_text(last)})"
        return start + (" " if last.children else ""), typed_children(last)

    # Some versions of NLTK read a backslash and a bracket as part of a word.
    return nested(root, opening, _word, " ", ")").replace("\\)", "\\ )")


def _word(text: str) -> str:
    return escaped(re.sub(r"\s", "_", text)).translate(_IN_WORDS) or "''"
