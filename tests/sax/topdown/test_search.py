import math

import pytest

import sax
from tests.support.parsing import parse, parser, terms

ATTACHMENT = """
    s(s(N,V)) --> np(N), vp(V).
    np(np(N,P)) --> np(N), pp(P).
    np(W) --> [W], {memberchk(W, [we,ships,docks])}.
    vp(vp(V,P)) --> vp(V), pp(P).
    vp(saw(N)) --> [saw], np(N).
    pp(near(N)) --> [near], np(N).
"""
THIRTY_PHRASES = "we saw ships" + " near docks" * 30
CATALAN_31 = math.comb(62, 31) // 32


@pytest.mark.parametrize(
    "top",
    [
        "top(T) --> s(T).",
        "top(T) --> call(s, T).",
        "top(T) --> one(s, T).  one(P, [X]) --> call(P, X).",
        "top(t(T)) --> \\+ [please], !, s(T).",
        "top(T) --> ( [please] -> [] ; [] ), s(S), {T = t(S)}.",
        "top(T) --> mode(quiet, T).  mode(M, T) --> {M \\== loud}, s(T).",
    ],
)
def test_ambiguity_stays_packed_under_procedures(top, backend):
    forest = parse(top + ATTACHMENT, THIRTY_PHRASES, backend=backend)
    assert forest.count == CATALAN_31
    assert str(forest[10**12].term).count("near(") == 30


def test_right_recursive_ambiguity_is_packed_under_a_cut(backend):
    text = "s(N) --> [go], !, xs(0, N).  xs(N, N) --> []. "
    text += "xs(A, N) --> x, {B is A+1}, xs(B, N). x --> [a] ; [a]."
    forest = parse(text, ["go", *"a" * 80], backend=backend)
    assert (forest.count, str(forest[2**79].term)) == (2**80, "s(80)")


def test_a_cut_commits_to_one_parse_of_an_ambiguous_category(backend):
    assert parse("top(T) --> s(T), !." + ATTACHMENT, THIRTY_PHRASES, backend=backend).count == 1


def test_a_growing_call_is_made_without_its_arguments(backend):
    text = """
        s(M) --> m(on, M).    m(M, V) --> {M == on}, vp([], V).
        vp(Rest, vp(V,N)) --> vp([np|Rest], V), [N].    vp([np,np], give) --> [give].
    """
    assert terms(parse(text, "give kim it", backend=backend)) == ["s(vp(vp(give,kim),it))"]


def test_topdown_names_the_rule_that_would_loop():
    text = "s --> a.\na --> [x].\na --> b, [y].\nb --> [], a."
    with pytest.raises(
        sax.GrammarError, match=r"<text>:[34]: this rule for [ab]//0 is left-recursive"
    ):
        parse(text, "x y", backend="topdown")
    assert parse(":- table a//0.\n" + text, "x y", backend="topdown").count == 1


def test_topdown_stops_a_left_recursion_that_never_repeats():
    with pytest.raises(sax.GrammarError, match="left-recursive"):
        parse("a(X) --> a(f(X)), [y].  a(_) --> [x].", "x y", backend="topdown")


def test_deep_recursion_without_words_is_not_mistaken_for_a_loop(any_backend):
    text = "s --> n(3000), [x].  n(0) --> !.  n(N) --> {M is N-1}, n(M)."
    assert parse(text, "x", backend=any_backend).count == 1


def test_left_recursion_through_a_cut_is_refused(backend):
    with pytest.raises(sax.GrammarError, match=r"<text>:1: in a rule for e//0: .*through a cut"):
        parse("e --> e, [+], !, [n].\ne --> [n].", "n + n", backend=backend)


def test_cuts_and_left_recursion_nest_beyond_pythons_stack(backend):
    text = "e(A+B) --> e(A), [+], f(B).  e(A) --> f(A). "
    text += "f(A) --> ['('], e(A), [')'], !.  f(n) --> [n]."
    assert terms(parse(text, ["("] * 250 + ["n", "+", "n"] + [")"] * 250, backend=backend)) == [
        "e(n+n)"
    ]


def test_long_text_with_cuts(any_backend):
    text = """
        lines([L|Ls]) --> string_without("\\n", Cs), "\\n", {length(Cs, L)}, lines(Ls).
        lines([]) --> blanks.
    """
    forest = parse(text, "some text\n" * 1000, "lines(Ls)", any_backend, tokens="codes")
    assert (forest.count, forest[0].bindings["Ls"]) == (1, [9] * 1000)


def test_a_condition_error_names_the_goal_rule_and_line(any_backend):
    with pytest.raises(sax.ConditionError) as caught:
        parse(
            "s(V) --> t(V).\nt(V) --> [N], {half(N, V)}.\nhalf(N, V) :- V is N / 2.",
            "x",
            backend=any_backend,
        )
    assert caught.value.line == 3
    assert "in a clause of half/2: _A is x/2: type error: expected evaluable, found x/0" in str(
        caught.value
    )


def test_an_error_in_the_library_cites_the_users_line(any_backend):
    with pytest.raises(sax.ConditionError, match=r"<text>:2: in a rule for t//0: .*evaluable"):
        parse("s --> t.\nt --> [X], {sum_list([X], _)}.", "x", backend=any_backend)


def test_an_unknown_predicate_is_named(any_backend):
    with pytest.raises(sax.ConditionError, match="unknown procedure nuon/1"):
        parse("s --> [W], {catch(nuon(W), _, true)}.", "x", backend=any_backend)


def test_a_cyclic_term_is_an_error(any_backend):
    with pytest.raises(sax.LimitError, match="cyclic"):
        str(parse("s(X) --> t(X, X).  t(Y, f(Y)) --> [x].", "x", backend=any_backend)[0].term)


def test_output_goes_to_standard_error_for_every_sentence(any_backend, capsys):
    each = parser('s --> [W], {format("saw ~w~n", [W])}.', backend=any_backend)
    assert each.parse(["x"]).count == each.parse(["x"]).count == 1
    assert capsys.readouterr() == ("", "saw x\nsaw x\n")


@pytest.mark.parametrize("goal", ["setarg(1, f(_), a)", "shell(ls)", "open(f, write, _)", "halt"])
def test_the_outside_world_is_refused_by_name(goal):
    name = goal.partition("(")[0]
    with pytest.raises(
        sax.GrammarError, match=rf"<text>:2: in a clause of go/0: .*{name}/\d is not"
    ):
        parse(f"s --> [x], {{go}}.\ngo :- ( true -> {goal} ; true ).", "x")
    with pytest.raises(sax.GrammarError, match=rf"{name}/\d is not supported"):
        parse(f"s --> [x], {{G = {goal}, catch(G, _, true)}}.", "x")
    assert parse(f"s --> [x] | [y], {{{goal}}}.", "x").count == 1


def test_a_large_lexicon_is_indexed():
    facts = "".join(f"noun(w{n}, {n}). " for n in range(3000))
    each = parser("s(N) --> [W], {noun(W, N)}. " + facts)
    assert terms(each.parse("w2999")) == ["s(2999)"]
    procedure = each._runner.setup.evaluator.database().resolve(("noun", 2))
    assert len(procedure.codes) == 3000
    assert [len(procedure.index(at).candidates(key)) for at, key in enumerate(("w7", 7))] == [1, 1]


class TestDelayedConditions:
    GRAMMAR = """
        s(T) --> n(A), n(B), {T = A-B} & {A \\== B}.
        n(S) --> [W] & {sense(W, S)}.
        sense(bank, money).  sense(bank, river).  sense(note, money).
    """

    def test_they_multiply_and_filter_parses(self, any_backend):
        each = parser(self.GRAMMAR, backend=any_backend)
        assert terms(each.parse("bank bank")) == ["s(money-river)", "s(river-money)"]
        assert (
            str(each.parse("bank note")[0].tree)
            == "(s(river-money) (n(river) bank) (n(money) note))"
        )
        assert "condition" in each.parse("note note").failure.message

    def test_they_see_what_the_rest_of_the_sentence_binds(self, any_backend):
        text = "s(Y) --> a(X, Y), [X].  a(X, Y) --> [twice], ! & {Y is 2 * X}."
        assert terms(parse(text, "twice 4", backend=any_backend)) == ["s(8)"]

    def test_an_error_cites_the_rule(self, any_backend):
        with pytest.raises(sax.ConditionError, match=r"<text>:2: in a rule for t//0"):
            bool(parse("s --> t.\nt --> [X] & {X > 1}.", "x", backend=any_backend))

    def test_a_files_own_operator_still_works(self, any_backend):
        text = ":- op(600, xfy, &).  s(A & B) --> [A], [&], [B] & {A @< B}."
        assert terms(parse(text, "a & b", backend=any_backend)) == ["s(a&b)"]
        assert not parse(text, "b & a", backend=any_backend)

    def test_a_files_own_category_still_works(self, any_backend):
        text = ":- op(600, xfy, &).  s --> [a] & {fail}.  A & _ --> A."
        assert parse(text, "a", backend=any_backend).count == 1


def test_a_long_difference_list_is_built_in_one_pass(backend):
    text = "prog(C) --> e(C, []).  e(C, C) --> [].  e([push(X)|C0], C) --> [X], e(C0, C)."
    assert (
        len(parse(text, list(range(20_000)), "prog(C)", backend)[0].bindings["C"].to_python())
        == 20_000
    )
