"""The server is safe on a shared computer. Every request here goes to the server that the test has started."""

import asyncio
import json
import multiprocessing
import os
import select
from contextlib import closing

import pytest
from support import ROOT, case_data
from support.serving import encoded

from calcsheet.web.exchange import Job
from calcsheet.web.server import listen
from calcsheet.web.shelf import MOST_KEPT, Revision, Shelf
from calcsheet.web.workers import Workers

SKETCH = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>'


def test_it_listens_on_the_loopback_address():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Host", "other.invalid:{port}"),
        ("Host", "127.0.0.1.other.invalid:{port}"),
        ("Host", "127.0.0.1"),
        ("Origin", "http://other.invalid"),
        ("Origin", "http://127.0.0.1:{port}0"),
        ("Origin", "null"),
        ("Sec-Fetch-Site", "cross-site"),
        ("Sec-Fetch-Site", "same-site"),
    ],
)
def test_another_sites_request_is_refused(server, header, value):
    for method, path in [("GET", "/api/methods"), ("POST", "/api/run"), ("GET", "/kept")]:
        answer = server.request(method, path, None, {header: value.format(port=server.port)})
        assert (answer.status, answer.codes) == (403, ["foreign-request"])


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_the_pages_own_request_is_not(server, name):
    host = f"{name}:{server.port}"
    headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
    assert server.request("GET", "/api/methods", None, headers).status == 200


@pytest.mark.parametrize(
    ("method", "path", "megabytes"),
    [("POST", "/api/run", 5), ("POST", "/page/view", 50), ("POST", "/page/batch", 50), ("PUT", "/kept/a", 50)],
)
def test_a_body_past_its_limit_is_refused_unread(server, method, path, megabytes):
    # No body is ever sent, so an answer shows that none was waited for.
    headers = {"Content-Length": str(megabytes * 2**20 + 1), "Cookie": "calcsheet-owner=me"}
    answer = server.request(method, path, None, headers)
    assert (answer.status, answer.codes) == (413, ["request-too-large"])


def test_a_body_of_no_declared_length_is_read_only_to_the_limit(server):
    with closing(server.connect()) as connection:
        connection.putrequest("POST", "/api/run")
        connection.putheader("Transfer-Encoding", "chunked")
        connection.endheaders()
        size = 5 * 2**20 + 1
        connection.send(f"{size:x}\r\n".encode() + b" " * size + b"\r\n")
        assert connection.getresponse().status == 413


def test_the_limits_of_a_case_apply(server):
    answer = server.post("/api/run", case={**case_data("fan"), "parts": [{"P": "1 kgf"}] * 10_001})
    assert (answer.status, answer.codes) == (422, ["too-many-rows"])


@pytest.mark.parametrize(("table", "key"), [("sheet", "sketch"), ("given", "catalogue")])
def test_a_case_can_name_no_file_on_the_server(server, tmp_path, table, key):
    (tmp_path / "sketch.svg").write_text(SKETCH)
    (tmp_path / "catalogue.csv").write_bytes((ROOT / "examples" / "invented-springs.csv").read_bytes())
    case = case_data("fan-by-weight")
    case[table][key] = str(next(tmp_path.glob(f"{key}.*")))
    answer = server.post("/api/sheet.html", case=case)
    assert (answer.status, answer.codes) == (422, ["file-not-uploaded"])


def test_nor_can_a_row_of_a_table(server, tmp_path):
    (tmp_path / "mine.csv").write_bytes((ROOT / "examples" / "invented-springs.csv").read_bytes())
    work = server.post("/page/start", method="machine-springs", example=True).json
    table = encoded(f"name;catalogue\nfirst;{tmp_path / 'mine.csv'}\n")
    last = json.loads(server.post("/page/batch", **work, table=table, file="t.csv").content.splitlines()[-1])
    assert "problems" in last or last["verdicts"] == [None]


def test_only_the_pages_own_files_are_served(server):
    assert server.request("GET", "/static/main.js").headers["content-type"].startswith("text/javascript")
    assert server.request("GET", "/static/../app.py").status == 404


@pytest.mark.parametrize("path", ["/", "/api/methods", "/static/icon.svg", "/nothing"])
def test_every_answer_forbids_scripts_but_the_pages_own(server, path):
    policy = server.request("GET", path).headers["content-security-policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


def test_kept_work_is_its_owners_alone(server):
    mine, theirs = ({"Cookie": server.request("GET", "/kept").headers["set-cookie"].partition(";")[0]} for _ in "12")
    assert server.request("PUT", "/kept/fan?title=Fan", '{"a": 1}', mine).status == 204
    assert server.request("GET", "/kept/fan", None, mine).json == {"a": 1}
    assert server.request("GET", "/kept/fan", None, theirs).json is None
    assert server.request("GET", "/kept", None, theirs).json["recent"] == []
    assert server.request("GET", "/kept/fan").status == 403


def test_the_shelf_is_bounded_and_takes_no_path_from_a_name(tmp_path):
    shelf = Shelf(tmp_path / "shelf")
    for number in range(MOST_KEPT + 2):
        shelf.put("me", f"../{number}", "", b"{}", Revision())
    assert [path.name for path in tmp_path.iterdir()] == ["shelf"]
    assert len(list((tmp_path / "shelf").iterdir())) == MOST_KEPT


@pytest.mark.parametrize("typed", [3, MOST_KEPT, MOST_KEPT + 1])
def test_work_that_was_only_opened_never_pushes_typed_work_out(tmp_path, typed):
    shelf = Shelf(tmp_path)
    works = [(f"typed {number}", "tab:1") for number in range(typed)] + [(f"seen {number}", "") for number in range(40)]
    for age, (name, revision) in enumerate(works):
        shelf.put("me", name, "", b"{}", Revision(revision))
        # Files that are written at once may be stamped alike.
        os.utime(max(tmp_path.iterdir(), key=os.path.getmtime), (age, age))
    names = [each["id"] for each in shelf.listing("me")]
    assert sum(name.startswith("typed") for name in names) == min(typed, MOST_KEPT)
    assert names[0] == "seen 39" and len(names) == (MOST_KEPT if typed == 3 else MOST_KEPT + 1)


def slow_body():
    """Its sheet takes half a minute."""
    case = case_data("fan")
    case["parts"] = [{**case["parts"][0], "name": str(row), "P": "0.25 kgf", "x": f"{row} mm"} for row in range(10_000)]
    return json.dumps({"case": case}).encode()


def test_a_slow_request_does_not_block_another(server):
    with closing(server.connect()) as slow:
        slow.request("POST", "/api/sheet.tex", slow_body())
        assert server.post("/api/run", case=case_data("single-mass")).status == 200
        assert server.post("/api/run", case=case_data("single-mass")).status == 200
        answered, _, _ = select.select([slow.sock], [], [], 0)
        assert answered == []


def test_a_slow_job_is_stopped_at_its_deadline_and_the_next_is_done():
    async def scenario(workers):
        workers.start()
        [first] = multiprocessing.active_children()
        [late] = [answer async for answer in workers.answers(Job("sheet", "tex", "en", slow_body()), 0.5)]
        first.join(60)
        assert not first.is_alive()
        [prompt] = [answer async for answer in workers.answers(Job("methods", "", "en", b""), 120)]
        return late, prompt

    workers = Workers()
    try:
        late, prompt = asyncio.run(scenario(workers))
    finally:
        workers.stop()
    assert (late.status, json.loads(late.content)["problems"][0]["code"]) == (503, "too-slow")
    assert prompt.status == 200
