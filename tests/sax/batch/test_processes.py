import os
import signal
import threading
from concurrent.futures import BrokenExecutor

from sax.batch.processes import Processes


def test_a_process_killed_while_it_writes_fails_its_call_and_nothing_hangs():
    for delay in (0.005, 0.02, 0.05):
        with Processes(1, "spawn", int) as processes:
            pid = processes.submit(os.getpid).result()
            futures = [processes.submit(bytes, 30_000_000)]
            futures.append(processes.submit(signal.pause))
            threading.Timer(delay, os.kill, (pid, signal.SIGKILL)).start()
            assert isinstance(futures[-1].exception(timeout=60), BrokenExecutor)
            assert futures[0].done()
