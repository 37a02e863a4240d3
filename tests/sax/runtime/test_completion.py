"""`expected()` offers exactly the words that a parse gets past."""

import itertools
import os
import random

import pytest

import sax
from sax.topdown.next_words.deduction import Deduction
from tests.support.parsing import parser
from tests.support.scoping import KINDS, WORDS, Scoping

SEEDS = range(*map(int, os.environ.get("SAX_SEEDS", "0,1").split(",")))
PREFIXES = [words for size in range(4) for words in itertools.product(WORDS, repeat=size)]

# Prolog gets past some words if it then looks at the rest of the list.
GETS_PAST = """:- use_module(library(lists)), set_prolog_flag(optimise_unify, false).
next(Start, Prefix, Word) :-
    member(Word, [a, b, c, unheard]), append(Prefix, [Word|Tail], Words),
    \\+ \\+ catch(( freeze(Tail, throw(past)), phrase(Start, Words, Rest), Rest = [] ), past, true).
"""

SCOPES = """
program --> statements([]).
statements(_) --> [].
statements(Names) --> statement(Names, More), statements(More).
statement(Names, [X|Names]) --> [let], {cut} name(X).
statement(Names, Names) --> [use], name(X), {{{test}(X, Names)}}.
"""
NAMED, ANY_ATOM = "name(x) --> [x].  name(y) --> [y].", "name(X) --> [X], {atom(X)}."


def fed(each, words):
    session = each.session()
    for word in words.split() if isinstance(words, str) else words:
        session.feed(word)
    return session


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_it_offers_the_words_that_prolog_gets_past(kind, seed, swipl):
    chance = random.Random(f"{kind} {seed}")
    grammars = [Scoping(chance, kind) for _ in range(25)]
    queries = [
        (f"m{number}:next({Scoping.start}, [{','.join(prefix)}], Word)", "Word")
        for number in range(len(grammars))
        for prefix in PREFIXES
    ]
    answers = iter(swipl(queries, [GETS_PAST + each.for_prolog for each in grammars]))
    narrowed = 0
    for grammar in grammars:
        each = parser(grammar.text, Scoping.start)
        for prefix, truth in zip(PREFIXES, answers):
            if truth == "endless":
                continue
            expected, case = fed(each, prefix).expected(), f"{grammar.text}\n{prefix}"
            assert expected - {sax.ANY} <= set(truth), case
            if sax.ANY in expected:
                assert "unheard" in truth, case
            else:
                assert expected == set(truth), case
                narrowed += bool(truth)
    assert narrowed > 30


@pytest.mark.parametrize("cut", ["", "!,"])
@pytest.mark.parametrize("test", ["member", "memberchk"])
def test_only_declared_names_are_offered(any_backend, test, cut):
    rules = SCOPES.format(cut=cut, test=test)
    each = parser(rules + NAMED, backend=any_backend)
    assert fed(each, "let").expected() == {"x", "y"}
    assert fed(each, "let x use").expected() == {"x"}
    assert fed(each, "let x let y use").expected() == {"x", "y"}
    each = parser(rules + ANY_ATOM, backend=any_backend)
    assert sax.ANY in fed(each, "let").expected()
    assert fed(each, "let width let depth use").expected() == {"width", "depth"}


@pytest.mark.parametrize(
    ("rules", "words", "expected"),
    [
        ("s --> [a], {fail}, [b].  s --> [c].", "", {"c"}),
        ("s --> [a], t(x) ; [c].  t(y) --> [b].", "", {"c"}),
        ("s --> \\+ ([a], [b]), [c].", "", {"c"}),
        ("s --> [X], [is], [X].", "rose is", {"rose"}),
        ("s --> [X], {atom_concat(X, s, Y)}, [Y].", "rose", {"roses"}),
        ("s --> [X], {atom_length(X, 2)}.", "", {sax.ANY}),
        ("s --> [T], {T = number(_)}.", "", {sax.ANY}),
        ("s --> [N], {integer(N), member(N, [1, a, 2])}.", "", {1, 2}),
        ("s --> w(a) ; w(b), {fail}.  w(W, [W|Rest], Rest).", "", {"a"}),
        ("s --> peek(X), {X \\== b}, ([a] ; [b]).  peek(X), [X] --> [X].", "", {"a"}),
        ("s --> n(0).  n(N) --> [a], n(s(N)) ; m(N).  m(0) --> [z].  m(s(N)) --> [b], m(N).",
         "a " * 9 + "b " * 8, {"b"}),
        ("s --> [X], {catch(call(X), _, fail)}.", "", {sax.ANY}),
        ("s --> [X], {atomic(X), \\+ atom(X), \\+ number(X), \\+ string(X)}.", "", {sax.ANY}),
        ("s --> [a], ([X], {X \\== b, format('~w', [X])} ; [c], {true}).", "a", {"c", sax.ANY}),
        ("s --> [limit], ([all] | [X], {between(1, 50, X)}).", "limit", {"all", 1, 50, sax.ANY}),
        # These take one search of the whole sentence.
        ("s --> {dif(X, a)}, t(X).  t(a) --> [a].  t(b) --> [b].", "", {"b"}),
        ("s --> e, [end], !.  e --> e, [+], [n] ; [n].", "n", {"+", "end"}),
        ("s --> t(X), {assertz(v(X))}, t(Y), {v(Y)}.  t(a) --> [a].  t(b) --> [b].",
         "b", {"b"}),
    ],
)  # fmt: skip
def test_what_decides_the_next_word(rules, words, expected):
    assert fed(parser(rules), words).expected() == expected


def test_python_predicates_are_asked_about_real_words_only():
    asked = set()

    def in_stock(item):
        asked.add(item)
        return item == "tea"

    rules = "s --> item(X), {in_stock(X)} ; [any], [X], {in_stock(X)}.  item(X) --> [X], {i(X)}."
    each = parser(rules + " i(tea). i(cake).", predicates={"in_stock/1": in_stock})
    assert each.session().expected() == {"tea", "any"}
    assert sax.ANY in fed(each, "any").expected()
    assert asked <= {"tea", "cake", "any"}


def test_an_idiom_is_offered_only_in_a_form_that_fits():
    lexicon = "v(base) --> [walk] | [get, up] | [get, on, with].  v(ref(get, ed)) --> [got]."
    rules = ":- morphology(english).  s --> v(past).  v(past) --> v(base) + ed."
    each = sax.Parser(sax.loads(rules, lexicon=lexicon))
    assert [fed(each, words).expected() for words in ("", "got", "got on")] == [
        {"walked", "got"},
        {"up", "on"},
        {"with"},
    ]


def test_an_offered_string_can_be_fed():
    each = parser("s --> [X], {string(X)}, [X].", tokens="symbols")
    session = fed(each, each.tokenize('"Bob"'))
    session.feed(*session.expected())
    assert session.tokens == ["Bob", "Bob"] and each.parse(session.forest().tokens)


def test_conditions_after_a_recursive_call_add_no_work(monkeypatch):
    tasks, add = [], Deduction._add
    monkeypatch.setattr(Deduction, "_add", lambda *args: tasks.append(add(*args)))
    each = parser("l(N) --> [a], !, l(M), {N is M + 1}.  l(0) --> [].")

    def work(length):
        session = fed(each, "a " * length)
        tasks.clear()
        session.feed("a")
        assert session.expected() == {"a"}
        return len(tasks)

    assert work(200) == work(3)


def test_trying_a_word_prints_nothing(capsys):
    assert parser("s --> [a], {write(hello)} ; [b], {fail}.").session().expected() == {"a"}
    assert capsys.readouterr().out == ""


@pytest.mark.parametrize("cut", ["", "!,"])
def test_the_work_does_not_grow_with_the_prefix(cut, monkeypatch):
    tasks, add = [], Deduction._add
    monkeypatch.setattr(Deduction, "_add", lambda *args: tasks.append(add(*args)))
    each = parser(SCOPES.format(cut=cut, test="member") + ANY_ATOM)

    def work(statements):
        session = fed(each, "let x" + " use x" * statements)
        tasks.clear()
        session.feed("use")
        assert session.expected() == {"x"}
        session.feed("x")
        assert session.expected() == {"let", "use"}
        return len(tasks)

    assert work(300) == work(3) > 0


def test_any_sorts_last():
    calculator = sax.Parser(sax.load("calculator"))
    assert sorted(calculator.session().expected()) == ["(", "-", sax.ANY]
    assert sorted([sax.ANY, 2, 1]) == sorted([1, 2, sax.ANY]) == [1, 2, sax.ANY]


@pytest.mark.parametrize("names", [NAMED, ANY_ATOM])
def test_a_dead_session_says_why(names):
    session = fed(parser(SCOPES.format(cut="", test="member") + names), "let x use")
    assert session.failure is None
    for word in ("y", "let"):
        session.feed(word)
        failure = session.failure
        assert (failure.position, failure.token, failure.expected) == (3, "y", {"x"})
        assert "'y' at token 4" in failure.message and session.expected() == set()
    session.undo()
    session.undo()
    assert session.failure is None


def test_a_whole_sentence_is_not_dead():
    assert fed(parser("s --> [a], \\+ [b]."), "a").failure is None
    assert parser("s --> {fail}, [a].").session().failure.position == 0
    each = sax.Parser(sax.loads("S -> 'a' 'b'", "cfg"))
    assert fed(each, "a b").failure is None and fed(each, "a b").expected() == set()
    assert fed(each, "a b b").failure.message.endswith("expected the end of the sentence")
