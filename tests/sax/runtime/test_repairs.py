import re

import pytest

import sax
from sax.files.bundled import bundled_folder
from tests.support.parsing import parser

NOUNS = " | ".join(
    f"[{noun}]" for noun in "ant bee cat cow dog elk emu fox gnu hen owl pig yak".split()
)


@pytest.fixture(scope="module")
def english():
    return sax.Parser(sax.load("english"))


@pytest.mark.parametrize(
    ("sentence", "ending"),
    [
        ("She love the man.", "unexpected 'love' at token 2; did you mean 'loves'?"),
        ("She have seen me.", "did you mean 'has'?"),
        ("She saw teh man.", "unknown word 'teh' at token 3; did you mean 'the'?"),
    ],
)
def test_the_likeliest_word_replaces_a_long_list(english, sentence, ending):
    failure = english.parse(sentence).failure
    assert failure.message.endswith(ending) and len(failure.expected) > 100
    assert len(repr(failure)) < 100 and "\n" not in repr(failure)


def test_many_categories_are_counted(english):
    message = english.parse("She saw the.").failure.message
    assert re.search(r"a word from the dictionary \(\d+ categories\)", message)


def test_an_idiom_that_cannot_agree_is_no_way_on():
    lexicon = "v(pl) --> [have] | [have, got].\nv(sg) --> [has].\nn(sg) --> [she] | [it]."
    grammar = sax.loads("s --> n(N), v(N), n(_).", lexicon=lexicon)
    failure = sax.Parser(grammar).parse("she have it").failure
    assert (failure.position, failure.expected) == (1, {"has"})


def test_an_explanation_leads_with_the_cause(english):
    first, text, caret, heading, *rest = english.parse("She love the man.").explain().splitlines()
    assert "'loves'" in first and (text, caret) == ("  She love the man.", "      ^^^^")
    assert heading.startswith("It would parse but for") and "sg against pl" in rest[1]
    assert rest[0].startswith("  english.xgs:") and bundled_folder() not in "".join(rest)


def test_a_word_is_only_offered_if_the_sentence_then_parses():
    each = parser(f"s --> n, [runs].  n --> {NOUNS}.")
    assert each.parse("dgo runs").failure.message.endswith("did you mean 'dog'?")
    assert each.parse("dgo walks").failure.message.endswith("or 1 more words")


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("猫 a\tx b", ["猫 a x b", "     ^"]),
        ("猫\na x\nb", ["a x", "  ^"]),
        ("猫 " + "a " * 50, ["...a" + " a" * 17, " " * 38 + "^"]),
    ],
)
def test_the_caret_stands_under_the_token(text, lines):
    shown = parser("s --> [猫], t.  t --> [a], t | [b].").parse(text).explain().splitlines()[1:3]
    assert shown == [f"  {line}" for line in lines]
