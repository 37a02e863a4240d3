"""Any bytes give a grammar or a `sax.Error`, and so does any damage to a real grammar."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.samples import SAMPLES, exercise

_PIECES = st.sampled_from(sorted({piece for text in SAMPLES.values() for piece in text.split()}))


@st.composite
def damaged(draw, text):
    data = text.encode()
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        filler = draw(st.binary(max_size=2) | _PIECES.map(str.encode))
        data = data[:start] + filler + data[start + draw(st.integers(0, 8)) :]
    return data


@pytest.mark.parametrize("format", SAMPLES)
def test_any_bytes(format, tmp_path):
    outcomes = set()

    @settings(max_examples=120)
    @given(st.binary() | damaged(SAMPLES[format]))
    def check(data):
        outcomes.add(exercise(tmp_path, format, data))

    check()
    assert outcomes == {True, False}


@pytest.mark.parametrize("format", SAMPLES)
def test_the_samples_are_whole(format, tmp_path):
    assert exercise(tmp_path, format, SAMPLES[format].encode())
