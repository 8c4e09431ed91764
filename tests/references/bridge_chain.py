"""`girder_bridge` as a user would build it without `use`: the separate models, chained by hand on arrays."""

import functools

import numpy as np

import springline as sl

SECTION = [
    "area",
    "inertia",
    "lateral_inertia",
    "torsion_constant",
    "warping_constant",
    "centroid_depth",
    "point_depth",
]
PLACE = {"point_depth": "depth", "point_offset": "offset", "warping_ordinate": "ordinate"}


def greatest(*values):
    return functools.reduce(np.maximum, values)


class Bridge:
    """Takes the inputs of `girder_bridge`, as numbers or arrays that broadcast, with one section and one deck."""

    def __init__(self, **inputs):
        defaults = {name: entry.default or 0 for name, entry in sl.girder_bridge.record.inputs.items()}
        defaults |= {"depth": None, "overall_depth": None}
        vars(self).update(defaults | inputs)
        self.is_box, self.is_composite = self.section == "box", self.deck == "composite"
        self.webs, apart = (2, self.width) if self.is_box else (self.girders, self.spacing)
        self.outermost, self.pair = (self.webs - 1) * apart / 2, (self.webs + 1) * apart / 3
        self.plan = {"span": self.span, "radius": self.radius}

    def constants(self, *slab):
        names = ["depth", "overall_depth", "web_thickness", "top_thickness", "bottom_thickness", *slab]
        names += ["width", "overhang"] if self.is_box else ["top_width", "bottom_width", "girders", "spacing"]
        outputs = SECTION + ["torsion_flow"] * self.is_box
        outputs += [f"{kind}_{name}" for kind in ["corner", *["slab"] * bool(slab)] for name in PLACE.values()]
        model = sl.box_section if self.is_box else sl.i_girder_section
        return model(**{name: vars(self)[name] for name in names if vars(self)[name] is not None}, outputs=outputs)

    def loads(self, load, torque, side):
        arm, lane, point = -side * self.live_eccentricity, self.lane_load * abs(side), self.point_load * abs(side)
        uniform = {"uniform_load": load + lane, "uniform_torque": torque + arm * lane}
        return uniform | {"point_load": point, "point_torque": arm * point}

    def midspan(self, section, loads, outputs):
        shear_modulus = self.E / (2 + 2 * self.poisson_ratio)
        stiffnesses = {"EI": self.E * section.inertia, "GK": shear_modulus * section.torsion_constant}
        return sl.curved_girder(
            **self.plan, **stiffnesses, EIw=self.E * section.warping_constant, **loads, outputs=outputs
        )

    def stress(self, section, forces, corner=None):
        kind, index = ("slab", ()) if corner is None else ("corner", (..., corner))
        place = {taken: np.asarray(section[f"{kind}_{name}"])[index] for taken, name in PLACE.items()}
        constants = {"inertia": section.inertia, "warping_constant": section.warping_constant, "radius": self.radius}
        found = sl.girder_normal_stress(**forces, **constants, **place, outputs=["governing_stress"])
        return found.governing_stress

    def flanges(self, section, cases):
        tops = [self.stress(section, forces, corner) for forces in cases for corner in (0, 2)[: 1 + self.is_box]]
        return greatest(*tops), greatest(*(self.stress(section, forces, 1) for forces in cases))

    def lateral_bending(self, stress, width, thickness, web_area):
        if self.is_box:
            return 0
        sizes = {"flange_width": width, "flange_thickness": thickness, "web_area": web_area}
        plan = {"radius": self.radius + self.outermost, "panel_length": self.panel_length}
        return sl.flange_bending(bending_stress=stress, **plan, **sizes, outputs=["flange_stress"]).flange_stress

    def support(self, **loads):
        found = sl.girder_bearings(
            **self.plan, bearing_spacing=self.pair, **loads, outputs=["start_reaction", "start_torque"]
        )
        return found.start_reaction, found.start_torque

    def worst_place(self, lever):
        """Where lever times the reaction, less the torque, is greatest."""
        angle = np.maximum(self.span / self.radius, 1e-3)
        radius = self.span / angle
        cosine = np.sin(angle) / angle * (radius - lever) / (radius + self.live_eccentricity)
        return np.maximum(1 - np.arccos(np.clip(cosine, -1, 1)) / angle, 0)

    def point(self, side, place, load):
        return self.support(point_load=load, point_torque=-side * self.live_eccentricity * load, load_position=place)

    def shear(self, steel, depth, side, *parts):
        reaction, torque = (sum(part[index] for part in parts) for index in (0, 1))
        if not self.is_box:
            force = (reaction - 2 * side * torque / self.pair) / self.webs
            inputs = {"thickness": self.web_thickness, "shear": force, "web_area": depth * self.web_thickness}
        else:
            plate = -greatest(-self.web_thickness, -self.top_thickness, -self.bottom_thickness)
            inputs = {"thickness": plate, "shear": reaction, "web_area": 2 * depth * plate, "radius": self.radius}
            inputs |= {name: steel[name] for name in ("torsion_constant", "torsion_flow")}
            inputs |= {"pure_torsion": -side * torque, "point_offset": -side * self.outermost}
        return np.abs(sl.girder_shear_stress(**inputs, outputs=["stress"]).stress)

    def ends(self, steel, depth, load, torque):
        """The shear stress, the least reaction, and the mean reaction under dead load."""
        dead, inward = self.support(uniform_load=load, uniform_torque=torque), self.point(-1, 0, self.point_load)
        arm = self.live_eccentricity * self.lane_load
        lane = {side: self.support(uniform_load=self.lane_load, uniform_torque=-side * arm) for side in (1, -1)}
        lever = self.width * (1 + self.outermost / self.radius) ** 2 if self.is_box else self.pair / 2
        outer = self.shear(steel, depth, 1, dead, lane[1], self.point(1, self.worst_place(lever), self.point_load))
        shear = np.maximum(outer, self.shear(steel, depth, -1, dead, lane[-1], inward))
        two = np.greater(self.bearing_spacing, 0)
        apart, share = np.where(two, self.bearing_spacing, self.pair), np.where(two, 1, 2 / self.webs)

        def on(side, support):
            return support[0] / 2 - side * support[1] / apart

        place = self.worst_place(-apart / 2)
        lobe = np.minimum(3**0.5 * (1 - place), 1)
        partial = sum(
            on(-1, self.point(1, 1 - lobe * (1 + node) / 2, self.lane_load * self.span * lobe * weight / 2))
            for node, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True)
        )
        inner = on(-1, dead) - greatest(0, -on(-1, lane[1]), -partial)
        inner = inner + np.minimum(on(-1, self.point(1, place, self.point_load)), 0)
        outer = on(1, dead) + np.minimum(on(1, lane[-1]), 0) + np.minimum(on(1, inward), 0)
        return shear, share * np.minimum(inner, outer), share * dead[0] / 2

    def results(self):
        steel = finished = self.constants()
        depth, slab = (
            steel.centroid_depth + steel.point_depth,
            self.slab_unit_weight * self.slab_thickness * self.slab_width,
        )
        own = self.unit_weight * steel.area + slab
        own_torque = -(self.unit_weight * steel.lateral_inertia + slab * self.slab_width**2 / 12) / self.radius
        dead = later = (own + self.dead_load, own_torque - self.dead_load * self.dead_eccentricity)
        early, forces, slab_stress = (0, 0), ["moment", "bimoment"], 0
        if self.is_composite:
            finished = self.constants("slab_thickness", "slab_width", "modular_ratio", "haunch")
            early = self.flanges(steel, [self.midspan(steel, self.loads(own, own_torque, 0), forces)])
            later = (self.dead_load, -self.dead_load * self.dead_eccentricity)
        cases = [self.midspan(finished, self.loads(*later, side), forces) for side in (1, -1)]
        top, bottom = (first + second for first, second in zip(early, self.flanges(finished, cases), strict=True))
        web = depth * self.web_thickness
        top = top + self.lateral_bending(
            early[0] if self.is_composite else top, self.top_width, self.top_thickness, web
        )
        bottom = bottom + self.lateral_bending(bottom, self.bottom_width, self.bottom_thickness, web)
        live = self.midspan(finished, self.loads(0, 0, 1), ["deflection", "rotation"])
        sinking = live.deflection - live.rotation * self.outermost
        shear, least, mean = self.ends(steel, depth, *dead)
        checks = [np.maximum(top, bottom) / self.allowable_stress, shear / self.allowable_shear]
        checks += [sinking / self.allowable_deflection, (mean - least) / (mean + self.allowable_uplift)]
        if self.is_composite:
            slab_stress = greatest(*(self.stress(finished, case) for case in cases)) / self.modular_ratio
            checks.append(slab_stress / self.allowable_slab_stress)
        found = {"steel_weight": self.unit_weight * steel.area * self.span, "utilisation": greatest(*checks)}
        found |= {"top_stress": top, "bottom_stress": bottom, "shear_stress": shear, "slab_stress": slab_stress}
        return found | {"live_deflection": sinking, "least_reaction": least}


def by_hand(**inputs):
    """The main outputs of `girder_bridge`, by name."""
    return Bridge(**inputs).results()
