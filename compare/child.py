"""One run of a Python contestant: `python -m compare.child JOB_FILE`.

Like the Prolog and Perl ones, it prints a line with the cost of loading. Then, in each of two
passes, it prints each sentence's cost and answer: a count or a score, or else `yes` or `no`. Then
it waits, so that its peak memory can be read.
"""

from __future__ import annotations

import gc
import json
import sys
import time
import tracemalloc
from collections.abc import Callable
from importlib import import_module
from typing import Any


def _seconds(action: Callable[..., Any], *args: Any) -> tuple[float, Any]:
    began = time.process_time()
    result = action(*args)
    return time.process_time() - began, result


def _peak_bytes(action: Callable[..., Any], *args: Any) -> tuple[float, Any]:
    gc.collect()
    tracemalloc.start()
    result = action(*args)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak, result


def main(path: str) -> None:
    sys.set_int_max_str_digits(0)
    with open(path, encoding="utf-8") as file:
        job = json.load(file)
    if job["checkout"]:
        sys.path.insert(0, job["checkout"])
    module = import_module(job["module"])
    measure = _peak_bytes if job["measures_memory"] else _seconds
    cost, (parse, answer) = measure(module.prepare(job))
    gc.collect()  # A collection that loading has made due is no part of the first pass.
    print(cost, flush=True)
    for words in job["sentences"] * 2:
        cost, result = measure(parse, words)
        print(cost, answer(result), flush=True)
        del result
    sys.stdin.read()


if __name__ == "__main__":
    main(sys.argv[1])
