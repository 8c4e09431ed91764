"""Runs generated stages over arrays: compilation, block plans, the compiled driver and threads."""
