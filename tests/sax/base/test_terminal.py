import pytest

import sax
from sax.base.terminal import display_width

FAMILY = "\U0001f468\u200d\U0001f469\u200d\U0001f467"
WIDTHS = {"abc": 3, "猫": 2, "e\u0301": 1, "कुत्ते": 3, "ที่นี่": 2, "กิน": 2, FAMILY: 2}


@pytest.mark.parametrize(("text", "width"), WIDTHS.items())
def test_the_width_of_text(text, width):
    assert display_width(text) == width


@pytest.mark.parametrize("word", ["กิน", FAMILY])
def test_a_caret_stands_under_the_mistake(word):
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads(f"s --> ['{word}'] oops.")
    line, caret = str(caught.value).splitlines()[-2:]
    assert word in line and caret.index("^") == len("    s --> [''] ") + WIDTHS[word]
