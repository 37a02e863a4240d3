import pickle

import pytest

import sax


def _message(text, format="dcg"):
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads(text, format)
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
    return [line for line in str(caught.value).splitlines() if not line.startswith(" ")]


def test_one_run_reports_each_mistake_with_its_cause():
    text = "s --> [‘a’].\ns → np.\ns -> np.\ns --> np\nnp --> [a].\nnp --> [b].\nnp --> [c d]."
    causes = {1: "curly quote", 2: "written -->", 3: "two dashes", 4: "full stop", 7: "a comma"}
    lines = _message(text)
    assert len(lines) == len(causes)
    for line, (number, cause) in zip(lines, causes.items()):
        assert line.startswith(f"<text>:{number}:") and cause in line


@pytest.mark.parametrize(
    ("text", "causes"),
    [
        ("s --> a\na --> [“x”].", ["full stop", "curly quote"]),
        ("s --> a\n   b, c.\nb --> [].", ["comma is missing"]),
        ("s --> [it's], n.\nn --> ['A'].", ["apostrophe"]),
        ("s –> a.\ns ::= a.", ["written -->", "written -->"]),
    ],
)
def test_one_mistake_neither_hides_nor_causes_another(text, causes):
    lines = _message(text)
    assert len(lines) == len(causes) and all(map(str.__contains__, lines, causes))


@pytest.mark.parametrize(("text", "cause"), [("S → NP VP", "NLTK's"), ("s -> a, b.", "two dashes")])
def test_a_wrong_arrow_does_not_mislead_the_choice_of_notation(text, cause, tmp_path):
    (tmp_path / "g.txt").write_text(text, "utf-8")
    with pytest.raises(sax.GrammarError, match=cause):
        sax.load(tmp_path / "g.txt")


def test_in_nltks_notation_too():
    first, second = _message("S → NP\nS -> NP\nNP -> “a”", "cfg")
    assert "1:3: syntax error: in NLTK's notation" in first and "curly quote" in second


def test_very_many_are_cut_short_with_a_word():
    lines = _message("a b.\n" * 1000)
    assert len(lines) == 21 and lines[-1] == "there are more, from <text>:21:3 on"
