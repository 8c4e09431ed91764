"""Records, inputs, the evaluator, results, grids and tiles: what every verb is built from."""
