"""What was typed on the page is neither changed nor lost."""

import http.client
import os
import socket
import subprocess
import sys
import time
from contextlib import suppress

import pytest
from support import FAN, example
from support.serving import PATIENCE, Server, encoded

from calcsheet.packs import find_method
from calcsheet.web.jobs.spelling import Spelling


def opened(server, content, name="case.toml"):
    return server.post("/page/open", name=name, content=encoded(content)).json


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("1200 mm", ["mm"]),
        ("1,2·10^3мм", ["мм"]),
        ("3/8 in", ["in"]),
        ("5 ft 6 in", ["ft"]),
        ('h = "1.2 m"', ["m"]),
        ("-5 m", ["m"]),
        ("120", None),
        ("60 kg", None),
        ("о,2 мм", None),
    ],
)
def test_the_server_tells_the_unit_of_a_value_that_it_can_read(server, text, units):
    work = opened(server, FAN.read_bytes())
    work["draft"]["tables"]["given"] |= {"h": text, "speeds": "400; 960 1/min"}
    work["draft"]["rows"]["parts"][1]["r"] = text.replace("h =", "r =")
    read = server.post("/page/view", **work).json["unitsRead"]
    assert [read.get(name, {}).get("units") for name in ("h", "parts.2.r")] == [units, units]
    assert read["speeds"] == {"text": "400; 960 1/min", "units": ["", "1/min"]}


@pytest.mark.parametrize(
    ("name", "key", "text", "kept", "unit"),
    [
        ("platform", "A_z", "о,2", ["мм"], "мм"),
        ("platform", "A_z", "о,2", [], "см"),
        ("platform", "f", "5 кг", ["об/мин"], "об/мин"),
        ("single-mass", "k", "б0", ["Н/мм"], "Н/мм"),
        ("fan", "speeds", "400; x", ["", "Гц"], "Гц"),
        ("fan", "speeds", "x; 16 Гц", ["", "Гц"], "об/мин"),
    ],
)
def test_a_message_asks_for_the_unit_that_its_field_takes(server, name, key, text, kept, unit):
    work = opened(server, example(name).read_bytes())
    work["draft"]["tables"]["given"][key] = text
    (problem,) = server.post("/page/view?lang=ru", **work, units={key: kept}).json["problems"]
    assert problem["message"].endswith(f"Напишите число в {unit}.")


@pytest.mark.parametrize(("text", "is_solved"), [("26", True), ("-500", False)])
def test_the_target_of_an_opened_case_is_told(server, text, is_solved):
    work = opened(server, FAN.read_bytes())
    work["draft"]["tables"]["given"]["dL"] = text
    work["draft"]["find"] = ["K_z"]
    view = server.post("/page/view", **opened(server, server.post("/page/case", **work).content)).json
    assert (view["targets"], "sheet" in view) == (["dL"], is_solved)


def test_what_was_set_aside_is_saved_until_it_comes_back(server):
    work = opened(server, FAN.read_bytes())
    aside = {"givenAside": {"n": "6"}, "adoptAside": {"f_z_allow": "2,2 Гц"}}
    work["draft"]["tables"] |= aside
    again = opened(server, server.post("/page/case", **work).content)
    assert again["draft"] == work["draft"]
    again["draft"]["tables"] |= {"givenAside": {}, "adoptAside": {}}
    assert server.post("/page/case", **again).content == FAN.read_bytes()


def test_work_that_was_kept_before_there_were_answers_is_whole(server):
    work = opened(server, FAN.read_bytes())
    tables = {part: work["draft"]["tables"][part] for part in ("sheet", "given", "adopt", "claimed")}
    kept = {"original": work["original"], "files": {}, "draft": {**work["draft"], "tables": tables}}
    assert server.post("/page/view", **kept).json["verdict"]["tone"] == "passed"
    assert server.post("/page/case", **kept).content == FAN.read_bytes()


@pytest.mark.skipif(os.name != "posix", reason="the streams are closed by a shell")
def test_it_serves_with_no_standard_streams(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    serve = [sys.executable, "-m", "calcsheet", "serve", "--no-browser", "--port", str(port)]
    command = ["sh", "-c", 'exec "$@" <&- >&- 2>&-', "sh", *serve]
    with subprocess.Popen(command, env={**os.environ, "CALCSHEET_WORK": str(tmp_path)}) as process:
        try:
            answer, deadline = None, time.monotonic() + PATIENCE
            while answer is None and process.poll() is None and time.monotonic() < deadline:
                time.sleep(0.1)
                with suppress(OSError, http.client.HTTPException):
                    answer = Server(f"http://127.0.0.1:{port}").request("GET", "/api/methods")
        finally:
            process.terminate()
    assert answer and answer.json["methods"]


def test_a_ratio_does_not_keep_per_cent_for_the_next_bare_number(server):
    content = 'method = "single-mass"\n[given]\nzeta = "20 %"\nk = "60 N/mm"\n'
    assert list(opened(server, content)["unitsRead"]) == ["k"]


@pytest.mark.parametrize(("page", "value"), [("en", "1,200 kg"), ("ru", "1,200 кг")])
def test_a_comma_typed_on_the_english_page_may_part_thousands(page, value):
    assert Spelling(find_method("single-mass"), "ru", page).stored("given", "M", "1,200") == value
