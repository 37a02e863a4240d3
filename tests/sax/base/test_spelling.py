import itertools

from nltk import edit_distance

from sax.base.spelling import is_one_slip_from


def test_one_slip_is_nltks_edit_distance_of_one():
    words = ["".join(each) for size in range(4) for each in itertools.product("abc", repeat=size)]
    for word, other in itertools.product(words, repeat=2):
        is_one = edit_distance(word, other, transpositions=True) == 1
        assert is_one_slip_from(word, other) == is_one, (word, other)
