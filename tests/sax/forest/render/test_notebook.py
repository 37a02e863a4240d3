import html

import sax
from tests.support.parsing import parse, parser

_AMBIGUOUS = "s --> [a] | s, s."


def _everywhere(forest, text):
    bundle = forest._repr_mimebundle_(include=None, exclude=None)
    assert bundle["image/svg+xml"] == forest._repr_svg_()
    forms = [html.unescape(form) for form in bundle.values()]
    return "text/plain" in bundle and all(line in f for f in forms for line in text.splitlines())


def test_a_parsed_forest_shows_its_count_and_first_trees():
    forest = parse(_AMBIGUOUS, "a a a")
    assert _everywhere(forest, "2 parses\nParse 2")
    assert forest[0]._repr_svg_() == forest[0].tree._repr_svg_()
    many = parse(_AMBIGUOUS, "a a a a a")
    assert _everywhere(many, "14 parses. The first 5 are shown.")
    assert not _everywhere(many, "Parse 6")


def test_a_huge_or_infinite_count():
    assert _everywhere(parse(_AMBIGUOUS, ["a"] * 51), "About 1.97e27 parses")
    assert _everywhere(parse("s --> s | [a].", "a"), "Infinitely many parses")


def test_a_failed_forest_shows_its_explanation():
    forest = sax.Parser(sax.load("pp")).parse("she see the man")
    assert "\n" in forest.explain() and _everywhere(forest, forest.explain())


def test_an_explanation_is_text_in_the_themes_colours():
    page = parse("s --> [a].", ["<script>"])._repr_mimebundle_()["text/html"]
    assert "&lt;script&gt;" in page and "<script>" not in page and "color" not in page


def test_an_error_is_shown_and_not_raised():
    (stopped,) = parser("s --> [X], {_ is X + 1}.").parse_many([["a"]])
    assert _everywhere(stopped, f"Stopped: {stopped.error}")
    endless = parse("s --> s.  s --> [a] & {true}.", "a")
    assert _everywhere(endless, "a cycle gives endless parses")
