import pytest

import sax

GRAMMAR = """
s --> np, v, np.
np --> name | det, n | number, n.
"""
LEXICON = """
name --> [matching('[A-Z][a-z]+')] | [kim].
number --> [matching("[0-9]+([.][0-9]+)?|[0-9]+:[0-9]+")].
det --> [the].
n --> [bill] | [dogs] | [hot, dogs].
v --> [saw].
"""


@pytest.fixture
def parser(backend):
    return sax.Parser(sax.loads(GRAMMAR, lexicon=LEXICON), backend=backend)


@pytest.mark.parametrize(
    ("sentence", "tokens"),
    [
        ("Zork saw 12 dogs", ["Zork", "saw", 12, "dogs"]),
        ("Kim saw 3:30 dogs", ["kim", "saw", "3:30", "dogs"]),
        ("The dogs saw Kim", ["the", "dogs", "saw", "kim"]),
        ("Kim saw Bill", ["kim", "saw", "Bill"]),
        ("Kim saw The Bill", ["kim", "saw", "The", "Bill"]),
        ("Kim saw 2.5 Hot Dogs", None),
    ],
)
def test_a_pattern_reads_what_the_dictionary_lacks(parser, sentence, tokens):
    forest = parser.parse(sentence)
    assert forest.count == 1 and tokens in (None, forest.tokens)


def test_a_first_word_that_is_known_is_no_name(parser):
    assert not parser.parse("Bill saw Kim")


def test_a_pattern_must_match_the_whole_token(parser):
    assert "unknown word 'dgos'" in str(parser.parse("Kim saw the dgos").failure)
    assert not parser.parse("Kim saw Zork2")


def test_an_entry_for_the_token_itself_overrides_a_pattern():
    grammar = sax.loads("s(N) --> n(N).", lexicon="n(sg) --> [1].\nn(pl) --> [matching('[0-9]+')].")
    terms = [str(parse.term) for text in "12" for parse in sax.Parser(grammar).parse(text)]
    assert terms == ["s(sg)", "s(pl)"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("n --> [matching('[a-')].", "is not a regular expression"),
        ("n --> [matching(3)].", "takes a regular expression in quotes"),
        ("n --> [big, matching('a+')].", "the only word of its entry"),
    ],
)
def test_a_bad_pattern_is_an_error(entry, cause):
    with pytest.raises(sax.GrammarError, match=f"<lexicon>:2: .*{cause}"):
        sax.loads("s --> n.", lexicon="n --> [dog].\n" + entry)


def test_completion_is_open_where_a_pattern_fits(parser):
    session = parser.session()
    assert session.expected() == {"kim", "the", sax.ANY}
    session.feed("Zork")
    assert session.expected() == {"saw"}
