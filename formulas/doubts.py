"""Doubts about isolators that several methods share. No document sets these thresholds: they are Calcsheet's own."""

from calcsheet.model import Check, Doubt, Text

_MOST_SETTLEMENT = "250[mm]"
_SETTLES_FAR = Text(
    "Виброизоляторы оседают более чем на 250 мм (порог Calcsheet), чему отвечает частота ниже 1 Гц. "
    "Проверьте массы, жёсткости, частоты и их единицы.",
    "The isolators settle by more than 250 mm (Calcsheet's own threshold), which means a frequency under 1 Hz. "
    "Check the masses, the stiffnesses, the frequencies and their units.",
)


def settles_far(settlement: str, about: str) -> Doubt:
    """Question a settlement that no ordinary isolator has. `settlement` is an expression."""
    return Doubt("settles-far", f"{settlement} > {_MOST_SETTLEMENT}", _SETTLES_FAR, about=about)


def too_low_a_frequency(key: str) -> Doubt:
    """Ask the same of a method that knows only the natural frequency `key`."""
    return settles_far(f"9.81[m/s**2] / (2 * pi * {key})**2", key)


def usual_settlement(settlement: str, key: str) -> Check:
    """Ask the same as an advisory check, which is on a sheet only if missed. `settlement` is an expression of `key`."""
    is_small = f"{settlement} <= {_MOST_SETTLEMENT}"
    return Check(
        "settlement",
        is_small,
        Text("Осадка в обычных пределах", "Settlement within the usual range"),
        when=f"not {is_small}",
        advisory=True,
        doubt=True,
        optional=True,
        units={key: "mm"},
        remedy=_SETTLES_FAR,
    )


def near_resonance(highest: str, forcing: str, when: str = "") -> Doubt:
    """Question a machine whose `highest` natural frequency is not well under the `forcing` one. Both are keys."""
    return Doubt(
        "resonance",
        " and ".join(filter(None, [f"{highest} > 0.8 * {forcing}", when])),
        Text(
            f"Высшая собственная частота, {{{highest}}}, больше 0,8 частоты вращения, {{{forcing}}} (порог Calcsheet). "
            "Установка работает вблизи резонанса или ниже него: возьмите более мягкие опоры или переставьте их.",
            f"The highest natural frequency, {{{highest}}}, is over 0.8 of the running frequency, {{{forcing}}} "
            "(Calcsheet's own threshold). The machine runs near a resonance, or below one: take softer mounts, or "
            "move them.",
        ),
        about=highest,
    )


def unlike_stiffnesses(*ratios: str, about: str) -> Doubt:
    """Question a mount that is far softer, or far stiffer, sideways. Each ratio is lateral over vertical stiffness."""
    return Doubt(
        "lateral-stiffness",
        " or ".join(f"not (0.05 <= {ratio} <= 20)" for ratio in ratios),
        Text(
            "Горизонтальная и вертикальная жёсткости опоры различаются более чем в 20 раз (порог Calcsheet). Такая "
            "опора теряет устойчивость, либо одна из жёсткостей ошибочна: сверьте их и их единицы с данными "
            "изготовителя.",
            "A mount's horizontal and vertical stiffnesses differ more than 20 times (Calcsheet's own threshold). "
            "Such a mount buckles, or one figure is wrong: check both, and their units, against the maker's data.",
        ),
        about=about,
    )


def hops(when: str, about: str) -> Doubt:
    """Question a machine whose running motion takes over half of the weight off its isolators, as `when` tells."""
    return Doubt(
        "hopping",
        when,
        Text(
            "При работе динамическая сила на виброизоляторе превышает половину его статической нагрузки (порог "
            "Calcsheet): установка подпрыгивает или близка к этому. "
            "Проверьте дисбаланс и его единицу, добавьте массу или отойдите от резонанса.",
            "In running, the dynamic force on an isolator is over half of its static load (Calcsheet's own threshold): "
            "the machine hops, or nearly does. "
            "Check the unbalance and its unit, add mass, or move away from resonance.",
        ),
        about=about,
    )


def far_softer_at_rest(dynamic: str, static: str, about: str) -> Doubt:
    """Question a vertical stiffness that grows in motion by more than any rubber's does."""
    return Doubt(
        "static-stiffness",
        f"{dynamic} > 5 * {static}",
        Text(
            "Динамическая жёсткость опоры более чем в 5 раз (порог Calcsheet) выше статической. Сверьте обе и их "
            "единицы с данными изготовителя.",
            "A mount's dynamic stiffness is over 5 times its static one (Calcsheet's own threshold). Check both, and "
            "their units, against the maker's data.",
        ),
        about=about,
    )


def nearly_level(depth: str, gyration: str, about: str) -> Doubt:
    """Question a `depth` of the mounts that looks like a slip of the unit. `gyration` is the machine's radius of it."""
    return Doubt(
        "mounts-level",
        f"0 < {depth} < 0.03 * {gyration}",
        Text(
            "Опоры стоят почти на уровне центра масс: ниже его менее чем на 3 % радиуса инерции (порог Calcsheet). "
            "Проверьте единицу этого расстояния; если опоры на самом деле на этом уровне, задайте 0.",
            "The mounts stand almost level with the centre of mass: below it by under 3 % of the radius of gyration "
            "(Calcsheet's own threshold). Check the unit of that distance; if they truly are level with it, give 0.",
        ),
        about=about,
    )
