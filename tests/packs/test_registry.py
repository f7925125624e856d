"""Every numbered formula of the five documents is in the registry, with its true status."""

import pytest
from support import cli

NUMBERED = {"niisf": 30, "nnstu": 19, "platform": 13, "gost.app2": 5, "gost.app3": 4, "rd": 71}


@pytest.fixture(scope="module")
def statuses():
    found = {}
    for formula in cli("list", "formulas", "--json").json["formulas"]:
        parts = formula["id"].split(".")
        for length in range(2, len(parts) + 1):
            found.setdefault(".".join(parts[:length]), set()).add(formula["status"])
    return found


def test_all_142_numbered_formulas_are_listed(statuses):
    wanted = [f"{source}.{number + 1}" for source, count in NUMBERED.items() for number in range(count)]
    assert (len(wanted), [name for name in wanted if name not in statuses]) == (142, [])


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("gost.app2.1", "corrected"),
        ("rd.67", "reconstructed"),
        ("rd.68", "reconstructed"),
        ("rd.69", "reconstructed"),
        ("rd.70", "substitute"),
        ("niisf.13", "as-printed"),
    ],
)
def test_status(statuses, name, status):
    assert statuses[name] == {status}
