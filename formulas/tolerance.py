"""Real isolators are never at their nominal rate: the section that judges a design over a tolerance."""

from collections.abc import Mapping

from calcsheet.model import Check, Quantity, Range, Refusal, Section, Text, Tolerance

QUANTITIES = (
    Quantity(
        "stiffness_tolerance",
        "δ_k",
        "%",
        ru="допуск на жёсткость виброизоляторов, ±",
        en="tolerance on the stiffness of the isolators, ±",
        range=Range(0, 90),
        usual=Range(1, 50),
    ),
    Quantity(
        "tolerance_failures",
        "n_δ",
        ru="число нарушений в пределах допуска",
        en="number of failures within the tolerance",
        range=Range(0, whole=True),
    ),
)


def section(source: str, scaled: Mapping[str, float], when: str = "given(stiffness_tolerance)") -> Section:
    """`scaled` has each key that follows the isolators' stiffness, with its power."""
    return Section(
        Text("Допуск на жёсткость", "Tolerance on the stiffness"),
        (
            Refusal(
                "given(tolerance_failures)",
                Text(
                    'Величина tolerance_failures только вычисляется: задайте допуск, stiffness_tolerance = "10 %".',
                    'tolerance_failures is only ever computed: give the tolerance, stiffness_tolerance = "10 %".',
                    page=Text(
                        "Эта величина только вычисляется: задайте допуск $stiffness_tolerance$.",
                        "This is only ever computed: give the tolerance $stiffness_tolerance$.",
                    ),
                ),
            ),
            Tolerance(
                f"{source}.tolerance",
                "tolerance_failures",
                "stiffness_tolerance",
                scaled,
                when=when,
                status="added",
                note=Text(
                    "Расчёт повторён при жёсткости всех виброизоляторов, меньшей и большей на {stiffness_tolerance}. "
                    "Между этими границами ищется резонанс. Разброс жёсткости между опорами не учитывается.",
                    "The calculation is repeated with all the isolators softer, and then stiffer, by "
                    "{stiffness_tolerance}. A resonance between these ends is sought too. "
                    "A spread between the mounts is not covered.",
                ),
            ),
            Check(
                "tolerance",
                "tolerance_failures == 0",
                Text("Условия в пределах допуска на жёсткость", "Checks over the stiffness tolerance"),
                when=when,
                optional=True,
                inapplicable=Text("жёсткость принята номинальной", "the stiffness is taken as nominal"),
                in_words=Text(
                    "нарушений при ±{stiffness_tolerance}: {tolerance_failures}",
                    "failures at ±{stiffness_tolerance}: {tolerance_failures}",
                ),
                remedy=Text(
                    "Возьмите виброизоляторы с большим запасом или с более узким допуском.",
                    "Take isolators with more margin, or with a closer tolerance.",
                ),
            ),
        ),
    )
