"""A small file in each notation, to damage, and what to do with the result."""

import warnings

import sax
from sax.workbench.checks.report import check_grammar
from sax.workbench.suites import read_suite

SAMPLES = {
    "dcg": r""":- op(200, xfy, ^^). :- dynamic w/1. :- table t//0.
:- set_prolog_flag(double_quotes, codes).
0.5 :: s(X^^Y) --> t, ( [X] -> {Y = 0'a} ; \+ [b], "x" ), call(u, Y) & {w(_)}.
t --> [] | t, [a]. /* c */ u(_), [b] --> [b], !. u([1.5e3, 'q\n'|_]) --> []. w(-1) :- true.""",
    "xg": """s(T) --> m(T), n(T), t ; [a], !, o, s(T), c.
0.5 :: m(f(X)) ... n(f(X)), [b] ---> [X].
o ... c --> [].
t, gap(G), [a] --> [b], gap(G), \\+ [c].
n(1) --> [a].
""",
    "xgs": """:- morphology(english).
s --> [a], < t(X) ../ np(X) >, ( [b] | [] ).  t(X) --> np(X), v(_).
v(base) --> [b].  v(s) --> v(base) + s.""",
    "gblg": """:- bounding s, np//0.
s --> np <<< t, vp | vp, t >>> np.  vp --> * v, t.  np --> [a].  v --> [b].""",
    "lex": """n(a) --> [a].  n(X) --> [b], n(X), {X = a}.  v(base) --> [get, up], !.
v(ref(get, ed)) --> [got].  v(base) --> [get] | [b].""",
    "cfg": "# c\n%start S\nS -> A 'b' | \\\n \"a\" S |\nA -> 'a'",
    "pcfg": "S -> A 'b' [0.5] | S S [.5]\nA -> 'a' [1.0]",
    "fcfg": r"""% start S
S[M=<?f(?x)>, Q=(?q + 'x')] -> A[+B, N=(1)[P=3], O->(1), M=?x, Q=?q]/C B[M=?f, L=[1, None], Z={a}]
A[M=<kim>, Q='k']/?c -> 'a'
B[M=<\x.go(x)>] -> 'b'""",
    "suite": "# c\n1 : a b\n* b\ninfinite : a\na",
}
_LIMITS = sax.Limits(steps=2000, solutions=200, instances=50, term_size=2000)


def exercise(folder, format, data):
    """Whether it loaded. Anything that is raised, other than a `sax.Error`, is a fault."""
    path, main = folder / f"sample.{format}", folder / "main.dcg"
    path.write_bytes(data)
    with warnings.catch_warnings(action="ignore"):
        try:
            if format == "suite":
                return bool(read_suite(str(path)))
            if format == "lex":
                main.write_text(":- morphology(english). s --> n(_), v(_). v(p) --> v(base) + ed.")
            source, lexicon = (main, path) if format == "lex" else (path, None)
            grammar = sax.load(source, lexicon=lexicon, limits=_LIMITS)
            parser = sax.Parser(grammar)
            check_grammar(grammar._shared.source, parser._runner.setup.plan)
        except sax.Error:
            return False
        try:
            for forest in map(parser.parse, ("a b", "a")):
                _ = forest.explain(), [(str(each.term), each.tree.svg()) for each in forest.best(2)]
        except sax.Error:
            pass
    return True
