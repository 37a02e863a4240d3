import pytest
from click.testing import CliRunner

from sax.cli.group import commands


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the command in an empty folder, after writing `files` there."""
    monkeypatch.chdir(tmp_path)

    def invoke(*args, files=None, input=None):
        for name, text in (files or {}).items():
            (tmp_path / name).write_text(text, "utf-8")
        return CliRunner().invoke(commands, args, input=input, catch_exceptions=False)

    return invoke
