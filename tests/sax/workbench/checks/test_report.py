import warnings

import pytest

import sax
from sax.workbench.checks.report import check_grammar
from sax.workbench.suites import read_suite


def findings(text, format="dcg"):
    with warnings.catch_warnings(action="ignore"):
        grammar = sax.loads(text, format)
    return [
        str(each)
        for each in check_grammar(grammar._shared.source, sax.Parser(grammar)._runner.setup.plan)
    ]


@pytest.mark.parametrize(
    ("format", "text", "line", "kind", "detail"),
    [
        ("dcg", "s --> noun.\nnoun --> [a].\ns --> nuon.", 3, "undefined", "is it noun?"),
        ("dcg", "s --> [a].\ns --> [X], {big(X)}.", 2, "undefined", "big/1"),
        ("dcg", "s --> [a].\nt --> [b].", 2, "unreachable", "t//0"),
        ("dcg", "s --> [a] | t.\nt --> t, [b].", 2, "unproductive", "no way out"),
        ("dcg", "s --> n(_).\nn(a) --> [a].\ns --> n.", 3, "arity", "n//1"),
        ("dcg", "s --> n(_).\nn(Num) --> m(Nun).\nm(a) --> [a].", 2, "singleton", "Num"),
        ("dcg", "s --> t.\nt --> s.\nt --> [a].", 2, "cycle", "without reading a word"),
        ("dcg", "s --> n(X), n(X).\ns --> n(Y), n(Y).\nn(a) --> [a].", 2, "duplicate", "<text>:1"),
        ("dcg", "s --> n(sg).\ns --> n(sing).\nn(sg) --> [a].", 2, "impossible", "never sing"),
        ("dcg", "s --> t(1).\nt(N) --> {N > 0}, [a].", 2, "top-down", "t//1"),
        ("dcg", "s --> t(T), t(T).\nt(f(A)) --> [a], t(A).\nt(a) --> [a].", 2, "unpacked", ":1"),
        ("dcg", "s --> t.\nt --> n(sg), !.\nn(pl) --> [a].", 2, "impossible", "never sg"),
        ("fcfg", "S -> A\nA -> B[NMU=sg]\nB[NUM=sg] -> 'a'", 2, "undefined", "is it NUM?"),
        ("cfg", "S -> 'a'\nS -> NP", 2, "undefined", "NP"),
        ("cfg", "S -> 'a'\nS -> 'a'", 2, "duplicate", "<text>:1"),
        ("fcfg", "S -> A\nA[N=?n] -> 'a'", 2, "singleton", "?n"),
        ("xgs", "s --> [a], t ../ np.\nt --> np, vpp.\nvp --> [b].", 2, "undefined", "is it vp?"),
    ],
)  # fmt: skip
def test_each_finding_has_its_line(format, text, line, kind, detail):
    found = findings(text, format)
    assert any(f.startswith(f"<text>:{line}:") and kind in f and detail in f for f in found), found


@pytest.mark.parametrize("name", ["english", "chinese", "japanese", "pp", "calculator"])
def test_bundled_grammars_have_no_problems(name):
    grammar = sax.load(name)
    found = check_grammar(grammar._shared.source, sax.Parser(grammar)._runner.setup.plan)
    assert [str(finding) for finding in found if finding.is_problem] == []


def test_what_only_looks_wrong_is_left_alone():
    text = """
        s --> call(t, _X), u(a).
        t(a) --> [a].
        u(a) --> u(b).
        u(b) --> [b].
    """
    assert [f for f in findings(text) if "top-down" not in f] == []


def test_no_rule_that_a_parse_uses_is_called_impossible(shared):
    with warnings.catch_warnings(action="ignore"):
        grammar = sax.load(shared / "corpora" / "large" / "alvey.fcfg")
    parser = sax.Parser(grammar)
    found = check_grammar(grammar._shared.source, parser._runner.setup.plan)
    impossible = {finding.location for finding in found if finding.kind == "impossible"}
    used = set()
    for case in read_suite(str(shared / "corpora/large/alvey_sentences.txt"), "latin-1")[:100]:
        packed = parser.parse(case.sentence)._readings.packed
        rules = (rule for v in range(len(packed.labels)) for _, rule in packed.derivations(v))
        used.update(parser._runner.setup.plan.rules[~rule].location for rule in rules if rule < 0)
    assert impossible and len(used) > 300 and not impossible & used


def test_a_cycle_of_one_goes_through_no_other_category():
    assert findings("'a,b' --> 'a,b' | [a].") == [
        "<text>:1: cycle: a,b derives itself without reading a word, so parses may be endless"
    ]
