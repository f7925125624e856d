"""What the documents' methods share in setting the full solution beside their own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from calcsheet.model import Check, Default, Doubt, Formula, Note, Quantity, Rule, SideBySide, Text

from .. import doubts
from . import modes, rest
from .machine import Machine, all_of
from .matrices import Matrices

TITLE = Text("Полное решение", "The full solution")

_MARKS: tuple[tuple[Literal["ru", "en"], str], ...] = (("ru", "полн"), ("en", "full"))
_MODELS = {
    "document": Text("по документу", "the document's"),
    "full": Text("по документу и по полному решению", "the document's, and the full solution"),
}


def in_full(quantity: Quantity) -> Quantity:
    """A document's quantity as the full solution gives it."""
    spellings = []
    for lang, mark in _MARKS:
        symbol = quantity.symbol(lang)
        subscript = (
            f"{symbol.subscript.removesuffix('i')}{mark},#" if quantity.collection else f"{symbol.subscript},{mark}"
        )
        spellings.append(f"{symbol.base}_{{{subscript.lstrip(',')}}}")
    return Quantity(
        f"{quantity.key}_full",
        "|".join(spellings),
        quantity.unit_text,
        ru=f"{quantity.ru} (полное решение)",
        en=f"{quantity.en} (full solution)",
        range=quantity.range,
        shown=quantity.shown,
        better=quantity.better,
        load=quantity.load,
    )


def quantities(machine: Machine, own: Sequence[Quantity], twinned: Sequence[str]) -> Iterator[Quantity]:
    """`twinned` are the keys, among the method's `own`, that the full solution gives too."""
    yield Quantity(
        "model", "", ru="модель для проверки частот", en="model by which the frequencies are judged", options=_MODELS
    )
    yield from modes.quantities(machine)
    by_key = {quantity.key: quantity for quantity in own}
    yield from (in_full(by_key[key]) for key in twinned)


def preface(more: Text) -> Note:
    return Note(
        Text(
            "Этого раздела в документе нет: установка рассчитана по механике твёрдого тела, с шестью связанными "
            f"движениями, центробежными моментами инерции и силой тяжести. {more.ru}",
            "This section is not the document's: it follows the mechanics of a rigid body, with six coupled motions, "
            f"the products of inertia, and gravity. {more.en}",
        ),
        about="tipping",
    )


def standing(lift_off: str, optional_when: str = "", placed: str = "") -> Iterator[Check]:
    """Without `optional_when`, a case that the document can work is never asked for more.

    `placed` is a condition on the mounts' places, for a `lift_off` that could otherwise be judged without them.
    """
    for check in rest.checks(lift_off=lift_off, optional=not optional_when, placed=placed):
        if check.advisory:
            # It takes a place on the sheet only where it has something to say.
            yield replace(check, when=f"{check.when} and not {check.condition}", optional=True, status="added")
        else:
            yield replace(check, optional_when=optional_when, by_degree=False, status="added")


def frequencies(
    matrices: Matrices, forcing: str, limit: str, when: str, remedy: Text
) -> Iterator[Rule | Check | Doubt]:
    """The document set its `limit` for its own model, so it binds this one only if the case says so."""
    machine = matrices.machine
    yield Default(machine.rule_id("model"), "model", "document", status="added")
    yield from modes.products(machine)
    yield from modes.frequencies(matrices)
    yield Formula(
        machine.rule_id("f_max"),
        "f_max_full = max(modes.f)",
        text=Text("наибольшая из этих частот", "the highest of these frequencies"),
        status="added",
    )
    yield doubts.near_resonance("f_max_full", forcing)
    for model in _MODELS:
        # Where the document's own frequencies fail, the advice would only repeat that.
        is_advice = model == "document"
        yield Check(
            "frequencies-full",
            f"f_max_full <= {limit}",
            Text("Отстройка частот по полному решению", "Frequencies of the full solution clear of the forcing"),
            when=all_of(f'model == "{model}"', when, rest.STANDS, f"f_max <= {limit}" if is_advice else ""),
            advisory=is_advice,
            doubt=False,
            optional=True,
            inapplicable=Text(
                "у частот нет предела, или установка опрокидывается",
                "the frequencies have no limit, or the machine falls over",
            ),
            status="added",
            remedy=remedy,
        )


def table(document: Text, frequencies: Sequence[str], keys: Sequence[str] = (), more: Sequence[str] = ()) -> SideBySide:
    """The document's six `frequencies` against the modes, and each of `keys` against its twin. `more` have none."""
    return SideBySide(
        Text("Документ и полное решение", "The document beside the full solution"),
        models=(document, TITLE),
        pairs={key: f"{key}_full" for key in keys},
        ranked=frequencies,
        column="modes.f",
        names="modes.motion",
        second_only=("tipping", *more),
    )
