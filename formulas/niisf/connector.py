"""The flexible connectors of a machine, one or several, and their total stiffness."""

from dataclasses import replace
from pathlib import Path

from calcsheet.model import (
    COUNT,
    NON_NEGATIVE,
    Check,
    Collection,
    Default,
    Formula,
    Method,
    Note,
    Quantity,
    Refusal,
    Section,
    Text,
)

from ..usual import with_usual
from . import hoses, usual
from .source import NIISF

_KINDS = {
    "hose": Text("резинотканевый напорный рукав", "rubber-fabric pressure hose"),
    "metal": Text("гибкая металлическая вставка", "flexible metal connector"),
}
_PRESSURE = "kgf/cm^2"

_QUANTITIES = (
    Quantity("kind", "", ru="вид вставки", en="kind of connector", options=_KINDS),
    Quantity("d", "d", "mm", ru="диаметр рукава или трубопровода", en="diameter of the hose or pipe"),
    Quantity("l", "l", "mm", ru="свободная длина вставки", en="free length of the connector"),
    Quantity(
        "l_0", "l_0", "mm", ru="свободная длина испытанного рукава", en="free length of the tested hose", eases="lower"
    ),
    Quantity(
        "k_0", "k_0", "kgf/cm", ru="жёсткость испытанного рукава", en="stiffness of the tested hose", eases="lower"
    ),
    Quantity("k", "k", "kgf/cm", ru="динамическая жёсткость вставки", en="dynamic stiffness of the connector"),
    Quantity("p", "p", _PRESSURE, ru="рабочее давление", en="working pressure", range=NON_NEGATIVE),
    Quantity("p_min", "p_{min}", _PRESSURE, ru="наименьшее давление по таблице", en="the table's lowest pressure"),
    Quantity(
        "p_max",
        "p_{max}",
        _PRESSURE,
        ru="наибольшее давление по таблице",
        en="the table's highest pressure",
        eases="higher",
    ),
    Quantity(
        "l_min", "l_{min}", "mm", ru="наименьшая длина вставки", en="least length of the connector", eases="lower"
    ),
    Quantity("count", "n_{в}|n_c", ru="число вставок", en="number of connectors", range=COUNT),
    Quantity("K_c", "K_{в}|K_c", "kgf/cm", ru="суммарная жёсткость вставок", en="total stiffness of the connectors"),
    Quantity("K_z", "K_z", "kgf/cm", ru="суммарная жёсткость виброизоляторов", en="total stiffness of the mounts"),
    Quantity(
        "share", "κ", ru="отношение жёсткостей вставок и виброизоляторов", en="stiffness ratio of connectors to mounts"
    ),
)

_ROW_KINDS = {**_KINDS, "other": Text("иная связь, по заданной жёсткости", "another link, by its given stiffness")}
_OF_ONE = ("kind", "d", "l", "k_0", "k", "p", "p_min", "p_max", "l_min", "count")
_SINGLES = with_usual(_QUANTITIES, usual.CONNECTOR)


def _column(quantity: Quantity) -> Quantity:
    """The same quantity, for each row of `[[connectors]]`."""
    if quantity.options:
        return replace(quantity, key=f"connectors.{quantity.key}", options=_ROW_KINDS)
    symbols = []
    for symbol in quantity.markup.split("|"):
        base, _, subscript = symbol.partition("_")
        symbols.append(f"{base}_{{{subscript.strip('{}')},#}}" if subscript else f"{base}_#")
    return replace(quantity, key=f"connectors.{quantity.key}", markup="|".join(symbols))


_SEVERAL = Section(
    Text("Гибкие вставки", "The connectors"),
    (
        Refusal(
            f"given({', '.join(_OF_ONE)})",
            Text(
                "при таблице [[connectors]] каждая вставка описывается в своей строке: перенесите туда "
                "величины вставки из раздела [given].",
                "with [[connectors]], each connector has a row of its own: move a connector's keys there from [given].",
                page=Text(
                    "каждая вставка описывается в своей строке таблицы: перенесите туда величины из полей над ней.",
                    "each connector has a row of its own: move its values into the table from the fields above it.",
                ),
            ),
        ),
        Default("niisf.rows.kind", "connectors.kind", "hose", clause="2.4"),
        Default("niisf.rows.count", "connectors.count", "1", status="added"),
        *hoses.rules("connectors."),
    ),
    when="given(connectors)",
)

_SIZE = Section(
    Text("Гибкая вставка", "The connector"),
    (
        Default("niisf.kind.metal", "kind", "metal", when="given(l_min)", clause="2.4"),
        Default("niisf.kind", "kind", "hose", clause="2.4"),
        Refusal(
            'kind == "hose" and given(l_min)',
            Text(
                'l_min относится к kind = "metal": для рукава пособие длину не нормирует.',
                'l_min belongs to kind = "metal": the manual sets no length for a hose.',
                page=Text(
                    "$l_min$ относится к металлической вставке: для рукава пособие длину не нормирует.",
                    "$l_min$ belongs to a metal connector: the manual sets no length for a hose.",
                ),
            ),
        ),
        *hoses.rules(""),
    ),
    when="not given(connectors)",
)

_TOTAL = Section(
    Text("Жёсткость всех вставок", "Stiffness of all the connectors"),
    (
        Formula(
            "niisf.K_c.rows", "K_c = sum(connectors.count * connectors.k)", when="given(connectors)", status="added"
        ),
        Formula("niisf.K_c", "K_c = count * k", status="added"),
        Note(
            Text(
                "В расчёте основания машины эта сумма задаётся как жёсткость гибких связей.",
                "In the calculation of the machine's base, this sum is the stiffness of the flexible links.",
            ),
            about="K_c",
        ),
        Formula("niisf.share", "share = K_c / K_z", when="given(K_z, share)", status="added"),
        Check(
            "share",
            "share <= 0.1",
            Text("Малость жёсткости вставок", "Connectors soft beside the mounts"),
            when="given(K_z, share)",
            advisory=True,
            doubt=True,
            status="added",
            note=Text(
                "Пособие считает жёсткость коммуникаций малой, но предела не даёт; он взят из ГОСТ 26563-85, п. 4.5.",
                "The manual takes the links to be soft, and names no limit; this one is from GOST 26563-85, 4.5.",
            ),
            remedy=Text(
                "Вставки передают вибрацию в обход виброизоляторов: удлините их или учтите в "
                "расчёте основания как гибкие связи.",
                "The connectors carry vibration past the mounts: make them longer, or count them as links in the "
                "calculation of the base.",
            ),
        ),
    ),
    when="given(connectors, count, K_c, K_z, share)",
)

FLEXIBLE_CONNECTOR = Method(
    "flexible-connector",
    title=Text("Гибкая вставка трубопровода", "Flexible pipe connector"),
    task=Text(
        "Найти динамическую жёсткость резинотканевого рукава или наименьшую длину металлической вставки.",
        "Find the dynamic stiffness of a rubber-fabric hose, or the least length of a metal connector.",
    ),
    sources=(NIISF,),
    quantities=(*_SINGLES, *(_column(quantity) for quantity in _SINGLES if quantity.key in _OF_ONE)),
    collections=(Collection("connectors", ru="гибкие вставки", en="connectors"),),
    sections=(_SIZE, _SEVERAL, _TOTAL),
    results=("k", "connectors.k", "l_min", "K_c", "share"),
    required=("k", "l_min"),
    template=Path(__file__).parent / "flexible-connector.toml",
)
