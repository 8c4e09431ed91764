"""The curved girder as eight first-order equations, solved by collocation on each side of the load."""

import numpy as np
from scipy.integrate import solve_bvp


def solve(
    positions, *, span, radius, EI, GK, EIw, point_load, point_torque, uniform_load, uniform_torque, load_position
):
    """Outputs by name. Use units in which the inputs are near 1."""
    lengths = (load_position * span, (1 - load_position) * span)

    def rates(state):
        _, slope, rotation, twist_rate, bimoment, torque, moment, shear = state
        return np.array(
            [
                slope,
                rotation / radius - moment / EI,
                twist_rate - slope / radius,
                bimoment / EIw,
                GK * twist_rate - torque,
                moment / radius - uniform_torque,
                shear - torque / radius,
                np.full_like(shear, -uniform_load),
            ]
        )

    def both_sides(_, states):
        return np.vstack([lengths[0] * rates(states[:8]), lengths[1] * rates(states[8:])])

    def conditions(starts, ends):
        held = [0, 2, 4, 6]
        jumps = np.array([0, 0, 0, 0, 0, point_torque, 0, point_load])
        return np.r_[starts[:8][held], ends[8:][held], ends[:8] - starts[8:] - jumps]

    mesh = np.linspace(0, 1, 200)
    solution = solve_bvp(both_sides, conditions, mesh, np.zeros((16, mesh.size)), tol=1e-9, max_nodes=20000)
    assert solution.success, solution.message
    states = [
        solution.sol(x / load_position)[:8]
        if x <= load_position
        else solution.sol((x - load_position) / (1 - load_position))[8:]
        for x in positions
    ]
    deflection, _, rotation, twist_rate, bimoment, torque, moment, shear = np.transpose(states)
    return {
        "deflection": deflection,
        "rotation": rotation,
        "twist": rotation + deflection / radius,
        "moment": moment,
        "bimoment": bimoment,
        "shear": shear,
        "torque": torque,
        "pure_torsion": GK * twist_rate,
        "warping_torsion": torque - GK * twist_rate,
    }
