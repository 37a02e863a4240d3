import pytest

import sax
from tests.support.parsing import parse, parser, terms

PRICE = "s(P) --> [Item], {price(Item, P)}."


def test_a_predicate_yields_solutions(any_backend):
    def price(item, amount):
        assert isinstance(amount, sax.Var)
        return (
            [(item, 2), (item, 2.5), (item, sax.Term("eur", [1, "x y"]))] if item == "tea" else []
        )

    each = parser(PRICE, backend=any_backend, predicates={"price/2": price})
    assert terms(each.parse("tea")) == ["s(2)", "s(2.5)", "s(eur([1,'x y']))"]
    assert not each.parse("air")


def test_a_predicate_gets_python_values_and_may_return_a_bool(any_backend):
    seen = []
    text = 's --> [x], {look(a, 1, 2.5, "text", [b, [c]], f(X, X), Y, Y)}.'
    look = lambda *args: seen.append(args) or True  # noqa: E731
    assert parse(text, "x", backend=any_backend, predicates={"look/8": look}).count == 1
    *plain, term, first, second = seen[0]
    assert plain == ["a", 1, 2.5, "text", ["b", ["c"]]]
    assert (term.name, term.args[0].to_python() == term.args[1].to_python()) == ("f", True)
    assert first == second != term.args[0].to_python()


def test_a_predicate_gets_the_callers_arguments(any_backend):
    text = "s(P) --> item(eur, P).  item(Currency, P) --> [I], {price(I, Currency, P)}."
    price = lambda item, currency, _: [(item, currency, {"eur": 3}[currency])]  # noqa: E731
    assert terms(parse(text, "tea", backend=any_backend, predicates={"price/3": price})) == ["s(3)"]


def test_answers_are_not_kept_between_sentences(any_backend):
    prices = iter([1, 2])
    each = parser(
        PRICE, backend=any_backend, predicates={"price/2": lambda i, _: [(i, next(prices))]}
    )
    assert [terms(each.parse("tea")) for _ in range(2)] == [["s(1)"], ["s(2)"]]


def test_an_exception_reaches_the_caller_with_the_rule(any_backend):
    with pytest.raises(
        sax.ConditionError, match=r"<text>:1: in a rule for s//1: price\(tea,"
    ) as caught:
        parse(PRICE, "tea", backend=any_backend, predicates={"price/2": lambda *_: 1 / 0})
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


@pytest.mark.parametrize("result", [None, 3, "yes", ("tea", 3), [3], [("tea",)], [("tea", {})]])
def test_a_result_that_is_no_answer_is_an_error(result):
    with pytest.raises(sax.ConditionError, match="price"):
        parse(PRICE, "tea", predicates={"price/2": lambda *_: result})


@pytest.mark.parametrize("predicates", [{"price": print}, {"price/2": 3}])
def test_a_bad_registration_is_an_error(predicates):
    with pytest.raises(sax.Error, match="price"):
        parser(PRICE, predicates=predicates)
