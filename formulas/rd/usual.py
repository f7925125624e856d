"""The usual ranges of the RD's inputs."""

from ..usual import Usual


def _threes(*keys: str) -> str:
    return " ".join(key.replace("@", u) for key in keys for u in "xyz")


PUMP_UNIT: Usual = {
    "f_0": (3, 300),
    "speed": (180, 18_000),
    "power": (1, 20_000),
    "misalignment rotors.e": (0, 0.002),
    "M": (20, 200_000),
    "parts.m": (0.1, 100_000),
    "rotors.m": (0.2, 30_000),
    "parts.r": (0.005, 3),
    "parts.length parts.a parts.b parts.c": (0, 20),
    "mount_x mounts.x " + _threes("points.@", "compensators.@"): (-15, 15),
    "mount_y mounts.y": (-5, 5),
    "mount_z": (-5, 0),
    "n_k": (1, 4),
    "P_nom": (5, 20_000),
    _threes("k_@", "k_@_st", "mounts.k_@", "mounts.k_@_st"): (2000, 5e8),
    "k_z k_z_st mounts.k_z mounts.k_z_st": (10_000, 5e8),
    _threes("compensators.k_@"): (0, 5e8),
    _threes("K_frame_@"): (1e6, 1e12),
    "travel_z travel_xy": (0.0005, 0.1),
    "compensators.travel": (0.0001, 0.3),
    "compensators.shift": (0, 0.3),
    "offset_allow": (0, 0.1),
    "mu_req": (1, 1000),
    "S_allow": (1e-6, 0.002),
    "P_kz_allow": (5, 500_000),
    "shaft_height": (0.05, 5),
    "p_in": (0, 100),
    "p_shutoff compensators.p_work": (0.05, 100),
    "H_in H_out": (0.5, 10_000),
    "bands.f_c bands.f_min bands.f_max": (1, 25_000),
}
