"""What the audit holds the manual to."""

from calcsheet.model import Evidence, Statement, TableLaw, Text

from .. import laws

_MOUNTS = {"P": "m * g", "eta": "K / K_z", "h": "z"}
_DISTANCE = "sqrt((K_phi - K * z**2) / K_z)"
_PLANES = (
    ("niisf.28", "f_y", "f_xphi", ("A", "B"), {"I_x": "J", "b_y": _DISTANCE}),
    ("niisf.29", "f_x", "f_yphi", ("C", "D"), {"I_y": "J", "b_x": _DISTANCE}),
)

EVIDENCE: tuple[Evidence, ...] = (
    Statement(laws.TRANSMISSIBILITY, "niisf.13", {"dL": "20 * lg(1 / mu)", "f_z": "f_0"}),
    Statement(laws.TRANSMISSIBILITY, "niisf.24", {"dL": "20 * lg(1 / mu)", "f_z": "f_0"}),
    Statement(laws.NATURAL_FREQUENCY, "niisf.4", {"f_z_allow": "f_0", "K_z_req": "K", "P": "m * g"}),
    Statement(laws.NATURAL_FREQUENCY, "niisf.14", {"f_z": "f_0", "k_z": "K", "p_st": "m * g"}),
    Statement(laws.NATURAL_FREQUENCY, "niisf.25", {"f_z": "f_0", "K_z": "K", "P": "m * g"}),
    Statement(laws.TORSIONAL_FREQUENCY, "niisf.30", {"K_z": "K_phi / (eta * (b_x**2 + b_y**2))", "I_z": "J"}),
    *(
        Statement(
            law,
            f"{number}.{key}",
            {key: "f", **_MOUNTS, **plane},
            through=(*(f"{number}.{name}" for name in coefficients), "niisf.25"),
        )
        for number, lower, upper, coefficients, plane in _PLANES
        for law, key in ((laws.UPPER_COUPLED_MODE, upper), (laws.LOWER_COUPLED_MODE, lower))
    ),
    TableLaw(
        "niisf.tables-5-6",
        "k_z = 8e5[kgf/cm**2] * d**4 / (8 * D**3 * i)",
        Text("жёсткость пружины по её размерам", "a spring's stiffness from its sizes"),
        suspect="i",
    ),
    TableLaw(
        "niisf.tables-5-6",
        "l = (i + 1.5) * sqrt((pi * D)**2 + S**2)",
        Text("длина проволоки по сноске к табл. 5", "the wire's length, by the footnote to table 5"),
    ),
    TableLaw(
        "niisf.tables-5-6",
        "f_z_min = 1 / (2 * pi) * sqrt(k_z * 980[cm/s**2] / p_max)",
        Text("частота при наибольшей нагрузке по формуле (14)", "the frequency at the rated load, by formula (14)"),
    ),
)
