import warnings

import pytest

import sax


@pytest.fixture
def program(tmp_path):
    """Writes files, of which `a__b` is `a/b.pl`, and loads the first. Returns its warnings too."""

    def load(root=None, **files):
        paths = [tmp_path / f"{name.replace('__', '/')}.pl" for name in files]
        for path, text in zip(paths, files.values()):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            limits = sax.Limits(steps=20_000)
            grammar = sax.load(paths[0], root=root and tmp_path / root, limits=limits)
        return grammar, [str(each.message).replace(f"{tmp_path}/", "") for each in caught]

    return load
