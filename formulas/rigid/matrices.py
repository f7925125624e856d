"""The matrices of a rigid body on springs. The unknowns are three shifts and three small rotations."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from calcsheet.model import ANY, Matrix, Quantity, Text

from .assembly import SHIFT, TURN, Body, Element, mass_entries, stiffness_entries, symmetric
from .machine import OTHER_AXES, Machine, Mounting, Springs, Units, Vector, all_of, along, by_axis


def unknowns(units: Units) -> tuple[Quantity, ...]:
    return (
        *by_axis("q_@", "q_@", units.length, "смещение центра масс по оси @", "shift of the centre along @", ANY),
        *by_axis("q_r@", "θ_@", "rad", "поворот вокруг оси @", "rotation about @", ANY),
    )


def motion_of(place: Vector, shift: Vector | None = None, turn: Vector | None = None) -> Vector:
    """The displacement of a point: the shift, plus the rotation crossed with its place."""
    shift, turn = shift or along("q_@"), turn or along("q_r@")
    return {u: f"{shift[u]} + {turn[v]} * {place[w]} - {turn[w]} * {place[v]}" for u, (v, w) in OTHER_AXES.items()}


def _stiffness_units(units: Units) -> tuple[str, str, str]:
    return f"{units.force}/{units.length}", units.force, f"{units.force}*{units.length}"


def load(key: str, markup: str, text: Text, entries: dict[int, str], units: Units) -> Matrix:
    """Three forces and three moments about the centre of mass."""
    _, force, moment = _stiffness_units(units)
    return Matrix.column(key, markup, text, [entries.get(row, "0") for row in range(6)], [force] * 3 + [moment] * 3)


def forces_along(axis: str, force: str, place: Vector, units: Units) -> Matrix:
    """A column of forces, each at its place."""
    v, w = OTHER_AXES[axis]
    entries = {SHIFT[axis]: f"sum({force})", TURN[v]: f"sum({force} * {place[w]})"}
    entries[TURN[w]] = f"-sum({force} * {place[v]})"
    text = Text(
        f"силы роторов по оси {axis.upper()} и их моменты",
        f"the rotors' forces along {axis.upper()}, and their moments",
    )
    return load(f"Load_{axis}", f"Q_{axis}", text, entries, units)


def moment_about(axis: str, moment: str, units: Units) -> Matrix:
    text = Text(f"момент вокруг оси {axis.upper()}", f"the moment about {axis.upper()}")
    return load("Moment", "Q_{м}|Q_t", text, {TURN[axis]: moment}, units)


class Stiffness(NamedTuple):
    """The dynamic stiffness, of mounts alone or with links, in the cases for which `when` holds."""

    matrices: Sequence[Matrix]
    when: str

    @property
    def total(self) -> str:
        return " + ".join(matrix.key for matrix in self.matrices)

    def force(self, axis: str) -> str:
        """The elastic force on the floor along an axis."""
        row, terms = SHIFT[axis], []
        for column, unknown in enumerate([*along("q_@").values(), *along("q_r@").values()]):
            if self.matrices[0].rows[row][column] != "0":
                entries = " + ".join(matrix.entry(row, column).key for matrix in self.matrices)
                terms.append(f"({entries}) * {unknown}")
        return " + ".join(terms)


class Matrices:
    """Each is made once, so that the rules that name it share its working and its place on the sheet."""

    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.unknowns = unknowns(machine.units)

    @cached_property
    def mass(self) -> Matrix:
        machine, units = self.machine, self.machine.units
        entries = mass_entries([Body(machine.mass, machine.inertia)])
        text = Text("матрица масс", "the mass matrix")
        return symmetric("Mass", "[M]", text, entries, (units.mass, units.first_moment, units.inertia))

    @cached_property
    def weight(self) -> Matrix:
        text = Text("вес установки", "the machine's weight")
        return load("Weight", "Q_g", text, {SHIFT["z"]: f"-{self.machine.weight}"}, self.machine.units)

    @cached_property
    def gravity(self) -> Matrix:
        """A tilt carries the mounts' reactions sideways, by their depth below the centre of mass."""
        machine = self.machine
        level = machine.mountings[0].static.place["z"]
        moment = f"sum(mounts.P_st * {level})" if "." in level else f"{machine.weight} * {level}"
        text = Text("поправка к жёсткости на действие силы тяжести", "what gravity adds to the stiffness")
        entries = {(TURN[axis], TURN[axis]): moment for axis in "xy"}
        return symmetric("Gravity", "[K]_g", text, entries, _stiffness_units(machine.units))

    @cached_property
    def static(self) -> list[tuple[Matrix, Mounting]]:
        text = Text("матрица статической жёсткости опор", "the static stiffness matrix of the mounts")
        return [
            (self._springs("Static", "[K]_{ст}|[K]_{st}", text, each.static), each) for each in self.machine.mountings
        ]

    @cached_property
    def dynamic(self) -> list[Stiffness]:
        return list(self._dynamic())

    def _dynamic(self) -> Iterator[Stiffness]:
        machine, links = self.machine, None
        if machine.links:
            text = Text("матрица жёсткости связей", "the stiffness matrix of the links")
            links = self._springs("Links", "[K]_{св}|[K]_l", text, machine.links)
        text = Text("матрица динамической жёсткости опор", "the dynamic stiffness matrix of the mounts")
        for mounting in machine.mountings:
            mounts = self._springs("Mounts", "[K]", text, mounting.dynamic)
            if links:
                yield Stiffness([mounts, links], all_of(mounting.when, machine.links_when))
            yield Stiffness([mounts], all_of(mounting.when, f"not ({machine.links_when})" if links else ""))

    def _springs(self, key: str, markup: str, text: Text, springs: Springs) -> Matrix:
        return symmetric(key, markup, text, stiffness_entries([Element(springs)]), _stiffness_units(self.machine.units))
