import random

from hypothesis import given, settings
from hypothesis import strategies as st

from sax.logic.freezing import freeze
from sax.logic.syntax.reader import Reader
from sax.logic.syntax.writer import write_term
from sax.logic.terms import Float, String, Struct, Var

ATOMS = (
    r"""a [] {} ! ; ',' '|' - + * = 'A' 'a\sb' mod is dynamic \+ :- '' 1 -1 0 2.5 -0.5 "s" '.' 文 é
    'É' → 。 1.0e15 1.0e16 1234567890123456.0 0.00001 '\e' 'it''s' '\xa0\' '1a' '_a' '/*' '%' X Y"""
).split()
FUNCTORS = r"f - + * = mod is dynamic \+ :- ',' ; '|' ^ ** -> : {} '[|]' \ $ -->".split()


def random_term(chance, depth):
    if depth == 0 or chance.random() < 0.25:
        return chance.choice(ATOMS)
    args = [random_term(chance, depth - 1) for _ in range(chance.choice([1, 2, 2]))]
    return f"{chance.choice(FUNCTORS)}({','.join(args)})"


def read(text):
    return freeze(Reader(text).read_only_term().term)


def test_terms_are_written_as_writeq_writes_them(swipl):
    chance = random.Random(0)
    texts = [f"t({random_term(chance, 3)})" for _ in range(1500)]
    expected = swipl([("true", text) for text in texts])
    assert [[write_term(read(text))] for text in texts] == expected


def test_what_is_written_reads_back():
    chance = random.Random(1)
    for _ in range(1500):
        term = read(random_term(chance, 3))
        assert read(write_term(term)) == term


_NAMES = st.text() | st.sampled_from(["-", "[]", "{}", "[|]", ",", "|", "mod", ":-", "\\+"])
_LEAVES = (
    _NAMES
    | st.integers()
    | st.floats(allow_nan=False, allow_infinity=False).map(Float)
    | st.text().map(String)
    | st.sampled_from([Var(), Var()])
)


@settings(max_examples=300)
@given(st.recursive(_LEAVES, lambda t: st.builds(Struct, _NAMES, st.tuples(t) | st.tuples(t, t))))
def test_any_term_reads_back(term):
    assert read(write_term(freeze(term))) == freeze(term)


def test_a_limit_is_marked():
    assert write_term(read("[1,2,3,4,5]"), limit=4) == "[1,2..."
