"""The drawings of a pump unit."""

from calcsheet.model import Frequencies, MountPlan, Outline, Response, Spectrum, Text

from .. import outlines

PLAN = MountPlan(
    Text("Опоры агрегата в плане", "The unit's mounts in plan"),
    mounts=[("mounts.x", "mounts.y")],
    parts=outlines.PARTS,
    points=[Outline("points.x", "points.y")],
)
FREQUENCIES = Frequencies(
    Text("Собственные частоты и допустимая область", "Natural frequencies against the allowed band"),
    natural=("f_z", "f_phiz", "f_xoz_1", "f_xoz_2", "f_yoz_1", "f_yoz_2"),
    forcing="f_0",
    highest="0.7 * f_0",
    bands={"f_z": ("f_0 / 10", "f_0 / 2.5")},
)
EFFICIENCY = [
    Response(
        Text("Эффективность в зависимости от частотного отношения", "Efficiency against the frequency ratio"),
        formula="rd.mu",
        x="f_ratio",
        y="mu",
        resonance="1",
        when=when,
        at_least=least,
        at_most=most,
    )
    for when, least, most in (("given(mu_req)", "mu_req", ""), ("not given(mu_req)", "5", "100"))
]
NOISE = Spectrum(
    Text("Снижение структурного шума по полосам", "Reduction of structure-borne noise, band by band"),
    frequency="bands.f_c",
    levels=("bands.K_noise",),
    limit="bands.K_noise_req",
)
