"""Seeded inputs of `girder_bridge`, in kN and m, that serve for either section."""

import numpy as np

import springline as sl

RANGES = {
    **{"span": (20, 60), "radius": (35, 400), "spacing": (2, 3.2), "panel_length": (3, 6), "width": (1.8, 5.5)},
    **{"overhang": (0.1, 1.5), "depth": (1.2, 2.8), "web_thickness": (0.01, 0.02), "top_width": (0.35, 0.7)},
    **{"top_thickness": (0.014, 0.04), "bottom_width": (0.35, 0.8), "bottom_thickness": (0.014, 0.05)},
    **{"dead_load": (0, 100), "dead_eccentricity": (0, 0.3), "lane_load": (0, 40), "point_load": (0, 600)},
    **{"live_eccentricity": (0, 4)},
}


def designs(count, seed):
    generator = np.random.default_rng(seed)
    drawn = {name: generator.uniform(*ends, count) for name, ends in RANGES.items()}
    return {**sl.girder_bridge.record.example, **drawn, "girders": generator.integers(2, 6, count)}


def one_of(inputs, index):
    return {name: value[index] if np.ndim(value) else value for name, value in inputs.items()}
