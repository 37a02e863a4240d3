"""A whole forest for Graphviz. Labels are quoted strings, never HTML or records."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sax.base.graphs import reachable
from sax.base.python_text import str_of
from sax.forest.forest import Forest, result_of
from sax.forest.render.graph.nodes import Node, fold_chains
from sax.forest.render.graph.readings import forest_graph
from sax.forest.render.labels import Label, chain_name, feature_lines
from sax.forest.render.style import DEFAULT_STYLE, Style
from sax.forest.render.words import escaped, has_italics

_SETTINGS = (
    'graph [fontname="Times-Roman", labelloc=t, ordering=out, nodesep=0.2, ranksep=0.3]',
    'node [fontname="Times-Roman", shape=plaintext, width=0, height=0, margin="0.06,0.03"]',
    "edge [arrowhead=none]",
)
# Graphviz would take minutes to lay a large graph out well.
_LARGE = 1500  # statements
_ROUGH_LAYOUT = "graph [nslimit=0.2, nslimit1=0.2, mclimit=0.1, splines=line]"
_COLOUR = 'color="#c2410c"'
_FORK = f'shape=box, style="rounded,filled", {_COLOUR}, fillcolor="#ffedd5", margin=0.08'
_WAY = f'shape=circle, {_COLOUR}, fontcolor="#c2410c", fontsize=10, margin=0.02'
_ITALIC = 'fontname="Times-Italic"'
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;", "\n": "\\n"})
_LONGEST_STRING = 2000  # characters. Graphviz refuses one of over 16,384 bytes.


def dot(forest: Forest, style: Style = DEFAULT_STYLE) -> str:
    """One digraph. A constituent that is built in several ways has a numbered circle for each."""
    result = result_of(forest)
    with result.context.within():
        root, caption = forest_graph(result)
    if root is None:
        lines = [f"failure [label={_quoted([f'No parse: {forest.error or forest.failure}'])}]"]
    else:
        if style.fold:
            fold_chains(root)
        lines = [f"label={_quoted(caption)}", *_statements(root, style)]
        if len(lines) > _LARGE:
            lines.append(_ROUGH_LAYOUT)
    return "\n".join(["digraph forest {", *(f"  {line};" for line in (*_SETTINGS, *lines)), "}"])


def _statements(root: Node, style: Style) -> Iterator[str]:
    nodes = reachable([root], Node.children)
    names = {node: f"n{number}" for number, node in enumerate(nodes)}
    for node, name in names.items():
        label = f"label={_quoted(_lines(node, style))}"
        if not node.ways:
            font = f", {_ITALIC}" if has_italics(node.labels[0].name) else ""
            yield f"{name} [{label}{font}]"
        elif len(node.ways) == 1:
            yield f"{name} [{label}]"
            yield from _edges(name, [names[child] for child in node.ways[0]])
        else:
            yield f"{name} [{label}, {_FORK}]"
            for number, way in enumerate(node.ways, 1):
                yield f'{name}_{number} [label="{number}", {_WAY}]'
                yield f"{name} -> {name}_{number} [{_COLOUR}, penwidth=2]"
                yield from _edges(f"{name}_{number}", [names[child] for child in way])
    words = sorted((node for node in nodes if node.kind == "word"), key=lambda word: word.span)
    if words:
        # Unseen edges keep the words in their order, on the last row.
        yield f"{{rank=sink; edge [style=invis]; {' -> '.join(names[word] for word in words)}}}"


def _edges(parent: str, children: list[str]) -> Iterator[str]:
    if not children:
        yield f'{parent}_empty [label="\u03b5", {_ITALIC}]'
    for child in children or [f"{parent}_empty"]:
        yield f"{parent} -> {child}"


def _lines(node: Node, style: Style) -> list[str]:
    if node.kind == "choice":
        return ["or" if len(node.ways) > 1 else "\u00b7"]
    if node.kind != "category":
        return [chain_name(node.labels)]
    start, end = map(str_of, node.span)
    labels = node.labels if style.features else [Label(label.name) for label in node.labels]
    return [f"{chain_name(labels)} {start}\u2013{end}", *feature_lines(labels)]


def _quoted(lines: Iterable[str]) -> str:
    text = "\n".join(map(escaped, lines))
    pieces = (text[at : at + _LONGEST_STRING] for at in range(0, len(text), _LONGEST_STRING))
    return " + ".join(f'"{piece.translate(_ESCAPES)}"' for piece in pieces)
