# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

komatsu: eq. 64.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

bracing_plate.stages.json chains the stages.
"""

from typing import Any
from ..lanes import sqrt, stage, where


@stage
def stage_1(modulus_ratio: Any) -> Any:
    """Varies with modulus_ratio. Gives covers 1.

    4 operations.
    """
    covers_1 = where((modulus_ratio >= 2.0) & (modulus_ratio <= 3.0), 0.0, 1.0)
    return (covers_1,)


@stage
def stage_2(spacing: Any, panel_length: Any) -> Any:
    """Varies with spacing, panel_length. Gives diagonal_length.

    4 operations.
    """
    d = sqrt(panel_length * panel_length + spacing * spacing)
    return (d,)


@stage
def stage_3(diagonal_area: Any, d: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area. Gives covers 2.

    4 operations.
    """
    covers_2 = where(100.0 * diagonal_area <= d * d, 0.0, 1.0)
    return (covers_2,)


@stage
def stage_4(spacing: Any, diagonal_area: Any, flange_area: Any) -> Any:
    """Varies with spacing, diagonal_area, flange_area. Gives requires 1.

    7 operations.
    """
    t1 = (flange_area < diagonal_area) | (diagonal_area != diagonal_area)
    t2 = where(t1, diagonal_area, flange_area) < spacing * spacing
    requires_1 = where(t2, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_5(spacing: Any, panel_length: Any, diagonal_area: Any, flange_area: Any, d: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area.

    14 operations.
    """
    t3 = 2.0 * (panel_length * (panel_length * panel_length))
    t4 = diagonal_area * t3 + d * (d * d) * (3.0 * flange_area)
    t5 = flange_area * (diagonal_area * (panel_length * (3.0 * spacing)))
    t6 = 1.0 / t4
    return t5, t6


@stage
def stage_6(modulus_ratio: Any, t5: Any, t6: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives thickness.

    2 operations.
    """
    thickness = modulus_ratio * t5 * t6
    return (thickness,)
