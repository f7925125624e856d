"""Doubts about a spring whose figures, from a catalogue or from the case, do not fit one another."""

from calcsheet.model import Doubt, Text

_STIFFNESS_BY_SIZES = "8e5[kgf/cm**2] * d**4 / (8 * D**3 * i)"
_HARINGX_ANGLE = "dH / D * sqrt(0.885 * (0.385 + (H_0 - dH) / dH))"
"""The tangent's argument in Haringx's formula, for steel. At a right angle the spring buckles."""

DOUBTS = (
    Doubt(
        "spring-buckles",
        f"eta > 0 and dH < H_0 and {_HARINGX_ANGLE} >= pi / 2",
        Text(
            "По формуле Харингса пружина высотой {H_0} и диаметром {D} при осадке {dH} теряет поперечную "
            "устойчивость, хотя для неё указано $eta$ = {eta}. Проверьте размеры или возьмите более широкую пружину.",
            "By Haringx's formula a spring {H_0} high and {D} wide buckles at a deflection of {dH}, although it is "
            "said to have $eta$ = {eta}. Check its sizes, or take a wider spring.",
        ),
        about="H_0",
    ),
    Doubt(
        "spring-stress",
        "8 * p_max * D / (pi * d**3) > 1500[MPa]",
        Text(
            "При нагрузке {p_max} напряжение в проволоке {d} на диаметре {D} превышает 1500 МПа (порог Calcsheet), "
            "чего пружинная сталь не выдержит. Проверьте эти три величины и их единицы.",
            "At its rating of {p_max}, wire of {d} on a coil of {D} is stressed over 1500 MPa (Calcsheet's own "
            "threshold), which spring steel cannot bear. Check these three figures and their units.",
        ),
        about="p_max",
    ),
    Doubt(
        "spring-travel",
        "p_max / k_z > 500[mm]",
        Text(
            "При наибольшей нагрузке {p_max} пружина жёсткостью {k_z} осела бы более чем на 500 мм (порог Calcsheet). "
            "Проверьте эти две величины и их единицы.",
            "At its rating of {p_max}, a spring of {k_z} would settle by over 500 mm (Calcsheet's own threshold). "
            "Check these two figures and their units.",
        ),
        about="p_max",
    ),
    Doubt(
        "spring-stiffness",
        f"not (k_z / 1.5 <= {_STIFFNESS_BY_SIZES} <= 1.5 * k_z)",
        Text(
            "Жёсткость {k_z} более чем в 1,5 раза (порог Calcsheet) отличается от жёсткости стальной пружины с такими "
            "$d$, $D$ и $i$. Проверьте эти величины и их единицы.",
            "The stiffness, {k_z}, differs more than 1.5 times (Calcsheet's own threshold) from that of a steel "
            "spring with these $d$, $D$ and $i$. Check the figures and their units.",
        ),
        about="k_z",
    ),
    Doubt(
        "spring-solid",
        "H_p < i * d or (not given(d, i, S) and p_max_calc <= p_max and dH > i * (S - d))",
        Text(
            "При осадке {dH} витки пружины смыкаются, и она перестаёт изолировать. Проверьте её размеры и жёсткость.",
            "At a deflection of {dH} the coils close up, and the spring isolates nothing. Check its sizes and its "
            "stiffness.",
        ),
        about="H_0",
    ),
)
