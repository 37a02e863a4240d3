import pytest

import sax
from tests.support.parsing import parse, terms


@pytest.fixture
def load(tmp_path):
    def write_and_load(**files):
        for name, text in files.items():
            path = tmp_path / "grammar" / f"{name.replace('__', '/')}.pl"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        return sax.Parser(sax.load(tmp_path / "grammar" / "main.pl"))

    return write_and_load


def test_files_near_the_grammar_are_loaded_once(load):
    parser = load(
        main="""#!/usr/bin/env swipl
            :- module(main, [s//1]).
            :- use_module(words/nouns), ensure_loaded('words/nouns.pl'), consult(verbs), [verbs].
            :- use_module(library(lists), [member/2]).
            :- dynamic extra/1.
            :- discontiguous s//1.
            s(N likes V) --> n(N), verbs:v(V), {\\+ extra(N)}.
            :- include(more).
        """,
        words__nouns=":- module(nouns, [n//1, op(700, xfx, likes)]).  n(cat) --> [cat].",
        verbs="v(run) --> [runs].",
        more="s(more) --> [cat, runs].",
    )
    assert terms(parser.parse("cat runs")) == ["s(cat likes run)", "s(more)"]


def test_double_quotes_is_a_flag_of_its_module(load):
    parser = load(
        main=':- [other].  s(X, "b") --> t(X).',
        other=':- module(other, [t//1]). :- set_prolog_flag(double_quotes, chars). t("a") --> "x".',
    )
    assert terms(parser.parse("x")) == ['s([a],"b")']


def test_double_quotes_is_also_an_option():
    grammar = sax.loads('s("a") --> "x".', double_quotes="chars")
    assert terms(sax.Parser(grammar, tokens="chars").parse("x")) == ["s([a])"]


def test_nothing_outside_the_folder_is_read(load, tmp_path):
    (tmp_path / "secret.pl").write_text("t --> [x].")
    for name in ("'../secret'", f"'{tmp_path}/secret'", "link"):
        with pytest.raises(
            sax.GrammarError, match=r"main.pl:1: .* is outside the grammar's folder"
        ):
            load(main=f":- include({name}).  s --> t.")
        (tmp_path / "grammar" / "link.pl").unlink(missing_ok=True)
        (tmp_path / "grammar" / "link.pl").symlink_to(tmp_path / "secret.pl")
    with pytest.raises(sax.GrammarError, match="given as text cannot load"):
        sax.loads(":- include(secret).  s --> t.")


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (
            {"main": ":- include(b).", "b": "\n:- include(main)."},
            r"b.pl:2: .*main.pl includes itself",
        ),
        ({"main": ":- [gone]."}, "there is no file gone"),
        ({"main": ":- [b].", "b": "\ns --> [y."}, r"b.pl:2:9: syntax error"),
    ],
)
def test_a_bad_set_of_files_is_an_error(load, files, message):
    with pytest.raises(sax.GrammarError, match=message):
        load(**files)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("s -> np, vp.", "<text>:1: a rule's arrow is written -->"),
        ("s -> np | vp.", "arrow is written -->"),
        ("S --> [a].", "cannot be the head"),
        ("s, 3 --> [a].", "only a list of words"),
        ("s --> 3.", "a word goes in \\[brackets\\]"),
        ("s --> [a|b].", "not a proper list"),
        ("s --> [a], !, 3.", "a word goes in \\[brackets\\]"),
        ("s --> [a], {3}.", "<text>:1: .*callable"),
        ("fact(1).", "there are no rules"),
        (":- op(1300, xfx, a).", "op/3 needs"),
        (":- if(true).", "this :- if has no :- endif"),
        (":- table p(_, max).", "modes are not supported"),
        (":- endif.", "there is no :- if before this"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(text, message):
    with pytest.raises(sax.Error, match=message):
        parse(text, "a")


def test_skipped_directives_get_one_warning():
    with pytest.warns(sax.GrammarWarning) as caught:
        sax.loads("s --> [a].\n:- initialization(main).\n:- use_module(library(clpfd)).\n:- greet.")
    assert [str(w.message) for w in caught] == [
        "<text>:3: directives were skipped: use_module(library(clpfd)), greet, main"
    ]


def test_a_category_without_rules_warns_and_matches_nothing(any_backend):
    with pytest.warns(sax.GrammarWarning, match="<text>:2: the category np//1 has no rules"):
        grammar = sax.loads("s --> [a].\ns --> np(_), !.")
    assert sax.Parser(grammar, backend=any_backend).parse("a").count == 1


def test_a_files_own_definitions_come_before_the_librarys(any_backend):
    text = "s(N, L) --> digit(_), integer(N), {append(a, b, L)}. "
    text += 'digit(x) --> "x".  append(A, B, A+B).'
    assert terms(parse(text, "x12", backend=any_backend, tokens="codes")) == ["s(12,a+b)"]
