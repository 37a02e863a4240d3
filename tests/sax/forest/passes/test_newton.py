import math

import pytest

from sax.forest.passes.scores import NoTotal
from tests.support.parsing import parse


@pytest.mark.parametrize("stay", [0.5, 0.9999, 0.99999999])
def test_a_slow_cycle_sums_to_one(stay, backend):
    text = f"X -> X [{stay:.8f}] | 'x' [{1 - stay:.8f}]"
    forest = parse(text, "x", backend=backend, format="pcfg")
    assert forest.probability == pytest.approx(1, rel=1e-7)


@pytest.mark.parametrize(("split", "total"), [(0.2, 1), (0.5, 1), (0.6, 2 / 3), (0.9, 1 / 9)])
def test_a_quadratic_cycle_takes_its_least_root(split, total):
    forest = parse(f"X -> X X [{split}] | [{1 - split:.1f}]", [], format="pcfg")
    assert forest.probability == pytest.approx(total, rel=1e-7)


def test_two_categories_that_derive_each_other():
    text = "X -> Y [0.999] | 'x' [0.001]\nY -> X [0.99] | 'y' [0.01]"
    total = parse(text, "x", format="pcfg").probability
    assert math.isclose(total, 0.001 / (1 - 0.999 * 0.99), rel_tol=1e-9)


def test_weights_that_sum_to_infinity_have_no_total():
    with pytest.raises(NoTotal):
        _ = parse("1.0 :: x --> x.  0.5 :: x --> [x].", "x").probability


def test_a_total_that_squares_itself_is_infinite():
    assert parse("x --> x, x.  x --> [].", []).probability == math.inf
