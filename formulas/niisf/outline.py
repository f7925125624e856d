"""Whether the mounts stand under the machine. The manual does not ask: formula (9) knows only the inertia."""

from collections.abc import Iterator

from calcsheet.model import NON_NEGATIVE, Check, Default, Formula, Quantity, Text

_SIDES = {"x": "a", "y": "b"}
_HAS_OUTLINE = 'given(parts) and count(parts.shape, where=parts.shape != "point") > 0'

QUANTITIES = tuple(
    quantity
    for u, axis in zip("xy", "XY", strict=True)
    for quantity in (
        Quantity(
            f"parts.half_{u}",
            f"w_{{{u},#}}",
            "cm",
            ru=f"половина габарита элемента по оси {axis}",
            en=f"half the part's extent along {axis}",
            range=NON_NEGATIVE,
        ),
        Quantity(
            f"edge_{u}",
            f"c_{u}",
            "cm",
            ru=f"расстояние от центра тяжести до ближнего края установки по оси {axis}",
            en=f"distance from the centre of mass to the nearer edge along {axis}",
            range=NON_NEGATIVE,
        ),
    )
)


def under_the_parts(u: str) -> Iterator[Formula | Default | Check]:
    axis, offset, half = u.upper(), f"parts.d{u}", f"parts.half_{u}"
    for shape, when, extent in (
        ("box", 'parts.shape == "box"', f"parts.{_SIDES[u]} / 2"),
        ("along", f'parts.shape == "cylinder" and parts.axis == "{u}"', "parts.length / 2"),
        ("across", 'parts.shape == "cylinder"', "parts.r"),
    ):
        yield Formula(f"niisf.half_{u}.{shape}", f"{half} = {extent}", when=when, status="added")
    yield Default(f"niisf.half_{u}.point", half, "0", when='parts.shape == "point"', status="added")
    yield Formula(f"niisf.edge_{u}", f"edge_{u} = min(max({half} + {offset}), max({half} - {offset}))", status="added")
    yield Check(
        f"outline-{u}",
        f"b_{u} <= edge_{u}",
        Text(f"Опоры в габарите установки по оси {axis}", f"Mounts within the machine's outline along {axis}"),
        when=_HAS_OUTLINE,
        advisory=True,
        doubt=False,
        optional=True,
        status="added",
        remedy=Text(
            f"По оси {axis} опоры выходят за габарит элементов: примите $b_{u}$ не более {{edge_{u}}} "
            "или предусмотрите выносные кронштейны.",
            f"Along {axis} the mounts stand outside the parts: adopt a $b_{u}$ of at most {{edge_{u}}}, "
            "or provide brackets.",
        ),
    )
