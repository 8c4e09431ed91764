# Written by `springline generate`. Do not edit: change the derivation and generate again.
"""numba kernels and model records, one package per paper."""
