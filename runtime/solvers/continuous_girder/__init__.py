"""Continuous girders: exact members between the supports, section changes and loads, joined in one banded system."""
