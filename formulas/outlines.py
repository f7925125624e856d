"""How a machine's parts look from above. Both documents that list parts give them the same columns."""

from calcsheet.model import Outline

_AT, _CYLINDER = ("parts.dx", "parts.dy"), 'parts.shape == "cylinder" and parts.axis == '

PARTS = (
    Outline(*_AT, "parts.a", "parts.b", when='parts.shape == "box"'),
    Outline(*_AT, "parts.length", "2 * parts.r", when=_CYLINDER + '"x"'),
    Outline(*_AT, "2 * parts.r", "parts.length", when=_CYLINDER + '"y"'),
    Outline(*_AT, "2 * parts.r", round=True, when=_CYLINDER + '"z"'),
    Outline(*_AT, when='parts.shape == "point"'),
)
