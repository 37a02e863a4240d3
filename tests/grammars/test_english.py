"""The readings that the bundled `english` gives, and the words that it has."""

import pytest

import sax

SHOWN = {"np", "pp", "modifier", "as_phrase", "relative", "reduced_relative", "participial", "s"}
READINGS = {
    "I open the window.": "[s [np i] open [np the window]] .",
    "Diagram is an augmented grammar.": "[s [np diagram] is [np an augmented grammar]] .",
    "The structural relations are holding among constituents.": (
        "[s [np the structural relations] are holding [modifier among [np constituents]]] ."
    ),
    "It is not tied to a particular domain of applications.": (
        "[s [np it] is not tied [pp to [np a particular domain [pp of [np applications]]]]] ."
    ),
    "Diagram analyzes all of the basic kinds of phrases and sentences.": (
        "[s [np diagram] analyzes [np all of [np the basic kinds "
        "[pp of [np [np phrases] and [np sentences]]]]]] ."
    ),
    "This paper presents an explanatory overview of a large and complex grammar that is used in a "
    "sentence.": (
        "[s [np this paper] presents [np an explanatory overview [pp of [np a "
        "[1 large and complex grammar] [relative that [s t1 is used "
        "[modifier in [np a sentence]]]]]]]] ."
    ),
    "The annotations provide important information for other parts of the system that interpret "
    "the expression in the context of a dialogue.": (
        "[s [np the annotations] provide [np important information] [modifier for [np "
        "[1 other parts [pp of [np the system]]] [relative that [s t1 interpret "
        "[np the expression] [modifier in [np the context [pp of [np a dialogue]]]]]]]]] ."
    ),
    "For every expression it analyzes, diagram provides an annotated description of the structural "
    "relations holding among its constituents.": (
        "[modifier for [np every [1 expression] [s [np it] analyzes t1]]] , [s [np diagram] "
        "provides [np an annotated description [pp of [np the structural relations "
        "[reduced_relative holding [modifier among [np its constituents]]]]]]] ."
    ),
    "Procedures can also assign scores to an analysis, rating some applications of a rule as "
    "probable or as unlikely.": (
        "[s [np procedures] can also assign [np scores] [pp to [np an analysis]]] , [participial "
        "rating [np some applications [pp of [np a rule]]] "
        "[as_phrase [as_phrase as probable] or [as_phrase as unlikely]]] ."
    ),
}


def outline(tree):
    if not isinstance(tree, sax.Tree):
        return tree
    if tree.is_trace:
        return f"t{tree.index}"
    inside = " ".join(map(outline, tree.children))
    return f"[{tree.index or tree.label} {inside}]" if tree.index or tree.label in SHOWN else inside


@pytest.fixture(scope="module")
def english():
    return sax.load("english")


def test_the_intended_readings(english, backend):
    parser = sax.Parser(english, backend=backend)
    for sentence, reading in READINGS.items():
        outlines = [outline(parse.tree) for parse in parser.parse(sentence)]
        assert outlines.count(reading) == 1 and len(outlines) <= 7, sentence


def test_a_relative_clause_binds_its_trace(english):
    (only,) = sax.Parser(english, "np(sg, nom)").parse("The man who loves her")
    assert outline(only.tree) == "[np the [1 man] [relative who [s t1 loves [np her]]]]"


@pytest.fixture(scope="module")
def parser(english):
    return sax.Parser(english)


@pytest.mark.parametrize(
    ("sentence", "label", "phrase"),
    [
        ("She persuaded him to stay.", "complement", "to stay"),
        ("I went to the shop to buy some bread.", "adjunct", "to buy some bread"),
        ("I am going to call her.", "infinitive", "to call her"),
        ("He likes reading books.", "vp", "reading books"),
        ("She turned on the light.", "particle", "on"),
        ("I bought a phone last week.", "adverbial", "last week"),
        ("We waited two hours.", "duration", "two hours"),
        ("They found the film boring.", "adjp", "boring"),
        ("John, Mary and Kim left.", "np", "john , mary and kim"),
        ("At least twelve people came.", "numeral", "at least twelve"),
        ("What time does the train leave?", "wh_adjunct", "what time"),
        ("The old man the dog bit left.", "s", "the dog bit"),
        ("Before you cook, wash the rice.", "subordinate", "before you cook"),
        ("It is easy to read.", "adjp", "easy to read"),
        ("The bus comes in ten minutes.", "modifier", "in ten minutes"),
    ],
)
def test_the_best_reading_is_the_natural_one(parser, sentence, label, phrase):
    def words(tree):
        return (
            [w for c in tree.children for w in words(c)] if isinstance(tree, sax.Tree) else [tree]
        )

    trees = [parser.parse(sentence).best(1)[0].tree]
    for tree in trees:
        trees += (child for child in tree.children if isinstance(child, sax.Tree))
    assert phrase in [" ".join(words(tree)) for tree in trees if tree.label == label]


@pytest.mark.parametrize(
    "sentence",
    [
        "My grandmother still lives in the house where she was born eighty years ago.",
        "It would be great if you could send me a few photos of the apartment.",
        "The movie we watched last night was one of the best I've ever seen.",
        "Two people were taken to hospital after a car hit a tree on Sunday night.",
    ],
)
def test_a_long_sentence_has_few_readings(parser, sentence):
    assert 1 <= parser.parse(sentence).count <= 4


def test_a_capital_makes_a_name_only_inside_a_sentence(parser):
    assert parser.parse("The dog saw Mr Brown.").tokens == ["the", "dog", "saw", "Mr", "Brown", "."]
    assert parser.parse("I met Baker.") and not parser.parse("I met baker.")
    assert not parser.parse("Baker is here.") and parser.parse("Zorblat is here.")
    assert parser.parse("Mark is here.") and parser.parse("Mark the page.")


def test_it_has_6000_lemmas(english):
    entries = english._shared.core.dictionary.entries()
    parts_of_speech = {"n", "noun", "nominal", "v", "adj", "adv"}
    assert (
        len({w for w, entry in entries if len(w) == 1 and entry.key[0] in parts_of_speech}) > 6000
    )


def test_it_makes_up_no_forms(english):
    real = "quickly truly fully bigger happiest stopped preferred went children knives pricier"
    made_up = (
        "bigly earlily goodly fastly oldly friendlily difficultly beautifuller gooder priceyer "
        "goed buyed catched hitted runned stoped enroled childs mans foots sheeps "
        "knifes informations advices furnitures homeworks specieses everest"
    )
    knows = english._shared.vocabulary.knows
    assert all(map(knows, real.split())) and not list(filter(knows, made_up.split()))


def test_the_expected_words_can_be_sorted(parser):
    assert sorted(parser.session().expected())[-1] is sax.ANY
    assert "one" in sorted(parser.parse("She waited for.").failure.expected)


def test_only_the_figure_1_is_singular(parser):
    phrases = ("1 dog", "1 dogs", "11 dog", "11 dogs", "1.5 dogs", "1,000 dogs")
    assert [bool(parser.parse(f"I saw {each}.")) for each in phrases] == [1, 0, 0, 1, 1, 1]
