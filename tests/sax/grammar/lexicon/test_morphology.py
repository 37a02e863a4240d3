import pytest

import sax
from sax.grammar.lexicon.morphology import Morphology
from sax.logic.freezing import freeze
from tests.support.parsing import parser, terms

DERIVING = """
    w(X) --> n(X) | v(X).
    v(walk) --> [walk].
    n(one(agent(V))) --> v(V) + er.
    n(many(N)) --> n(one(N)) + s.
    v(V) --> n(one(V)) + ''.
"""


def test_suffixes_stack_and_each_applies_once(any_backend):
    each = parser(DERIVING, backend=any_backend)
    assert terms(each.parse("walkers")) == ["w(many(agent(walk)))"]
    assert terms(each.parse("walker")) == ["w(agent(walk))", "w(one(agent(walk)))"]
    assert not each.parse("walkerer") and not each.parse("walks")


def test_each_word_is_analysed_once(monkeypatch, backend):
    analysed, analyses = [], Morphology.analyses
    monkeypatch.setattr(Morphology, "analyses", lambda m, w: analysed.append(w) or analyses(m, w))
    each = parser("s --> w(_), w(_).\n" + DERIVING, backend=backend)
    assert each.parse("walkers walkers") and each.parse("walk walkers")
    assert analysed == ["walkers", "walk"]


def test_every_generated_form_is_analysed_back():
    for name in ("english", "japanese"):
        dictionary = sax.load(name)._shared.core.dictionary
        for words, category, entry in dictionary.forms():
            readings = [r for r in dictionary.readings(words) if r.entry is entry]
            assert category in [freeze(reading.terms.args[1]) for reading in readings], words


def test_an_irregular_form_given_twice_counts_once():
    grammar = sax.loads(
        "v(base) --> [go].  v(past) --> v(base) + ed." + " v(ref(go, ed)) --> [went]." * 2
    )
    assert terms(sax.Parser(grammar).parse("went")) == ["v(past)"]
    assert sorted(words for words, _, _ in grammar._shared.core.dictionary.forms()) == [
        ("go",),
        ("went",),
    ]


def test_only_a_suffix_rule_with_nothing_to_inflect_warns():
    rules = "s --> n(_).  n(sg) --> [dog].  n(pl) --> n(sg) + s.\nn(pl) --> noun(sg) + s."
    with pytest.warns(sax.GrammarWarning) as caught:
        sax.loads(rules)
    assert [str(each.message) for each in caught] == ["<text>:2: noun//1 has no entries to inflect"]


@pytest.mark.parametrize(
    "lacks", ["adj(lacks(ly)) --> [big] | [old].", "adj(lacks(ly)) --> ([big] ; [old])."]
)
def test_a_word_may_lack_a_form(lacks):
    grammar = sax.loads(
        "s --> adv.  adv --> adj + ly.", lexicon="adj --> [big] | [old] | [bold].\n" + lacks
    )
    assert [bool(sax.Parser(grammar).parse(w)) for w in ("bigly", "oldly", "boldly")] == [0, 0, 1]
    forms = {words for words, _, _ in grammar._shared.core.dictionary.forms()}
    assert forms == {("big",), ("old",), ("bold",), ("boldly",)}


def test_lacks_is_an_ordinary_argument_where_nothing_inflects():
    grammar = sax.loads("s(X) --> v(X).", lexicon="v(lacks(object)) --> [sleep].")
    assert terms(sax.Parser(grammar).parse("sleep")) == ["s(lacks(object))"]


@pytest.mark.parametrize(
    ("lacks", "cause"),
    [
        ("adj(lacks(ly)) --> [bgi].", "refers to bgi, which has no entry"),
        ("adj(lacks(er)) --> [big].", "no suffix rule says what the form er does"),
        ("adj(lacks(ly)) --> [big, old].", "a missing form is written as in"),
    ],
)
def test_a_bad_lack_is_an_error(lacks, cause):
    with pytest.raises(sax.GrammarError, match=f"<lexicon>:2: .*{cause}"):
        sax.loads("s --> adv.  adv --> adj + ly.", lexicon="adj --> [big].\n" + lacks)
