import pytest

import sax
from tests.support.parsing import terms

GRAMMAR = ":- dynamic word/1.\ns(W) --> [W], {word(W)}.\n"


@pytest.mark.parametrize(
    ("goal", "cause"),
    [
        ("read(_)", "read/1 is not supported"),
        ("catch(halt, _, true)", "halt/0 is not supported"),
        ("open('made.txt', write, _)", "open/3 is not supported"),
        ("shell('true')", "shell/1 is not supported"),
        ("loop", "seems to loop"),
        ("X is foo + 1, X > 0", "type error"),
        ("nothing", "unknown procedure nothing/0"),
        ("fail", "failed"),
    ],
)
def test_a_directive_is_stopped_there_and_loading_goes_on(goal, cause, program):
    grammar, warned = program(
        main=f"{GRAMMAR}:- initialization(main).\nloop :- loop.\n"
        f"main :- assertz(word(before)), {goal}, assertz(word(after)).\nword(later)."
    )
    assert len(warned) == 1 and warned[0].startswith("main.pl:3: the directive main ")
    assert cause in warned[0]
    parser = sax.Parser(grammar)
    assert [parser.parse(word).count for word in ("before", "after", "later")] == [1, 0, 1]


def test_what_a_directive_prints_is_dropped(program, capsys):
    _, warned = program(main=GRAMMAR + ":- writeln(hello), format(user_error, 'there', []).")
    assert (warned, capsys.readouterr()) == ([], ("", ""))


def test_the_main_of_a_command_is_not_run(program):
    grammar, warned = program(main=GRAMMAR + ":- initialization(assertz(word(a)), main).")
    assert "skipped" in warned[0] and not sax.Parser(grammar).parse("a")


def test_an_expansion_that_does_not_end_is_an_error(program):
    with pytest.raises(sax.GrammarError, match=r"main.pl:2: .*goal_expansion does not end"):
        program(main="goal_expansion(p(X), p(f(X))).\ns --> [a], {p(1)}.")


def test_many_warnings_are_counted(program):
    _, warned = program(main=GRAMMAR + ":- fail.\n" * 25)
    assert len(warned) == 11 and "15 more" in warned[-1]


class TestRoot:
    WORDS = "word(secret)."

    @pytest.mark.parametrize(
        "directive",
        [
            "use_module('../words')",
            "load_files('../words', [])",
            "F = '../words', consult(F)",
            "assertz(file_search_path(up, '..')), ensure_loaded(up(words))",
            "prolog_load_context(directory, D), file_directory_name(D, Up), "
            "asserta(library_directory(Up)), use_module(library(words))",
            "absolute_file_name('../words.pl', F), consult(F)",
        ],
    )
    def test_only_the_caller_can_widen_it(self, directive, program):
        files = {"app__main": f":- {directive}.\ns(W) --> [W], {{word(W)}}.", "words": self.WORDS}
        with pytest.raises(sax.Error, match="--root"):
            sax.Parser(program(**files)[0]).parse("secret")
        grammar, warned = program(root=".", **files)
        assert (terms(sax.Parser(grammar).parse("secret")), warned) == (["s(secret)"], [])

    def test_a_link_that_leads_out_is_refused(self, program, tmp_path):
        (tmp_path / "project").mkdir()
        (tmp_path / "project" / "link").symlink_to(tmp_path)
        with pytest.raises(sax.GrammarError, match="outside the root folder"):
            program(root="project", project__app__main=":- ['../link/words'].", words=self.WORDS)

    def test_it_must_be_a_folder(self, program):
        with pytest.raises(sax.GrammarError, match="nowhere: the root must be a folder"):
            program(root="nowhere", main=GRAMMAR)

    def test_a_packs_library_is_found(self, program):
        grammar, _ = program(
            root="pack",
            pack__prolog__lang__main=":- use_module(library(words)).  s --> [W], {word(W)}.",
            pack__prolog__words=self.WORDS,
        )
        assert sax.Parser(grammar).parse("secret")
