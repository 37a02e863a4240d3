import pytest

import sax
from sax.cli.options import GrammarOptions
from sax.cli.prompt.live_grammar import LiveGrammar


@pytest.fixture
def live(tmp_path, monkeypatch):
    """The prompt's grammar, after writing `files` in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def load(name, files=None, lexicons=()):
        for file, text in (files or {}).items():
            (tmp_path / file).write_text(text, "utf-8")
        options = GrammarOptions(name, None, None, lexicons, None, "string", sax.Limits(), None)
        return LiveGrammar(options, "sax")

    return load
