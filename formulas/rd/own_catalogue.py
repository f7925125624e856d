"""The user's catalogue in place of the RD's one isolator. With it, the isolator can be picked."""

from dataclasses import replace

from calcsheet.model import ByDeflection, Catalogue, Choice, Design, Lookup, Method, OwnTable, Pick, Text

from ..prices import priced
from . import mounting

_NOTHING_FITS = Text(
    "Ни один виброизолятор из каталога пользователя не подходит.", "No isolator of the user's catalogue fits."
)


def _fitted(method: Method, table: OwnTable) -> Method:
    names = table.names_by("P_nom", "k_z")
    is_open = f"not ({mounting.OWN_FIGURES})"
    pick = Pick(
        "rd.pick",
        {"mount": names},
        when=f'stage == "check" and {is_open}',
        status="added",
        note=Text(
            "Из виброизоляторов, проходящих все проверки, берётся виброизолятор с наименьшей номинальной нагрузкой, "
            "затем с наименьшей жёсткостью.",
            "Of the isolators that pass every check, the one with the lowest rated load is taken, then the softest.",
        ),
        fails=_NOTHING_FITS,
    )
    lookup = Lookup("rd.user", table, {key: key for key in table.figures}, by="mount", when=mounting.FIGURES.when)
    items = []
    for item in mounting.ISOLATORS.items:
        items += [pick, lookup, table.note(about="mount")] if item is mounting.FIGURES else [item]
    choice = table.as_options_of(method["mount"])
    choice = replace(choice, options={**choice.options, "other": mounting.OTHER})
    design = Design(
        (Choice("mount", names, when=is_open),),
        cost="P_nom",
        best=Text("наименьшая номинальная нагрузка", "the lowest rated load"),
        nothing=_NOTHING_FITS,
        shown=("P_nom", "f_z", "f_max", "mu"),
    )
    fitted = method.with_replaced([choice], [replace(mounting.ISOLATORS, items=items)])
    fitted = replace(fitted, design=design, results=("mount", *method.results))
    return priced(fitted, table, choice="mount", total="n * n_k * price", when=mounting.FIGURES.when)


CATALOGUE = Catalogue(
    "mount",
    required=("P_nom", "k_z"),
    deflection=ByDeflection("P_nom", ["k_z_st", "k_z"]),
    takes_price=True,
    optional=("k_x", "k_y", "k_x_st", "k_y_st", "k_z_st", "travel_z", "travel_xy"),
    fitted=_fitted,
)
