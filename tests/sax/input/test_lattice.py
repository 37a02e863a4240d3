import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import sax
from tests.support.declarative import as_dcg, cases
from tests.support.parsing import parse, parser, terms


def paths(edges, node, last):
    if node == last:
        yield [], [node]
    for start, end, word in edges:
        for words, nodes in paths(edges, end, last) if start == node else ():
            yield [word, *words], [node, *nodes]


def described(tree, nodes=None):
    if not isinstance(tree, sax.Tree):
        return tree
    span = [nodes[position] for position in tree.span] if nodes else list(tree.span)
    return f"({tree.term} {span} {[described(child, nodes) for child in tree.children]})"


@settings(max_examples=200)
@given(
    cases(),
    st.lists(st.tuples(st.integers(0, 7), st.integers(1, 3), st.sampled_from("ab")), max_size=5),
)
def test_a_lattice_equals_the_union_of_its_paths(case, extra):
    rules, words = case
    assume(words)
    edges = {(10 * n, 10 * n + 10, word) for n, word in enumerate(words)}
    edges |= {
        (5 * n, 5 * (n + size), word) for n, size, word in extra if n + size <= 2 * len(words)
    }
    edges, one_shot = sorted(edges), parser(as_dcg(rules))
    try:
        forests = [(one_shot.parse(w), nodes) for w, nodes in paths(edges, 0, 10 * len(words))]
        count = sum(forest.count for forest, _ in forests)
        assume(sum(f._readings.has(60) for f, _ in forests) == 0)
        expected = sorted(described(p.tree, nodes) for forest, nodes in forests for p in forest)
    except sax.LimitError:  # a cyclic term
        assume(False)
    orders = {}
    for backend in ("sax", "pax", "bup"):
        forest = parse(as_dcg(rules), sax.Lattice(edges), backend=backend)
        orders[backend] = [described(parse.tree) for parse in forest]
        assert (forest.count, sorted(orders[backend])) == (count, expected)
    assert orders["sax"] == orders["pax"]


def test_all_paths_share_one_forest(backend):
    lattice = sax.Lattice((n, n + 1, word) for n in range(100) for word in "abb")
    assert parse("s --> [].  s --> s, ([a] ; [b]).", lattice, backend=backend).count == 2**100


def test_a_cut_on_one_path_does_not_prune_another(any_backend):
    lattice = sax.Lattice(
        [(0.0, 0.4, "ice"), (0.4, 0.9, "cream"), (0.0, 0.2, "i"), (0.2, 0.9, "scream")]
    )
    forest = parse("s(food) --> [ice], !, [cream].  s(W) --> [_, W].", lattice, backend=any_backend)
    assert terms(forest) == ["s(food)", "s(scream)"]
    assert {parse.tree.span for parse in forest} == {(0.0, 0.9)}
    with pytest.raises(sax.LimitError, match="paths"):
        parse(
            "s --> !.",
            sax.Lattice((n, n + 1, w) for n in range(30) for w in "ab"),
            backend=any_backend,
        )


def test_a_failure_is_at_the_furthest_node(any_backend):
    edges = [(0, 5, "a"), (0, 7, "b"), (5, 7, "b"), (7, 9, "x")]
    forest = parse("s --> [a, b, c].", sax.Lattice(edges), backend=any_backend)
    assert (forest.failure.position, forest.failure.token, forest.failure.expected) == (
        7,
        "x",
        {"c"},
    )
    assert "at node 7" in forest.failure.message and forest.tokens == edges


def test_an_empty_lattice_and_one_with_a_gap(any_backend):
    each = parser("s --> [].  s --> [_], s.", backend=any_backend)
    assert each.parse(sax.Lattice([])).count == 1
    assert each.parse(sax.Lattice([(0, 1, "a"), (2, 3, "a")])).failure is not None


@pytest.mark.parametrize(
    "edge", [(1, 1, "a"), (0, "a"), ("0", "1", "a"), (0, math.nan, "a"), (0, 1, None)]
)
def test_a_bad_edge_is_an_error(edge):
    with pytest.raises(sax.Error):
        sax.Lattice([edge])
