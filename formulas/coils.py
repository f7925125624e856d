"""What the two methods that wind a spring from wire have in common, and neither guide prints."""

from calcsheet.model import Caution, Check, Doubt, Formula, Quantity, Range, Refusal, Text

INDEX = Range(1, low_included=False)
"""At an index of 1 the wire fills the coil."""

QUANTITIES = (
    Quantity("C", "C", ru="индекс пружины", en="spring index", range=INDEX),
    Quantity(
        "k",
        "k",
        ru="коэффициент, учитывающий кривизну витка",
        en="stress factor for the coil's curvature",
        range=Range(1),
        eases="lower",
    ),
    Quantity("i_1_calc", "i_{1 расч}|i_{1,calc}", ru="расчётное число рабочих витков", en="required working coils"),
    Quantity("i_1", "i_1", ru="число рабочих витков", en="working coils"),
    Quantity("i_2", "i_2", ru="число нерабочих витков", en="inactive coils", range=Range(0.5)),
    Quantity(
        "f_0_act",
        "f_{0 ф}|f_{0,act}",
        "Hz",
        ru="фактическая собственная частота",
        en="natural frequency as built",
        better="lower",
    ),
)

WORKING_COILS = range(1, 21)
"""Even wound solid at an index of 10, more coils than these stand too tall to be stable."""
LEAST_STEEL = Text("наименьший расход стали", "the least steel")
PREFERRED = ("stiffness", "coils")
STALE_FACTOR = (
    "given(k) and not given(C)",
    # No doubt: an option for which the factor is too low draws its own, `stress-factor`.
    Caution(
        "design-caveat",
        "Коэффициент k задан, а индекс C подбирается: одно значение k применено ко всем индексам, и напряжение "
        "может быть занижено. Освободите и его: --set k=",
        "k is given while the index C is searched, so one k serves every index and the stress may be understated. "
        "Release it too, for Wahl's factor: --set k=",
        doubt=False,
        page=Text(
            "Коэффициент k задан, а индекс C подбирается, и напряжение может быть занижено. Очистите поле k.",
            "k is given while the index C is searched, so the stress may be understated. Clear the field k.",
        ),
    ),
)


def _wahl(index: str) -> str:
    return f"(4 * {index} - 1) / (4 * {index} - 4) + 0.615 / {index}"


def wahl_factor(rule_id: str, key: str, index: str, note: Text, *, clause: str, when: str = "") -> Formula:
    return Formula(
        rule_id,
        f"{key} = {_wahl(index)}",
        role="recommendation",
        clause=clause,
        when=when,
        status="substitute",
        note=note,
    )


def soft_enough(actual: str, required: str, *, when: str, advisory: bool) -> Check:
    """For a case that states its own target, which a spring of given sizes may miss."""
    text = Text("Жёсткость пружины не выше требуемой", "Spring no stiffer than required")
    return Check(
        "stiffness",
        f"{actual} <= {required}",
        text,
        when=when,
        advisory=advisory,
        doubt=False,
        status="added",
        inapplicable=Text(
            "пружины оцениваются по уровням вибрации", "the springs are judged by the levels of vibration"
        ),
    )


def pitch_under_wire(wire: str) -> Refusal:
    return Refusal(
        f"given(h) and h < {wire}",
        Text(
            f"шаг витка {{h}} меньше диаметра прутка {{{wire}}}: такую пружину не навить. Шаг h измеряют между осями "
            "соседних витков, это не зазор.",
            f"the pitch, {{h}}, is under the wire's diameter, {{{wire}}}: no such spring can be wound. The pitch h "
            "runs from centre to centre of the coils, and is not the gap.",
        ),
        key="h",
    )


def premises(wire: str, deflection: str) -> tuple[Check, ...]:
    """What the guides' formulas take for granted, on the keys under which a method knows these two."""
    return (
        Check(
            "coil-gap",
            f"{deflection} <= i_1 * (h - {wire})",
            Text("Зазор между витками под нагрузкой", "Gap between the coils under load"),
            status="added",
            note=Text(
                "В источнике этого условия нет: осадка пружины не должна выбирать зазоры между рабочими витками.",
                "The source has no such condition: the deflection should not use up the gaps between working coils.",
            ),
            remedy=Text(
                "Витки сомкнутся, и пружина перестанет изолировать: увеличьте шаг $h$ или индекс пружины.",
                "The coils will close up, and the spring will not isolate: raise the pitch $h$ or the index.",
            ),
        ),
        Check(
            "standing",
            "n >= 3",
            Text("Число пружин, на которых можно стоять", "Enough springs to stand on"),
            optional=True,
            status="added",
            remedy=Text(
                "На одной или двух пружинах груз опрокинется: нужно не менее трёх.",
                "On one or two springs the load falls over: it takes at least three.",
            ),
        ),
    )


def advice(index: str, *, clause: str, fixed_k: str = "given(k)") -> tuple[Check | Doubt, ...]:
    """The advisory checks of a spring as built, whose index a method knows as `index`.

    `fixed_k` tells when the stress takes a factor that may belong to another index.
    """
    # A chart is read to about 3 %, so only a factor further below Wahl's is remarked on.
    plausible = f"k >= 0.97 * ({_wahl(index)})"
    return (
        Check(
            "index",
            f"4 <= {index} <= 10",
            Text("Индекс пружины", "Spring index"),
            advisory=True,
            doubt=False,
            clause=clause,
        ),
        Check(
            "coils",
            "i_1 >= 3",
            Text("Число рабочих витков", "Number of working coils"),
            advisory=True,
            doubt=False,
            note=Text(
                "В источнике этого условия нет. При меньшем числе витков жёсткость заметно зависит от заделки торцов.",
                "The source has no such condition. With fewer coils the stiffness depends markedly on the ends.",
            ),
            status="added",
        ),
        Check(
            "stress-factor",
            plausible,
            Text("Коэффициент кривизны витка", "Stress factor"),
            when=f"{fixed_k} and not ({plausible})",
            advisory=True,
            doubt=True,
            remedy=Text(
                "Коэффициент $k$ меньше, чем даёт формула Валя для этого индекса: напряжение занижено. "
                "Уберите $k$ из данных, и он найдётся по индексу.",
                "$k$ is below Wahl's factor for this index, so the stress is understated. Leave $k$ out, and it "
                "follows from the index.",
            ),
            status="added",
        ),
        Doubt(
            "index-extreme",
            f"not (3 <= {index} <= 20)",
            Text(
                "Индекс пружины меньше 3 или больше 20 (порог Calcsheet): такую пружину трудно навить, и формулы "
                "для неё неточны. Проверьте диаметры пружины и прутка.",
                "The spring's index is under 3 or over 20 (Calcsheet's own threshold): such a spring can hardly be "
                "wound, and the formulas fit it badly. Check the diameters of the coil and of the wire.",
            ),
            about="D",
        ),
    )
