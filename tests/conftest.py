import gc
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from sax.base.builds import IS_COMPILED, wants_pure

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Otherwise the collector spends much of the run walking over NLTK, Dask and the tests."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(params=["sax", "pax", "bup"])
def backend(request):
    return request.param


@pytest.fixture(params=["sax", "pax", "bup", "topdown"])
def any_backend(request):
    return request.param


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("the reference material in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def compiled():
    if not IS_COMPILED:
        if os.environ.get("CI") and not wants_pure():
            pytest.fail("CI must have the compiled build")
        pytest.skip("this is the pure build")


@pytest.fixture(scope="session")
def swipl():
    from tests.support.swipl import run_prolog

    if shutil.which("swipl") is None:
        if os.environ.get("CI"):
            pytest.fail("CI must have SWI-Prolog")
        pytest.skip("SWI-Prolog is not installed (Debian: swi-prolog-nox)")
    return run_prolog


@pytest.fixture(scope="session")
def swipl_on_file(swipl):
    from tests.support.swipl import run_on_file

    return run_on_file
