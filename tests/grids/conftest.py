import contextlib
import importlib
import warnings

import numpy as np
import pytest

import springline as sl

TRUSS = {"span": 60, "angle": 0.26, "rib_EI": 1.5e6, "rib_EA": 1.8e7, "tie_EA": 4e6, "hanger_EA": 2e5}
# Between them: choices, matrices, flags, labels, both masks, ragged members, an input with members, and no axis.
GRIDS = {
    "choices": (
        "arch_end_forces",
        {"form": ["printed", "derived"], "rise_ratio": np.linspace(0.1, 1, 7), "depth_ratio": [0.3, 0, 0.1]}
        | {"section_ratio": 5.7},
    ),
    "one point": ("arch_end_forces", {"rise_ratio": 0.15, "depth_ratio": 0.3, "section_ratio": 5.7}),
    "labels": (
        "girder_screening",
        {"radius": [np.inf, 200, 10], "span": np.linspace(10, 60, 6), "EI": 4.2e7, "GK": [1e5, 3e7], "EIw": 2e8},
    ),
    "ragged members": ("trussed_arch", {"panels": [3, 5, 4], "rise": [8, 10, 12], "load_node": [1, 4], **TRUSS}),
    "rows of loads": (
        "trussed_arch",
        {"rise": [8, 10, 12], "node_loads": [[1, 0, 0], [1, 2, 3]], "panels": 4, **TRUSS},
    ),
    "matrix": ("arch_member", {**sl.arch_member.record.example, "span": np.linspace(30, 40, 7)}),
}  # fmt: skip


@pytest.fixture(params=GRIDS)
def grid(request):
    """A model, its inputs and its sweep in memory. The warnings that these grids earn are not errors."""
    name, inputs = GRIDS[request.param]
    model = getattr(sl, name)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sl.SpringlineWarning)
        yield model, inputs, model.sweep(**inputs)


@pytest.fixture
def truss():
    return dict(TRUSS)


@pytest.fixture
def after_tiles(monkeypatch):
    """Arrange for something to happen once, in the middle of the next sweep or summary."""

    def arrange(count, action):
        finished = []

        def advance(points):
            finished.append(points)
            if len(finished) == count:
                action()

        for module in ("springline.workers.streaming", "springline.workers.cluster"):
            monkeypatch.setattr(
                importlib.import_module(module), "progress_bar", lambda *_: contextlib.nullcontext(advance)
            )
        return finished

    return arrange
