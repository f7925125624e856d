"""The figures of a hose, and the least length of a metal connector: clause 2.4, with tables 1 and 2."""

from pathlib import Path

from calcsheet.model import Check, Default, Formula, Lookup, Note, Rule, Table, Text

from . import instructions

_HERE = Path(__file__).parent

TABLE_1 = Table(
    "niisf.table-1",
    _HERE / "table_1.csv",
    label=Text("табл. 1", "table 1"),
    title=Text("Динамическая жёсткость резинотканевых рукавов", "Dynamic stiffness of rubber-fabric hoses"),
)
TABLE_2 = Table(
    "niisf.table-2",
    _HERE / "table_2.csv",
    label=Text("табл. 2", "table 2"),
    title=Text("Наименьшая длина металлических вставок", "Least length of metal connectors"),
)

_HOSE_SIZES = ", ".join(f"{d:g}" for d in TABLE_1.column("d"))
_RATED_SIZES = TABLE_1.column("d")[TABLE_1.column("p_max") > 0]


def rules(at: str) -> tuple[Rule | Check | Note, ...]:
    """`at` is what the keys start with: nothing for one connector, and `connectors.` for the rows of several."""
    hose, metal = f'{at}kind == "hose"', f'{at}kind == "metal"'
    rated = " or ".join(f"{at}d == {d:g}[mm]" for d in _RATED_SIZES)
    suffix = ".rows" if at else ""
    return (
        Lookup(
            "niisf.k_0",
            TABLE_1,
            {f"{at}k_0": "k_0"},
            where=f"{at}d == row.d",
            when=hose,
            clause="2.4",
            hint=Text(
                f'В ней есть рукава диаметром {_HOSE_SIZES} мм. Для другого задайте k_0 = "… кгс/см", его '
                "жёсткость при длине 750 мм.",
                f'Its hoses are {_HOSE_SIZES} mm. For another give k_0 = "… kgf/cm", its stiffness at 750 mm.',
                page=Text(
                    f"В ней есть рукава диаметром {_HOSE_SIZES} мм. Для другого задайте k_0, его жёсткость при "
                    "длине 750 мм.",
                    f"Its hoses are {_HOSE_SIZES} mm. For another give k_0, its stiffness at 750 mm.",
                ),
            ),
        ),
        Default("niisf.l_0", "l_0", "750[mm]", clause="2.4"),
        # In a row, a stiffness of the user's own stands in place of the formula.
        Formula(
            f"niisf.k{suffix}",
            f"{at}k = {at}k_0 * l_0 / {at}l",
            when=f"{hose} or given(k_0)",
            role="recommendation" if at else "law",
            clause="2.4",
        ),
        Lookup(
            "niisf.pressures",
            TABLE_1,
            {f"{at}p_min": "p_min", f"{at}p_max": "p_max"},
            where=f"{at}d == row.d",
            when=f"{hose} and ({rated})",
            clause="2.4",
            text=Text("рабочие давления рукава", "working pressures of the hose"),
        ),
        Check(
            "pressure",
            f"{at}p <= {at}p_max",
            Text("Рабочее давление", "Working pressure"),
            when=hose,
            optional=True,
            clause="2.4",
            remedy=Text("Возьмите вставку на большее давление.", "Take a connector made for a higher pressure."),
            inapplicable=Text("давление нормировано только для рукавов", "the manual rates only hoses for pressure"),
        ),
        Note(
            Text(
                "Давление ниже тех, для которых дана жёсткость в табл. 1: она может отличаться от табличной.",
                "The pressure is below those for which table 1 gives the stiffness, which may differ from the table's.",
            ),
            when=f"{at}p < {at}p_min",
            about=f"{at}k",
        ),
        Lookup(
            "niisf.l_min",
            TABLE_2,
            {f"{at}l_min": "l_min"},
            where=f"{TABLE_2.column('d')[0]:g}[mm] <= {at}d <= row.d",
            when=metal,
            clause="2.4",
            hint=Text(
                'Она охватывает трубопроводы от 10 до 100 мм. Для другого задайте l_min = "… мм" по данным '
                "изготовителя.",
                'It covers pipes of 10 to 100 mm. For another give the maker\'s l_min = "… mm".',
                page=Text(
                    "Она охватывает трубопроводы от 10 до 100 мм. Для другого задайте $l_min$ по данным изготовителя.",
                    "It covers pipes of 10 to 100 mm. For another give the maker's $l_min$.",
                ),
            ),
        ),
        Check(
            "length",
            f"{at}l >= {at}l_min",
            Text("Длина вставки", "Length"),
            when=metal,
            optional=True,
            clause="2.4",
            inapplicable=Text("для рукава пособие длину не нормирует", "the manual sets no length for a hose"),
        ),
        *instructions.for_connectors(at),
    )
