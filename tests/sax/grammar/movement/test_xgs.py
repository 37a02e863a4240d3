import json

import pytest

import sax
from sax.forest.render.text import tree_json
from tests.support.parsing import parse, parser, terms, trees

# Figure 6 of the LangLAB paper.
FIGURE_6 = """
    s --> np, vp.
    np --> pron | det, noun.
    np --> det, noun, RELATIVE.
    vp --> vt, np.
    s_rel --> relpron, s.
    det --> [the].   noun --> [man] | [dog].   pron --> [her].
    vt --> [loves].  relpron --> [who].
"""
OPEN, ISLANDS = (FIGURE_6.replace("RELATIVE", r) for r in ("s_rel../np", "<s_rel ../ np>"))
OUT_OF_A_RELATIVE = "the man who her loves the dog who loves"


def count(text, sentence, start=None, backend="sax"):
    return parse(text, sentence, start, backend, "xgs").count


@pytest.mark.parametrize("grammar", [OPEN, ISLANDS])
def test_a_trace_is_coindexed_with_its_filler(grammar, any_backend):
    (only,) = parse(grammar, "The man who loves her", "np", any_backend, "xgs")
    assert str(only.tree) == (
        "(np-1 (det the) (noun man) (s_rel (relpron who) "
        "(s (np *T*-1) (vp (vt loves) (np (pron her))))))"
    )
    trace = only.tree.children[2].children[1].children[0]
    assert (trace.label, trace.is_trace, trace.index, trace.span) == ("np", True, 1, (3, 3))
    assert (only.tree.index, only.tree.is_trace, only.tree.leaves()[3]) == (1, False, "loves")
    assert "np: *T*-1" in only.tree.pretty()
    assert json.loads(tree_json(trace))["index"] == 1


def test_an_island_keeps_other_traces_out(any_backend):
    assert count(OPEN, OUT_OF_A_RELATIVE, "np", any_backend) == 1
    assert count(ISLANDS, OUT_OF_A_RELATIVE, "np", any_backend) == 0


@pytest.mark.parametrize(
    "sentence", ["the man who her loves her", "loves her", "the man who loves"]
)
def test_traces_and_fillers_come_in_pairs(sentence, backend):
    assert count(OPEN, sentence, "np", backend) == count(OPEN, sentence, "s", backend) == 0


def test_the_trace_unifies_with_the_slash(any_backend):
    grammar = """
        q(Sem) --> wh(X, Num), s(Sem) ../ np(X, Num).
        s(Sem) --> np(X, Num), v(X, Y, Sem, Num), np(Y, _).
        wh(dog, sg) --> [which, dog].   wh(dogs, pl) --> [which, dogs].
        np(kim, sg) --> [kim].   v(X, Y, see(X, Y), sg) --> [sees].
    """
    each = parser(grammar, None, any_backend, "xgs")
    assert terms(each.parse("which dog sees kim")) == ["q(see(dog,kim))"]
    assert trees(each.parse("which dogs kim sees"))[0].startswith(
        "(q(see(kim,dogs)) (wh(dogs,pl)-1 which dogs)"
    )
    assert each.parse("which dogs sees kim").failure.position == 2


def test_dependencies_nest_to_any_depth(any_backend):
    grammar = """
        s(L) --> w(X), s(L) ../ t(X).   s(L) --> ts(L).
        ts([X|L]) --> [-], t(X), ts(L).   ts([]) --> [].   w(X) --> [X], {integer(X)}.
    """
    forest = parse(grammar, "1 2 3 4 5 - - - - -", None, any_backend, "xgs")
    assert terms(forest) == ["s([5,4,3,2,1])"]
    assert count(grammar, "1 2 3 - -", None, any_backend) == 0


def test_chained_slashes_take_different_fillers(any_backend):
    grammar = """
        q --> far, near, s ../ a ../ b.
        s --> [go], a, b.   far --> [far].   near --> [near].
    """
    assert trees(parse(grammar, "far near go", None, any_backend, "xgs")) == [
        "(q (far-1 far) (near-2 near) (s go (a *T*-2) (b *T*-1)))"
    ]


def test_a_cut_leaves_every_later_place_open_to_the_trace(any_backend):
    grammar = "q --> wh, s ../ np.  s --> [gave], !, np, np.  wh --> [what].  np --> [kim]."
    assert sorted(trees(parse(grammar, "what gave kim", None, any_backend, "xgs"))) == [
        "(q (wh-1 what) (s gave (np *T*-1) (np kim)))",
        "(q (wh-1 what) (s gave (np kim) (np *T*-1)))",
    ]


@pytest.mark.parametrize(("cut", "expected"), [("", 1), (", !", 0), (", {!}", 0)])
def test_a_cut_commits_to_a_rule_that_cannot_hold_the_trace(cut, expected, any_backend):
    grammar = f"q --> [who], s ../ np.  s --> [saw]{cut}.  s --> [saw], np.  np --> [kim]."
    assert count(grammar, "who saw", None, any_backend) == expected


@pytest.mark.parametrize("inner", ["s ../ pp", "<s ../ pp>"])
def test_adjunct_traces_do_not_pile_up(inner, backend):
    grammar = f"s --> [where], {inner}.  s --> vp.  vp --> [go] | vp, pp.  pp --> [there]."
    assert count(grammar, "where go there", None, backend) == 2
    assert count(grammar, "where where go there", None, backend) == (0 if "<" in inner else 3)


def test_control_constructs(any_backend):
    grammar = """
        q --> [who], (s ; [did], s) ../ np.
        s --> np, ( [saw] -> np ; [left] ), \\+ [x], {1 < 2}, < [], <[]>>.
        np --> [kim].
    """
    counts = [
        count(grammar, s, None, any_backend) for s in ("who left", "who did kim saw", "who saw")
    ]
    assert counts == [1, 1, 0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("s --> a, < b.", "<text>:1:10: syntax error: this < is never closed"),
        ("s --> a, b >.", "<text>:1:12: syntax error: this > closes no <"),
        ("s --> a < b >.", "but found <\n"),
        ("s --> a ../ [x].", "<text>:1: a category must follow ../, not [x]"),
        ("s --> a ../ np.\na --> <np>.", "<text>:1: no np//0 can be a trace in a"),
        ("s --> a ../ np.\na --> np(x).\nnp(x) --> [x].", "in a; there is np//1"),
    ],
)
def test_mistakes(text, message):
    with pytest.raises(sax.GrammarError) as caught:
        parser(text, format="xgs")
    assert message in str(caught.value)


def test_messages_name_the_users_categories():
    with pytest.raises(sax.ConditionError, match=r"^<text>:2: in a rule for vp//0: "):
        count("s --> [who], vp ../ np.\nvp --> [saw], np, {_ is foo}.", "who saw")
    with pytest.raises(sax.GrammarError, match=r"rule for vp//0 is left-recursive"):
        count("s --> [who], vp ../ np.\nvp --> vp, [x] | [saw], np.", "who saw", None, "topdown")
