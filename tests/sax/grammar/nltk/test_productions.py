import pytest

import sax
from tests.support.parsing import parse, parser


@pytest.mark.parametrize(
    ("format", "text", "place", "cause"),
    [
        ("cfg", "S -> A\nA 'a'", "2:3", "expected the arrow"),
        ("cfg", "S --> A", "1:3", "arrow is written ->"),
        ("cfg", "S -> 'a", "1:6", "never closed"),
        ("cfg", "S -> A \\\n  B , C", "2:5", "expected a category"),
        ("cfg", "S -> A[X=1]", "1:7", ".fcfg"),
        ("cfg", "S -> A [0.5]", "1:8", ".pcfg"),
        ("cfg", "% begin S", "1:1", "the only directive"),
        ("cfg", "S -> “a”", "1:6", "curly quote"),
        ("pcfg", "S -> A [0.5] | B", "1:17", "expected a probability"),
        ("pcfg", "S -> A [1.5]", "1:8", "at most 1"),
        ("fcfg", "S -> A[X=1, X=2]", "1:13", "given twice"),
        ("fcfg", "S -> A[X=1 Y=2]", "1:12", "expected a comma"),
        ("fcfg", "S -> A[X]", "1:9", "expected = and a value"),
        ("fcfg", "S[SEM=<walk(x>] -> 'a'", "1:7", "logic"),
        ("fcfg", "S[A=(1)[B->(1)]] -> 'a'", "1:13", "contains this reference"),
        ("fcfg", "S -> [X=1]", "1:6", "must begin with its name"),
    ],
)
def test_a_syntax_error_has_a_place_and_a_caret(format, text, place, cause):
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads(text, format)
    first, _, caret = str(caught.value).splitlines()
    assert first.startswith(f"<text>:{place}: syntax error") and cause in first
    assert caret == " " * (caught.value.column + 3) + "^"


@pytest.mark.parametrize("format", ["cfg", "fcfg"])
def test_a_rule_written_twice_counts_once(format, backend):
    assert (
        parse("S -> A | A\nS -> A # again\nA -> 'a' | \"a\"", "a", None, backend, format).count == 1
    )


def test_categories_without_rules_get_one_line():
    with pytest.warns(sax.GrammarWarning) as caught:
        sax.loads("S -> 'a'\nS -> A B | C D", "cfg")
    assert [str(w.message) for w in caught] == [
        "<text>:2: 4 categories have no rules and match nothing: A, B, C and 1 more"
    ]


def test_probabilities_that_do_not_add_up_get_a_warning():
    with pytest.warns(sax.GrammarWarning, match="S add up to 0.7"):
        sax.loads("S -> 'a' [0.5] | 'b' [0.2]", "pcfg")


def test_features_are_shown_in_nltks_notation_and_can_be_asked_for():
    text = "S[AGR=?a, -INV, X=?x, Y=?x]/NP -> V[AGR=?a]\nV[AGR=[NUM=sg, PER=3], W='a b'] -> 'v'"
    (found,) = parser(text, "S[AGR=?agr]/NP", format="fcfg").parse("v")
    assert (
        str(found.tree)
        == "(S[AGR=[NUM=sg, PER=3], -INV, X=?a, Y=?a]/NP (V[AGR=[NUM=sg, PER=3], W='a b'] v))"
    )
    assert found.bindings["agr"].to_python() == {"NUM": "sg", "PER": 3}
    assert not parser(text, "S[+INV]/NP", format="fcfg").parse("v")
    with pytest.raises(sax.GrammarError, match="no feature NUM"):
        parser(text, "S[NUM=sg]", format="fcfg")
