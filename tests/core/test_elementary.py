"""The branch-free elementary functions against mpmath, and against NumPy at the special values."""

import mpmath as mp
import numba
import numpy as np
import pytest

from springline.generated import elementary
from springline.generated.lanes import WIDTH, load, store

rng = np.random.default_rng(1)
WIDE = np.concatenate([10.0 ** rng.uniform(-300, 300, 200), 10.0 ** rng.uniform(-3, 3, 600)])
UNIT = np.concatenate([rng.uniform(0, 1, 400), 10.0 ** rng.uniform(-300, 0, 200), 1 - 10.0 ** rng.uniform(-15, 0, 200)])
ANGLES = np.concatenate([WIDE[WIDE < 1e12], np.pi / 2 * np.arange(1, 200)])


def signed(values):
    return values * rng.choice([-1, 1], len(values))


SAMPLES = {
    **dict.fromkeys(["exp", "expm1", "sinh", "cosh"], signed(WIDE[WIDE < 700])),
    **dict.fromkeys(["asinh", "atan", "tanh"], signed(WIDE)),
    **dict.fromkeys(["sin", "cos", "tan"], signed(ANGLES)),
    **dict.fromkeys(["asin", "acos", "atanh"], signed(UNIT)),
    "log": np.concatenate([WIDE, UNIT, [5e-324, 1e-310]]),
    "log1p": np.concatenate([WIDE, -UNIT]),
    "acosh": 1 + WIDE,
}
SPECIAL = np.array([0.0, -0.0, 1.0, -1.0, -2.0, 800.0, -800.0, np.inf, -np.inf, np.nan])


def on_lanes(function, *arguments):
    call = numba.njit((lambda x, y: function(x)) if len(arguments) == 1 else (lambda x, y: function(x, y)))

    @numba.njit
    def loop(x, y, out, count):
        for i in range(0, count, WIDTH):
            store(out, i, call(load(x, i), load(y, i)))

    count = len(arguments[0])
    x, y, out = (np.resize(values, count + WIDTH) for values in (arguments[0], arguments[-1], 0.0))
    loop(x.ctypes.data, y.ctypes.data, out.ctypes.data, count)
    return out[:count]


@pytest.mark.parametrize("name", SAMPLES)
def test_within_four_ulp_and_special_values_as_in_numpy(name):
    x = SAMPLES[name]
    ours = on_lanes(getattr(elementary, name), np.concatenate([x, SPECIAL]))
    with mp.workdps(50):
        exact = [getattr(mp, name)(value) for value in x.tolist()]
        ulps = [
            abs(value - true) / np.spacing(abs(float(true))) for value, true in zip(ours.tolist(), exact, strict=False)
        ]
    assert max(ulps) <= 4
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(ours[len(x) :], getattr(np, name)(SPECIAL), rtol=1e-15, atol=0)


def test_functions_of_two_arguments():
    x, y = np.append(rng.normal(size=500), [0, 0, 1, -1]), np.append(rng.normal(size=500), [0, 1, 0, 0])
    np.testing.assert_allclose(on_lanes(elementary.atan2, y, x), np.arctan2(y, x), rtol=1e-15, atol=0)
    np.testing.assert_allclose(on_lanes(elementary.power, abs(x), y), abs(x) ** y, rtol=1e-14, atol=0)
