from xml.etree import ElementTree

import sax
from tests.support.parsing import parse


def _texts(svg):
    return [
        "".join(e.itertext()) for e in ElementTree.fromstring(svg).iter() if e.tag.endswith("}text")
    ]


def test_words_stay_text_whatever_they_hold():
    words = ["<script>&amp;", "]]>\"'", "那個", "a\x00\x1bb", "\ud800", "\uffff"]
    texts = _texts(parse("s --> [_, _, _, _, _, _].", words)[0].tree.svg().encode())
    assert set(words[:3]) < set(texts) and len(texts) == 7


def test_features_and_trace_links_are_drawn():
    question = sax.Parser(sax.load("english"))
    moved, plain = (question.parse(s)[0].tree.svg() for s in ("Who does she love?", "She sleeps."))
    assert "dasharray" in moved and "dasharray" not in plain
    assert any("sg" in text for text in _texts(moved))


def test_a_very_deep_tree():
    texts = _shown("s(end) --> [a].  s(more(S)) --> s(S), [a].", ["a"] * 1500)
    assert texts.count("a") == 1500 and texts.count("more(_s)") == 1498


def _shown(grammar, sentence, format="dcg", **options):
    return _texts(parse(grammar, sentence, format=format)[0].tree.svg(**options))


def test_words_are_shown_as_typed_in_a_text_font():
    svg = sax.Parser(sax.load("english")).parse("Who does Mary love?")[0].tree.svg()
    assert {"Who", "Mary", "wh_np1", "t1"} < set(_texts(svg))
    assert "mono" not in svg.lower()


def test_a_line_ends_only_between_features():
    long = f"f({','.join(['argument'] * 30)})"
    grammar = f"s(a, b, {long}, 'one, (two', [x,y], (p,q)) --> [w]."
    assert _shown(grammar, "w") == ["s", "a, b,", f"{long},", "'one, (two', [x,y],", "(p,q)", "w"]


def test_a_slash_follows_the_name():
    grammar = "S[+INV, AGR=[NUM=sg, PER=3]]/NP -> 'w'"
    tree = parse(grammar, "w", "S/NP", format="fcfg")[0].tree
    assert _texts(tree.svg()) == ["S/NP", "AGR=[NUM=sg, PER=3],", "+INV", "w"]
    assert _texts(tree.svg(features=False)) == ["S", "w"]


def test_a_folded_chain_keeps_each_categorys_features():
    grammar = "s --> t(a). t(a) --> u(b, c). u(b, c) --> [w]."
    assert _shown(grammar, "w", fold=True) == ["s+t+u", "t: a", "u: b, c", "w"]
    assert _shown(grammar, "w", fold=True, features=False) == ["s+t+u", "w"]
    assert _shown("s(X) --> t(X). t(a) --> [w].", "w", fold=True) == ["s+t", "a", "w"]


def test_a_copy_of_the_tree_is_not_shown():
    for each in sax.Parser(sax.load("chinese")).parse("那個人看見的學生來了"):
        assert _texts(each.tree.svg()) == _texts(each.tree.svg(features=False))


def test_only_the_copy_is_left_out():
    grammar = "np(np(D, N), sg) --> det(D), n(N).  det(the) --> [the].  n(canine) --> [dog]."
    assert sorted(_shown(grammar, "the dog")) == ["canine", "det", "dog", "n", "np", "sg", "the"]
    assert "np(canine,the), sg" in _shown(grammar.replace("np(D, N)", "np(N, D)"), "the dog")
    assert _shown("n(dog) --> [dog].", "dog") == ["n", "dog", "dog"]


def test_a_built_term_names_its_childrens_parts():
    grammar = """top(T) --> e(T).
        e(minus(B, A)) --> e(A), [-], n(B).  e(N) --> n(N).  n(number(N)) --> [N], {number(N)}."""
    texts = _shown(grammar, "1 - 2 - 3")
    assert texts.count("minus(_n,_e)") == 2 and "_e" in texts and "number(3)" in texts
    pair = "s(f(B, A, C)) --> t(A, _), t(B, C).  t(g(W), h(W)) --> [W]."
    assert "f(_t2_1,_t1_1,_t2_2)" in _shown(pair, "a b")


def test_a_built_feature_structure_does_too():
    grammar = "S[T=[L=?a, R=?b]] -> A[T=?a] B[T=?b]\nA[T=[W=a]] -> 'a'\nB[T=[W=b]] -> 'b'"
    assert {"T=[L=_A, R=_B]", "T=[W=a]"} < set(_shown(grammar, "a b", "fcfg"))
