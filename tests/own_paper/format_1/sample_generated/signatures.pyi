# Written by `springline generate`. Do not edit: change the derivation and generate again.
from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike
from xarray import Dataset

from springline.model import Model
from springline.result import Result

class CubicResult(Result):
    value: Any
    seven: Any

class Cubic(Model):
    def __call__(self, *, x: ArrayLike, side: ArrayLike = ..., outputs: Sequence[str] | None = ..., progress: bool | None = ...) -> CubicResult:  # type: ignore[override, unused-ignore]
        """A root, a choice and a constant.

        Inputs:
          x: a ratio (a number in (0, inf))
          side: the sign (one of 'plus', 'minus'; default 'plus')

        Outputs:
          value: a value
          seven: a constant

        No result where:
          x reaches 1000

        Source:
          A stored note

        Example:
          cubic(x=2)
        """
    def sweep(self, *, x: ArrayLike, side: ArrayLike = ..., outputs: Sequence[str] | None = ..., **options: Any) -> Dataset: ...  # type: ignore[override, unused-ignore]

cubic: Cubic
