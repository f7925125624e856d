"""The usual ranges of the method's inputs."""

from ..usual import Usual


def _stiffnesses(axes: str) -> str:
    return " ".join(f"{rows}k_{u}{kind}" for rows in ("", "mounts.") for u in axes for kind in ("", "_st"))


RIGID_BODY: Usual = {
    "g": (9.7, 9.9),
    "N": (60, 60_000),
    "f": (1, 1000),
    "torque": (-500_000, 500_000),
    "parts.m": (0.01, 100_000),
    "parts.r": (0.002, 5),
    "parts.a parts.b parts.c parts.length": (0, 20),
    _stiffnesses("xy"): (20, 1e9),
    _stiffnesses("z"): (350, 1e9),
    "links.k_x links.k_y links.k_z": (0, 1e8),
    "P_nom mounts.P_nom": (0.1, 50_000),
    "travel mounts.travel": (1e-4, 0.3),
    "rotors.e": (0, 0.01),
    "S_allow": (1e-7, 0.005),
}
