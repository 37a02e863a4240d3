import warnings
from pathlib import Path

import pytest

import sax
from sax.files.bundled import bundled_folder
from sax.workbench.checks.report import check_grammar
from tests.support.parsing import parse

AGREEMENT = """S -> NP[NUM=?n] VP[NUM=?n]
NP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]
Det[NUM=sg] -> 'this'
N[NUM=pl] -> 'dogs'
N[NUM=sg] -> 'dog'
VP[NUM=pl] -> 'walk'
VP[NUM=sg] -> 'walks'"""


def test_a_clash_names_the_rule_the_values_and_where_they_came_from(backend):
    text = parse(AGREEMENT, "this dogs walk", backend=backend, format="fcfg").explain()
    assert "\n  this dogs walk\n       ^^^^\n" in text
    assert "<text>:2: NP[NUM=?n] -> Det[NUM=?n] N[NUM=?n]" in text
    assert "cannot take N 'dogs': NUM: sg against pl" in text
    assert "sg comes from 'this', by <text>:3" in text and "'dogs', by <text>:4" in text


def test_an_unknown_word_gets_its_neighbours_and_the_pieces_are_shown():
    text = parse(AGREEMENT, "this dog wlaks", format="fcfg").explain()
    assert "Nearest: 'walks' (<text>:7)" in text and "'this dog' is NP[NUM=sg]" in text


def test_a_failed_condition_is_shown_with_its_values(any_backend):
    grammar = "s --> n(A), n(B),\n {A < B}.\nn(N) --> [N], {number(N)}."
    assert "its condition fails: 5<3" in parse(grammar, "5 3", backend=any_backend).explain()


def test_a_failed_delayed_condition_is_shown():
    assert "fails: 5<3" in parse("s --> [A, B] & {A < B}.", "5 3").explain()


@pytest.mark.parametrize(
    ("sentence", "hint"),
    [("dog walks", "wants Det before 'dog'"), ("dog this walks", "to come before N 'dog'")],
)
def test_a_missing_or_misplaced_element(sentence, hint):
    assert hint in parse(AGREEMENT, sentence, format="fcfg").explain()


def test_readings_part_without_being_listed():
    forest = sax.Parser(sax.load("pp")).parse("we saw ships" + " near docks" * 25)
    text = forest.explain()
    assert text.startswith(f"It has {forest.count} parses. They part here:")
    assert "pp.dcg:" in text and len(text.splitlines()) < 100


def test_nothing_is_worked_out_until_it_is_asked_for(monkeypatch):
    monkeypatch.setattr("sax.workbench.explain.explanation.explanation", lambda *_: pytest.fail())
    assert parse(AGREEMENT, "this dogs walk", format="fcfg").failure.position == 1


# The beginning of a line, a part of that line and its mistake, and a sentence that this breaks.
MISTAKES = [
    ("gerund -->", "vp(", "vpp(", "She enjoys reading."),
    ("pred --> np", "_, acc", "acc", "She is a student."),
    ("np(Agr, nom) --> determiner", "r(Agr", "r(Arg", "The dog sleeps."),
    ("after_aux(do, do) -->", "base", "ing", "Does she love him?"),
    ("verbal(Form) --> verb(Form, transitive)", "acc", "nom", "She loves him."),
    ("s(_) --> [there]", "[there]", "there", "There is a dog."),
    (
        "wh_pp(P) -->",
        "p(P, _), wh_np(_, acc)",
        "wh_np(_, acc), p(P, _)",
        "To whom did she give it?",
    ),
    ("np(pl, acc) --> nom", "nom(pl", "nom(plural", "She loves dogs."),
    ("pred --> adjp", "pred", "prd", "She is happy."),
    ("complement(place) -->", "location", "[to], location", "She put it on the table."),
    ("personal(pl, nom) --> [they]", "pl", "sg", "They sleep."),
    ("personal(sg, acc) --> [him]", "him", "hmi", "She loves him."),
    ("personal(pl, acc) --> [them]", "pl, acc", "acc, pl", "She loves them."),
]


@pytest.mark.parametrize(("beginning", "right", "wrong", "sentence"), MISTAKES)
def test_a_mistake_planted_in_english_is_pointed_to(beginning, right, wrong, sentence, tmp_path):
    for name in ("english.xgs", "english.lex"):
        lines = Path(bundled_folder(), name).read_text("utf-8").splitlines()
        for index, line in enumerate(lines):
            if line.startswith(beginning) and right in line:
                lines[index], place = line.replace(right, wrong, 1), f"{name}:{index + 1}"
        (tmp_path / name).write_text("\n".join(lines), "utf-8")
    with warnings.catch_warnings(action="ignore"):
        grammar = sax.load(tmp_path / "english.xgs")
    parser = sax.Parser(grammar)

    def points(text):
        return f"{place}:" in text or f"{place})" in text

    findings = check_grammar(grammar._shared.source, parser._runner.setup.plan)
    if not any(points(str(finding)) for finding in findings if finding.is_problem):
        forest = parser.parse(sentence)
        assert not forest and points(forest.explain())


@pytest.mark.parametrize(
    ("format", "grammar", "sentence", "said", "unsaid"),
    [
        (
            "dcg",
            "s --> n(N), v(N), !.\nn(sg) --> [a].\nv(pl) --> [b].",
            "a b",
            "sg against pl",
            "$",
        ),
        ("dcg", "s --> t, [b].\nt --> [a], !.\nt --> [a, a].", "a a b", "<text>:2: t -->", "$"),
        ("dcg", "s --> [c], ( [d] -> [e] ; [f] ).", "c d f", "expected 'e'", "else"),
        ("dcg", "s --> n(X), {X > 0}.\nn(X) --> [X], {number(X)}.", "a", "fails: number(a)", "$"),
        ("dcg", "s --> [X], {number(X), X > 0}.", "0", "expected another number", "$"),
        ("dcg", "s --> {nl}, n(s).\nn(p) --> [b].\nn(s) --> [c].", "b", "expected 'c'", "' or '"),
        ("fcfg", "S -> V[-AUX]\nV[+AUX] -> 'do'", "do", "AUX: - against +", "$"),
        ("fcfg", "S -> V\nV/N -> 'do'", "do", "slash: none against N", "*"),
    ],
)
def test_causes_are_in_the_users_terms(format, grammar, sentence, said, unsaid):
    text = parse(grammar, sentence, format=format).explain()
    assert said in text and unsaid not in text


def test_a_failed_condition_is_shown_though_an_atom_has_dollar_signs():
    grammar = "s --> n(X), {X == a}.\nn('US$$') --> [b]."
    assert "its condition fails: 'US$$'==a" in parse(grammar, "b").explain()


def test_a_boolean_feature_with_a_dot_in_its_name_is_shown_as_a_sign():
    assert "a.b: + against -" in parse("S -> A[+a.b]\nA[-a.b] -> 'a'", "a", format="fcfg").explain()
