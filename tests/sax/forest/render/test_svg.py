from xml.etree import ElementTree

import sax
from tests.support.parsing import parse


def _texts(svg):
    return [
        "".join(e.itertext()) for e in ElementTree.fromstring(svg).iter() if e.tag.endswith("}text")
    ]


def test_words_stay_text_whatever_they_hold():
    words = ["<script>&amp;", "]]>\"'", "那個", "a\x00\x1bb", "\ud800", "\uffff"]
    texts = _texts(parse("s --> [_, _, _, _, _, _].", words)[0].tree.svg().encode())
    assert set(words[:3]) < set(texts) and len(texts) == 7


def test_features_and_trace_links_are_drawn():
    question = sax.Parser(sax.load("english"))
    moved, plain = (question.parse(s)[0].tree.svg() for s in ("Who does she love?", "She sleeps."))
    assert "dasharray" in moved and "dasharray" not in plain
    assert any("sg" in text for text in _texts(moved))


def test_a_very_deep_tree():
    assert _texts(parse("s --> [a] | s, [a].", ["a"] * 1500)[0].tree.svg()).count("a") == 1500


def test_jupyter_shows_forests_parses_and_trees():
    forest = parse("s --> [a] | s, s.", "a a a")
    assert "Parse 2 of 2" in _texts(forest._repr_svg_())
    assert forest[0]._repr_svg_() == forest[0].tree._repr_svg_()
    assert "No parse" in parse("s --> [a].", "b")._repr_svg_()
