"""Forces the thresholds that choose a sentence's route, none of which may show in its result."""

from contextlib import contextmanager

import pytest

from sax.runtime.routes import Attempt
from sax.topdown import depth_first, search, whole_sentence


def _shortcut(is_taken):
    return [(Attempt, "_is_worth_a_shortcut", lambda _: is_taken)]


def _steps(count):
    return [
        (depth_first, "_STEPS_PER_WORD", 0),
        (search, "STEPS_FOR_A_PART", count),
        (search, "STEPS_INSIDE_TABLES", count),
        (whole_sentence, "STEPS_FOR_A_SENTENCE", count),
        (whole_sentence, "STEPS_FOR_A_SHORTCUT", count),
    ]


ROUTES = {
    "usual": [],
    "backend": _shortcut(False),
    "shortcut": _shortcut(True) + _steps(10**9),
    "depth-first": _shortcut(False) + _steps(10**9),
    "tables": _steps(0),
    "tables, late": _shortcut(True) + _steps(4),
}


@contextmanager
def forced(route):
    with pytest.MonkeyPatch.context() as patch:
        for setting in ROUTES[route]:
            patch.setattr(*setting)
        yield
