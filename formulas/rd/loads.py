"""The forces and moments that shake the unit: section 3."""

from calcsheet.model import ANY, NON_NEGATIVE, Collection, Doubt, Formula, Note, Quantity, Refusal, Section, Text

from ..rigid.machine import by_axis
from .body import distances

ROTORS = Collection("rotors", ru="вращающиеся элементы", en="rotating parts")

_ROLES = {
    "motor": Text("двигатель", "motor"),
    "pump": Text("насос", "pump"),
    "coupling": Text("муфта", "coupling"),
    "other": Text("иной", "other"),
}
_COUPLING = 'rotors.role == "coupling"'

QUANTITIES = (
    Quantity("f_0", "f_0", "Hz", ru="частота вращения роторов", en="rotation frequency of the rotors"),
    Quantity("speed", "n_{об}|n_{rot}", "rpm", ru="число оборотов роторов", en="speed of the rotors"),
    Quantity("omega", "ω_0", "rad/s", ru="угловая частота вращения", en="angular frequency of rotation"),
    Quantity("power", "N", "kW", ru="мощность электродвигателя", en="power of the motor"),
    Quantity(
        "misalignment",
        "e_{нс}|e_{mis}",
        "m",
        ru="допустимая радиальная несоосность валов",
        en="allowed radial misalignment of the shafts",
        shown="um",
        range=NON_NEGATIVE,
    ),
    Quantity("rotors.role", "", ru="вид ротора", en="kind of rotor", options=_ROLES),
    Quantity("rotors.m", "m_{р,#}|m_{r,#}", "kg", ru="масса ротора", en="mass of the rotor"),
    Quantity(
        "rotors.e",
        "e_#",
        "m",
        ru="эксцентриситет ротора с учётом биения в подшипниках",
        en="eccentricity of the rotor, with the runout in its bearings",
        shown="um",
        range=NON_NEGATIVE,
    ),
    *by_axis(
        "rotors.@", "@_{р,#}|@_{r,#}", "m", "координата ротора по оси @ чертежа", "position along the drawing's @", ANY
    ),
    *(
        Quantity(
            f"e_{role}",
            symbol,
            "m",
            ru=f"эксцентриситет ротора {ru}",
            en=f"eccentricity of the {role}'s rotor",
            range=NON_NEGATIVE,
            shown="um",
        )
        for role, symbol, ru in (("motor", "e_{дв}|e_{mot}", "двигателя"), ("pump", "e_{н}|e_{pump}", "насоса"))
    ),
    Quantity(
        "rotors.e_total",
        "e_{Σ,#}",
        "m",
        ru="расчётный эксцентриситет муфты",
        en="design eccentricity of the coupling",
        shown="um",
        range=NON_NEGATIVE,
    ),
    Quantity("rotors.P", "P_#", "N", ru="амплитуда силы ротора", en="force of the rotor", range=NON_NEGATIVE),
    Quantity(
        "P_z",
        "P_z",
        "N",
        ru="амплитуда суммарной динамической силы",
        en="amplitude of the total dynamic force",
        range=NON_NEGATIVE,
    ),
    *by_axis(
        "rotors.d@",
        "Δ@_{р,#}|Δ@_{r,#}",
        "m",
        "смещение ротора от центра масс по оси @",
        "the rotor's offset from the centre of mass along @",
        ANY,
    ),
    *by_axis(
        "rotors.rho_@",
        "ρ_{@р,#}|ρ_{@r,#}",
        "m",
        "расстояние от ротора до центральной оси @",
        "distance from the rotor to the central axis @",
        NON_NEGATIVE,
    ),
    *by_axis(
        "M_@", "M_@", "N*m", "амплитуда возбуждающего момента вокруг оси @", "exciting moment about @", NON_NEGATIVE
    ),
    Quantity("M_start", "M_{пуск}|M_{start}", "N*m", ru="пусковой момент", en="starting moment", eases="lower"),
    Quantity("M_fault", "M_{ав}|M_{fault}", "N*m", ru="аварийный момент", en="fault moment", eases="lower"),
)

LOADS = Section(
    Text("Возбуждающие силы и моменты", "Exciting forces and moments"),
    (
        Formula("rd.speed", "speed = 60[s/min] * f_0", when="given(speed)", clause="3.1"),
        Refusal(
            "sum(rotors.m) > M",
            Text(
                "роторы вместе тяжелее всего агрегата ({M}), в который они входят. Проверьте массы и их единицы.",
                "together the rotors outweigh the whole unit ({M}), which includes them. Check the masses and their "
                "units.",
            ),
            key="rotors.m",
        ),
        Formula("rd.17", "omega = 2 * pi * f_0", clause="3.1"),
        *(
            Formula(f"rd.e_{role}", f'e_{role} = sum(rotors.e, where=rotors.role == "{role}")', clause="3.1.2")
            for role in ("motor", "pump")
        ),
        Formula(
            "rd.e_total",
            "rotors.e_total = rotors.e + e_motor + e_pump + misalignment",
            when=_COUPLING,
            clause="3.1.2",
        ),
        Formula("rd.16.coupling", "rotors.P = rotors.m * rotors.e_total * omega**2", when=_COUPLING, clause="3.1"),
        Formula("rd.16", "rotors.P = rotors.m * rotors.e * omega**2", clause="3.1"),
        Formula("rd.18", "P_z = sum(rotors.P)", clause="3.2"),
        Note(
            Text(
                "Силы роторов сложены в одной фазе, что даёт худший случай; по оси Y сила такая же. "
                "Массы роторов входят в массы элементов и второй раз не учитываются.",
                "The rotors' forces are added in phase, which is the worst case; the force along Y is the same. "
                "The rotors' masses belong to the parts, and are not counted again.",
            ),
            about="rotors.P",
        ),
        *distances("rotors", ".rotor", "3.3"),
        *(
            Formula(f"rd.{number}", f"M_{u} = sum(rotors.P * rotors.rho_{u})", clause="3.3")
            for number, u in enumerate("xyz", 19)
        ),
        Doubt(
            "power-small",
            "power < 0.3[W/kg] * M",
            Text(
                "Двигатель мощностью {power} слишком мал для агрегата массой {M}: меньше 0,3 Вт на килограмм (порог "
                "Calcsheet). Проверьте единицу мощности: от неё зависят моменты при пуске и аварии.",
                "A motor of {power} is too small for a unit of {M}: under 0.3 W for each kilogram (Calcsheet's own "
                "threshold). Check the unit of the power: the moments at a start and at a fault depend on it.",
            ),
            about="power",
        ),
        Formula("rd.22", "M_start = 637.65[N*m*Hz/kW] * power / f_0", role="recommendation", clause="3.4"),
        Formula(
            "rd.23",
            "M_fault = 78.5[N*m/kW] * power",
            role="recommendation",
            clause="3.5",
            text=Text(
                "аварийный момент: заклинивание насоса или короткое замыкание в двигателе",
                "fault moment: a seized pump, or a short circuit in the motor",
            ),
        ),
    ),
)
