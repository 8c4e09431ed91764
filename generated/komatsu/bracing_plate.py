# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The thickness of a plate that is as stiff in shear as the lateral bracing between two girders.

komatsu: eq. 64.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

bracing_plate.stages.json chains the stages.
"""

from typing import Any
from ..lanes import sqrt, stage


@stage
def stage_1(spacing: Any, panel_length: Any) -> Any:
    """Varies with spacing, panel_length. Gives diagonal_length.

    4 operations.
    """
    d = sqrt(panel_length * panel_length + spacing * spacing)
    return (d,)


@stage
def stage_2(spacing: Any, panel_length: Any, diagonal_area: Any, flange_area: Any, d: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area.

    14 operations.
    """
    t1 = 2.0 * (panel_length * (panel_length * panel_length))
    t2 = diagonal_area * t1 + d * (d * d) * (3.0 * flange_area)
    t3 = flange_area * (diagonal_area * (panel_length * (3.0 * spacing)))
    t4 = 1.0 / t2
    return t3, t4


@stage
def stage_3(modulus_ratio: Any, t3: Any, t4: Any) -> Any:
    """Varies with spacing, panel_length, diagonal_area, flange_area, modulus_ratio. Gives thickness.

    2 operations.
    """
    thickness = modulus_ratio * t3 * t4
    return (thickness,)
