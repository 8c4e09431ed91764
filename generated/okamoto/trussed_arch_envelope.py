# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Envelopes of a trussed arch under dead load and a moving live load, and the load at which a hanger goes slack.

okamoto: eq. 1, eq. 2.
Okamoto, トラスド・アーチについて (On the trussed arch), Civil Engineering Research Institute, Hokkaido Development Bureau

trussed_arch_envelope.stages.json chains the stages.
"""

from typing import Any
from ..lanes import stage, where


@stage
def stage_1(angle: Any) -> Any:
    """Varies with angle. Gives requires 1.

    2 operations.
    """
    requires_1 = where(angle < 1.5707963267948966, 0.0, 1.0)
    return (requires_1,)
