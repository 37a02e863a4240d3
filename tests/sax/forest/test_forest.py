import copy
import itertools
import math

import pytest

import sax
from tests.support.parsing import parse, terms, trees
from tests.support.routes import forced


def test_two_hundred_words_have_a_catalan_number_of_parses():
    forest = parse("S -> S S | 'a'", ["a"] * 200, format="cfg")
    assert forest.count == math.comb(398, 199) // 200
    first, last = forest[0].tree, forest[forest.count - 1].tree
    assert {first.children[0].span, last.children[0].span} == {(0, 1), (0, 199)}
    assert last == forest[-1].tree != first


def test_indexing_agrees_with_iteration(backend):
    forest = parse("S -> S S | 'a'", "a a a a a a", None, backend, "cfg")
    assert len(set(trees(forest))) == forest.count == 42
    assert [str(forest[index].tree) for index in reversed(range(42))] == trees(forest)[::-1]
    for index in (42, -43):
        with pytest.raises(IndexError) as caught:
            forest[index]
        assert isinstance(caught.value, sax.Error)


def test_a_cycle_gives_an_infinite_count_and_cycle_free_parses(backend):
    forest = parse("S -> A | 'a'\nA -> S | 'a' | A E\nE ->", "a", None, backend, "cfg")
    assert forest.count == math.inf
    assert sorted(trees(forest)) == ["(S (A a))", "(S a)"]
    assert str(forest[-1].tree) == trees(forest)[-1]


def test_a_cycle_outside_every_parse_does_not_count(backend):
    assert parse("S -> A 'x' | 'a' 'y'\nA -> A | 'a'", "a y", None, backend, "cfg").count == 1


def test_a_large_cycle_is_unfolded_only_as_far_as_is_read():
    names = [f"C{number}" for number in range(25)]
    rules = [f"{name} -> {' | '.join(names)}" for name in names] + ["C24 -> 'a'"]
    forest = parse("\n".join(rules), "a", format="cfg")
    assert len({str(each.tree) for each in itertools.islice(forest, 20)}) == 20


def test_arguments_are_resolved_from_the_whole_parse(any_backend):
    text = "s(X) --> n(X, N), v(N).  n(f(Y, Y), N) --> d(N), [sheep]. "
    text += "d(_) --> [].  v(pl) --> [graze]."
    (found,) = parse(text, "sheep graze", "s(Shape)", any_backend)
    assert str(found.tree) == "(s(f(A,A)) (n(f(A,A),pl) (d(pl)) sheep) (v(pl) graze))"
    assert {name: str(term) for name, term in found.bindings.items()} == {"Shape": "f(A,A)"}
    noun, verb = found.tree.children
    assert (noun.label, noun.span, noun.children[0].span, verb.span) == (
        "n",
        (0, 1),
        (0, 0),
        (1, 2),
    )
    assert found.tree.leaves() == ["sheep", "graze"]


def test_a_start_goal_may_be_a_body(any_backend):
    (found,) = parse("n(X) --> [X].", "a and b", "n(A), [and], n(B)", any_backend)
    assert (found.bindings["A"], found.bindings["B"]) == ("a", "b")
    assert [str(child) for child in found.tree.children] == ["(n(a) a)", "and", "(n(b) b)"]


def test_integers_and_floats_are_different_tokens(any_backend):
    text = "s(int) --> [1].  s(float) --> [1.0].  s(atom) --> ['1']."
    assert [terms(parse(text, [t], backend=any_backend)) for t in (1, 1.0, "1")] == [
        ["s(int)"],
        ["s(float)"],
        ["s(atom)"],
    ]


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("l(n(T)) --> l(T), [a].  l(e) --> [].", ["a"] * 5000),
        ("r([X|T]) --> [X], r(T).  r([]) --> [].", ["a"] * 5000),
        ("n(b(T)) --> [o], n(T), [c].  n(x) --> [].", ["o"] * 2500 + ["c"] * 2500),
    ],
    ids=["left", "right", "nested"],
)
def test_deep_parses_need_no_recursion_and_a_linear_forest(text, sentence, backend):
    with forced("backend"):
        forest = parse(text, sentence, backend=backend)
    assert forest.count == 1 and parse(text, sentence)[0].tree == forest[0].tree
    assert len(forest._readings.packed.labels) < 8 * len(sentence)
    found = forest[0]
    assert found.tree.leaves() == sentence and found.tree == forest[0].tree
    assert found.term == forest[0].term and len(str(found.term)) >= 5000
    assert max(map(len, found.tree.pretty().splitlines())) < 150
    assert len(str(found.tree)) < 60 * len(sentence)


def test_a_forest_can_be_copied(backend):
    good, bad = (
        copy.deepcopy(parse("s --> s, s | [a].", text, None, backend)) for text in ("a a a", "b")
    )
    assert (good.count, len(trees(good)), bad.failure.expected) == (2, 2, {"a"})


def test_a_token_may_share_a_list_but_not_contain_itself():
    shared, endless = ["a"], []
    endless.append(endless)
    assert parse("s --> [[X, X]].", [[shared, shared]]).count == 1
    with pytest.raises(sax.Error, match="contains itself"):
        parse("s --> [_].", [endless])


def test_a_slice_builds_only_its_parses():
    each = sax.Parser(sax.load("pp"))
    small = each.parse("we saw ships" + " near docks" * 3)
    whole = [parse.tree for parse in small]
    bounds = (None, 0, 2, -3, 99)
    for part in itertools.starmap(slice, itertools.product(bounds, bounds, (None, 2, -1))):
        assert [parse.tree for parse in small[part]] == whole[part], part
    huge = each.parse("we saw ships" + " near docks" * 40)
    assert [parse.tree for parse in huge[-2:]] == [huge[-2].tree, huge[-1].tree]


def test_a_tree_has_subtrees_and_indexes_as_nltks_does():
    tree = sax.Parser(sax.load("pp")).parse("we saw the ships")[0].tree
    other = tree.to_nltk()
    assert [each.to_nltk() for each in tree.subtrees()] == list(other.subtrees())
    for place in other.treepositions():
        part = tree[place]
        assert (part.to_nltk() if isinstance(part, sax.Tree) else part) == other[place]
    assert [each.span for each in tree.subtrees(lambda each: each.label == "np")] == [
        (0, 1),
        (2, 4),
    ]
    assert list(tree) == [tree[0], tree[-1]] and len(tree) == 2 and tree[1:] == (tree[1],)
    assert sax.Parser(sax.loads("s --> [].")).parse("")[0].tree
    with pytest.raises(IndexError):
        tree[0, 0, 0, 0]


def test_parse_takes_a_timeout(any_backend):
    loop = "s --> [a] | [b], {repeat, fail}."
    each = sax.Parser(sax.loads(loop), None, any_backend, limits=sax.Limits(steps=10**12))
    with pytest.raises(sax.TimeLimitError, match=r"0\.05 seconds"):
        each.parse("b", timeout=0.05)
    assert each.parse("a", timeout=60).count == 1
    with pytest.raises(sax.Error, match="positive number"):
        each.parse("a", timeout=0)
