"""Makes random designs that an engineer would call sound, for every method.

Each follows rules of thumb that are written here, and takes no threshold from the product. Some still fail a
document's own check, which is no fault.
"""

import math

G = 9.81
SPEEDS = (730, 960, 1450, 2900)


def spread(rng, low, high):
    """A number whose logarithm is uniform."""
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def typed(unit, **numbers):
    return {key: f"{number:.6g} {unit}" for key, number in numbers.items()}


def stiffness_for(mass, frequency):
    return mass * (2 * math.pi * frequency) ** 2


def eccentricity(rng, speed):
    """In metres, for a balance grade of 2.5 to 16 mm/s."""
    return spread(rng, 2.5e-3, 16e-3) / (speed * math.pi / 30)


class Machine:
    """A frame or a slab with one to three machines on it, in metres and kilograms. Its long side lies along X."""

    def __init__(self, rng, length):
        self.length, self.width = length, length * rng.uniform(0.5, 0.9)
        depth = length * rng.uniform(0.06, 0.14)
        density = rng.choice([rng.uniform(400, 1200), 2400])
        frame = {"a": length, "b": self.width, "c": depth}
        self.parts = [("box", density * math.prod(frame.values()), (0, 0, depth / 2), frame)]
        count = rng.randint(1, 3)
        for place in range(count):
            radius, long = self.width * rng.uniform(0.15, 0.35), length / count * rng.uniform(0.5, 0.9)
            at = (length * ((place + 0.5) / count - 0.5), self.width * rng.uniform(-0.05, 0.05), depth + radius)
            # From the casing of a fan to a solid motor.
            mass = spread(rng, 60, 3000) * math.pi * radius**2 * long
            shape = rng.choice(["cylinder", "cylinder", "box", "point"])
            sizes = {"cylinder": {"r": radius, "length": long}, "box": {"a": long, "b": 2 * radius, "c": 2 * radius}}
            self.parts.append((shape, mass, at, sizes.get(shape, {})))
        self.mass = sum(mass for _, mass, _, _ in self.parts)
        self.centre = [sum(mass * at[axis] for _, mass, at, _ in self.parts) / self.mass for axis in range(3)]
        self.rotor_mass = self.parts[1][1] * rng.uniform(0.15, 0.35)
        self.rotor_place = typed("m", **dict(zip("xyz", self.parts[1][2], strict=True)))
        # The farthest that mounts may stand from the centre of mass, on both sides, and be under the frame.
        self.reach = (length / 2 - abs(self.centre[0]), self.width / 2 - abs(self.centre[1]))

    def rows(self, mass_key):
        return [
            {"shape": shape, **typed("kg", **{mass_key: mass}), **typed("m", x=x, y=y, z=z, **sizes)}
            | ({"axis": "x"} if shape == "cylinder" else {})
            for shape, mass, (x, y, z), sizes in self.parts
        ]


def single_mass(rng):
    mass, speed, count = spread(rng, 2, 50_000), spread(rng, 400, 12_000), rng.choice([3, 4, 6, 8])
    natural = max(speed / 60 / rng.uniform(2.5, 10), 1.5)
    unbalance = 0.2 * mass * eccentricity(rng, speed)
    given = typed("kg", M=mass) | typed("rpm", N=speed) | typed("N/m", k=stiffness_for(mass, natural) / count)
    given |= typed("kg*m", m_e=unbalance) | typed("m", X_allow=2 * unbalance / mass) | {"dL_req": "8 dB"}
    return {"given": given | {"n": count, "zeta": round(rng.uniform(0.005, 0.2), 3)}}


def rigid_body(rng):
    machine, speed = Machine(rng, spread(rng, 0.5, 6)), rng.choice(SPEEDS)
    # Under the frame, or on brackets of up to a tenth of its width.
    x, y = (reach * rng.uniform(0.75, 1) for reach in machine.reach)
    y += rng.choice([0, 0, 0.1 * machine.width])
    rows = rng.choice([(-1, 1), (-1, 0, 1), (-1, -0.3, 0.3, 1)])
    middle = [at + rng.uniform(-0.02, 0.02) * reach for at, reach in zip(machine.centre, machine.reach, strict=False)]
    mounts = [typed("m", x=middle[0] + row * x, y=middle[1] + side * y, z=0) for row in rows for side in (-1, 1)]
    share = machine.mass / len(mounts)
    vertical = stiffness_for(share, max(speed / 60 / rng.uniform(4, 8), 2.5))
    sideways, creep = vertical * rng.uniform(0.15, 1.3), rng.choice([1, 1.3, 1.8])
    given = typed("N/m", k_x=sideways, k_y=sideways, k_z=vertical, k_z_st=vertical / creep) | typed("rpm", N=speed)
    given |= typed("kg", P_nom=share * rng.uniform(1.15, 2)) | typed("m", travel=2 * share * G * creep / vertical)
    given |= typed("N*m", torque=machine.mass * G * y * rng.uniform(0.02, 0.2)) | {"loss_factor": 0.1}
    rotor = typed("kg", m=machine.rotor_mass) | typed("m", e=eccentricity(rng, speed)) | machine.rotor_place
    return {"given": given, "parts": machine.rows("m"), "mounts": mounts, "rotors": [rotor], "points": mounts[:2]}


def pump_unit(rng):
    machine, speed = Machine(rng, spread(rng, 1.5, 5)), rng.choice([1480, 2950])
    x, y = (reach * rng.uniform(0.8, 1) for reach in machine.reach)
    rows = rng.choice([(-1, -0.4, 0.4, 1), (-1, -0.6, -0.2, 0.2, 0.6, 1)])
    share, stages = machine.mass / (2 * len(rows)), rng.choice([1, 2])
    vertical = stages * stiffness_for(share, speed / 60 / rng.uniform(3.5, 6))
    dynamic = {"k_x": vertical * rng.uniform(0.3, 0.9), "k_y": vertical * rng.uniform(0.2, 0.9), "k_z": vertical}
    given = typed("N/m", **dynamic, **{f"{key}_st": value / 1.5 for key, value in dynamic.items()})
    given |= typed("rpm", f_0=speed) | typed("kW", power=machine.mass * rng.uniform(0.01, 0.06))
    given |= typed("m", misalignment=5e-5, mount_z=-machine.centre[2], travel_z=0.03, travel_xy=0.03)
    given |= typed("kg", P_nom=share * rng.uniform(1, 1.6)) | {"n_k": stages}
    rotor = typed("kg", m=machine.rotor_mass) | typed("m", e=eccentricity(rng, speed)) | machine.rotor_place
    return {
        "given": given,
        "parts": machine.rows("m"),
        "mounts": [typed("m", x=row * x, y=side * y) for row in rows for side in (-1, 1)],
        "rotors": [rotor | {"role": "motor"}, rotor | typed("kg", m=machine.rotor_mass / 2) | {"role": "pump"}],
    }


def _on_a_base(rng, speed, **more):
    machine = Machine(rng, spread(rng, 0.8, 3))
    given = {"equipment": rng.choice(["fan", "centrifugal-pump"]), "n": rng.choice([4, 4, 6, 8]), "f_z_cap": "20 Hz"}
    given |= {"speeds": [f"{speed} rpm", f"{max(speed, 1450)} rpm"]} | typed("kg", P_rot=machine.rotor_mass)
    # Pockets in the frame may raise the mounts towards the centre of mass.
    given |= typed("m", eps=eccentricity(rng, speed), h=machine.centre[2] * rng.uniform(0.4, 1))
    if rng.random() < 0.5:
        given |= typed(
            "m", b_x=machine.reach[0] * rng.uniform(0.55, 0.7), b_y=machine.reach[1] * rng.uniform(0.6, 0.75)
        )
    return {"given": given | more, "parts": machine.rows("P")}


def machine_springs(rng):
    return _on_a_base(rng, rng.choice(SPEEDS))


def machine_rubber(rng):
    stress = rng.uniform(1.5, 5)
    rubber = typed("kgf/cm^2", sigma=stress, E=stress * rng.uniform(8, 16)) | {"hardness": 40 if stress < 3 else 55}
    return _on_a_base(rng, rng.choice([2850, 2950]), **rubber)


def flexible_connector(rng):
    diameter, at_750 = rng.choice([(40, 90), (50, 130), (65, 200), (76, 270), (100, 440), (125, 570)])
    length, count = rng.uniform(700, 2000), rng.randint(1, 4)
    mounts = count * at_750 * 750 / length * spread(rng, 11, 60)
    given = typed("mm", d=diameter, l=length) | typed("kgf/cm^2", p=rng.uniform(1.5, 5)) | typed("kgf/cm", K_z=mounts)
    return {"given": given | {"count": count}}


def spring_design(rng):
    lines = [typed("Hz", f=f) | {"L": f"{rng.randint(98, 101)} dB"} for f in rng.sample([18, 20, 25, 30, 35, 40], 4)]
    given = typed("kg", M=spread(rng, 20, 200)) | {"n": rng.choice([4, 6]), "C": rng.randint(6, 10)}
    return {"given": given, "spectrum": lines}


def vibration_levels(rng):
    frequency = spread(rng, 8, 80)
    given = typed("Hz", f=frequency) | typed("m/s", V=spread(rng, 1e-4, 1e-3))
    return {"given": given | rng.choice([{}, typed("Hz", f_0=frequency / rng.uniform(2.5, 5))])}


def operator_platform(rng):
    frequency, people = rng.uniform(25, 63), rng.choice([80, 160])
    given = typed("Hz", f=frequency) | typed("m", A_z=spread(rng, 0.01, 0.04) / (2 * math.pi * frequency))
    given |= typed("kgf", Q_1=people * rng.uniform(2.2, 5), Q_2=people)
    return {"given": given | {"n": rng.choice([6, 8, 12]), "C": rng.randint(6, 9)}}


def isolation_rules(rng):
    speed, load, stiffness = spread(rng, 500, 3000), spread(rng, 500, 50_000), spread(rng, 100, 20_000)
    natural = max(speed / 60 / rng.uniform(4.2, 8), 1.6)
    given = typed("rpm", n=speed) | typed("Hz", f_z=natural, f_h=natural * rng.uniform(0.5, 1.2))
    given |= typed("N/mm", C=stiffness, C_links=stiffness * rng.uniform(0.01, 0.09)) | typed(
        "mm", dh=rng.uniform(11, 40)
    )
    given |= typed("N", P_min=load, P_max=load * rng.uniform(1.6, 2.5)) | typed("um", S=rng.uniform(5, 45), S_allow=50)
    return {"given": given | {"delta": round(rng.uniform(0.4, 0.8), 2)}}


def _roll(rng):
    diameter, speed, length = rng.uniform(0.3, 1.5), rng.uniform(200, 1500), rng.uniform(3, 10)
    given = typed("m", d=diameter) | typed("m/min", v=speed) | typed("kg", m=1200 * diameter**2 * length)
    given |= typed("rpm", n_cr=speed / (math.pi * diameter) / rng.uniform(0.2, 0.65))
    return given | {"rotor": rng.choice(["press-roll", "felt-roll", "wire-roll", "drying-cylinder"])}, length


def rotor_balance(rng):
    given, length = _roll(rng)
    return {"given": given | typed("m", l=length, l_1=0.1 * length, l_2=0.9 * length, l_c=0.48 * length)}


def rotor_loads(rng):
    return {"given": _roll(rng)[0] | {"count": rng.randint(1, 30)}}


_MAKERS = (
    *(single_mass, rigid_body, pump_unit, machine_springs, machine_rubber, flexible_connector),
    *(spring_design, vibration_levels, operator_platform, isolation_rules, rotor_balance, rotor_loads),
)


def sound_design(method, rng):
    """A case of that method, as `calcsheet.run` takes it."""
    (make,) = [maker for maker in _MAKERS if maker.__name__ == method.replace("-", "_")]
    return {"method": method, **make(rng)}
