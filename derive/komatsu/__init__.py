"""Komatsu, Nakai and Taido: the design of horizontally curved girder bridges."""

from . import (  # noqa: F401 - importing them declares the claims, models and figures
    claims_deflection,
    claims_governing,
    claims_grillage,
    claims_sections,
    claims_warping,
    figures,
    models_girder,
    models_grillage,
    models_screening,
    models_sections,
    models_stresses,
)
from .symbols import paper

__all__ = ["paper"]
