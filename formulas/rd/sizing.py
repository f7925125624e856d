"""How many mounts there are, and both ways of finding what to ask of one: clauses 10.2.3.3 and 10.5."""

from pathlib import Path

from calcsheet.model import (
    ANY,
    COUNT,
    Check,
    Collection,
    Default,
    Formula,
    Grid,
    Lookup,
    Quantity,
    Refusal,
    Section,
    Stop,
    Table,
    Text,
)

from ..places import PLACES, REPEATED_MOUNTS, Places
from . import drawings

MOUNTS = Collection("mounts", ru="опоры", en="mounts")

_SUPPORTS = Table(
    "rd.supports",
    Path(__file__).parent / "supports.csv",
    label=Text("по мощности", "by power"),
    title=Text("Наименьшее число опор", "Least number of supports"),
)
_STAGES = {
    "check": Text("поверочный расчёт", "check of the chosen mounts"),
    "sizing": Text("подбор виброизоляторов", "sizing of the mounts"),
}

QUANTITIES = (
    Quantity("stage", "", ru="вид расчёта", en="kind of calculation", options=_STAGES),
    *(
        quantity
        for u, axis in zip("xy", "XY", strict=True)
        for quantity in (
            Quantity(
                f"mount_{u}",
                f"{axis}_#",
                "m",
                ru=f"ряды опор по оси {axis} от центра масс",
                en=f"rows of mounts along {axis}, from the centre of mass",
                range=ANY,
                many=True,
            ),
            Quantity(
                f"mounts.{u}",
                f"{u}_{{оп,#}}|{u}_{{m,#}}",
                "m",
                ru=f"координата опоры по оси {axis} от центра масс",
                en=f"the mount's position along {axis}, from the centre of mass",
                range=ANY,
            ),
        )
    ),
    Quantity(
        "mount_z",
        "z_{оп}|z_m",
        "m",
        ru="уровень центров виброизоляторов от центра масс",
        en="level of the mounts' centres, from the centre of mass",
        range=ANY,
    ),
    Quantity("n", "n", ru="число опор", en="number of mounts", range=COUNT, eases="higher"),
    PLACES,
    Quantity(
        "n_table", "n_{РД}|n_{RD}", ru="наименьшее число опор по РД", en="the RD's least number of mounts", range=COUNT
    ),
    Quantity("n_min", "n_{min}", ru="наименьшее число опор", en="least number of mounts", range=COUNT),
    Quantity("n_k", "n_{к}|n_k", ru="число каскадов в опоре", en="stages in series in each mount", range=COUNT),
    Quantity("P_mount", "P_{оп}|P_m", "kg", ru="средняя нагрузка на опору", en="mean load on a mount", load=True),
    Quantity(
        "K_z_max",
        "K_{z max}|K_{z,max}",
        "N/m",
        ru="предельная динамическая жёсткость крепления по оси Z",
        en="limit for the dynamic stiffness of the mounting along Z",
    ),
    Quantity(
        "k_z_max",
        "k_{z max}|k_{z,max}",
        "N/m",
        ru="предельная динамическая жёсткость виброизолятора по оси Z",
        en="limit for the dynamic stiffness of one isolator along Z",
        shown="kN/m",
    ),
    Quantity("mu_req", "μ_{тр}|μ_{req}", ru="требуемый коэффициент эффективности", en="required efficiency factor"),
    Quantity(
        "f_z_req",
        "f_{z тр}|f_{z,req}",
        "Hz",
        ru="требуемая частота вертикальных колебаний",
        en="required vertical natural frequency",
    ),
    Quantity(
        "K_z_req",
        "K_{z тр}|K_{z,req}",
        "N/m",
        ru="требуемая динамическая жёсткость крепления по оси Z",
        en="required dynamic stiffness of the mounting along Z",
    ),
    Quantity(
        "k_z_req",
        "k_{z тр}|k_{z,req}",
        "N/m",
        ru="требуемая динамическая жёсткость виброизолятора по оси Z",
        en="required dynamic stiffness of one isolator along Z",
        shown="kN/m",
    ),
)

_STAGED = Text(
    "Каскады опоры работают последовательно: её жёсткость в $n_k$ раз меньше, чем у одного виброизолятора.",
    "The stages of a mount work in series, so it is $n_k$ times softer than one isolator.",
)

SUPPORTS = Section(
    Text("Число и размещение опор", "Number and layout of the mounts"),
    (
        Refusal(
            "given(mounts) and given(mount_x, mount_y)",
            Text(
                "Опоры заданы дважды: оставьте либо ряды mount_x и mount_y, либо записи [[mounts]].",
                "the mounts are placed twice: keep either the rows mount_x and mount_y, or [[mounts]].",
                page=Text(
                    "Опоры заданы дважды: оставьте либо ряды $mount_x$ и $mount_y$, либо таблицу опор.",
                    "the mounts are placed twice: keep either the rows $mount_x$ and $mount_y$, or the table.",
                ),
            ),
        ),
        Default("rd.stage", "stage", "check"),
        Default("rd.n_k", "n_k", "1"),
        Grid(
            "rd.grid",
            {"mounts.x": "mount_x", "mounts.y": "mount_y"},
            distinct=True,
            clause="4.3",
            text=Text(
                "координаты опор: по одной на каждом пересечении рядов", "the mounts, one wherever two rows cross"
            ),
        ),
        drawings.PLAN,
        Lookup("rd.n_min", _SUPPORTS, {"n_min": "n_min"}, where="power <= row.power_max", clause="10.2.3.3"),
        Lookup(
            "rd.n_table",
            _SUPPORTS,
            {"n_table": "n_min"},
            where="power <= row.power_max",
            when="given(n_min)",
            clause="10.2.3.3",
        ),
        Default("rd.n.least", "n", "n_min", when='stage == "sizing" and not given(mounts, mount_x)', clause="10.5.1"),
        Formula("rd.n", "n = count(mounts.x)", clause="4.3"),
        Places("rd.places", "places", ("mounts.x", "mounts.y"), when="given(mounts)", status="added"),
        REPEATED_MOUNTS,
        Check(
            "rows-distinct",
            "count(mounts.x) == count(mount_x) * count(mount_y)",
            Text("Каждый ряд опор указан один раз", "Each row of mounts is named once"),
            when="not given(mounts) and given(mount_x) and count(mounts.x) < count(mount_x) * count(mount_y)",
            advisory=True,
            doubt=True,
            optional=True,
            status="added",
            remedy=Text(
                "В $mount_x$ и $mount_y$ перечисляют ряды, а не опоры. Повторы учтены один раз, и опор вышло {n}.",
                "$mount_x$ and $mount_y$ list rows, not mounts. A repeated row counts once, which leaves {n} mounts.",
            ),
        ),
    ),
)

BY_FREQUENCY = Section(
    Text("Подбор виброизоляторов по отстройке", "Sizing by the frequency ratio"),
    (
        Formula(
            "rd.70",
            "K_z_max = M * (omega / 2.5)**2",
            clause="10.5.1",
            status="substitute",
            note=Text(
                "Взята жёсткость, при которой отношение частот равно 2,5 — нижней границе п. 10.6.",
                "This is the stiffness at which the frequency ratio is 2.5, the lower bound of clause 10.6.",
            ),
        ),
        Formula("rd.71.load", "P_mount = M / n", clause="10.5.1"),
        Formula("rd.71", "k_z_max = K_z_max * n_k / n", clause="10.5.1", note=_STAGED),
    ),
)

BY_EFFICIENCY = Section(
    Text("Подбор виброизоляторов по эффективности", "Sizing by the efficiency"),
    (
        Formula("rd.f_z_req", "f_z_req = f_0 / sqrt(mu_req + 1)", clause="10.5.2"),
        Formula("rd.K_z_req", "K_z_req = M * (2 * pi * f_z_req)**2", clause="10.5.2"),
        Formula("rd.71.req", "k_z_req = K_z_req * n_k / n", clause="10.5.2", note=_STAGED),
    ),
    when="given(mu_req, f_z_req, K_z_req, k_z_req)",
)

END_OF_SIZING = Section(
    Text("Выбор типоразмера", "Choice of a size"),
    (
        Stop(
            'stage == "sizing"',
            Text(
                "По найденным нагрузке и динамической жёсткости выбирают серийный виброизолятор, после чего нужен "
                "поверочный расчёт по всем критериям раздела 10.",
                "Choose a stock isolator by this load and dynamic stiffness, then make the check calculation "
                "by all the criteria of section 10.",
            ),
        ),
    ),
)
