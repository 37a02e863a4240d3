import pytest

import sax
from tests.support.parsing import parse

RULES = "s --> [a], {fine}.\nfine.\n"


@pytest.mark.parametrize(
    "broken",
    [
        "helper(X) :- X = a b.",
        "t --> [b c].",
        ":- mode fine(+).",
        ':- format("a" "b").',
        "kim likes sandy.",
        "helper :- fine\nother.",
        "helper(1r3).",
        ":- table best(_, max).",
        "(a, b).",
    ],
)
def test_what_the_start_cannot_reach_is_a_warning(broken, program, any_backend):
    grammar, warned = program(main=RULES + broken)
    assert len(warned) == 1
    assert warned[0].startswith("main.pl:3") and warned[0].endswith("this is skipped")
    assert sax.Parser(grammar, backend=any_backend).parse("a").count == 1


@pytest.mark.parametrize(
    "broken",
    [
        "fine :- a b.",
        "s --> [b c].",
        "s -> [b].",
        "helper :- true\nfine.",
        "helper('unclosed).\nfine.",
        "helper :- a b.  fine.",
        "/* unclosed",
        ":- dynamic a/1 b/2.",
        ":- use_module(lexicon.",
        ":- [nouns verbs].",
        ":- forall(member(X, [a]) assertz(w(X))).",
        "term_expansion(a b).",
        ":- table fine(max).",
    ],
)
def test_what_it_may_reach_is_an_error_at_load(broken, program):
    with pytest.raises(sax.GrammarError, match=r"main.pl:[34]"):
        program(main=RULES + broken)


def test_a_broken_first_rule_does_not_make_the_second_the_start(program):
    with pytest.raises(sax.GrammarError, match=r"main.pl:1:.* syntax error"):
        program(main="first --> [a b].\nsecond --> [a].")


def test_it_depends_on_the_start_goal(program):
    grammar, _ = program(main="s --> [W], {maplist(word, [W])}.\nt --> [a].\nword(a b).")
    assert sax.Parser(grammar, "t").parse("a")
    for _ in range(2):
        with pytest.raises(sax.GrammarError, match=r"main.pl:3:8: syntax error") as caught:
            sax.Parser(grammar, "s")
        assert str(caught.value).count("syntax error") == 1


def test_a_name_that_only_the_sentence_gives_is_an_error_when_it_is_called(any_backend):
    with pytest.raises(sax.GrammarError, match=r"<text>:3:.* syntax error"):
        parse("s --> [Name], {call(Name)}.\nhidden.\nhidden :- a b.", "hidden", backend=any_backend)


@pytest.mark.parametrize(
    ("library", "clause", "is_hinted"),
    [
        ("unheard_of", "s --> a <~> b.", True),
        ("unheard_of", "s --> ['a].", False),
        ("readutil", "s --> a <~> b.", False),
        ("clpfd", "s --> a <~> b.", False),
    ],
)
def test_a_hint_about_operators_is_given_only_if_it_may_be_true(library, clause, is_hinted):
    with pytest.raises(sax.GrammarError, match="syntax error") as caught:
        sax.loads(f":- use_module(library({library})).\n{clause}")
    assert ("may define operators" in str(caught.value)) == is_hinted
