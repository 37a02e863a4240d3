import pytest

import sax
from sax.cli.prompt.commands import obey

DCG = "s --> np, [go].\nnp -->\n  [we]. np --> [you]. % two\n"
NOTATIONS = {
    "g.dcg": (DCG, "np", "np --> [they]"),
    "g.cfg": ("S -> NP 'go'\nNP -> \\\n'we'\nNP -> 'you'", "NP", "NP -> 'they'"),
    "g.pcfg": ("S -> NP 'go' [1]\nNP -> 'we' [.5]\nNP -> 'you' [.5]", "NP", "NP -> 'they' [1]"),
    "g.fcfg": ("S -> NP[N=pl] 'go'\nNP[N=pl] -> 'we'\nNP -> 'you'", "NP", "NP[N=pl,P=3] -> 'they'"),
}


def do(grammar, *lines):
    for line in lines:
        command, _, argument = line.partition(" ")
        obey(grammar, command, argument)


def subjects(grammar):
    return [word for word in ("we", "you", "they") if grammar.parser.parse(f"{word} go")]


@pytest.mark.parametrize("file", NOTATIONS)
def test_rules_are_added_replaced_dropped_and_taken_back(live, file):
    text, name, rule = NOTATIONS[file]
    grammar = live(file, {file: text})
    steps = {
        f":add {rule}": ["we", "you", "they"],
        f":drop {name} 1": ["you", "they"],
        f":replace {rule}": ["they"],
        f":drop {name}": [],
    }
    for line, expected in steps.items():
        do(grammar, line)
        assert subjects(grammar) == expected
    for expected in reversed([["we", "you"], *steps.values()][:-1]):
        do(grammar, ":undo")
        assert subjects(grammar) == expected


def test_rules_and_changes_are_listed(live, capsys):
    do(live("g.dcg", {"g.dcg": DCG}), ":add np --> [they]", ":rules np", ":rules")
    assert capsys.readouterr().out.splitlines() == [
        "1  np --> [we].  (g.dcg:2)",
        "2  np --> [you].  (g.dcg:3)",
        "3  np --> [they].  (<typed 1>)",
        ":add np --> [they]",
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (":add np --> [they", "<typed 1>:1:.*syntax error"),
        (":add unused --> 'open", "<typed 1>:1:12.*never closed"),
        (":replace np --> [a]. np --> [b] [c].", "<typed 2>:1:12"),
        (":add 3 --> [x].", "cannot be the head"),
        (":add :- dynamic(x/1).", "directive"),
        (":add % nothing", "no rule"),
        (":replace npp --> [x].", "no rules for npp; is it np"),
        (":drop np 3", "np has 2 rules"),
        (":drop s", "must keep a rule"),
        (":drop", r"write :drop NAME \[N\]"),
        (":undo", "no change"),
    ],
)
def test_a_mistake_changes_nothing(live, line, cause):
    grammar = live("g.dcg", {"g.dcg": DCG + "other --> [x]."})
    with pytest.raises(sax.Error, match=cause):
        do(grammar, line)
    assert (grammar.changes, subjects(grammar)) == ([], ["we", "you"])


@pytest.mark.parametrize(
    ("file", "text", "line"),
    [
        ("g.dcg", "s --> [x].\nnp --> [we].\ns --> np, [go].", ":drop s 1"),
        ("g.dcg", "s --> [x].\nnp --> [we].", ":replace s(new) --> np, [go]."),
        ("g.cfg", "S -> 'x'\nNP -> 'we'", ":replace S -> NP 'go'"),
        ("g.cfg", "S -> 'x'", ":replace S -> 'we' 'go'"),
    ],
)
def test_the_start_category_stays(live, file, text, line):
    grammar = live(file, {file: text})
    do(grammar, line)
    assert subjects(grammar) == ["we"] and not grammar.parser.parse("x")


@pytest.mark.parametrize(
    "rest",
    [
        ":- ensure_loaded(other).",
        ":- use_module(module).",
        "np --> [we].\n:- if(fail).\nnp --> [you].\n:- endif.",
        "np --> [we].\nend_of_file.\nnp --> [you].",
        "0.5 :: np --> [we]. % no line end",
    ],
)
def test_a_rule_joins_the_others_wherever_they_are(live, rest):
    files = {
        "g.pl": "s --> np, [go].\n" + rest,
        "other.pl": "np --> [we].",
        "module.pl": ":- module(m, [np//0]).\nnp --> [we].",
    }
    grammar = live("g.pl", files)
    do(grammar, ":add np --> [they].")
    assert subjects(grammar) == ["we", "they"]
    do(grammar, ":replace np --> [you].")
    assert subjects(grammar) == ["you"]


def test_a_clause_can_be_added(live):
    grammar = live("pp")
    do(grammar, ":add noun(wug, wugs)")
    assert grammar.parser.parse("we saw wugs")


def test_a_typed_entry_inflects_and_a_lexicons_entries_can_be_dropped(live):
    grammar = live("english")
    assert grammar.parser.parse("She sleeps.") and not grammar.parser.parse("Wugs sleep.")
    do(grammar, ":add n(sg, count, thing) --> [wug].", ":drop personal")
    assert grammar.parser.parse("Wugs sleep.") and not grammar.parser.parse("She sleeps.")


def test_only_new_warnings_are_shown(live, capsys):
    grammar = live("g.dcg", {"g.dcg": DCG})
    do(grammar, ":add np --> missing.", ":add np --> [they].")
    assert capsys.readouterr().err.count("warning: <typed 1>:1: the category missing//0") == 1
