"""What reaches the block's base, as force and as noise: clause 7.1 and section 8."""

from pathlib import Path

from calcsheet.model import ANY, NON_NEGATIVE, Check, Collection, Formula, Quantity, Rows, Section, Table, Text

from . import drawings
from .motion import RESONANCE

BANDS = Collection("bands", ru="октавные полосы", en="octave bands")

_OCTAVES = Table(
    "rd.octaves",
    Path(__file__).parent / "octaves.csv",
    label=Text("стандартный ряд", "standard series"),
    title=Text("Октавные полосы", "Octave bands"),
)
_ISOLATING = "f_ratio > 1"

QUANTITIES = (
    Quantity(
        "P_kz",
        "P_{кz}|P_{kz}",
        "N",
        ru="амплитуда силы, передаваемой основанию",
        en="force transmitted to the base",
        range=NON_NEGATIVE,
        better="lower",
    ),
    Quantity(
        "P_kz_allow",
        "P_{кz доп}|P_{kz,allow}",
        "N",
        ru="допустимая динамическая нагрузка на основание",
        en="allowed dynamic load on the base",
    ),
    Quantity(
        "mu",
        "μ",
        ru="коэффициент эффективности виброизоляции",
        en="efficiency factor of the isolation",
        better="higher",
    ),
    Quantity("bands.f_min", "f_{н,#}|f_{low,#}", "Hz", ru="нижняя граница полосы", en="lower edge of the band"),
    Quantity("bands.f_max", "f_{в,#}|f_{high,#}", "Hz", ru="верхняя граница полосы", en="upper edge of the band"),
    Quantity("bands.f_c", "f_{c,#}", "Hz", ru="среднегеометрическая частота полосы", en="centre frequency of the band"),
    Quantity(
        "bands.K_noise",
        "K_{ш,#}|K_{n,#}",
        "dB",
        ru="снижение передачи структурного шума",
        en="reduction of structure-borne noise",
        range=ANY,
    ),
    Quantity(
        "bands.K_noise_req",
        "K_{ш тр,#}|K_{n,req,#}",
        "dB",
        ru="требуемое снижение шума",
        en="required reduction of noise",
        range=ANY,
    ),
)

FORCE = Section(
    Text("Передаваемая сила и эффективность", "Transmitted force and efficiency"),
    (
        Formula("rd.60", "P_kz = P_z / abs(f_ratio**2 - 1)", branch=_ISOLATING, clause="7.1", hint=RESONANCE),
        Formula("rd.61", "P_kz = S_z0 * K_z", clause="7.1"),
        # This form comes first because it also holds for perfectly balanced rotors.
        Formula("rd.mu", "mu = abs(f_ratio**2 - 1)", branch=_ISOLATING, clause="10.5.2", hint=RESONANCE),
        Formula("rd.65", "mu = P_z / P_kz", when="P_z > 0", clause="8.1"),
        *drawings.EFFICIENCY,
        Check(
            "efficiency-range",
            "5 <= mu <= 100",
            Text("Коэффициент эффективности", "Efficiency factor"),
            advisory=True,
            doubt=False,
            clause="10.1",
        ),
        Check(
            "efficiency",
            "mu >= mu_req",
            Text("Требуемая эффективность", "Required efficiency"),
            when="given(mu_req)",
            clause="10.5.2",
            inapplicable=Text(
                "требуемая эффективность $mu_req$ не назначена", "no required efficiency $mu_req$ is set"
            ),
        ),
        Check(
            "force",
            "P_kz <= P_kz_allow",
            Text("Динамическая нагрузка на основание", "Dynamic load on the base"),
            when="given(P_kz_allow)",
            clause="1.4",
            inapplicable=Text("допустимая нагрузка $P_kz_allow$ не назначена", "no allowed load $P_kz_allow$ is set"),
        ),
    ),
)

NOISE = Section(
    Text("Структурный шум", "Structure-borne noise"),
    (
        Rows("rd.bands", {"bands.f_c": "f_c"}, _OCTAVES, clause="8.2"),
        Formula(
            "rd.f_c",
            "bands.f_c = sqrt(bands.f_min * bands.f_max)",
            when="given(bands.f_min, bands.f_max)",
            role="recommendation",
            clause="8.2",
        ),
        Formula(
            "rd.66",
            "bands.K_noise = 20 * lg(bands.f_c**2 / f_z**2 - 1)",
            when="bands.f_c > f_z",
            clause="8.2",
            note=Text(
                "Оценка приближённая: волновые явления в виброизоляторах, ограничивающие снижение на высоких "
                "частотах, не учтены. Для полос ниже собственной частоты она не даётся.",
                "A rough estimate: wave effects in the isolators, which limit the reduction at high frequencies, are "
                "left out. There is none for a band below the natural frequency.",
            ),
        ),
        drawings.NOISE,
        Check(
            "noise",
            "bands.K_noise >= bands.K_noise_req",
            Text("Снижение структурного шума", "Reduction of structure-borne noise"),
            when="given(bands.K_noise_req)",
            clause="10.9",
            remedy=Text("Нужны дополнительные меры против шума.", "Further measures against noise are needed."),
            inapplicable=Text("требуемое снижение шума не назначено", "no required reduction of noise is set"),
        ),
    ),
)
