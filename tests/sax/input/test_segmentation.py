import pytest

import sax
from tests.support.parsing import parse, parser

WORDS = (
    "s --> w | w, s.  w --> [東] | [京] | [都] | [東京] | [京都] | [京都府] | [ab] | [abc] | [cd]."
)


def segmentations(text, backend="sax", tokens="segment"):
    forest = parse(WORDS, text, backend=backend, tokens=tokens)
    return sorted("|".join(each.tree.leaves()) for each in forest)


def test_every_segmentation_is_parsed(any_backend):
    assert segmentations("東京都", any_backend) == ["東|京|都", "東|京都", "東京|都"]
    assert segmentations(" 東京　都\n", any_backend) == ["東|京|都", "東京|都"]


def test_the_longest_match_that_leads_somewhere():
    assert segmentations("東京都", tokens="longest") == ["東京|都"]
    assert segmentations("東京都府ABcd", tokens="longest") == ["東|京都府|ab|cd"]


def test_spans_and_tokens_count_characters():
    each = parser(WORDS, tokens="segment")
    for forest in (each.parse("abcd"), *each.parse_many(["abcd"], jobs=2)):
        assert (forest.tokens, forest[0].tree.span) == ([(0, 2, "ab"), (2, 4, "cd")], (0, 4))


@pytest.mark.parametrize(("tokens", "place"), [("segment", "character 3"), ("longest", "token 2")])
def test_unknown_text_is_one_unknown_word(tokens, place):
    failure = parse(WORDS, "東京大阪都", tokens=tokens).failure
    assert failure.message.startswith(f"unknown word '大阪' at {place}; expected")
    assert parse(WORDS, "", tokens=tokens).failure.message.startswith("the sentence is empty")


def test_numbers_and_guessed_words():
    rules = "s(N, W) --> [N], {number(N)}, [個], n(W), [だ]."
    grammar = sax.loads(rules, unknown=lambda word: [sax.Term("n", word)])
    (only,) = sax.Parser(grammar, tokens="segment").parse("12個リンゴだ")
    assert str(only.term) == "s(12,リンゴ)"


def test_a_failure_suggests_it():
    assert parse(WORDS, "東京都").failure.message.endswith("try --tokens segment")
