from pathlib import Path

import pytest

from sax.cli.prompt.commands import add, obey

FILES = {
    "g.dcg": "s --> np, v.\n:- include(more).\n",
    "more.pl": "np --> [we].\n",
    "words.lex": "v --> [go].\n",
}


@pytest.fixture
def grammar(live):
    return live("g.dcg", FILES, ("words.lex",))


def save(grammar, name, text):
    assert not grammar.has_changed_files()
    Path(name).write_text(text)
    assert grammar.has_changed_files()
    grammar.reload()


@pytest.mark.parametrize("name", FILES)
def test_each_file_is_reloaded_and_typed_rules_stay(grammar, name):
    add(grammar, "np --> [they].")
    save(grammar, name, FILES[name] + "v --> [stay].")
    assert grammar.parser.parse("they stay").count == 1


@pytest.mark.parametrize("name", FILES)
def test_a_broken_file_leaves_the_last_good_grammar(grammar, name, capsys):
    save(grammar, name, "/* never closed")
    assert f"error: {name}:1" in capsys.readouterr().err and grammar.is_stale
    add(grammar, "np --> [they].")
    assert grammar.parser.parse("they go")
    grammar.reload()
    save(grammar, name, FILES[name])
    assert not grammar.is_stale


def test_a_file_that_was_missing_is_noticed(grammar):
    save(grammar, "g.dcg", FILES["g.dcg"] + ":- include(new).")
    assert grammar.is_stale
    save(grammar, "new.pl", "np --> [you].")
    assert grammar.parser.parse("you go")


def test_a_removed_grammar_may_come_back(grammar):
    Path("g.dcg").unlink()
    grammar.reload()
    assert grammar.is_stale and grammar.parser.parse("we go")
    save(grammar, "g.dcg", "s --> [back].")
    assert grammar.parser.parse("back")


def test_a_typed_rule_that_spoils_a_reload_can_be_taken_back(live):
    grammar = live("g.dcg", {"g.dcg": ":- op(200, xfy, of).\ns(a) --> [old]."})
    add(grammar, "s(a of b) --> [typed].")
    save(grammar, "g.dcg", "s(a) --> [new].")
    assert grammar.is_stale and grammar.parser.parse("typed")
    obey(grammar, ":undo", "")
    assert grammar.has_changed_files()
    grammar.reload()
    assert grammar.parser.parse("new")
