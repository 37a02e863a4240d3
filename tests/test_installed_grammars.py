"""Grammars in SWI-Prolog's own library, read where they are installed."""

import functools
from pathlib import Path

import pytest

import sax
from tests.support.parsing import terms

pytestmark = pytest.mark.filterwarnings("ignore::sax.GrammarWarning")

CASES = [
    ("url", "url(Parts)", "http://kim@example.org:8080/a/b%20c?x=1&y=two#end"),
    ("url", "url(Parts)", "example.org/caf%C3%A9"),
    ("url", "www_decode(Codes)", "a+b%26c"),
    ("url", "query(Pairs,[])", "?a=1&b=x%20y"),
    ("csv", "csv(Rows)", 'name,age\n"Lee, Kim",42\n"say ""hi""",3.5\n'),
    ("csv", "csv(Rows,[separator(0';),strip(true),convert(false),functor(r)])", "a ; 1\nb;2"),
    ("csv", "csv(Rows,[case(up),match_arity(false)])", "a,b\r\nc\r\n"),
    ("csv", "csv(Rows)", '"open'),
    ("atom", "identifier_parts(Parts)", "parseHTTPHeader_now2"),
    ("atom", "identifier_parts(Parts)", "Snake_case"),
    ("prolog_format", "format_spec(Spec)", "Hi ~w and ~a~n"),
    ("prolog_format", "format_spec(Spec)", "~"),
    ("http/http_header", "header(Fields)", "Host: example.org:80\nContent-Length: 12\n\n"),
    ("http/http_header", "header(Fields)", "Cookie: a=1; b=two\nRange: bytes=0-99\n\n"),
    ("http/http_header", "header(Fields)", "Accept: text/html;q=0.9, */*;q=0.1\n\n"),
    ("http/http_header", "parse_content_type(Type)", "text/html; charset=UTF-8"),
    ("http/http_header", "set_cookie(Cookie)", "id=a3f; Path=/; Secure"),
    ("http/js_grammar", "js_token(Token)", "31"),
    ("http/js_grammar", "js_token(Token)", "'it\\'s'"),
    ("http/js_grammar", "js_token(Token)", "/* note */"),
    ("http/js_grammar", "js_token(Token)", "$name_1"),
    ("http/js_grammar", "js_token(Token)", "1.5e3"),
    ("http/js_grammar", "js_token(Token)", "a b"),
]


@pytest.fixture(scope="module")
def installed(swipl):
    """The path of a library's file."""

    @functools.cache
    def find(name):
        goal = f"absolute_file_name(library({name}), F, [file_type(prolog), access(read)])"
        ((path,),) = swipl([(goal, "F")])
        return Path(path.strip("'"))

    return find


@pytest.mark.parametrize(("name", "start", "text"), CASES)
def test_it_gives_prologs_answers(name, start, text, installed, swipl_on_file):
    expected = sorted(swipl_on_file(installed(name), start, list(map(ord, text))))
    grammar = _load(installed(name))
    for backend in ("sax", "pax", "bup", "topdown"):
        parser = sax.Parser(grammar, start, backend, tokens="codes")
        assert terms(parser.parse(text)) == expected, backend
    assert expected or text in ('"open', "~", "a b")


@functools.cache
def _load(path):
    return sax.load(path)
