"""The user's catalogue of isolators: one kind for all the mounts, or a kind for each place."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.model import (
    ByDeflection,
    Catalogue,
    Check,
    Choice,
    Default,
    Design,
    Lookup,
    Method,
    Note,
    OwnTable,
    Pick,
    Quantity,
    Rule,
    Section,
    Text,
)

from ..prices import priced
from . import leaning, margins, mounts

_OTHER = {"other": Text("иной, по данным изготовителя", "another, by its maker's figures")}
_HINT = Text(
    'Марки берутся из каталога: задайте catalogue = "ФАЙЛ" в разделе [given].',
    'The names are those of a catalogue: give catalogue = "FILE" under [given].',
    page=Text(
        "Марки берутся из каталога: загрузите свой на вкладке «Данные».",
        "The names are those of a catalogue: upload yours under Data.",
    ),
)
QUANTITIES = (
    Quantity("mount", "", ru="виброизолятор всех опор", en="isolator of all the mounts", options=_OTHER, hint=_HINT),
    Quantity("mounts.mount", "", ru="виброизолятор", en="isolator", options=_OTHER, hint=_HINT),
)

_DYNAMIC = ("k_x", "k_y", "k_z")
_STIFFNESSES = (*_DYNAMIC, *(f"{key}_st" for key in _DYNAMIC))
_NOTHING_FITS = Text(
    "Ни один виброизолятор из каталога пользователя не подходит.", "No isolator of the user's catalogue fits."
)
_NOT_USED = Text(
    "Часть столбцов каталога эта методика не использует. Горизонтальная деформация опор не проверяется.",
    "This method does not use some columns of the catalogue. The mounts' horizontal travel is not checked.",
)


def _columns(table: OwnTable) -> dict[str, str]:
    """The column for each key. A catalogue that was written for `pump-unit` has `travel_z` for `travel`."""
    columns = {f"mounts.{name}": name for name in table.figures if name in (*_STIFFNESSES, "P_nom", "travel")}
    if "travel_z" in table.figures:
        columns.setdefault("mounts.travel", "travel_z")
    return columns


def _own_figures(table: OwnTable) -> list[str]:
    """The keys by which a case describes an isolator of its own. A stiffness that the table lacks only completes it."""
    keys = [key for key in _STIFFNESSES if key.removesuffix("_st") in table.figures]
    return [*keys, *(f"mounts.{key}" for key in keys)]


def _choosing(table: OwnTable) -> Iterator[Rule | Note]:
    has_own_figures = f"given({', '.join(_own_figures(table))})"
    yield Pick(
        "rigid.pick",
        {"mount": table.names_by("P_nom", "k_z")},
        when=f"not given(mounts.mount) and not {has_own_figures}",
        note=Text(
            "Один виброизолятор для всех опор: из проходящих все проверки — с наименьшей номинальной нагрузкой, "
            "затем с наименьшей жёсткостью.",
            "One isolator for all the mounts: of those that pass every check, the one with the lowest rated load, "
            "then the softest.",
        ),
        fails=_NOTHING_FITS,
        hint=Text(
            "Свой виброизолятор для каждой опоры подбирает `calcsheet design`.",
            "`calcsheet design` chooses an isolator for each place.",
            page=Text(
                "Свой виброизолятор для каждой опоры подбирает вкладка «Подбор».",
                "The Options tab chooses an isolator for each place.",
            ),
        ),
    )
    yield Default("rigid.own_mount", "mounts.mount", "other", when=f"not given(mount) and {has_own_figures}")
    yield Lookup("rigid.mount", table, {"mounts.mount": "mount"}, by="mount", when='mount != "other"')
    yield Default("rigid.all_own", "mounts.mount", "other", when='mount == "other"')
    columns = _columns(table)
    text = Text("характеристики виброизоляторов", "figures of the isolators")
    yield Lookup("rigid.user", table, columns, by="mounts.mount", when='mounts.mount != "other"', text=text)
    yield table.note(about="mounts.mount")
    if any(name not in columns.values() for name in table.figures):
        yield Note(_NOT_USED, about="mounts.mount")


def _with_its_limits(section: Section, table: OwnTable) -> Section:
    """A limit that the catalogue has is as good as given."""

    def fitted(check: Check) -> Check:
        for key in _columns(table).keys() & mounts.HAS_LIMIT.keys():
            check = replace(check, when=check.when.replace(mounts.HAS_LIMIT[key], "given(mounts)"))
        return check

    return replace(section, items=[fitted(item) if isinstance(item, Check) else item for item in section.items])


def _fitted(method: Method, table: OwnTable) -> Method:
    at_rest = replace(mounts.AT_REST, items=[*_choosing(table), *mounts.AT_REST.items])
    sections = [_with_its_limits(section, table) for section in (at_rest, leaning.LEANING, margins.IN_RUNNING)]
    choices = [table.as_options_of(method[key]) for key in CATALOGUE.names]
    choices = [replace(choice, options={**choice.options, **_OTHER}) for choice in choices]
    design = Design(
        (Choice("mounts.mount", table.names_by("P_nom", "k_z"), unless_given=("mount", *_own_figures(table))),),
        cost="tilt",
        best=Text("наименьший наклон", "the most nearly level"),
        nothing=_NOTHING_FITS,
        shown=("tilt", "f_max", "dL"),
    )
    fitted = replace(method.with_replaced(choices, sections), design=design, results=("mounts.mount", *method.results))
    # Of equal prices, the most nearly level comes first.
    cost = "price_total * (1 + tilt / 1e6[rad])"
    return priced(
        fitted, table, choice="mounts.mount", total="sum(mounts.price)", when='mounts.mount != "other"', cost=cost
    )


CATALOGUE = Catalogue(
    "mount",
    required=("P_nom", "k_z"),
    deflection=ByDeflection("P_nom", ["k_z_st", "k_z"]),
    takes_price=True,
    optional=("k_x", "k_y", *_STIFFNESSES[3:], "travel"),
    also_read=(
        Quantity("travel_z", "δ_z", "m", ru="допустимая вертикальная деформация", en="allowed vertical travel"),
        Quantity("travel_xy", "δ_{xy}", "m", ru="допустимая горизонтальная деформация", en="allowed side travel"),
    ),
    fitted=_fitted,
    in_rows=("mounts.mount",),
)
