"""What a release pickled opens in every later one. `stored/1` is from commit 67e5eb6."""

import json
import pickle
from pathlib import Path

import pytest

from tests.stored.write import CASES, described, pickled

FORMATS = sorted(path.parent for path in Path(__file__).parent.glob("stored/*/expected.json"))


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
def test_an_old_pickle_opens_whole(folder, name):
    pickles = pickle.loads((folder / f"{name}.pickle").read_bytes())
    found = {kind: described(name, pickle.loads(data)) for kind, data in pickles.items()}
    assert found == json.loads((folder / "expected.json").read_text())[name]


@pytest.mark.parametrize("name", CASES)
def test_a_new_pickle_holds_the_same(name):
    expected = json.loads((FORMATS[0] / "expected.json").read_text())[name]
    # In format 1 a term alone lost its notation. Its parse shows what it should be.
    assert pickled(name)[1] == {**expected, "term": expected["read parse"][0]}
