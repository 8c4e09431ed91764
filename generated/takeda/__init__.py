# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""Kernels derived from E. Takeda, New formula for the axial line of the transformed catenary arch (report 1),
presented to the fifth annual conference of the Japan Society of Civil Engineers, Nagoya, 1950
"""
