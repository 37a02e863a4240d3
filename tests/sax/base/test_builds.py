"""Which build is made, and which runs."""

import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

from sax.base import builds

ROOT = Path(__file__).resolve().parents[3]
USUAL = {name: value for name, value in os.environ.items() if name != "SAX_PURE"}

# -S hides the checkout's own installation.
PARSE = """import sax
forest = sax.Parser(sax.load("calculator"), backend="bup").parse("1 + 2")
library = sax.Parser(sax.loads("s --> {member(_, [a, b])}.")).parse("")
print(forest[0].term, library.count, sax.base.builds.IS_COMPILED, sax.__file__)"""


def _run(*arguments, cwd=ROOT, **variables):
    command, environment = [sys.executable, *map(str, arguments)], USUAL | variables
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done


def _installed(source, folder, **variables):
    """The wheel's name. Its files are put in `folder/site`."""
    _run("-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=source, **variables)
    (path,) = folder.glob("*.whl")
    with zipfile.ZipFile(path) as wheel:
        tops = {name.split("/")[0] for name in wheel.namelist() if "-info" not in name}
        assert tops == {"sax", "bup"}
        wheel.extractall(folder / "site")
    return path.name


def _parsed(site, **variables):
    return _run("-S", "-c", PARSE, cwd=site, **variables).stdout


def test_the_version_names_the_build(compiled):
    assert _run("-m", "sax", "--version").stdout.endswith(" (compiled)\n")
    assert _run("-m", "sax", "--version", SAX_PURE="1").stdout.endswith(" (pure Python)\n")


def test_every_listed_module_comes_from_the_library(compiled):
    origins = {__import__(name, fromlist=["_"]).__spec__.origin for name in builds.MODULES}
    assert origins == {builds.LIBRARY}


@pytest.mark.parametrize(
    "variables", [{"SAX_PURE": "1"}, {"CC": "no-such-compiler"}, {"CC": "false"}]
)
def test_a_pure_wheel_has_all_that_it_needs(variables, tmp_path):
    assert _installed(ROOT, tmp_path, **variables).endswith("-py3-none-any.whl")
    assert _parsed(tmp_path / "site").startswith(f"expr(3) 2 False {tmp_path}")


@pytest.mark.timeout(600)
def test_an_sdist_builds_a_compiled_wheel(compiled, tmp_path):
    _run("-m", "hatchling", "build", "-t", "sdist", "-d", tmp_path)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as sdist:
        assert not [name for name in sdist.getnames() if name.endswith((".c", ".so", ".o"))]
        sdist.extractall(tmp_path / "source", filter="data")
    (source,) = (tmp_path / "source").iterdir()
    assert "-none-any" not in _installed(source, tmp_path, CFLAGS="-O0")
    assert _parsed(tmp_path / "site").startswith(f"expr(3) 2 True {tmp_path}")
    assert _parsed(tmp_path / "site", SAX_PURE="1").startswith("expr(3) 2 False")


def test_a_checkout_that_changed_after_its_build_says_so(compiled, tmp_path):
    if not os.path.exists(builds.STAMP):
        pytest.skip("this is no checkout")
    shutil.copytree(builds.PACKAGE, tmp_path / "sax")
    check = ("-S", "-c", "import sax; print(sax.base.builds.IS_COMPILED)")
    assert _run(*check, cwd=tmp_path).stdout == "True\n"
    with open(tmp_path / "sax" / "logic" / "unify.py", "a") as file:
        file.write("# changed\n")
    done = _run(*check, cwd=tmp_path)
    assert done.stdout == "False\n" and "make build" in done.stderr
