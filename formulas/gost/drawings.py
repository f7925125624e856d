"""The rotor with its correction planes."""

from calcsheet.model import Rotor, Text

_TITLE = Text("Ротор и допустимые остаточные дисбалансы", "The rotor and its allowed residual unbalances")

ROTORS = [
    Rotor(_TITLE, planes=planes, span="l", diameter="d", centre="l_c")
    for planes in ({"D_1": "l_1", "D_2": "l_2"}, {"D": ""})
]
