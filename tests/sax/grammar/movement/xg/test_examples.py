import itertools
import pickle

import pytest
from click.testing import CliRunner

import sax
from sax.cli.group import commands
from tests.support.parsing import parser, terms, trees

COUNTING = """
s --> as, bs, cs.
as --> [].   as ... xb --> [a], as.
bs --> [].   bs ... xc --> xb, [b], bs.
cs --> [].   cs --> xc, [c], cs.
"""
CROSSING = """
s --> as, bs, cs, ds.
as --> [].   as, gap(X), xc --> [a], as, gap(X).
bs --> [].   bs, gap(X), xd --> [b], bs, gap(X).
cs --> [].   cs --> xc, [c], cs.
ds --> [].   ds --> xd, [d], ds.
"""
QUESTIONS = """
top --> s | fronted, s | wh, fronted, s.
wh ... np(_) --> [who].
fronted ... aux(N) --> aux(N).
s --> np(N), aux(N), vp.
vp --> [see], np(_) | [sleep].
np(sg) --> [kim].
np(pl) --> [they].
np(N) --> np(N), [near], np(_).
np(sg) --> [someone], open, marker, s, close.
marker ... np(sg) --> [that].
open ... close --> [].
aux(sg) --> [does].
aux(pl) --> [do].
"""


def xg(text, start=None, backend="sax"):
    return parser(text, start, backend, "xg")


def accepted(each, letters, longest):
    sentences = (w for size in range(longest + 1) for w in itertools.product(letters, repeat=size))
    return {"".join(words) for words in sentences if each.parse(words)}


def test_counting_dependencies(any_backend):
    assert accepted(xg(COUNTING, None, any_backend), "abc", 6) == {"", "abc", "aabbcc"}


def test_crossing_dependencies(any_backend):
    each = xg(CROSSING, None, any_backend)
    assert accepted(each, "abcd", 4) == {"", "ac", "bd", "aacc", "bbdd", "abcd"}
    assert each.parse("a a b c c d") and not each.parse("a a b c d d")


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("who does kim see", 1),
        ("who do they see kim near", 1),
        ("who do kim see", 0),
        ("who does kim sleep", 0),
        ("who does kim does see", 0),
        ("someone that they do see does sleep", 1),
        ("who does kim see someone that does see", 0),  # out of an island
        ("who does kim see someone that does sleep near", 1),
    ],
)
def test_a_fronted_auxiliary_under_a_wh_phrase_and_islands(backend, sentence, count):
    assert xg(QUESTIONS, None, backend).parse(sentence).count == count


def test_a_trace_has_the_index_of_what_owed_it(backend):
    assert trees(xg(QUESTIONS, None, backend).parse("who does kim see")) == [
        "(top (wh-1 who) (fronted-2 (aux(sg) does))"
        " (s (np(sg) kim) (aux(sg) *T*-2) (vp see (np(A) *T*-1))))"
    ]


def test_a_bounded_stack_is_parsed_bottom_up_and_packed(backend):
    each = xg(QUESTIONS, None, backend)
    assert not each._runner.setup.plan.procedural
    assert each.parse("who does kim see kim" + " near kim" * 19 + " near").count == 6564120420


def test_an_owed_word_is_a_trace_and_the_dictionary_reads_it(any_backend):
    rules = "s --> order, np, [go].  0.5 :: order, [you] ---> []."
    grammar = sax.loads(rules, "xg", lexicon="np --> [you].")
    (parse,) = sax.Parser(grammar, backend=any_backend).parse("go")
    assert str(parse.tree) == "(s (order-1) (np ([you] *T*-1)) go)"
    assert parse.tree.leaves() == ["go"] and parse.probability == pytest.approx(0.5)


@pytest.mark.parametrize("endless", ["", "more ... x --> more, [z].  more --> []."])
@pytest.mark.parametrize(
    ("rules", "sentence", "answers"),
    [
        ("s(X) --> m, call(n, X).", "m", ["s(owed)"]),
        ("s(X) --> m, with(n, X).  with(P, X) --> call(P, X).", "m", ["s(owed)"]),
        ("s(X) --> m, twice(n(X)).  twice(G) --> G, [','], \\+ G.", "m ,", ["s(owed)"]),
        ("s(X) --> w, {X = [a, b]}, X.  w, [a] --> [].", "b", ["s([a,b])"]),
        ("s(X) --> m, any(X), n(_).  any(W, [W|Rest], Rest).", "m q", ["s(q)"]),
        ("s(X) --> w, any(X), [a].  w, [a] --> [].  any(W, [W|Rest], Rest).", "q", []),
        ("s(X) --> m, n(X) & {X \\== real}.", "m", ["s(owed)"]),
        ("s(X) --> m, (n(X) -> [] ; [n]), n(_).", "m n", ["s(owed)"]),
        ("s(X) --> m, det(X), n(_).  det(X) --> [W], {det(W, X, _)}.  det(the, def, 1).", "m the",
         ["s(def)"]),
    ],
)  # fmt: skip
def test_all_that_a_dcg_allows(rules, sentence, answers, endless, backend):
    text = f"{rules}  m ... n(owed) --> [m].  n(real) --> [n].  {endless}"
    each = xg(text, "s(X)", backend)
    assert terms(each.parse(sentence)) == answers
    assert each._runner.grammar.core.top_down is not None or not endless


def test_a_gap_shows_its_symbols_and_may_move_them():
    rules = "s(X) --> swap(X), [b], [c], [a].  swap(X), gap(X), [a] --> [a], gap(X), ['.']."
    forest = xg(rules, "s(X)").parse("a b c .")
    assert terms(forest) == ["s([b,c])"] and forest[0].tree.leaves() == ["a", "b", "c", "."]
    assert xg("s --> m, gap(1).  m ... gap(1) --> [m].  gap(2) --> [].").parse("m").count == 1


def test_the_limits_stop_what_does_not_end():
    grammar = sax.loads("s --> t, [z].  t --> [].  t, gap(X), x --> gap(X), u.  u, x --> t.", "xg")
    with pytest.raises(sax.LimitError):
        sax.Parser(grammar, limits=sax.Limits(steps=20_000, instances=50)).parse("a").count  # noqa: B018


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("s ==> [b].", "LangLAB's ==> is not supported"),
        ("s --> a ... b.", "... belongs in a rule's head"),
        ("s ... {x} --> [a].", "can owe categories and lists of words, not {x}"),
        ("s ... X --> [X].", "can owe categories and lists of words"),
        ("s ... [] --> [a].", "must follow ..., not []"),
        ("s ... gap(X) --> gap(X).", "a comma must stand before gap(X)"),
        ("s, gap(_) --> [a].", "needs a gap(X) in the body"),
        ("s, x --> [a].  s(Words, Words).", "cannot be dynamic, or have plain clauses"),
    ],
)
def test_a_mistake_has_its_line_and_cause(rule, cause):
    with pytest.raises(sax.Error) as caught:
        xg(f"top --> s.\n{rule}").parse("a")
    assert cause in str(caught.value) and caught.value.line == 2


def test_xgs_refuses_the_double_arrow_too_unless_the_file_defines_it():
    with pytest.raises(sax.GrammarError, match="LangLAB's ==>"):
        sax.loads("s --> t.\nt ==> [a].", "xgs")
    assert parser(":- op(700, xfx, ==>).  s --> [a], {a ==> b}.  a ==> b.", format="xgs").parse("a")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (QUESTIONS, ""),
        (COUNTING, "g.txt:3: note: top-down: the whole grammar runs top-down: the owed symbols"),
        ("s --> m, n, !.\nm ... n --> [m].", "g.txt:1: note: top-down: the whole grammar runs"),
    ],
)
def test_check_says_whether_it_runs_top_down(text, note, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.txt").write_text(text)  # The notation is told from the text.
    result = CliRunner().invoke(commands, ["check", "g.txt"])
    assert result.exit_code == 0 and note in result.stdout and bool(result.stdout) == bool(note)


@pytest.mark.parametrize(
    ("text", "words", "following"),
    [(QUESTIONS, "who do they", {"near", "see", "sleep"}), (COUNTING, "a a b", {"b"})],
)
def test_a_session_follows_the_stack_and_pickles(text, words, following):
    session = xg(text).session()
    for word in words.split():
        session.feed(word)
    assert pickle.loads(pickle.dumps(session)).expected() <= following
    assert session.expected() >= following - {"sleep"}
