"""Generates pure grammars, and holds a backend to the brute-force enumerator."""

import math

from hypothesis import assume
from hypothesis import strategies as st

import sax
from tests.support import brute_force
from tests.support.parsing import parser

WORDS = ("a", "b")
_FEATURES = st.sampled_from(["X", "X", "Y", "Y", "Z", "a", "b"])


@st.composite
def cases(draw):
    """Rules, and a sentence that their backbone derives, with one word sometimes changed."""
    names = ["s", "p", "q", "r"][: draw(st.integers(1, 4))]
    arity = {name: draw(st.sampled_from([0, 0, 1, 1, 2])) for name in names}
    builds_trees = draw(st.booleans())
    rules = []
    for name in names:
        # A category's last rule calls only later categories, so that it derives something.
        later = names[names.index(name) + 1 :]
        for callable_names in [*[names] * draw(st.integers(0, 2)), later]:
            symbols = draw(
                st.lists(st.sampled_from([*callable_names * 2, *WORDS, "X"]), max_size=3)
            )
            body = [
                (symbol, *(draw(_FEATURES) for _ in range(arity[symbol])))
                if symbol in names
                else [symbol]
                for symbol in symbols
            ]
            head = [draw(_FEATURES) for _ in range(arity[name])]
            if head and any(type(element) is list for element in body) and draw(st.booleans()):
                head[0] = ("f", head[0])
            if builds_trees:
                body = [e if type(e) is list else (*e, f"T{i}") for i, e in enumerate(body)]
                parts = [element[-1] for element in body if type(element) is tuple]
                head.append((f"t{len(rules)}", *parts) if parts else f"t{len(rules)}")
            rules.append(((name, *head), body))
    words = _derive(draw, rules, "s", 3)[:6]
    if words and draw(st.integers(0, 9)) == 5:
        words[draw(st.integers(0, len(words) - 1))] = draw(st.sampled_from([*WORDS, "c"]))
    return rules, words


def _derive(draw, rules, name, depth):
    bodies = [body for head, body in rules if head[0] == name]
    words = []
    for element in draw(st.sampled_from(bodies)) if depth > 0 else bodies[-1]:
        if type(element) is tuple:
            words += _derive(draw, rules, element[0], depth - 1)
        else:
            words.append(element[0] if element[0] in WORDS else draw(st.sampled_from(WORDS)))
    return words


def as_dcg(rules):
    text = brute_force.text
    return "\n".join(f"{text(h)} --> {', '.join(map(text, body)) or '[]'}." for h, body in rules)


def describe(tree):
    if not isinstance(tree, sax.Tree):
        return tree
    return f"({tree.term} {tree.span[0]}-{tree.span[1]} {' '.join(map(describe, tree.children))})"


def check(rules, words, backends):
    """Assert that each backend gives the enumerator's parses, and return their count."""
    parsers = {backend: parser(as_dcg(rules), backend=backend) for backend in backends}
    try:
        expected, is_endless = brute_force.enumerate_parses(
            rules, words, parsers[backends[0]]._runner.setup.plan.kept
        )
    except brute_force.TooMany:
        assume(False)
    in_order = {}
    for backend, each in parsers.items():
        forest = each.parse(words)
        assert forest.count == (math.inf if is_endless else len(expected)), backend
        in_order[backend] = [(str(parse.term), describe(parse.tree)) for parse in forest]
        assert sorted(in_order[backend]) == expected, backend
        assert (forest.failure is None) == bool(expected)
    if {"sax", "pax"} <= in_order.keys():
        assert in_order["sax"] == in_order["pax"]
    return math.inf if is_endless else len(expected)
