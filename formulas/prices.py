"""Makes `design` list the cheapest option first, if the user's catalogue has prices."""

from dataclasses import replace

from calcsheet.model import NON_NEGATIVE, PRICE, Formula, Lookup, Method, OwnTable, Quantity, Section, Text

_TOTAL = Quantity(
    "price_total", "Ц_Σ|c_Σ", ru="цена всех виброизоляторов", en="price of all the isolators", range=NON_NEGATIVE
)


def priced(method: Method, table: OwnTable, *, choice: str, total: str, when: str = "", cost: str = "") -> Method:
    """Add the prices of `table` to a method that has been fitted with it.

    `choice` is the key that names an entry where `when` holds, and `total` the price of all the isolators.
    `cost` ranks the options, where the total alone will not do.
    """
    if PRICE.key not in table.cells or method.design is None:
        return method
    rows = method[choice].collection
    each = replace(PRICE, key=f"{rows}.{PRICE.key}", markup="Ц_#|c_#") if rows else PRICE
    source = method.sources[0].id
    rules = (
        Lookup(f"{source}.price", table, {each.key: PRICE.key}, by=choice, when=when),
        Formula(f"{source}.price_total", f"{_TOTAL.key} = {total}", status="added"),
    )
    design = replace(
        method.design,
        cost=cost or _TOTAL.key,
        best=Text("наименьшая цена", "the lowest price"),
        shown=(_TOTAL.key, *method.design.shown),
    )
    return replace(
        method,
        quantities=(*method.quantities, each, _TOTAL),
        sections=(*method.sections, Section(Text("Цена", "Price"), rules)),
        results=(*method.results, _TOTAL.key),
        design=design,
    )
