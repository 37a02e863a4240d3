"""Runs the contestants in fresh processes, in turn, and checks each answer as it comes."""

from __future__ import annotations

import math
import os
import queue
import re
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from compare.contestants import BEFORE, command
from compare.workloads import Workload
from sax.forest.render.counts import count_text

_ROOT = Path(__file__).resolve().parents[1]
_LOAD_ALLOWANCE = 6  # seconds, on top of the cut-off


class Spread(NamedTuple):
    median: float
    low: float
    high: float


def spread(values: Iterable[float]) -> Spread | None:
    values = list(values)
    return Spread(statistics.median(values), min(values), max(values)) if values else None


@dataclass
class Run:
    load: float | None = None
    costs: list[float] = field(default_factory=list)  # by sentence, through both passes
    peak: float | None = None  # MB
    cut_off: float | None = None  # the CPU seconds that an unfinished first pass had used
    failure: str | None = None
    is_wrong: bool = False  # whether the failure is a wrong answer, and not a crash


@dataclass
class Result:
    """One contestant on one workload. After a failure or a cut-off it is not run again."""

    workload: Workload
    contestant: str
    runs: list[Run] = field(default_factory=list)

    @property
    def is_out(self) -> bool:
        return any(run.failure or run.cut_off is not None for run in self.runs)

    @property
    def load(self) -> Spread | None:
        return spread(run.load for run in self.runs if run.load is not None)

    @property
    def peak(self) -> float | None:
        return max((run.peak for run in self.runs if run.peak), default=None)

    def cost(self, is_warm: bool = False, sentence: int | None = None) -> Spread | None:
        """The cost of the first or the warm pass, or of one sentence in it, across the runs."""
        size = len(self.workload.sentences)
        first, length = (0, size) if sentence is None else (sentence, 1)
        if is_warm:
            first += size
        whole = [r for r in self.runs if len(r.costs) >= first + length and not r.failure]
        return spread(sum(run.costs[first : first + length]) for run in whole)


def race(
    workload: Workload, names: Sequence[str], runs: int, cut_off: float, memory: bool = False
) -> list[Result]:
    """With `memory`, costs are peak bytes and not CPU seconds."""
    results = [Result(workload, name) for name in names]
    with tempfile.TemporaryDirectory() as folder:
        commands = [command(n, workload, Path(tempfile.mkdtemp(dir=folder)), memory) for n in names]
        for _ in range(runs):
            for result, arguments in zip(results, commands):
                if not result.is_out:
                    # Our own backends are the measure of the others, so they get longer.
                    limit = cut_off * (10 if result.contestant in ("sax", "pax", *BEFORE) else 1)
                    result.runs.append(_run(arguments, workload, limit))
    return results


def _run(arguments: list[str], workload: Workload, cut_off: float) -> Run:
    run, lines = Run(), queue.Queue[str]()
    environment = {**os.environ, "PYTHONPATH": str(_ROOT), "LC_ALL": "C.UTF-8"}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    pipe = subprocess.PIPE
    with (
        tempfile.TemporaryFile("w+", errors="replace") as errors,
        subprocess.Popen(
            arguments, stdin=pipe, stdout=pipe, stderr=errors, text=True, env=environment
        ) as child,
    ):

        def forward() -> None:
            for line in child.stdout or ():
                lines.put(line)
            lines.put("")

        reader = threading.Thread(target=forward)
        reader.start()
        try:
            _follow(run, lines, child.pid, workload, cut_off)
        except ValueError:
            child.kill()
            errors.seek(0)
            said = [line for line in errors.read().splitlines() if line.strip()]
            run.failure = f"failed: {said[-1].strip()[:120] if said else 'it said nothing'}"
        finally:
            run.peak = _peak(child.pid)
            child.kill()
            reader.join()
    return run


def _follow(run: Run, lines: queue.Queue[str], pid: int, workload: Workload, limit: float) -> None:
    size, loaded, deadline = len(workload.counts), 0.0, time.monotonic() + limit + _LOAD_ALLOWANCE
    try:
        run.load = float(lines.get(timeout=deadline - time.monotonic()))
        loaded, deadline = _cpu_seconds(pid), time.monotonic() + limit
        for index, expected in enumerate(workload.counts * 2):
            if index == size and deadline - time.monotonic() < limit / 2:
                return  # A warm pass would be cut off.
            cost, answer = lines.get(timeout=max(0, deadline - time.monotonic())).split()
            if not _is_right(answer, expected, workload.task):
                run.failure = f"wrong: {answer[:20]} for sentence {index % size + 1}"
                run.is_wrong = True
                return
            run.costs.append(float(cost))
    except queue.Empty:
        if len(run.costs) < size:
            used = _cpu_seconds(pid) - loaded
            if run.load is None:
                run.cut_off = 0
            else:
                run.cut_off = used if used > 0 else limit


def _is_right(answer: str, expected: int | float | None, task: str) -> bool:
    if task == "best" and expected is not None:
        return answer != "no" and math.isclose(float(answer), expected, abs_tol=0.001)
    if answer in ("yes", "no") or expected is None:
        return (answer not in ("no", "0")) == (expected != 0)
    return answer.replace("inf", "infinite") == count_text(expected)


def _proc_file(pid: int, file: str) -> str:
    """The text of one of the process's files in /proc. It is empty except on Linux."""
    try:
        return Path(f"/proc/{pid}/{file}").read_text()
    except OSError:
        return ""


def _cpu_seconds(pid: int) -> float:
    fields = _proc_file(pid, "stat").rpartition(")")[2].split()
    return sum(map(int, fields[11:13])) / os.sysconf("SC_CLK_TCK") if fields else 0


def _peak(pid: int) -> float | None:
    found = re.search(r"VmHWM:\s*(\d+)", _proc_file(pid, "status"))
    return int(found[1]) / 1024 if found else None
