"""Who can run a workload, and the command that runs each."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from compare.peers import prolog
from compare.peers.numbered import numbered
from compare.workloads import Workload
from sax.parser import runner_of

PEERS = ("nltk", "lark", "swipl", "marpa")
LALR = "lalr"  # Lark again, with a grammar of its own for JSON
BEFORE = {"before": "sax", "before-pax": "pax"}  # the backends of another checkout

_FORMATS = {
    "nltk": ("cfg", "pcfg", "fcfg"),
    "lark": ("cfg", "pcfg"),
    "swipl": ("cfg", "pcfg", "fcfg", "dcg"),
    "marpa": ("cfg", "pcfg"),
}


@cache
def how_to_install(name: str) -> str | None:
    """The command that installs this tool, or None if it is installed."""
    if name == LALR:
        return how_to_install("lark")
    if name in ("nltk", "lark", "matplotlib"):
        return None if find_spec(name) else f"pip install {name}"
    if name == "swipl" and not shutil.which("swipl"):
        return "apt install swi-prolog-nox"
    if name == "marpa":
        probe = ["perl", "-MMarpa::R2", "-e1"]
        if not shutil.which("perl") or subprocess.run(probe, capture_output=True).returncode:
            return "apt install libmarpa-r2-perl, or cpan Marpa::R2"
    return None


def can_run(name: str, workload: Workload) -> bool:
    if name == LALR:
        return workload.series.startswith("json")
    if name not in PEERS:
        return workload.before is not None or name not in BEFORE
    if name != "nltk" and workload.task in ("best", "trees"):
        return False
    grammar = runner_of(workload.parser).setup.plan.grammar
    has_extensions = (
        grammar.dictionary or grammar.has_delays or (grammar.program and grammar.has_weights)
    )
    return (
        grammar.format in _FORMATS[name]
        and name not in workload.too_slow
        and not has_extensions
        and not (name == "nltk" and workload.start)
        and not (name == "swipl" and getattr(grammar.notation, "computed", None))
    )


def command(name: str, workload: Workload, folder: Path, measures_memory: bool) -> list[str]:
    """The contestant's command line. The grammar is translated here, so that is not timed."""
    plan = runner_of(workload.parser).setup.plan

    def written(file: str, text: str) -> str:
        (folder / file).write_text(text, "utf-8")
        return str(folder / file)

    if name == "swipl":
        grammar = written("grammar.pl", prolog.grammar_text(workload))
        driver = written("driver.pl", prolog.driver_text(workload))
        return ["swipl", "-q", "-O", "-g", f"race({grammar!r})", "-t", "halt", driver]
    if name == "marpa":
        rules, words, size = numbered(plan)
        sentences = [[words.get(word, -1) for word in each] for each in workload.sentences]
        files = [
            written(file, "".join(" ".join(map(str, row)) + "\n" for row in rows))
            for file, rows in (("rules.txt", rules), ("sentences.txt", sentences))
        ]
        return ["perl", str(Path(__file__).parent / "peers" / "marpa.pl"), *files, str(size)]
    job: dict[str, Any] = {
        "module": f"compare.peers.with_{name}" if name in PEERS else "compare.peers.ours",
        "backend": BEFORE.get(name, name),
        "checkout": str(workload.before) if name in BEFORE else None,
        "measures_memory": measures_memory,
        **{key: getattr(workload, key) for key in ("grammar", "start", "sentences", "task")},
    }
    if name == "nltk":
        job |= {"format": plan.grammar.format, "text": plan.grammar.texts[plan.grammar.file]}
    elif name == LALR:
        texts = ["".join(map(chr, codes)) for codes in workload.sentences]
        job |= {"module": "compare.peers.with_lalr", "sentences": texts}
    elif name == "lark":
        job |= numbered(plan)._asdict()
    return [sys.executable, "-m", "compare.child", written("job.json", json.dumps(job))]
