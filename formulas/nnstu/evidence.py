"""What the audit holds the guide to."""

from calcsheet.model import Constant, Statement

from .. import laws

EVIDENCE = (
    Constant("1.6", "sqrt(8 / pi)", ["nnstu.13"]),
    Constant("2.56", "8 / pi", ["nnstu.tau"]),
    Statement(laws.TRANSMISSIBILITY, "nnstu.5", {"K_p": "mu"}),
    Statement(laws.TRANSMISSIBILITY, "nnstu.9", {"K_p_min": "mu"}),
    Statement(laws.NATURAL_FREQUENCY, "nnstu.10.b", {"q_0": "K", "M": "m"}, through=["nnstu.10.a"]),
    Statement(laws.WIRE_DIAMETER, "nnstu.13", {"d_calc": "d", "P_1": "P", "tau_allow": "tau"}),
    Statement(laws.COIL_COUNT, "nnstu.16", {"i_1_calc": "i", "q_1": "K"}),
    Statement(laws.SPRING_HEIGHT, "nnstu.19"),
)
