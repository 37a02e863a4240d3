"""The intended reading of each of the comparison paper's nine sentences."""

import pytest

import sax

SHOWN = {"np", "pp", "modifier", "as_phrase", "relative", "reduced_relative", "participial", "s"}
READINGS = {
    "I open the window.": "[s [np i] open [np the window]] .",
    "Diagram is an augmented grammar.": "[s [np diagram] is [np an augmented grammar]] .",
    "The structural relations are holding among constituents.": (
        "[s [np the structural relations] are holding [modifier among [np constituents]]] ."
    ),
    "It is not tied to a particular domain of applications.": (
        "[s [np it] is not tied [pp to [np a particular domain [pp of [np applications]]]]] ."
    ),
    "Diagram analyzes all of the basic kinds of phrases and sentences.": (
        "[s [np diagram] analyzes [np all of [np the basic kinds "
        "[pp of [np [np phrases] and [np sentences]]]]]] ."
    ),
    "This paper presents an explanatory overview of a large and complex grammar that is used in a "
    "sentence.": (
        "[s [np this paper] presents [np an explanatory overview [pp of [np a "
        "[1 large and complex grammar] [relative that [s t1 is used "
        "[modifier in [np a sentence]]]]]]]] ."
    ),
    "The annotations provide important information for other parts of the system that interpret "
    "the expression in the context of a dialogue.": (
        "[s [np the annotations] provide [np important information] [modifier for [np "
        "[1 other parts [pp of [np the system]]] [relative that [s t1 interpret "
        "[np the expression] [modifier in [np the context [pp of [np a dialogue]]]]]]]]] ."
    ),
    "For every expression it analyzes, diagram provides an annotated description of the structural "
    "relations holding among its constituents.": (
        "[modifier for [np every [1 expression] [s [np it] analyzes t1]]] , [s [np diagram] "
        "provides [np an annotated description [pp of [np the structural relations "
        "[reduced_relative holding [modifier among [np its constituents]]]]]]] ."
    ),
    "Procedures can also assign scores to an analysis, rating some applications of a rule as "
    "probable or as unlikely.": (
        "[s [np procedures] can also assign [np scores] [pp to [np an analysis]]] , [participial "
        "rating [np some applications [pp of [np a rule]]] "
        "[as_phrase [as_phrase as probable] or [as_phrase as unlikely]]] ."
    ),
}


def outline(tree):
    if not isinstance(tree, sax.Tree):
        return tree
    if tree.is_trace:
        return f"t{tree.index}"
    inside = " ".join(map(outline, tree.children))
    return f"[{tree.index or tree.label} {inside}]" if tree.index or tree.label in SHOWN else inside


@pytest.fixture(scope="module")
def english():
    return sax.load("english")


def test_the_intended_readings(english, backend):
    parser = sax.Parser(english, backend=backend)
    for sentence, reading in READINGS.items():
        outlines = [outline(parse.tree) for parse in parser.parse(sentence)]
        assert outlines.count(reading) == 1 and len(outlines) <= 7, sentence


def test_a_relative_clause_binds_its_trace(english):
    (only,) = sax.Parser(english, "np(sg, nom)").parse("The man who loves her")
    assert outline(only.tree) == "[np the [1 man] [relative who [s t1 loves [np her]]]]"


def test_its_size(english):
    assert english._shared.core.dictionary.size >= 600
