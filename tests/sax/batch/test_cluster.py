"""A real Dask cluster, with worker processes on loopback."""

import os
import signal
import subprocess
import sys

import pytest
from distributed import Client, LocalCluster

import sax

SENTENCES = [
    f"we saw ships{' near docks' * (n % 9)}{' unicorn' * (n % 7 == 0)}" for n in range(1500)
]


@pytest.fixture(scope="module")
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster,
        Client(cluster) as client,
    ):
        yield client


def kill_a_worker(client):
    client.wait_for_workers(2)
    os.kill(min(client.run(os.getpid).values()), signal.SIGKILL)


def test_dask_gives_the_same_results_even_if_a_worker_is_killed(client, tmp_path):
    parser = sax.Parser(sax.load("pp"))
    counts = []
    for forest in parser.parse_many(SENTENCES, executor=client.get_executor(pure=False)):
        counts.append(forest.count)
        if len(counts) == 300:
            kill_a_worker(client)
    assert counts == [parser.parse(sentence).count for sentence in SENTENCES]

    (tmp_path / "in.txt").write_text("\n".join(SENTENCES))
    command = [sys.executable, "-m", "sax", "parse", "pp", "--input", str(tmp_path / "in.txt")]
    command += ["--format", "json", "--max-parses", "1"]
    client.wait_for_workers(2)
    with subprocess.Popen(
        [*command, "--scheduler", client.scheduler.address], stdout=subprocess.PIPE
    ) as process:
        output = process.stdout.read(100_000)
        kill_a_worker(client)
        output += process.stdout.read()
    alone = subprocess.run(command, stdout=subprocess.PIPE)
    assert (process.returncode, output) == (alone.returncode, alone.stdout)
