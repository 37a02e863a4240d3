"""A category's label in a picture: its name, and lines of features to go under it."""

from __future__ import annotations

import re
from typing import NamedTuple

from sax.base.terminal import display_width
from sax.forest.render.style import FOLD_MARK
from sax.forest.render.text import split_label
from sax.forest.render.words import escaped, visible
from sax.grammar.core import Notation
from sax.logic.terms import Term, key_of

_LINE = 24  # Features share a line up to this many characters.
_QUOTED_OR_SIGN = re.compile(r"""'(?:\\x\w+\\|\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[][(){},/]""")


class Label(NamedTuple):
    name: str
    features: tuple[str, ...] = ()  # one for each argument or feature
    slash: str = ""  # what the category lacks, as in `/NP`. It is a feature, but follows the name.


def label_of(term: Term, notation: Notation, limit: int | None = None) -> Label:
    """The features are cut short after `limit` characters."""
    plain = key_of(term)[0]
    written = notation.show(plain)
    name, rest = split_label(notation.show(term, limit and len(written) + limit), written)
    features, slash = _split_features(escaped(rest))
    return Label(visible(plain if name == written else name), tuple(features), slash)


def _split_features(text: str) -> tuple[list[str], str]:
    """`[A=f(x,y), +B]/NP` gives `A=f(x,y)` and `+B`, and then `/NP`."""
    if not text.startswith(("(", "[")):
        return [], text
    features, start, depth = [], 1, 0
    for found in _QUOTED_OR_SIGN.finditer(text):
        sign = found[0]
        if sign in "([{":
            depth += 1
        elif sign in ")]}":
            depth -= 1
        is_last = depth == 0 and text[found.end() : found.end() + 1] in ("", "/")
        if is_last or (depth == 1 and sign == ","):
            features.append(text[start : found.start()].strip())
            start = found.end()
        if is_last:
            return features, text[start:]
    return [*features, text[start:].strip()], ""  # It was cut short.


def feature_lines(chain: list[Label]) -> list[str]:
    """For one label, or those of a folded chain. A line ends only between two features."""
    if len({label.features for label in chain}) == 1:
        return _wrapped(chain[0].features)
    lines = []
    for name, features, _ in chain:
        if features:
            lines += _wrapped((f"{name}: {features[0]}", *features[1:]))
    return lines


def chain_name(chain: list[Label]) -> str:
    return FOLD_MARK.join(label.name + label.slash for label in chain)


def _wrapped(features: tuple[str, ...]) -> list[str]:
    lines = list(features[:1])
    for feature in features[1:]:
        lines[-1] += ","
        if display_width(f"{lines[-1]} {feature}") <= _LINE:
            lines[-1] += f" {feature}"
        else:
            lines.append(feature)
    return lines
