"""The force method for a tied arch with inclined hangers. Each model's solver is a module here."""

from ...generated.okamoto import kernels as _generated
from ..rates import kernels_of

kernels = kernels_of(_generated)
