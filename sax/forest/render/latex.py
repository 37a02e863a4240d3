"""Trees for LaTeX's `forest` package. They need no other package, and suit any font encoding."""

from __future__ import annotations

import re

from sax.forest.render.figure import Figure, figures, movements
from sax.forest.render.style import DEFAULT_STYLE, FOLD_MARK, Style
from sax.forest.tree import Tree

# A band keeps the space below a node free, so the words stay in order and no arrow crosses one.
_OPTIONS = "align=center, parent anchor=south, child anchor=north, inner sep=1.5pt, fit=band"
_DEEPEST_INDENT = 30  # levels
_ESCAPES = str.maketrans(
    {
        **{char: "\\" + char for char in "$%&_#{}"},
        **{char: "{" + char + "}" for char in "[]*"},  # The end of a line would take these.
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "'": r"\textquotesingle{}",
        "`": r"\textasciigrave{}",
        '"': r"\texttt{\char34}",  # The default encoding has no other straight one.
    }
)
_LIGATURE = re.compile(r"([-, ])(?=\1)")  # TeX would make one sign of two.


def latex(root: Tree, style: Style = DEFAULT_STYLE) -> str:
    """One `forest` environment."""
    nodes = figures(root, style)
    arrows = movements(nodes)
    ends = dict.fromkeys(end for arrow in arrows for end in arrow)
    names = {end: f"end{number}" for number, end in enumerate(ends, 1)}
    lines = [r"\begin{forest}", f"  for tree={{{_OPTIONS}}}"]
    stack: list[Figure | None] = [nodes[0]]  # A None closes a bracket.
    while stack:
        node = stack.pop()
        if node is None:
            lines[-1] += "]"
            continue
        indent = "  " * min(node.depth + 1, _DEEPEST_INDENT)
        options = f", name={names[node]}" if node in names else ""
        lines.append(f"{indent}[{{{_content(node)}}}{options}")
        stack += (None, *reversed(node.children))
    for trace, word in arrows:
        start, end = names[trace], names[word]
        below = f"([yshift=-1.5ex]{start}.south |- current bounding box.south)"
        lines.append(rf"  \draw[-stealth, dashed] ({start}.south) -- {below} -| ({end}.south);")
    return "\n".join([*lines, r"\end{forest}"])


def _content(node: Figure) -> str:
    if node.kind == "empty":
        return r"$\varepsilon$"
    names = []
    for name, index in node.names:
        text = _text(name) if node.kind == "category" else rf"\textit{{{_text(name)}}}"
        names.append(text + (f"$_{{{index}}}$" if index else ""))
    features = (rf"\\[-0.6ex]\scriptsize {_text(line)}" for line in node.lines)
    return FOLD_MARK.join(names) + "".join(features)


def _text(text: str) -> str:
    return _LIGATURE.sub(r"\1\\kern0pt{}", text.translate(_ESCAPES))
