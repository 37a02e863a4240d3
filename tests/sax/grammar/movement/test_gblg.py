from pathlib import Path

import pytest

import sax
from sax.files.bundled import bundled_folder
from sax.forest.tree import walk
from tests.support.parsing import parse, parser, trees

CHINESE = Path(bundled_folder(), "chinese.gblg").read_text("utf-8")
UNBOUNDED = CHINESE.replace(":- bounding s, n2bar.", "")
E1, E2 = "那個人看見的學生來了", "看見的學生來了的那個人"


def chains(tree):
    """The words of each filler."""
    parts = [part for part in walk(tree) if isinstance(part, sax.Tree)]
    assert {p.index for p in parts if p.is_trace} == {p.index for p in parts} - {None}
    return ["".join(part.leaves()) for part in parts if part.index and not part.is_trace]


def test_the_papers_sentences(backend):
    each = parser(CHINESE, None, backend, "gblg")
    assert [chains(parse.tree) for parse in each.parse(E1)] == [["學生"]] * 2
    assert [chains(parse.tree) for parse in each.parse("水果我喜歡")] == [["水果"]]
    assert [chains(parse.tree) for parse in each.parse("水果我喜歡香蕉")] == [[]]
    assert parse(CHINESE, E2, "n2bar(T)", backend, "gblg").count == 0


def test_without_bounding_nodes(backend):
    assert parse(UNBOUNDED, E1, None, backend, "gblg").count == 3
    assert len(set(trees(parse(UNBOUNDED, E2, "n2bar(T)", backend, "gblg")))) == 2


@pytest.mark.parametrize(
    ("declaration", "counts"),
    [
        ("", [1, 1, 1, 1]),
        (":- bounding s, np.", [1, 1, 0, 0]),
        (":- bounding([np//0]).", [1, 1, 1, 0]),
        (":- bounding s as s, np as s.", [1, 1, 1, 1]),
    ],
)
def test_a_trace_crosses_one_bounding_node_or_only_sentences(declaration, counts, any_backend):
    grammar = f"""{declaration}
        top --> [wh] <<< t, s.
        s --> [s], (s | np | t).   np --> [n], (np | t).
    """
    each = parser(grammar, None, any_backend, "gblg")
    assert [each.parse(f"wh {s}").count for s in ("s", "s s s", "s n", "s n n")] == counts


def test_several_movers_in_a_rule(any_backend):
    grammar = """
        s(X, Y) --> *w(X)<<<t(X), mid, u(Y)>>>*w(Y).
        mid -->u(_), [and], t(_).   w(X) --> [X], {integer(X)}.
    """
    assert trees(parse(grammar, "1 and 2", None, any_backend, "gblg")) == [
        "(s(1,2) (w(1)-1 1) (mid (u(2) *T*-2) and (t(1) *T*-1)) (w(2)-2 2))"
    ]


def test_only_a_leftward_mover_may_go_without_a_trace(backend):
    grammar = "l --> w <<< t, b.  r --> b, t >>> w.  b --> [b] | [c], t.  w --> [w]."
    assert parse(grammar, "w b", "l", backend, "gblg").count == 1
    assert [parse(grammar, s, "r", backend, "gblg").count for s in ("b w", "c w")] == [0, 1]


@pytest.mark.parametrize(
    ("rules", "sentence", "count"),
    [
        ("top --> w <<< t, vp.", "w go", 1 + 1),
        ("top --> w <<< t, w <<< t, vp.", "w w go", 1 + 2 + 2),
        (":- bounding np. np --> w <<< t, (np | vp).", "w w w go", 1 + 2 + 2),
        (":- bounding s. top --> w <<< t, s.  s --> [that], s | vp.", "w that that go", 1 + 1),
    ],
)
def test_a_rule_adds_only_as_many_traces_as_movers_could_bind(rules, sentence, count, backend):
    """Each count is the parses with no trace, plus those with one, plus those with two."""
    grammar = f"{rules}  vp --> [go] | vp, t.  w --> [w]."
    assert parse(grammar, sentence, None, backend, "gblg").count == count


def test_endless_traces_stop_the_parse(backend):
    grammar = "s --> [w] <<< t, s | vp.  vp --> [go] | vp, t."
    with pytest.raises(sax.Error, match="more than 12 traces wait for a mover"):
        parse(grammar, "go", None, backend, "gblg")


def test_twelve_traces_may_wait_but_not_thirteen():
    grammar = """
        s --> s, t(X) >>> w(X) | ts.
        ts --> w(X), t(X), (ts | [-]).   w(X) --> [X], {integer(X)}.
    """
    each = parser(grammar, format="gblg")
    assert each.parse([*range(12), "-", *range(12)]).count == 1
    with pytest.raises(sax.Error, match="more than 12 traces"):
        each.parse([*range(13), "-", *range(13)])


def test_a_star_takes_only_dictionary_entries(any_backend):
    grammar = "s --> * n, [+], n.   n --> [dog] | adj, n.   adj --> [big]."
    each = parser(grammar, None, any_backend, "gblg")
    assert trees(each.parse("dog + big dog")) == ["(s (n dog) + (n (adj big) (n dog)))"]
    assert not each.parse("big dog + dog")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "\ns --> b, w <<< t.\nb --> t.",
            "<text>:2: this mover can c-command no trace: nothing after",
        ),
        ("s --> t >>> w, b.\nb --> t.", "nothing before it can hold a t//0"),
        ("s --> w <<< t(_), b.\nb --> t.", "can hold a t//1"),
        ("s --> t <<< w, t.\nw --> [w].", "w//0 has rules, so it cannot be a trace"),
        (":- bounding np.\ns --> [a].", "<text>:1: the bounding node np is no category here"),
        ("s --> * vp.\nvp --> v.\nv --> [a].", "vp//0 has no dictionary entries"),
    ],
)
def test_mistakes(text, message):
    with pytest.raises(sax.GrammarError) as caught:
        parser(text, format="gblg")
    assert message in str(caught.value)
