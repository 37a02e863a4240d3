import pytest

import sax
from tests.support.parsing import parse, terms, trees

TWO_ITEMS = {
    "main": ":- use_module(ways).\ntrip --> item, way.\nitem --> [oslo].",
    "ways": ":- module(ways, [way//0]).\nway --> [by], item(_).\nway --> [on], item.\n"
    "item --> [foot].\nitem(N) --> [W], {check(W, N)}.\ncheck(W, N) :- N is W + 1.",
}


def test_trees_and_messages_show_plain_names(program, any_backend):
    files = TWO_ITEMS | {"main": TWO_ITEMS["main"] + "\nitem(_) --> [].\ncheck(_, _)."}
    parser = sax.Parser(program(**files)[0], backend=any_backend)
    assert trees(parser.parse("oslo on foot")) == ["(trip (item oslo) (way on (item foot)))"]
    assert parser.parse("oslo on foot")[0].tree.children[1].children[1].label == "item"
    assert not parser.parse("foot on oslo")
    with pytest.raises(sax.ConditionError, match=r"ways.pl:6: in a clause of check/2: "):
        parser.parse("oslo by bus")


def test_the_start_goal_may_name_a_module(program, any_backend):
    parser = sax.Parser(program(**TWO_ITEMS)[0], "ways:item", any_backend)
    assert (terms(parser.parse("foot")), terms(parser.parse("oslo"))) == (["ways:item"], [])


def test_what_only_one_module_has_is_found_from_any(program):
    grammar, _ = program(
        main=":- use_module(other).\ns(a likes X) --> private(X).",
        other=":- module(other, []).\n:- op(700, xfx, likes).\nprivate(b) --> [b].",
    )
    assert terms(sax.Parser(grammar).parse("b")) == ["s(likes(a,b))"]


def test_a_later_file_replaces_a_predicate_with_a_warning(program):
    grammar, warned = program(main=":- [b].\ns --> [x].", b="s --> [y].")
    assert warned == [
        "main.pl:2: s//0 replaces the one at b.pl:1: to keep both, declare it multifile"
    ]
    assert [sax.Parser(grammar).parse(word).count for word in "xy"] == [1, 0]


@pytest.mark.parametrize(
    ("imports", "rule", "message"),
    [
        ("library(rare)", "s --> [a], thing(_).", r"thing/3: it may come from library\(rare\)"),
        ("library(rare), [thing//1]", "s --> thing(_).", r"it comes from library\(rare\)"),
        ("library(clpfd)", "s --> [a], {_ #= 1}.", r"#=/2: it may come from library\(clpfd\)"),
        ("library(lists), [rare/1]", "s --> [a], {rare(1)}.", r"comes from library\(lists\)"),
    ],
)
def test_reaching_a_lacking_library_names_it(imports, rule, message, any_backend):
    with pytest.raises(sax.ConditionError, match=f"<text>:2: .*{message}"):
        parse(f":- use_module({imports}).\n{rule}", "a", backend=any_backend)


@pytest.mark.parametrize("goal", ["X = D.a", "get_dict(a, D, X)", "D =.. X"])
def test_an_operation_on_a_dict_is_an_error(goal):
    with pytest.raises(sax.GrammarError, match="dicts"):
        parse(f"s(X) --> [a], {{D = _{{a: 1}}, {goal}}}.", "a")


def test_plain_clauses_need_a_start_goal():
    grammar = sax.loads("s([a|Rest], Rest).")
    assert sax.Parser(grammar, "s//0").parse("a").count == 1
    with pytest.raises(sax.GrammarError, match=r"there are no rules .*--start"):
        sax.Parser(grammar)


def test_a_plain_predicates_failure_is_placed_at_the_word_that_it_stopped_at():
    text = "s([a|S0], S) :- t(S0, S).  t([b|S], S)."
    failure = parse(text, "a c", "s").failure
    assert (failure.position, failure.expected) == (1, {"b"})
    assert "end of the sentence" in parse(text, "a b b", "s").failure.message


def test_an_explanation_shows_plain_names(program):
    grammar, _ = program(
        main=":- use_module(m).\ns --> t, item.\nitem --> [].",
        m=":- module(m, [t//0]).\nt --> item, v.\nitem --> [b].\nv --> [c].",
    )
    assert "wants item 'b'" in sax.Parser(grammar).parse("c b").explain()
