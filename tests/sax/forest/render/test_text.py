from sax.forest.render.style import Style
from sax.forest.render.text import bracketed, outline
from tests.support.parsing import parse


def test_outline():
    text = (
        "s --> np(sg), [','], vp, gap.  np(_) --> [new, york].  vp --> [eats], np(pl).  gap --> []."
    )
    assert parse(text, "new york, eats new york")[0].tree.pretty().splitlines() == [
        "s",
        "├─ np(sg): new york",
        "├─ ,",
        "├─ vp",
        "│  ├─ eats",
        "│  └─ np(pl): new york",
        "└─ gap: (empty)",
    ]


def test_a_deep_outline_goes_on_below_and_loses_nothing():
    outline = parse("r --> [_], r.  r --> [].", list(range(60)))[0].tree.pretty()
    assert "r ... see [2]" in outline and "\n\n[2] r\n├─ 48\n" in outline
    assert [line.split()[-1] for line in outline.splitlines() if "├─" in line] == list(
        map(str, range(60))
    )


def test_odd_tokens_stay_visible():
    tree = parse("s --> [_, _, _].", ["(", " ", "\x1b[0m"])[0].tree
    assert str(tree) == r"(s '(' ' ' '\x1b[0m')"


_CHAINS = """s --> np(sg), vp.  np(N) --> name(N).  name(sg) --> [kim].
    vp --> v, [up].  v --> e.  e --> []."""


def test_hiding_features_and_folding():
    tree = parse(_CHAINS, "kim up")[0].tree
    assert bracketed(tree, Style(features=False)) == "(s (np (name kim)) (vp (v (e)) up))"
    assert bracketed(tree, Style(fold=True)) == "(s (np(sg)+name(sg) kim) (vp (v+e) up))"
    assert tree.pretty(features=False, fold=True).splitlines() == [
        "s",
        "├─ np+name: kim",
        "└─ vp",
        "   ├─ v+e: (empty)",
        "   └─ up",
    ]


def test_each_role_is_painted():
    tree = parse(_CHAINS, "kim up")[0].tree
    lines = list(outline(tree, paint=lambda role, text: f"<{role[0]}:{text}>"))
    assert lines[2] == "<b:│  └─ ><c:name><f:(sg)>: <w:kim>"
    assert lines[-1] == "<b:   └─ ><w:up>"
    assert list(outline(tree, paint=lambda role, text: text)) == list(outline(tree))
