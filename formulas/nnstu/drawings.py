"""The drawings of a spring that is sized from a spectrum."""

from calcsheet.model import Spectrum, Spring, Text

SPRING = Spring(
    Text("Пружина в разрезе", "The spring in section"),
    wire="d",
    diameter="D",
    pitch="h",
    coils="i_1",
    height="H_0",
    deflection="X_st_act",
    load="P_1",
)
SPECTRUM = Spectrum(
    Text("Спектр без виброизоляции и с ней", "The spectrum before and after isolation"),
    frequency="spectrum.f",
    levels=("spectrum.L", "spectrum.L_act"),
    limit="spectrum.L_allow",
    when="f_0_act > 0",
)
