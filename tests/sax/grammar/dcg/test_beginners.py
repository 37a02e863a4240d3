import warnings

import pytest
from click.testing import CliRunner

import sax
from sax.cli.group import commands
from tests.support.parsing import parser

MISTAKES = {
    "s --> [der], ([Hund] | [katze]).": "[Hund] matches any word, as Hund is a variable",
    's --> [er], v.  v --> "hilft".': '"hilft" is a list of character codes; for the word, write',
    "s(V) --> [A], [B], V is A+B.": "is/2 is a Prolog goal, which in a rule needs {braces}",
    "s --> [W], noun(W).  noun(dog).": "noun/1 is a Prolog goal",
    "s(N) --> [er], {lenght([a], N)}.": "is it length/2?",
}


@pytest.mark.parametrize("rules", MISTAKES)
def test_check_names_the_mistake(rules, tmp_path):
    (tmp_path / "g.pl").write_text(rules)
    result = CliRunner().invoke(commands, ["check", str(tmp_path / "g.pl")])
    assert result.exit_code == 1 and result.output.count(MISTAKES[rules]) == 1


@pytest.mark.parametrize("rules", MISTAKES)
def test_so_does_a_first_parse(rules):
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        try:
            told = str(sax.Parser(sax.loads(rules)).parse("er hilft").failure)
        except sax.ConditionError as error:
            told = str(error)
    assert MISTAKES[rules] in " ".join([told, *(str(each.message) for each in said)])


@pytest.mark.parametrize(
    "rules", ["s --> [X].", "s --> [Word].", "s --> [_Hund].", "s(Hund) --> [Hund]."]
)
def test_a_variable_that_is_meant_gets_no_warning(rules):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert sax.Parser(sax.loads(rules)).parse("dog")


def test_a_grammar_of_codes_is_not_told_to_use_words():
    assert "list of" not in parser('s --> "ab".', tokens="codes").parse("ba").failure.message
