import copy
import itertools
import pickle
import random

import pytest
from hypothesis import assume, given, settings

import sax
import sax.engine.next_words.prefixes
from tests.support.declarative import as_dcg, cases
from tests.support.parsing import parser, trees
from tests.support.procedural import Generator


def fed(each, words):
    session = each.session()
    for word in words:
        session.feed(word)
    return session


def listing(forest):
    return forest.count, [str(parse.tree) for parse in itertools.islice(forest, 30)], forest.failure


@settings(max_examples=150)
@given(cases())
def test_a_session_equals_a_one_shot_parse(case):
    rules, words = case
    each = parser(as_dcg(rules))
    session = each.session()
    for size in range(len(words) + 1):
        detour = session.fork()
        detour.feed("b")
        session.feed("a")
        session.expected()
        session.undo()
        try:
            expected = [listing(each.parse(w)) for w in (words[:size], [*words[:size], "b"])]
        except sax.LimitError:  # a cyclic term
            assume(False)
        assert [listing(session.forest()), listing(detour.forest())] == expected
        assert session.tokens == words[:size]
        for word in words[size : size + 1]:
            session.feed(word)


def begins_a_sentence(rules, prefix):
    """Brute force for a context-free grammar: saturate spans, where any word follows the prefix."""
    end, spans = len(prefix), set()
    while True:
        before = len(spans)
        for (head, body), start in itertools.product(rules, range(end + 1)):
            reached = {start}
            for element in body:
                if type(element) is list:
                    reached = {
                        min(i + 1, end) for i in reached if i == end or prefix[i] == element[0]
                    }
                else:
                    reached = {j for name, i, j in spans if name == element and i in reached}
            spans |= {(head, start, j) for j in reached}
        if len(spans) == before:
            return ("s", 0, end) in spans


@settings(max_examples=200)
@given(cases())
def test_expected_is_exact_for_a_context_free_grammar(case):
    rules = [
        (head[0], [["c" if e == ["X"] else e[0]] if type(e) is list else e[0] for e in body])
        for head, body in case[0]
    ]
    each, words = parser(as_dcg(rules)), case[1]
    for size in range(len(words) + 1):
        truth = {word for word in "abc" if begins_a_sentence(rules, [*words[:size], word])}
        assert fed(each, words[:size]).expected() == truth


def check_nothing_is_omitted(each, longest):
    """Returns how many words were rightly left out."""
    valid = set()
    for size in range(1, longest + 1):
        for words in itertools.product("ab", repeat=size):
            try:
                if each.parse(words):
                    valid.update(words[:end] for end in range(1, size + 1))
            except sax.Error:
                continue
    left_out = 0
    for size in range(longest):
        for prefix in itertools.product("ab", repeat=size):
            expected = fed(each, prefix).expected()
            missing = [] if sax.ANY in expected else [w for w in "ab" if w not in expected]
            assert not any((*prefix, word) in valid for word in missing), prefix
            left_out += len(missing)
    return left_out


@settings(max_examples=100)
@given(cases())
def test_expected_omits_nothing_with_arguments(case):
    check_nothing_is_omitted(parser(as_dcg(case[0])), 4)


def test_expected_omits_nothing_with_procedures():
    chance = random.Random(0)
    generators = [Generator(chance) for _ in range(80)]
    assert (
        sum(check_nothing_is_omitted(parser(g.grammar(), g.start()), 3) for g in generators) > 200
    )


def test_expected_honours_agreement_with_the_words_so_far():
    each = sax.Parser(sax.load("pp"))
    assert {"sees", "see"} & fed(each, ["she"]).expected() == {"sees"}
    assert {"sees", "see"} & fed(each, "the men near a dog".split()).expected() == {"see"}
    assert {"we", "us", "dog", "dogs"} & fed(each, "i saw".split()).expected() == {"us", "dogs"}
    assert sax.ANY not in fed(each, ["the"]).expected()
    assert fed(each, "we sees".split()).expected() == set()


def test_open_classes_and_procedures_show_as_any():
    assert fed(sax.Parser(sax.load("calculator")), [1, "+"]).expected() == {"(", "-", sax.ANY}
    each = parser("s --> [go], !, ( [north] ; [to], [_] ).")
    assert [fed(each, w).expected() for w in (["go"], ["go", "to"])] == [{"north", "to"}, {sax.ANY}]
    assert fed(each, ["go", "north"]).forest().count == 1


def test_a_condition_that_only_fails_bottom_up_does_not_break_a_session():
    each = parser("s(X) --> v(atom, X), [b].  v(num, Y) --> [X], {Y is X+1}.  v(atom, X) --> [X].")
    assert fed(each, "a").expected() == {"b"}
    assert trees(fed(each, "ab").forest()) == trees(each.parse("a b"))


def test_fork_and_undo_do_no_parsing(monkeypatch):
    session = fed(parser("s --> [].  s --> s, [a]."), ["a"] * 500)
    cells = session._chart.packed.labels
    size, other = len(cells), session.fork()
    other.undo()
    assert other._last is session._last.earlier and len(cells) == size
    with pytest.raises(sax.Error, match="no token to undo"):
        parser("s --> [].").session().undo()


def test_a_huge_lexicon_is_an_open_class(monkeypatch):
    monkeypatch.setattr(sax.engine.next_words.prefixes, "_MAX_TRIALS", 3)
    each = parser("s --> [it] | [W], {noun(W)}.  noun(a). noun(b). noun(c).")
    assert each.session().expected() == {"it", sax.ANY}
    assert each.parse("d").failure.message.endswith(
        "'it' or a token that the grammar's conditions accept"
    )


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_a_copy_goes_its_own_way(clone):
    session = fed(parser("s --> [N], {N > 1} | s, [a]."), [2.5] + ["a"] * 2000)
    other = clone(session)
    other.feed("b")
    assert (session.forest().count, other.forest().count) == (1, 0)
    assert other.tokens == [*session.tokens, "b"]
