"""Sections of each kind, in metres."""

STEEL = {"depth": 1.6, "web_thickness": 0.012, "top_thickness": 0.02, "bottom_thickness": 0.028}
FLANGES = {"top_width": 0.4, "bottom_width": 0.55}
SLAB = {"slab_thickness": 0.22, "modular_ratio": 7}
STOCKY = {"depth": 1.0, "web_thickness": 0.1, "top_thickness": 0.1, "bottom_thickness": 0.1}
# By name: the model and its inputs. The stocky ones lie on the limit at which the models warn.
SECTIONS = {
    "I-girder": ("i_girder_section", {**STEEL, **FLANGES}),
    "box": ("box_section", {**STEEL, "width": 2.4, "overhang": 0.6}),
    "I-girder with a slab": ("i_girder_section", {**STEEL, **FLANGES, **SLAB, "slab_width": 2.7}),
    "three I-girders with a slab": (
        "i_girder_section",
        {**STEEL, **FLANGES, **SLAB, "girders": 3, "spacing": 2.7, "slab_width": 8.0},
    ),
    "box with a slab": ("box_section", {**STEEL, **SLAB, "width": 2.4, "overhang": 0.3, "slab_width": 6.0}),
    "twin box with a slab": ("twin_box_section", {**STEEL, **SLAB, "box_width": 1.5, "spacing": 5, "slab_width": 9}),
    "stocky I-girder": ("i_girder_section", {**STOCKY, "top_width": 1.0, "bottom_width": 1.0}),
    "stocky box": ("box_section", {**STOCKY, "width": 2.0}),
}
