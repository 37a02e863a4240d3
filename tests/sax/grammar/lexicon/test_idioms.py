"""Words that depend on the sound of the next."""

import pytest

import sax

LEXICON = """
only_before_sound(consonant) --> [a].
only_before_sound(vowel) --> [an].
det --> [a] | [an] | [such, a] | [such, an].
adj --> [old] | [new].
n --> [owl] | [dog].
"""


def test_an_article_goes_by_the_next_word(backend):
    grammar = sax.loads("s --> det, ( adj | [] ), n.", lexicon=LEXICON)
    parser = sax.Parser(grammar, backend=backend)
    for vowel, consonant in [("owl", "dog"), ("old dog", "new owl")]:
        for start in ("", "such "):
            assert parser.parse(f"{start}an {vowel}") and parser.parse(f"{start}a {consonant}")
            assert not parser.parse(f"{start}a {vowel}")
            assert not parser.parse(f"{start}an {consonant}")


def test_each_path_of_a_lattice_is_checked():
    grammar = sax.loads("s --> det, n.", lexicon=LEXICON + "n --> [nowl] | [ndog].")
    parser = sax.Parser(grammar, tokens="segment")
    assert [parser.parse(text).count for text in ("anowl", "andog", "aowl")] == [2, 1, 0]


def test_an_unknown_sound_is_an_error():
    with pytest.raises(sax.GrammarError, match=r"<lexicon>:1: write `only_before_sound\(vowel\)"):
        sax.loads("s --> [a].", lexicon="only_before_sound(nasal) --> [a].")


def test_completion_goes_by_the_sound():
    session = sax.Parser(sax.loads("s --> det, ( adj | [] ), n.", lexicon=LEXICON)).session()
    session.feed("a")
    assert session.expected() == {"new", "dog"}
    session.feed("old")
    assert session.failure is not None and not session.expected()


def test_a_failure_names_the_other_article():
    parser = sax.Parser(sax.loads("s --> [see], det, n.", lexicon=LEXICON))
    failure = parser.parse("see a owl").failure
    assert failure.position == 1 and "'an'" in failure.message
