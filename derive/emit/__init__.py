"""Turns model records into numba modules, runtime records and typed signatures."""
