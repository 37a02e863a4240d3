"""What a release promises: its public names, flags and JSON fields."""

import inspect
import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from click.testing import CliRunner

import sax
from sax.cli.group import commands

PUBLIC = {
    "ANY": "",
    "Lattice": "",
    "Session": "expected failure feed forest fork tokens undo",
    "TimeLimitError": "",
    "ConditionError": "",
    "Error": "",
    "Failure": "span",
    "Forest": "best count error explain failure log_probability probability tokens typed",
    "Grammar": "",
    "GrammarError": "",
    "GrammarWarning": "",
    "LimitError": "",
    "Limits": "chart_mb file_mb include_depth instances solutions steps term_depth term_size "
    "tokens",
    "Parse": "bindings log_probability probability term tree",
    "Parser": "parse parse_async parse_many parse_many_async session tokenize",
    "Term": "args name to_python",
    "Tree": "children index is_trace label leaves pretty span subtrees svg term to_nltk",
    "Var": "",
    "load": "source format encoding double_quotes lexicon analyzer unknown limits root",
    "loads": "text format double_quotes lexicon analyzer unknown limits",
}
SHARED_FLAGS = "--start --tokens --encoding --double-quotes --lexicon --limit --root --notation"
FLAGS = {
    "parse": f"{SHARED_FLAGS} --input --format --max-parses --all --jobs --timeout --scheduler"
    " --backend --best --explain --hide-features --fold",
    "test": f"{SHARED_FLAGS} --backend --watch",
    "check": SHARED_FLAGS,
    "trace": f"{SHARED_FLAGS} --backend --spy-goal --spy-found",
    "generate": f"{SHARED_FLAGS} -n --count --max-length --random --seed",
    "export": f"{SHARED_FLAGS} --to",
}


def test_public_names():
    def members(value):
        if inspect.isclass(value):
            return " ".join(sorted(name for name in vars(value) if name[0] != "_"))
        return " ".join(inspect.signature(value).parameters) if callable(value) else ""

    assert {name: members(getattr(sax, name)) for name in sax.__all__} == PUBLIC


def test_public_flags():
    each = [commands.get_command(None, name) for name in commands.list_commands(None)]
    found = {
        command.name: {flag for param in command.params for flag in param.opts if flag[0] == "-"}
        for command in each
    }
    assert found == {name: set(flags.split()) for name, flags in FLAGS.items()}


def test_parsing_imports_nothing_heavy():
    script = "import sax, sys; sax.Parser(sax.load('pp')).parse('we'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "sax.engine.handlers" in modules and not {"trio", "anyio", "click", "nltk", "bup"} & {
        *modules
    }


def test_the_command_parses_without_the_workbench():
    command = [sys.executable, "-X", "importtime", "-m", "sax", "parse", "pp", "we saw ships"]
    imported = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    assert "sax.runtime" in imported and not re.search("sax.workbench|wcwidth|trio", imported)


def test_folders_stay_small_enough_to_take_in():
    package = Path(sax.__file__).parent
    sizes = Counter(path.parent for path in package.rglob("*.py") if path.stem != "__init__")
    assert sizes[package] <= 8 and max(sizes.values()) <= 16


def test_public_json_fields():
    def fields(*arguments):
        output = CliRunner().invoke(commands, ["parse", "english", "--format", "json", *arguments])
        found = set()
        json.loads(output.stdout, object_hook=lambda each: found.add(" ".join(each)))
        return found

    line, tree = "input tokens count parses failure", "label term span children"
    assert fields("Who sleeps?") == {
        line,
        "term tree",
        tree,
        "label term span index trace children",
    }
    assert fields("Sleeps") == {line, "position token expected message span"}
    assert fields("Go", "--best", "1", "--explain") == {
        f"{line} probability log_probability explanation",
        "term tree probability log_probability",
        tree,
    }
    assert fields("I sleep", "--limit", "tokens=1") == {f"{line} error"}
