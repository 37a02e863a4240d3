"""Short ways to parse, for tests."""

import warnings

import sax


def parser(text, start=None, backend="sax", format="dcg", **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sax.GrammarWarning)
        return sax.Parser(sax.loads(text, format), start, backend, **options)


def parse(text, sentence, start=None, backend="sax", format="dcg", **options):
    return parser(text, start, backend, format, **options).parse(sentence)


def terms(forest):
    found = sorted(str(parse.term) for parse in forest)
    assert forest.count == len(found)
    return found


def trees(forest):
    return [str(parse.tree) for parse in forest]


def solve(goal, template, program=""):
    """Each solution of a goal, as the text of the template, in Prolog's order."""
    forest = parse(f"answer(({template})) --> {{ {goal} }}.\n{program}", [], "answer(A)", "topdown")
    return [str(parse.bindings["A"]) for parse in forest]
