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


def test_in_nltks_notation_too():
    first, second = _message("S → NP\nS -> NP\nNP -> “a”", "cfg")
    assert "1:3: syntax error: in NLTK's notation" in first and "curly quote" in second


def test_very_many_are_cut_short_with_a_word():
    lines = _message("a b.\n" * 1000)
    assert len(lines) == 21 and lines[-1] == "there are more, from <text>:21:3 on"
