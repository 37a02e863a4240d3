import pytest

from sax.grammar.lexicon.english import first_sounds, spellings, stems

FORMS = {
    "s": "cat:cats try:tries play:plays watch:watches box:boxes go:goes piano:pianos epoch:epochs "
    "quiz:quizzes whiz:whizzes waltz:waltzes",
    "ed": "walk:walked love:loved try:tried play:played stop:stopped open:opened prefer:preferred "
    "offer:offered visit:visited admit:admitted panic:panicked fix:fixed quiz:quizzed rain:rained "
    "travel:traveled:travelled agree:agreed tie:tied vomit:vomited omit:omitted emit:emitted "
    "remit:remitted",
    "ing": "make:making see:seeing tie:tying run:running try:trying begin:beginning be:being",
    "er": "big:bigger nice:nicer happy:happier new:newer",
    "est": "hot:hottest simple:simplest easy:easiest",
    "ly": "quick:quickly happy:happily probable:probably basic:basically true:truly full:fully",
}
CASES = [(suffix, *pair.split(":")) for suffix, pairs in FORMS.items() for pair in pairs.split()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[2])
def test_spelling_works_both_ways(case):
    suffix, stem, *forms = case
    assert spellings(stem, suffix) == forms
    assert all(stem in stems(form, suffix) for form in forms)
    assert (stem in stems(stem + suffix, suffix)) == (stem + suffix in forms)


@pytest.mark.parametrize(
    ("sounds", "words"),
    [
        (("vowel",), "apple hour honest heir umbrella uninvited unimportant onerous x-ray mp Emma"),
        (("vowel",), "8 80 11 18th 11,000 18000 éclair usher upset urban"),
        (("consonant",), "dog house university european one once user usual u-turn ewe unanimous"),
        (("consonant",), "7 110 180 year mr my utensil uranium BBC"),
        (("vowel", "consonant"), 'FBI NATO herb historic 1800 $ "'),
    ],
)
def test_the_sound_that_a_word_begins_with(sounds, words):
    assert [word for word in words.split() if first_sounds(word) != sounds] == []
