"""Workers on a Dask cluster, for `sax parse --scheduler`."""

from __future__ import annotations

import logging
import uuid
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, suppress
from typing import Any

from sax.batch.pool import packed_runner
from sax.batch.remote import remember
from sax.errors import Error
from sax.runtime.runner import Runner

_CONNECT_SECONDS = 10


@contextmanager
def dask_executor(address: str, runner: Runner) -> Iterator[tuple[Executor, int]]:
    """An executor whose workers have the parser, even those that join later; and their number."""
    try:
        import distributed
    except ImportError:
        raise Error("--scheduler needs Dask: install sax with its `dask` extra") from None
    dask: Any = distributed
    name, data = packed_runner(runner)

    class GiveRunner(dask.WorkerPlugin):  # type: ignore[misc]
        def setup(self, worker: object) -> None:
            remember(name, data)

    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as problem:
        raise Error(f"cannot reach a Dask scheduler at {address}: {problem}") from None
    plugin = f"sax-{uuid.uuid4()}"
    with client:
        threads = sum(client.nthreads().values())
        if not threads:
            raise Error(f"the Dask scheduler at {address} has no workers")
        try:
            client.register_plugin(GiveRunner(), name=plugin)
        except Exception as problem:
            raise Error(
                f"the Dask workers cannot load sax; is it installed there? {problem}"
            ) from None
        try:
            yield client.get_executor(pure=False), threads
        finally:
            with suppress(Exception):  # The scheduler may be gone.
                client.unregister_worker_plugin(plugin)
