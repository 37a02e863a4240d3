"""One meaning on every route: grammars on which two routes once disagreed, or one and Prolog."""

import copy

import pytest

import sax
from tests.support.parsing import parse, parser, terms
from tests.support.routes import ROUTES, forced

# Any number of `la`, with a cut that no sentence here reaches, so that long input takes a shortcut.
FILLER = "\nmore --> [la] | [la], more | stop.  stop --> [stop], !."


@pytest.fixture(params=ROUTES, autouse=True)
def route(request):
    with forced(request.param):
        yield


def _padded(words, length):
    return words.split() + ["la"] * (length - len(words.split()))


@pytest.mark.parametrize("length", [3, 200, 201])
def test_the_order_of_parses_does_not_change_with_the_length(length):
    text = """
        tune(T) --> opening(T), hum, {T = t(_, _)}.
        opening(t(long, _)) --> [do], [la].    opening(t(short, _)) --> [do].
        hum --> [la] | [la], hum.
    """
    forest = parse(text, _padded("do", length))
    assert [str(each.term) for each in forest] == ["tune(t(long,A))", "tune(t(short,A))"]


@pytest.mark.parametrize("length", [3, 200, 201])
def test_an_error_does_not_come_with_the_length(length, backend):
    text = "tune --> first, {loud > 0}, [end].  tune --> more.  first --> [la]." + FILLER
    assert parse(text, _padded("", length), backend=backend).count == 1


@pytest.mark.parametrize("length", [3, 200, 201])
def test_delayed_goals_run_in_the_order_written(length, any_backend):
    text = "tune(K) --> ([do] & {K = major}), second(K), more.  second(K) --> [re] & {atom(K)}."
    forest = parse(text + FILLER, _padded("do re", length), backend=any_backend)
    assert terms(forest) == ["tune(major)"]


def test_a_delayed_goal_may_need_a_turn_of_a_cycle(backend):
    text = "top(N) --> wrap(N) & {N = w(w(bare))}.  wrap(bare) --> [it].  wrap(w(N)) --> wrap(N)."
    forest = parse(text, "it", backend=backend)
    assert forest
    assert str(forest[0].term) == "top(w(w(bare)))"


def test_a_delayed_goal_that_no_turn_satisfies_is_not_called_a_failure():
    text = "top(N) --> wrap(N) & {N = none}.\nwrap(bare) --> [it].\nwrap(w(N)) --> wrap(N)."
    with pytest.raises(sax.LimitError, match=r"<text>:3: wrap//1 derives itself"):
        bool(parse(text, "it", limits=sax.Limits(instances=50)))


def test_a_plain_predicate_knows_when_it_ends_the_sentence(any_backend):
    text = """
        line(A-B) --> place(A), word, place(B).    word --> [hi].
        place(P, Words, Words) :- ( Words == [] -> P = end ; P = middle ).
        tail(P) --> word, sees(P).
        sees(P, Words, Rest) :- ( Rest == [] -> P = known ; P = unknown ), Rest = Words.
    """
    assert terms(parse(text, "hi", "line(L)", any_backend)) == ["line(middle-end)"]
    assert terms(parse(text, "hi", "tail(P)", any_backend)) == ["tail(known)"]


@pytest.mark.parametrize("least", [5, 20, 300])
def test_generate_and_test_under_a_cut_is_not_a_loop(least, any_backend):
    text = f"""
        big(N) --> upwards(N), {{N > {least}}}, !, [go].
        upwards(0) --> [].    upwards(N) --> upwards(Before), {{N is Before + 1}}.
    """
    assert terms(parse(text, "go", backend=any_backend)) == [f"big({least + 1})"]


@pytest.mark.parametrize("least", [50, 120])
def test_a_cut_after_left_recursion_commits_where_prolog_does(least, any_backend):
    text = f"""
        walk(Pace) --> steps(N, Pace), {{N >= {least}}}, !, others.
        steps(0, _) --> [].
        steps(N, fast) --> steps(M, fast), [step, step], {{N is M + 1}}.
        steps(N, slow) --> steps(M, slow), [step], {{N is M + 1}}.
        others --> [] | [step], others.
    """
    assert terms(parse(text, ["step"] * 250, backend=any_backend)) == ["walk(fast)"]


def test_catch_takes_an_error_from_inside_left_recursion(backend):
    text = """
        safe(V) --> [Ws], {catch(phrase(sum(V), Ws), error(type_error(_, _), _), V = undefined)}.
        sum(V) --> sum(A), [B], {V is A + B}.    sum(0) --> [].
    """
    each = parser(text, backend=backend)
    assert terms(each.parse([[1, 2]])) == ["safe(3)"]
    assert terms(each.parse([[1, "two"]])) == ["safe(undefined)"]


class TestDeclaredTables:
    def test_an_answer_comes_once_however_it_is_derived(self, any_backend):
        text = ":- table sum//1.  sum(N) --> sum(A), sum(B), {N is A + B}.  sum(N) --> [N]."
        assert terms(parse(text, [1, 2, 3, 4], backend=any_backend)) == ["sum(10)"]

    def test_so_too_below_a_category_that_runs_bottom_up(self, any_backend):
        text = """
            top --> pair, [end].    :- table pair//0.
            pair --> pair, [and], one.    pair --> ( [] -> one ; [] ), one.
            one --> [x] | [x].
        """
        assert parse(text, "x x end", backend=any_backend).count == 1

    def test_different_answers_stay_packed(self, backend):
        text = ":- table e//1.  e(A+B) --> e(A), e(B).  e(x) --> [x]."
        assert parse(text, ["x"] * 16, backend=backend).count == 9694845

    def test_a_cut_may_not_choose_between_their_answers(self, any_backend):
        text = """s(N) --> run(N), !, rest.
            :- table run//1.    run(N) --> run(M), [x], {N is M + 1}.    run(0) --> [].
            rest --> [] | [x], rest.
        """
        with pytest.raises(sax.GrammarError, match="a cut chooses between answers of run//1"):
            parse(text, "x x", backend=any_backend)


def test_a_tree_can_be_read_after_a_search_that_kept_none(any_backend):
    text = "pair(A-B) --> item(A), !, item(B).  item(W) --> [W]."
    forest = parse(text, "a b", backend=any_backend)
    for each in (copy.deepcopy(forest), forest):
        assert str(each[0].term) == "pair(a-b)"
        assert str(each[0].tree) == "(pair(a-b) (item(a) a) (item(b) b))"


def test_a_plain_predicate_that_ignores_the_end_leaves_the_released_order():
    text = """
        s(f(X), f(X)) --> t(b), none.    s(_, _) --> t(1).
        t(X) --> [_], [_], s(_, f(X)).    t(Z) --> {pair(X, Z)}, [X].
        t(_) --> [a], ( [b] -> [] ; [] ).
        pair(a, 1).    none(Words, Words) :- !.
    """
    forest = parse(text, "b a a", "s(A, 1)")
    assert ["none" in str(each.tree) for each in forest] == [False, False, True]
