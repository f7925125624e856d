"""Quantities that come in threes, one for each axis."""

from collections.abc import Iterator

from calcsheet.model import POSITIVE, Quantity, Range

OTHER_AXES = {"x": ("y", "z"), "y": ("x", "z"), "z": ("x", "y")}


def by_axis(
    key: str, symbol: str, unit: str, ru: str, en: str, range: Range = POSITIVE, shown: str = ""
) -> Iterator[Quantity]:
    """`@` stands for the axis: a small letter in the key and the symbol, a capital in the wording."""
    for u in "xyz":
        yield Quantity(
            key.replace("@", u),
            symbol.replace("@", u),
            unit,
            ru=ru.replace("@", u.upper()),
            en=en.replace("@", u.upper()),
            range=range,
            shown=shown,
        )
