import pickle

import pytest

import sax
from tests.support.parsing import terms, trees

RULES = """
    s(V) --> np(_), vp(V).
    vp(F-Sense) --> v(F, intransitive, Sense).
    vp(F-Sense) --> v(F, transitive, Sense), np(_).
    np(N) --> name(N) | [the], n(N, _).
    :- morphology(english).
    v(past, Frame, Sense) --> v(base, Frame, Sense) + ed.
    v(ing, Frame, Sense) --> v(base, Frame, Sense) + ing.
    n(N, pl) --> n(N, sg) + s.
"""
WORDS = """
    name(kim) --> [kim].   name(lee) --> [lee].   name(nyc) --> [new, york, city].
    n(bucket, sg) --> [bucket].   n(ball, sg) --> [ball].   n(snack, sg) --> [hot, +dog].
    v(base, transitive, kick) --> [kick].
    v(base, intransitive, die) --> [kick, the, bucket], !.
    v(base, transitive, obtain) --> [get].
    v(base, intransitive, rise) --> [get, up].
    v(base, intransitive, heed(X)) --> [take], np(X), [into, account].
    v(ref(get, ed)) --> [got].
    v(ref(take, [[vf|ed]])) --> [took].
    np(both(A, B)) --> [not, only], np(A), [but, also], np(B), {differ(A, B)}.
    differ(A, B) :- A \\== B.
"""


@pytest.fixture(params=["apart", "together"])
def grammar(request):
    if request.param == "apart":
        return sax.loads(RULES, lexicon=WORDS)
    return sax.loads(RULES + WORDS)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("Kim kick the ball", ["s(base-kick)"]),
        ("New York City kicked the balls", ["s(past-kick)"]),
        ("kim kicked the bucket", ["s(past-die)"]),
        ("kim kicking the buckets", ["s(ing-kick)"]),
        ("kim got up", ["s(past-rise)"]),
        ("kim getting up", ["s(ing-rise)"]),
        ("kim got the hot dogs", ["s(past-obtain)"]),
        ("kim took the ball into account", ["s(past-heed(ball))"]),
        ("not only kim but also lee got up", ["s(past-rise)"]),
        ("not only kim but also kim got up", []),
        ("kim getted up", []),
        ("kim got the hots dog", []),
        ("kim taked lee into account", []),
    ],
)
def test_idioms_and_inflection(grammar, any_backend, sentence, expected):
    assert terms(sax.Parser(grammar, backend=any_backend).parse(sentence)) == expected


def test_without_its_cut_an_idiom_has_a_literal_reading_too(backend):
    parser = sax.Parser(sax.loads(RULES, lexicon=WORDS.replace(", !", "")), backend=backend)
    assert terms(parser.parse("kim kicked the bucket")) == ["s(past-die)", "s(past-kick)"]


def test_an_idiom_is_one_node_with_its_words_as_typed(grammar):
    parser = sax.Parser(pickle.loads(pickle.dumps(grammar)), "vp(V)")
    for forest in (parser.parse("kicked the bucket"), *parser.parse_many(["kicked the bucket"], 2)):
        assert trees(forest) == ["(vp(past-die) (v(past,intransitive,die) kicked the bucket))"]
        assert forest.tokens == ["kicked", "the", "bucket"]


def test_a_cut_also_keeps_variable_words_from_the_idiom(any_backend):
    grammar = sax.loads("s(X) --> i(X) | [X, _].", lexicon="i(idiom) --> [a, b], !.")
    parser = sax.Parser(grammar, backend=any_backend)
    assert [terms(parser.parse(s)) for s in ("a b", "a c")] == [["s(idiom)"], ["s(a)"]]


def test_in_xgs_the_order_of_entries_does_not_matter(any_backend):
    text = "s --> v, ([up] | []).  v --> [get].  v --> [get, up], !.  v --> [get, up, to]."
    parser = sax.Parser(sax.loads(text, "xgs"), backend=any_backend)
    assert trees(parser.parse("get up")) == ["(s (v get up))"]
    assert trees(parser.parse("get up to")) == ["(s (v get up to))"]
    assert sax.Parser(sax.loads(text), backend=any_backend).parse("get up").count == 2


def test_a_prolog_cut_counts_entries_as_coming_before_it(any_backend):
    rules = "w(cut) --> letter, !.  w(later) --> letter.  letter --> [a]."
    parser = sax.Parser(sax.loads(rules, lexicon="w(entry) --> [a]."), backend=any_backend)
    assert sorted(terms(parser.parse("a"))) == ["w(cut)", "w(entry)"]


@pytest.mark.parametrize("plain", ["any([_|S], S).", "any --> [a].  any([_|S], S)."])
def test_plain_predicates_are_refused_only_beside_an_idioms_cut(plain):
    rules = f"s --> i.\ns --> any, [b].\n{plain}"
    assert sax.Parser(sax.loads(rules, lexicon="i --> [a, b].")).parse("c b").count == 1
    with pytest.raises(sax.GrammarError, match=r"^<text>:2: any//0 is not made of rules with -->"):
        sax.loads(rules, lexicon="i --> [a, b], !.")


def test_eos_may_stand_beside_an_idioms_cut():
    assert (
        sax.Parser(sax.loads("s --> i, eos.", lexicon="i --> [a, b], !.")).parse("a b").count == 1
    )


def test_each_of_an_entrys_grouped_first_words_inflects(any_backend):
    entry = "v(base, intransitive, see(X)) --> ([look] | [gaze]), [at], np(X)."
    parser = sax.Parser(sax.loads(RULES, lexicon=WORDS + entry), backend=any_backend)
    assert terms(parser.parse("kim looked at lee")) == ["s(past-see(lee))"]
    assert terms(parser.parse("kim gazing at lee")) == ["s(ing-see(lee))"]


def test_a_cut_after_grouped_words_commits_to_the_first_that_fits(any_backend):
    grammar = sax.loads("s --> w.", lexicon="w --> ([a] | [a, b]), !.")
    parser = sax.Parser(grammar, backend=any_backend)
    assert [parser.parse(s).count for s in ("a", "a b")] == [1, 0]


def test_a_failure_says_when_an_idioms_cut_hides_a_word(backend):
    grammar = sax.loads("s --> [x], i | [a], c.  c --> [c].", lexicon="i --> [a, b], !.")
    parser = sax.Parser(grammar, backend=backend)
    hint = "That word begins an idiom with a cut, so it cannot be read alone"
    assert parser.parse("a b").failure.message.endswith(hint)
    assert "idiom" not in parser.parse("a a").failure.message


def test_failures_and_sessions_know_the_dictionary(grammar):
    parser = sax.Parser(grammar)
    assert parser.parse("new york lee").failure.expected == {"city"}
    assert "unknown word 'kiked' at token 2" in parser.parse("kim kiked lee").failure.message
    session = parser.session()
    session.feed("the")
    assert session.expected() == {"ball", "balls", "bucket", "buckets", "hot"}


def test_a_large_dictionary_adds_no_rules(tmp_path):
    entries = "".join(f"n(w{i}, sg) --> [w{i}].\n" for i in range(25_000))
    small, large = (sax.loads(RULES, lexicon=WORDS + more) for more in ("", entries))
    parser = sax.Parser(large)
    assert len(parser._runner.setup.plan.rules) == len(sax.Parser(small)._runner.setup.plan.rules)
    assert parser.parse("the w17s kicked the w24999").count == 1
    assert parser.parse("the the").failure.message.endswith("a word from the dictionary (n)")


def test_lexicon_files(tmp_path):
    for name, text in {
        "g.pl": ":- lexicon(a).\ns --> w, w, w.",
        "a.lex": "w --> [a].",
        "b": "w --> [b].",
    }.items():
        (tmp_path / name).write_text(text)
    grammar = sax.load(tmp_path / "g.pl", lexicon=[tmp_path / "b", tmp_path / "a.lex"])
    assert sax.Parser(grammar).parse("a b a").count == 1


@pytest.mark.parametrize(("format", "noun"), [("cfg", "N"), ("fcfg", "N[NUM=sg]")])
def test_nltks_notations_take_a_lexicon_in_their_own(format, noun, backend):
    grammar = sax.loads(f"S -> 'a' {noun}", format, lexicon=f"{noun} -> 'hot' 'dog' | 'cat'")
    assert trees(sax.Parser(grammar, backend=backend).parse("a hot dog")) == [
        f"(S a ({noun} hot dog))"
    ]


@pytest.mark.parametrize(
    ("lexicon", "message"),
    [
        ("v(ref(go, ed)) --> [went].", "<lexicon>:1: went refers to go, which has no entry"),
        ("\nv(ref(get, en)) --> [gotten].", "<lexicon>:2: no suffix rule says what the form en"),
        ("v(ref(get, ed)) --> [got, up].", "an irregular form is written as in"),
        ("n(a, sg) --> [+a, +b].", "+ marks the one word that inflects"),
        ("n(N, pl) --> n(N, sg) + s, {true}.", "a suffix rule is `result --> base + suffix.`"),
        ("n(a, sg) --> [a].\n\nn(b sg) --> [b].", "<lexicon>:3:5: syntax error"),
    ],
)
def test_mistakes(lexicon, message):
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads(RULES, lexicon=lexicon)
    assert message in str(caught.value)


def test_a_prolog_file_may_have_goals_with_the_same_names():
    with pytest.warns(
        sax.GrammarWarning, match=r"skipped: lexicon\(x\) \(no such file\), tokens\(3\)"
    ):
        grammar = sax.loads(":- lexicon(x).\n:- tokens(3).\nv(ref(a, b)) --> [a].")
    assert terms(sax.Parser(grammar).parse("a")) == ["v(ref(a,b))"]
