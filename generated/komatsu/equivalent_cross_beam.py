# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""The inertia to give a cross beam between two boxes when a grillage model lengthens it to their centre lines.

komatsu: eq. 42.
S. Komatsu, H. Nakai and Y. Taido, "A proposition for designing the horizontally curved girder bridges in connection
with ratio between torsional and flexural rigidities" (in Japanese; received 1973)

equivalent_cross_beam.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(clear_span: Any) -> Any:
    """Varies with clear_span.

    3 operations.
    """
    t1 = 1.0 / (clear_span * (clear_span * clear_span))
    return (t1,)


@stage
def stage_2(clear_span: Any, model_span: Any) -> Any:
    """Varies with clear_span, model_span. Gives requires 1.

    2 operations.
    """
    requires_1 = where(clear_span <= model_span, 0.0, 1.0)
    return (requires_1,)


@stage
def stage_3(inertia: Any, model_span: Any, t1: Any) -> Any:
    """Varies with inertia, clear_span, model_span. Gives model_inertia.

    4 operations.
    """
    model_inertia = model_span * (model_span * model_span) * (inertia * t1)
    return (model_inertia,)
