"""The drawings of an operator's platform."""

from calcsheet.model import Response, Spring, Text

SPRING = Spring(
    Text("Пружина в разрезе", "The spring in section"),
    wire="d_1",
    diameter="D",
    pitch="h",
    coils="i_1",
    height="H_0",
    deflection="X_max",
    load="P_1",
)
VELOCITY = Response(
    Text(
        "Виброскорость площадки в зависимости от частоты при виброскорости перекрытия {v}",
        "Velocity of the platform against frequency, on a floor that vibrates at {v}",
    ),
    formula="platform.v_act",
    x="f",
    y="v_act",
    resonance="f_0_act",
    at_most="v_0",
)
