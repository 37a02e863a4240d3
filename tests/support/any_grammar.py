"""Cases of every kind for `observation.observe`."""

from hypothesis import strategies as st

from tests.support import declarative, procedural
from tests.support.nltk_grammars import random_grammar

# Few values, so that ranks are often tied. Only a DCG may have the last.
_WEIGHTS = ("1.0", "0.5", "0.5", "0.25", "0.1", "0.0", "2.0")
_SMALL = {"term_size": 300, "term_depth": 100, "steps": 3000, "solutions": 300, "instances": 40}
_WORDS = st.sampled_from("ab")


@st.composite
def _pure_dcgs(draw):
    rules, words = draw(declarative.cases())
    lines = declarative.as_dcg(rules).splitlines()
    if draw(st.booleans()):
        lines = [f"{draw(st.sampled_from(_WEIGHTS))} :: {line}" for line in lines]
    return "\n".join(lines), "dcg", None, words


@st.composite
def _procedural_dcgs(draw):
    generator = procedural.Generator(draw(st.randoms(use_true_random=True)))
    return generator.grammar(), "dcg", generator.start(), draw(st.lists(_WORDS, max_size=3))


@st.composite
def _nltk_grammars(draw):
    chance = draw(st.randoms(use_true_random=True))
    format = chance.choice(["cfg", "pcfg", "pcfg", "fcfg", "fcfg"])
    start, _, *rules = random_grammar(chance, format == "fcfg").splitlines()
    if format == "pcfg":
        rules = [f"{rule} [{chance.choice(_WEIGHTS[:-1])}]" for rule in dict.fromkeys(rules)]
    return "\n".join([start, *rules]), format, None, draw(st.lists(_WORDS, min_size=1, max_size=4))


@st.composite
def cases(draw):
    text, format, start, words = draw(_pure_dcgs() | _procedural_dcgs() | _nltk_grammars())
    way = draw(st.sampled_from(["tokens", "tokens", "tokens", "lattice", "session"]))
    if way == "lattice":
        others = st.tuples(st.integers(0, 3), st.integers(1, 2), _WORDS)
        words = [[place, place + 1, word] for place, word in enumerate(words)]
        words += [[at, at + width, word] for at, width, word in draw(st.lists(others, max_size=2))]
    return {
        "text": text,
        "format": format,
        "start": start,
        "backend": draw(st.sampled_from(["sax", "sax", "sax", "pax"])),
        "limits": _SMALL,
        "way": way,
        "words": words,
    }
