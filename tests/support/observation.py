"""All that a user can see of a parse, as JSON. As a script, it answers one case on each line."""

import json
import sys
import warnings
from itertools import islice

import sax

SHOWN = 25  # parses, in order and again by rank


def _parse(parse):
    return [str(parse.term), _tree(parse.tree), parse.log_probability]


def _tree(tree):
    if not isinstance(tree, sax.Tree):
        return str(tree)
    return [str(tree.term), *tree.span, tree.index, *map(_tree, tree.children)]


def _or_error(function):
    try:
        return function()
    except sax.Error as error:
        return f"{type(error).__name__}: {error}"


def _forest(forest):
    aspects = {
        "count": lambda: str(forest.count),
        "parses": lambda: [*map(_parse, islice(forest, SHOWN))],
        "best": lambda: [*map(_parse, forest.best(SHOWN))],
        "total": lambda: forest.log_probability,
        "failure": lambda: str(forest.failure),
    }
    return {name: _or_error(aspect) for name, aspect in aspects.items()}


def _by_session(parser, words):
    session, expected = parser.session(), []
    for word in words:
        expected.append(sorted(map(str, session.expected())))
        session.feed(word)
    return {**_forest(session.forest()), "expected": expected}


def _observe(text, format, start, backend, limits, way, words):
    grammar = sax.loads(text, format)
    parser = sax.Parser(grammar, start, backend, limits=sax.Limits(**limits))
    if way == "session":
        return _by_session(parser, words)
    return _forest(parser.parse(sax.Lattice(words) if way == "lattice" else words))


def observe(case):
    with warnings.catch_warnings(action="ignore"):
        return json.loads(json.dumps(_or_error(lambda: _observe(**case))))


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(observe(json.loads(line))), flush=True)
