import gc
import random
import sys

import pytest

import sax
from compare.soak import GRAMMAR, sentence


@pytest.mark.parametrize("backend", ["sax", "bup"])
def test_a_parser_keeps_nothing_beyond_its_bounded_tables(backend, monkeypatch):
    monkeypatch.setattr("sax.engine.sequential._MAX_TABLE_SIZE", 400)
    monkeypatch.setattr("bup.backend._MAX_REMEMBERED", 400)
    parser, chance = sax.Parser(sax.loads(GRAMMAR), backend=backend), random.Random(0)

    def blocks_after(size):
        for text, is_good in (sentence(chance) for _ in range(size)):
            assert bool(parser.parse(text)) == is_good
        gc.collect()
        return sys.getallocatedblocks()

    before = blocks_after(200)
    assert blocks_after(1500) - before < 1500  # less than one object a sentence
