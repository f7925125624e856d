"""What the audit holds the document to."""

from calcsheet.model import Statement

from .. import laws

_XOZ = {"M": "m", "K_x": "K", "K_phiy": "K_phi", "J_y": "J", "z_x_axis": "-z"}
_YOZ = {"M": "m", "K_y": "K", "K_phix": "K_phi", "J_x": "J", "z_y_axis": "-z"}

EVIDENCE = (
    Statement(laws.TRANSMISSIBILITY, "rd.60", {"P_kz": "mu * P_z", "f_ratio": "f / f_0"}),
    Statement(laws.TRANSMISSIBILITY, "rd.66", {"bands.K_noise": "20 * lg(1 / mu)", "bands.f_c": "f", "f_z": "f_0"}),
    Statement(laws.NATURAL_FREQUENCY, "rd.37", {"f_z": "f_0", "K_z": "K", "M": "m"}),
    Statement(laws.TORSIONAL_FREQUENCY, "rd.38", {"f_phiz": "f_phi", "K_phiz": "K_phi", "J_z": "J"}),
    Statement(laws.UPPER_COUPLED_MODE, "rd.39", {"f_xoz_1": "f", **_XOZ}, through=("rd.A_xoz", "rd.B_xoz")),
    Statement(laws.LOWER_COUPLED_MODE, "rd.40", {"f_xoz_2": "f", **_XOZ}, through=("rd.A_xoz", "rd.B_xoz")),
    Statement(laws.UPPER_COUPLED_MODE, "rd.41", {"f_yoz_1": "f", **_YOZ}, through=("rd.A_yoz", "rd.B_yoz")),
    Statement(laws.LOWER_COUPLED_MODE, "rd.42", {"f_yoz_2": "f", **_YOZ}, through=("rd.A_yoz", "rd.B_yoz")),
    Statement(laws.UNBALANCE_FORCE, "rd.16", {"rotors.P": "F", "rotors.m": "m", "rotors.e": "e"}),
)
