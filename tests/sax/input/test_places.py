import pytest
from hypothesis import given
from hypothesis import strategies as st

import sax
from sax.forest.tree import typed_children
from tests.support.parsing import parser

RULES = "s --> w, s | [].  w --> [do] | ['n''t'] | [café] | [','] | ['.'] | [N], {number(N)}."


@pytest.mark.parametrize(
    ("tokens", "text", "typed"),
    [
        ("words", " Don’t,  CAFE\u0301 1.50.", ["Do", "n’t", ",", "CAFE\u0301", "1.50", "."]),
        ("symbols", 'do,"a \\"b"1e3', ["do", ",", '"a \\"b"', "1e3"]),
        ("symbols", 'do ""', ["do", '""']),
        (lambda text: ["do", "be", "b"], "do is about b because", ["do", "", "b"]),
        ("chars", "d o", ["d", " ", "o"]),
        ("codes", "do", ["d", "o"]),
        ("longest", "Docafé", ["Do", "café"]),
        ("segment", "Do café", ["Do", "café"]),
        (lambda text: ["do", "END", "café"], "DO /* no */ café", ["DO", "", "café"]),
    ],
)
def test_each_token_is_kept_as_typed(tokens, text, typed):
    forest = parser(RULES, tokens=tokens).parse(text)
    assert [each.text for each in forest.typed] == typed
    assert [text[each.start : each.end] for each in forest.typed] == typed


@given(st.text("doDO nt'’,.-1 05e\"é\u0301İ", max_size=14), st.sampled_from(["words", "symbols"]))
def test_the_places_cover_the_text(text, mode):
    forest = parser(RULES, tokens=mode).parse(text)
    assert len(forest.typed) == len(forest.tokens) and all(each.text for each in forest.typed)
    assert "".join("".join(each.text for each in forest.typed).split()) == "".join(text.split())


def test_a_list_of_tokens_has_no_text():
    forest = parser(RULES).parse(["do", "x"])
    assert forest.typed is None and forest.failure.span is None


@pytest.mark.parametrize("jobs", [None, 2])
def test_a_failure_has_its_span_and_a_tree_its_words(jobs):
    each = sax.Parser(sax.load("pp"))
    wrong, short, good = each.parse_many(["We  Sees ships", "we saw ", "WE saw ships"], jobs)
    assert (wrong.failure.span, short.failure.span) == ((4, 8), (6, 6))
    assert typed_children(good[0].tree[0, 0]) == ["WE"] and good[0].tree.leaves()[0] == "we"
