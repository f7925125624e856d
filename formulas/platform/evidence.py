"""What the audit holds the guide to."""

from calcsheet.model import Constant, Statement, TableLaw, Text

from .. import laws

EVIDENCE = (
    Constant("25", "g / (4 * pi**2)", ["platform.4", "platform.f_0_act"]),
    Constant("1.6", "sqrt(8 / pi)", ["platform.8"]),
    Constant("2.56", "8 / pi", ["platform.9"]),
    Statement(laws.TRANSMISSIBILITY, "platform.3", {"k_p": "mu"}),
    Statement(laws.NATURAL_FREQUENCY, "platform.4", {"K_z": "K", "Q": "m * g"}),
    Statement(laws.WIRE_DIAMETER, "platform.8", {"P_1": "P", "tau_allow": "tau"}),
    Statement(laws.WIRE_DIAMETER, "platform.9", {"P_1": "P", "tau_calc": "tau", "d_1": "d"}),
    Statement(laws.COIL_COUNT, "platform.10", {"i_1_calc": "i", "K_z1": "K", "d_1": "d"}),
    Statement(laws.SPRING_HEIGHT, "platform.13", {"d_1": "d"}),
    TableLaw(
        "platform.table-1",
        "v = 5e-8[m/s] * 10**(L_v / 20)",
        Text("виброскорость по её уровню", "the velocity from its level"),
    ),
    TableLaw(
        "platform.table-1",
        "a = 1e-6[m/s**2] * 10**(L_a / 20)",
        Text("виброускорение по его уровню", "the acceleration from its level"),
    ),
)
