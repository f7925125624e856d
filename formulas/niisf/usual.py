"""The usual ranges of the manual's inputs."""

from ..usual import Usual

_MACHINE: Usual = {
    "power": (0.1, 5000),
    "speeds N": (100, 30_000),
    "f": (1.5, 500),
    "g": (970, 990),
    "dL_req": (3, 60),
    "f_z_cap f_z_allow f_max_allow": (0.3, 100),
    "eps": (0.005, 10),
    "a_allow": (0.005, 2),
    "P_rot": (0.05, 20_000),
    "P": (5, 100_000),
    "parts.P": (0.1, 100_000),
    "parts.r": (0.5, 500),
    "parts.length parts.a parts.b parts.c": (0, 2000),
    "h": (0, 500),
    "b_x b_y": (3, 1000),
    "eta": (0.05, 3),
    "K_links": (0, 50_000),
}
SPRINGS: Usual = {
    **_MACHINE,
    "p_max": (1, 20_000),
    "k_z": (0.5, 5000),
    "d": (1, 60),
    "D": (8, 600),
    "i": (2, 30),
    "S": (2, 200),
    "H H_0": (15, 1500),
    "gamma": (0.3, 0.5),
}
RUBBER: Usual = {**_MACHINE, "hardness": (20, 95), "sigma": (0.5, 15), "E": (5, 500), "d delta H": (0.5, 100)}
CONNECTOR: Usual = {
    "d": (5, 1000),
    "l l_0 l_min": (50, 5000),
    "k_0": (10, 10_000),
    "p p_max": (0, 250),
    "count": (1, 20),
    "K_z": (5, 500_000),
}
