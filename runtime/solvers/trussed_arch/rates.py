"""Lets one assembly serve values and derivatives.

For a derivative, every number is complex: its value, plus `TINY` times its rate of change as the imaginary part. Sums
and products then carry rates by themselves, and a kernel called on such numbers runs its generated tangent.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from numba import types
from numba.extending import intrinsic, overload

from ...generated.okamoto import kernels
from ..jit import compiled

# So small that the product of two rates vanishes beside a value; a power of two, so scaling by it is exact.
TINY = 2.0**-200

# Every array is made in Python, which spares the compiled code its reference counting.
assembly = compiled("okamoto", _nrt=False, no_cfunc_wrapper=True)
inner = compiled("okamoto", _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True)
inlined = compiled("okamoto", _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True, forceinline=True)
_INLINED = {"forceinline": True, "error_model": "numpy", "fastmath": {"contract"}, "no_cfunc_wrapper": True}


@inlined
def exceeds(first: Any, second: Any) -> bool:
    """first > second. The rates settle a tie, so that a maximum gets its derivative for a growing input."""
    tied = abs(first.real - second.real) <= 1e-12 * abs(second.real)
    return first.imag > second.imag if tied else first.real > second.real


@intrinsic
def _values_then_rates(typing_context: Any, numbers: Any) -> Any:
    split = types.UniTuple(types.float64, 2 * len(numbers))

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        parts = [
            context.cast(builder, builder.extract_value(arguments[0], index), kind, types.complex128)
            for index, kind in enumerate(numbers)
        ]
        return context.make_tuple(builder, split, [builder.extract_value(z, half) for half in (0, 1) for z in parts])

    return split(numbers), build


@intrinsic
def _paired(typing_context: Any, results: Any) -> Any:
    count = len(results) // 2
    paired = types.UniTuple(types.complex128, count) if count > 1 else types.complex128

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        numbers = []
        for index in range(count):
            number = context.make_complex(builder, types.complex128)
            number.real, number.imag = (builder.extract_value(arguments[0], index + skip) for skip in (0, count))
            numbers.append(number._getvalue())
        return context.make_tuple(builder, paired, numbers) if count > 1 else numbers[0]

    return paired(results), build


def _with_rates(name: str) -> Callable[..., Any]:
    """The generated kernel `name`, for compiled code that runs on floats or on values with rates."""
    kernel, tangent = getattr(kernels, name), getattr(kernels, f"{name}_tangent")

    def call(*numbers: Any) -> Any:
        return kernel(*numbers)

    def call_tangent(*numbers: Any) -> Any:
        return _paired(tangent(*_values_then_rates(numbers)))

    @overload(call, jit_options=_INLINED, strict=False)
    def choose(*numbers: Any) -> Any:
        return call_tangent if any(isinstance(number, types.Complex) for number in numbers) else kernel.py_func

    return call


hanger = _with_rates("hanger")
hanger_direction = _with_rates("hanger_direction")
hanger_forces = _with_rates("hanger_forces")
left_reaction = _with_rates("left_reaction")
lumped_load = _with_rates("lumped_load")
point_load_resultant = _with_rates("point_load_resultant")
rib_forces = _with_rates("rib_forces")
rib_integrands = _with_rates("rib_integrands")
slack_factor = _with_rates("slack_factor")
springing_resultant = _with_rates("springing_resultant")
tie_panel = _with_rates("tie_panel")
