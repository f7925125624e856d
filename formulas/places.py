"""Counts the different rows of a collection, to find a mount or a part that is listed twice."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcsheet.model import COUNT, Array, Doubt, Producer, Quantity, Rule, Scope, Text, Values

PLACES = Quantity(
    "places", "n_{м}|n_p", ru="число различных мест опирания", en="number of different places of support", range=COUNT
)
REPEATED_MOUNTS = Doubt(
    "mounts-repeated",
    "places < count(mounts.x)",
    Text(
        "Несколько опор стоят в одной точке: различных мест всего {places}. Каждая строка опор добавляет "
        "жёсткость и несёт нагрузку, поэтому уберите строки, вписанные дважды.",
        "Several mounts stand at one point: there are only {places} different places. Each row of mounts adds "
        "stiffness and carries load, so remove any row that is typed twice.",
    ),
    about="mounts.x",
)


@dataclass(frozen=True, eq=False)
class Places(Rule):
    """Gives `key` the number of different points among the rows. `columns` hold the coordinates."""

    key: str
    columns: Sequence[str]

    def bind(self, scope: Scope) -> list[Producer]:
        def count(values: Values) -> Array:
            columns = [np.atleast_1d(values.get(key, np.nan)) for key in self.columns]
            points = np.round(np.broadcast_arrays(*columns), 9)
            in_order = np.take_along_axis(points, np.lexsort(points)[np.newaxis], axis=-1)
            places = 1.0 + np.count_nonzero(np.diff(in_order, axis=-1).any(axis=0), axis=-1)
            return np.where(np.isnan(points).any(axis=(0, -1)), np.nan, places)[()]

        return [Producer(self, self.key, tuple(self.columns), count, continuity="rounded")]
