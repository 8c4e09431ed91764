"""Takeda's eq. 5 to 8 as printed, in mpmath with enough digits that their cancellation does not matter."""

import functools

import mpmath as mp


def _digits(load_ratio, rise_to_load):
    """Small k loses four powers of k, and a large m hides the drop behind it."""
    return 80 + 4 * int(sum(abs(mp.log10(value)) for value in (1 + mp.mpf(load_ratio), rise_to_load)))


@functools.cache
def constant(load_ratio, rise_to_load):
    """k, by bisection on its logarithm and then the secant method."""
    with mp.workdps(_digits(load_ratio, rise_to_load)):
        m, ratio = mp.mpf(load_ratio), mp.mpf(rise_to_load)

        def residual(k):
            return (k**2 * (mp.cosh(k) - m) / (2 * (mp.cosh(k) - 1)) - (ratio + 1 - m)) / ratio

        low, high = mp.sqrt(ratio / (m + 5)), 2 * mp.sqrt(ratio)
        assert residual(low) < 0 < residual(high)
        while high / low > 1 + 1e-6:
            middle = mp.sqrt(low * high)
            low, high = (middle, high) if residual(middle) < 0 else (low, middle)
        while abs(high / low - 1) > mp.mpf("1e-60"):
            at_high = residual(high)
            low, high = high, high - at_high * (high - low) / (at_high - residual(low))
        return high


def axis(load_ratio, rise_to_load, position):
    """The outputs of `catenary_axis`."""
    k = constant(load_ratio, rise_to_load)
    with mp.workdps(_digits(load_ratio, rise_to_load)):
        m, ratio, zeta = mp.mpf(load_ratio), mp.mpf(rise_to_load), mp.mpf(position)
        drop = k**2 * (mp.cosh(k) - m) / (2 * (mp.cosh(k) - 1))
        amplitude = (m - 1) / (mp.cosh(k) - 1)
        catenary = amplitude * 2 * mp.sinh(k * zeta / 2) ** 2
        return {
            "k": k,
            "ordinate": (catenary + drop * zeta**2) / ratio,
            "slope": (amplitude * k * mp.sinh(k * zeta) + 2 * drop * zeta) / ratio,
            "load": 1 + catenary,
            "thrust_ratio": ratio / k**2,
        }
