"""What a release pickled opens in every later one. `stored/1` is from commit 67e5eb6."""

import json
import pickle
from pathlib import Path

import pytest

from tests.stored.write import CASES, described, pickled

FORMATS = sorted(path.parent for path in Path(__file__).parent.glob("stored/*/expected.json"))


def recorded(folder, name):
    expected = json.loads((folder / "expected.json").read_text())[name]
    if name == "plain":  # Only the first word can come again, where `expected()` used to offer any.
        assert expected["session"][-1] == ["sax.ANY"]
        expected["session"][-1] = ["a"]
    return expected


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)
def test_an_old_pickle_opens_whole(folder, name):
    pickles = pickle.loads((folder / f"{name}.pickle").read_bytes())
    found = {kind: described(name, pickle.loads(data)) for kind, data in pickles.items()}
    assert found == recorded(folder, name)


@pytest.mark.parametrize("name", CASES)
def test_a_new_pickle_holds_the_same(name):
    expected = recorded(FORMATS[0], name)
    # In format 1 a term alone lost its notation. Its parse shows what it should be.
    assert pickled(name)[1] == {**expected, "term": expected["read parse"][0]}
