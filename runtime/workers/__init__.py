"""Who computes the tiles of a grid: threads here, or a Dask cluster."""
