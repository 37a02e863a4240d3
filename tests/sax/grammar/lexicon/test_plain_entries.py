import warnings

from hypothesis import given, settings
from hypothesis import strategies as st

import sax
from sax.grammar.lexicon.plain_entries import PlainEntries
from sax.logic.syntax.writer import write_term

ARGUMENTS = st.sampled_from(
    [
        *"sg 'New' '' 'a''b' X _ 12 0'a 1.5 -1 1e10 0x1F f(X,X) [a,b] [a|T] a=b X^f(X)".split(),
        *"table - mod Élan élan 猫 {a} \"s\" '%' ')' a) (a,b) 'a b' f() 1_000 a.b".split(),
        *("a mod b", "a b", "dynamic x", "- 1", "a /* ) */", "2'101", "'\\n'"),
    ]
)
WORDS = st.sampled_from(
    ["a", "b2", "'New'", "'it''s'", "'a, b'", "É", "é", "猫", "7", "+a", "'[]'"]
)


@st.composite
def entries(draw):
    args = ", ".join(draw(st.lists(ARGUMENTS, max_size=2)))
    words = ", ".join(draw(st.lists(WORDS, min_size=1, max_size=2)))
    head = draw(st.sampled_from(["n", "n", "n", "table", "É"])) + (f"({args})" if args else "")
    others = "".join(f" | [{word}]" for word in draw(st.lists(WORDS, max_size=1)))
    return f"{head} --> [{words}]{others}" + draw(
        st.sampled_from([".\n", ", !. ", ". % c\n\n", ".\n"])
    )


def _outcome(text):
    try:
        with warnings.catch_warnings(action="ignore"):
            dictionary = sax.loads("s --> n | table | 'É'.", lexicon=text)._shared.core.dictionary
    except sax.Error as error:
        return str(error)
    if dictionary is None:  # Its only entries were skipped.
        return None
    listed = [
        (repr(w), write_term(e.category), e.key, e.line, e.has_cut) for w, e in dictionary.entries()
    ]
    return sorted(listed), {
        key: places for key, places in dictionary.open_positions.items() if places
    }


def test_each_alternative_has_its_own_line():
    text = "n -->\n  [a] | [b] |\n  [c, d].\nn --> [e]."
    dictionary = sax.loads("s --> n.", lexicon=text)._shared.core.dictionary
    lines = {" ".join(words): entry.line for words, entry in dictionary.entries()}
    assert lines == {"a": 2, "b": 2, "c d": 3, "e": 4}


@settings(max_examples=400)
@given(st.lists(entries(), min_size=1, max_size=3).map("".join))
def test_it_agrees_with_the_full_reader(text):
    fast, read = _outcome(text), PlainEntries.read
    PlainEntries.read = lambda self, text, offset, file, line: offset
    try:
        assert fast == _outcome(text)
    finally:
        PlainEntries.read = read
