"""Times the whole `sax parse` process on a small grammar, against a bare Python."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time

from compare.racing import Spread, spread


def startup(runs: int) -> dict[str, Spread | None]:
    """Wall-clock seconds, after a run that writes the bytecode."""
    script = shutil.which("sax", path=os.path.dirname(sys.executable))
    sax = [script] if script else [sys.executable, "-m", "sax"]
    commands = {
        "python -c pass": [sys.executable, "-c", "pass"],
        "sax parse": [*sax, "parse", "pp", "we saw ships near docks"],
    }
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(runs + 1):
        for name, command in commands.items():
            began = time.perf_counter()
            subprocess.run(command, check=True, capture_output=True, env=environment)
            times[name].append(time.perf_counter() - began)
    return {name: spread(each[1:]) for name, each in times.items()}
