from math import cos, exp, log, sin

import pytest

from convcalc.base.marching import Blocked, march


def test_against_exact_solutions():
    steps = march(lambda s, y: ([1 - y[0], cos(s)], s * s), (1e-9, 1e-9), 1.0, 1e-8, end=3.0)
    assert steps[-1].after == pytest.approx([1 - exp(-3), sin(3)], rel=1e-6)
    assert sum(weight * found for step in steps for _, weight, found in step.weighted()) == pytest.approx(9)


def test_a_goal_ends_it():
    last = march(lambda s, y: ([1 - y[0]], None), (1e-9,), 1.0, 1e-8, goal=lambda y: y[0] - 0.9)[-1]
    assert last.start + last.width == pytest.approx(log(10), rel=1e-6)


def test_a_barrier_is_met_only_if_it_lies_on_the_way():
    def rates(s, y):
        if y[0] > 1:
            raise Blocked
        return [1.0], None

    assert march(rates, (1.0,), 50.0, 1e-8, goal=lambda y: y[0] - 0.99)[-1].after == pytest.approx([0.99])
    with pytest.raises(Blocked):
        march(rates, (1.0,), 50.0, 1e-8, end=1.01)
