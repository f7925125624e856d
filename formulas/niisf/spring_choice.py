"""The choice of a spring, from the manual's tables or from the user's catalogue: clauses 3.11 to 3.15."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcsheet.model import (
    Ballast,
    ByDeflection,
    Catalogue,
    Check,
    Choice,
    Design,
    Formula,
    Lookup,
    Method,
    Note,
    OwnTable,
    Pick,
    Section,
    Table,
    Text,
)

from ..prices import priced
from . import instructions, modes

SPRINGS = Table(
    "niisf.tables-5-6",
    Path(__file__).with_name("springs.csv"),
    label=Text("табл. 5 и 6", "tables 5 and 6"),
    title=Text("Опорные пружины", "Support springs"),
)
CLUSTERS = (1, 2, 3, 4, 5, 6)
_RATINGS = ("p_max", "k_z")
_SIZES = ("d", "D", "i", "S", "H", "H_0")

_NONE_OF_THE_TABLES = Text("Ни одна пружина из табл. 5 и 6 не подходит.", "No spring of tables 5 and 6 fits.")
_NONE_OF_THE_CATALOGUE = Text(
    "Ни одна пружина из каталога пользователя не подходит.", "No spring of the user's catalogue fits."
)
_NOT_THIS_SPRING = Text(
    "Заданная пружина не подходит ни при каком их числе в виброизоляторе, от 1 до 6. Задайте другую или уберите её из "
    "данных, и пружина будет подобрана.",
    "The spring that is given does not fit, with any number from 1 to 6 in a mount. Give another, or leave it out to "
    "have one picked.",
)
_SQUASHED_FLAT = Check(
    "rating",
    "p_max / k_z < H_0",
    Text(
        "Осадка при наибольшей нагрузке меньше высоты пружины", "A spring at its rating settles by less than its height"
    ),
    status="added",
    remedy=Text(
        "Такой пружины быть не может: проверьте в каталоге $p_max$, $k_z$, $H_0$ и их единицы.",
        "There can be no such spring: check $p_max$, $k_z$, $H_0$ and their units in the catalogue.",
    ),
)


def _lightest_first(table: Table) -> list[str]:
    return table.names_by(*_RATINGS)


def _picks(table: Table, figures: Sequence[str], nothing: Text) -> tuple[Pick, Pick]:
    """Where the case settles the spring, only their number is picked, and a failure says nothing of other springs."""
    is_settled = f"given(spring, {', '.join(figures)})"
    pick = Pick(
        "niisf.spring",
        {"m": CLUSTERS, "spring": _lightest_first(table)},
        when=f"not {is_settled}",
        clause="3.15",
        note=Text(
            "Из вариантов, проходящих все проверки, берётся вариант с наименьшим числом пружин, "
            "затем с наименьшей рабочей нагрузкой и жёсткостью.",
            "Of the choices that pass every check, the one with the fewest springs is taken, "
            "then the lowest rated load and stiffness.",
        ),
        fails=nothing,
    )
    return pick, replace(pick, when=is_settled, fails=_NOT_THIS_SPRING)


def _choice(table: Table, figures: Sequence[str], nothing: Text, clause: str, *more: Lookup | Note | Check) -> Section:
    return Section(
        Text("Подбор пружин", "Choice of springs"),
        (
            *_picks(table, figures, nothing),
            Lookup(
                "niisf.catalogue",
                table,
                {key: key for key in figures},
                by="spring",
                clause=clause,
                text=Text("параметры пружины", "figures of the spring"),
            ),
            *more,
            Formula("niisf.l", "l = (i + 1.5) * sqrt((pi * D)**2 + S**2)", role="recommendation", clause="3.11"),
            Formula("niisf.10", "p_st = P / (n * m)", clause="3.12"),
            Formula(
                "niisf.11",
                "p_max_calc = p_st + 1.5 * (4 * pi**2 * f**2 * a_allow / (10[mm/cm] * g)) * p_st",
                clause="3.13",
            ),
            Formula("niisf.12", "k_req = K_z_req / (n * m)", clause="3.14"),
            Check("load", "p_max_calc <= p_max", Text("Нагрузка на пружину", "Load on a spring"), clause="3.15"),
            Check("stiffness", "k_z <= k_req", Text("Жёсткость пружины", "Stiffness of a spring"), clause="3.15"),
            *instructions.FOR_SPRINGS,
        ),
    )


def _design(table: Table, figures: Sequence[str], nothing: Text) -> Design:
    return Design(
        (
            Choice("n", (4, 6, 8)),
            Choice("m", CLUSTERS),
            Choice("spring", _lightest_first(table), when=f"not given({', '.join(figures)})"),
        ),
        cost="n * m",
        best=Text("меньше всего пружин", "the fewest springs"),
        nothing=nothing,
        shown=("f_z", "dL", "dL_links", "f_max"),
        ballast=Ballast("P", ("P", "parts.P", *(f"{where}I_{axis}" for where in ("", "parts.") for axis in "xyz"))),
    )


def _without_haringx(section: Section) -> Section:
    """A maker's own ratio of the stiffnesses takes the place of Haringx's formula."""
    kept = [item for item in section.items if not any(name.startswith("niisf.eta") for name in item.cited_ids)]
    return replace(section, items=kept)


def _fitted(method: Method, table: OwnTable) -> Method:
    figures = [key for key in table.figures if key != "eta"]
    sections: list[Section] = []
    more: list[Lookup | Note | Check] = [table.note(about="spring")]
    if "H_0" in figures:
        more.append(_SQUASHED_FLAT)
    if "eta" in table.figures:
        # Unlike the other figures, an eta of the case's own leaves the spring to be picked.
        more.insert(0, Lookup("niisf.catalogue.eta", table, {"eta": "eta"}, by="spring", when="not given(eta)"))
        sections += map(_without_haringx, method.sections)
    elif not {"D", "H_0"} <= set(figures):
        sections.append(modes.WITHOUT_LATERAL_STIFFNESS)
    sections.append(_choice(table, figures, _NONE_OF_THE_CATALOGUE, "", *more))
    fitted = method.with_replaced([table.as_options_of(method["spring"])], sections)
    fitted = replace(fitted, design=_design(table, figures, _NONE_OF_THE_CATALOGUE))
    return priced(fitted, table, choice="spring", total="n * m * price")


CHOICE = _choice(SPRINGS, (*_RATINGS, *_SIZES), _NONE_OF_THE_TABLES, "3.11", *instructions.MATERIAL)
DESIGN = _design(SPRINGS, (*_RATINGS, *_SIZES), _NONE_OF_THE_TABLES)
CATALOGUE = Catalogue(
    "spring",
    required=_RATINGS,
    optional=("eta", *_SIZES, "l"),
    deflection=ByDeflection("p_max", ["k_z"]),
    takes_price=True,
    fitted=_fitted,
)
