"""The server's answers, guards and limits, on a server that the tests start."""

import base64
import json
import os
import re
import signal
import sys
from pathlib import Path

import pytest

from lagergeo.web import limits
from tests.support import ROOT
from tests.web.serving import Server, command, differing, files_in, unpacked, until

pytestmark = pytest.mark.xdist_group("page")
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
LINE = {
    "shaft": "50",
    "length": "3 m",
    "speed": "200",
    "product": "plain",
    "bearing": [{"at": "0.2 m"}, {"at": "2.8 m", "set": {"centre_height": 80}}],
    "pulley": [
        {"at": "0.6 m", "diameter": "400", "power": "1 kW", "belt_direction": "90", "name": 'the "lathe"'},
        {"at": "2.4 m", "diameter": "500", "driving": "yes", "belt_direction": "up"},
    ],
}


def upload(text):
    return {"list": {"name": "../mill.csv", "data": base64.b64encode(text.encode()).decode()}}


@pytest.mark.parametrize(
    ("job", "words"),
    [
        ({"shaft": 50}, ["50"]),
        ({"format": 1, "load": "20 kN", "speed": None}, ["--load", "20 kN"]),
        (
            {
                "Welle": "1 15/16 in",
                "product": "auto",
                "set": {"Achshöhe": 60.5},
                "max": {"foot_length": 300},
            },
            ["1 15/16 in", "--product", "auto", "--set", "centre_height=60.5", "--max", "foot_length=300"],
        ),
        ({"shaft": 30, "load": "50 kN"}, ["30", "--load", "50 kN"]),
    ],
)
def test_size_answers_as_the_command_does(server, job, words):
    assert server.call("/api/size", job) == (200, command("size", *words, "--json").stdout.encode())


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("{", "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[50]", "no JSON object"),
        ('{"shaft": 50, "shaft": 60}', "given twice"),
        ('{"shaft": NaN}', "shaft 'nan'"),
        ('{"shaft": 50, "name": "\\ud800"}', "not valid JSON"),
        ('{"shaft": [50]}', "takes one value"),
        ('{"shaft": 50, "sped": 200}', "did you mean speed"),
        ('{"shaft": 5000}', "300"),
        ("{}", "give a shaft"),
    ],
    ids=lambda each: each[:30],
)
def test_bad_input_is_named(server, body, words):
    assert words in server.json("/api/size", body, 422)["error"]


def test_only_its_own_host_and_origin_are_answered(server):
    own = f"127.0.0.1:{server.port}"
    for headers in (
        {"Host": "mill.example"},
        {"Host": f"127.0.0.1.mill.example:{server.port}"},
        {"Origin": "http://mill.example"},
        {"Origin": "null"},
        {"Origin": f"http://127.0.0.1:{server.port + 1}"},
    ):
        assert (
            server.call("/", None, headers)[0] == server.call("/api/size", {"shaft": 50}, headers)[0] == 403
        )
    from_a_link = {"Sec-Fetch-Site": "cross-site"}
    assert [server.call(path, None, from_a_link)[0] for path in ("/", "/api/forms/en")] == [200, 403]
    for host in (own, f"localhost:{server.port}"):
        assert server.call("/api/size", {"shaft": 50}, {"Host": host, "Origin": f"http://{host}"})[0] == 200


@on_linux
def test_it_listens_on_this_computer_alone_and_loads_no_kernel(server):
    rows = [line.split() for line in Path("/proc/net/tcp").read_text().splitlines()[1:]]
    listening = [row[1] for row in rows if row[3] == "0A" and row[1].endswith(f":{server.port:04X}")]
    assert listening == [f"0100007F:{server.port:04X}"]
    server.json("/api/bearing/verdict", {"shaft": 50})
    server.json("/api/series/verdict", {"shafts": "50"})
    server.json("/api/line/verdict", LINE)
    assert "OCP" not in Path(f"/proc/{server.process.pid}/maps").read_text()


@pytest.mark.parametrize("key", ["frames", "template", "output", "Vorlage", "Anschlussmaße"])
def test_no_key_names_a_file(server, tmp_path, key):
    (path := tmp_path / "frames.csv").write_text("shaft,centre_height\n50,95\n")
    named = {key: str(path)}
    for address, body in (
        ("size", {"shaft": 50, **named}),
        ("size", {"shaft": 50, "set": named}),
        ("model", {"shaft": 50, **named}),
        ("sheets", {"shaft": 50, **named}),
        ("bearing/build", {"shaft": 50, **named}),
        ("series/build", {"shafts": "50", **named}),
        ("series/build", upload(f"shaft,{key}\n50,{path}\n")),
        ("line/build", LINE | named),
        ("line/file", LINE | {"bearing": [{"at": "0.2 m", **named}, {"at": "2.8 m"}]}),
    ):
        error = server.json(f"/api/{address}", body, 422)["error"]
        assert "names a file or folder" in error or "one output folder" in error
    assert os.listdir(tmp_path) == ["frames.csv"]


def test_no_shaft_names_a_file(server, tmp_path):
    (job := tmp_path / "job.toml").write_text("shaft = 50\n")
    (table := tmp_path / "shafts.csv").write_text("shaft\n50\n")
    for address, body in (
        ("size", {"shaft": str(job)}),
        ("series/build", {"shafts": str(table)}),
        ("series/build", {"shafts": [str(table)]}),
        ("series/build", {"list": str(table)}),
        ("series/build", upload(f"shaft\n{job}\n")),
        ("line/build", LINE | {"shaft": str(job)}),
    ):
        assert re.search("shaft|list needs", server.json(f"/api/{address}", body, 422)["error"])
    for path in ("/static/../app.py", "/static/..%2Fapp.py", "/api/zip/..", "/api/products/../sketch.json"):
        assert server.call(path)[0] == 404


def test_a_name_stays_one_folder_of_the_zip(server):
    files = server.built("bearing", {"shaft": 50, "name": "../../x", "only": "json"})
    assert {name.split("/")[0] for name in files} == {"%2E.%2F..%2Fx"}


def test_the_limits_hold(server):
    assert server.call("/api/size", " " * (limits.LARGEST_REQUEST + 1))[0] == 413
    assert "limit of 1 MB" in server.json("/api/series/build", upload("5" * 1_000_001), 422)["error"]
    many = {"shafts": "20..200", "step": "1"}
    assert "181 bearings are more" in server.json("/api/series/build", many, 422)["error"]
    job = {"shaft": 50, "only": "json"}
    zips = [server.reports("bearing", job)[-1]["zip"] for _ in range(limits.ZIPS_KEPT + 1)]
    assert [server.call(each)[0] for each in zips] == [404, 200, 200, 200]
    assert len(list(server.folder.rglob("*.zip"))) == limits.ZIPS_KEPT


def test_the_manual_states_the_limits():
    manual = (ROOT / "docs/page.md").read_text(encoding="utf-8")
    sizes = limits.LARGEST_REQUEST, limits.LARGEST_LIST, limits.LARGEST_FOLDER, limits.PREVIEWS_KEPT
    stated = [f"{each / 1e6:g} MB" for each in sizes]
    stated += [f"{each // 60} minutes" for each in (limits.ZIP_TIME, limits.WORKER_IDLE_TIME)]
    stated += [
        f"{limits.MOST_BEARINGS} bearings",
        f"{limits.MOST_WAITING} waiting",
        f"last {limits.ZIPS_KEPT}",
    ]
    stated += [f"{limits.CALCULATION_TIME} s", f"{limits.CALCULATIONS_AT_ONCE} at a time"]
    assert [each for each in stated if each not in manual] == []


def test_slow_calculations_fill_the_queue_and_are_dropped_with_their_requests(server):
    """Each of these would take minutes, so the last answer shows that they were ended."""
    slow = {"shafts": "50..149", "step": "1", "centre_height": "20"}
    places = limits.CALCULATIONS_AT_ONCE + limits.MOST_WAITING
    waiting = [server.send("/api/series/verdict", slow)]
    assert server.call("/api/size", {"shaft": 51})[0] == 200
    waiting += [server.send("/api/series/verdict", slow) for _ in range(places - 1)]
    assert server.call("/")[0] == 200
    assert "are waiting" in server.json("/api/size", {"shaft": 52}, 503)["error"]
    for each in waiting:
        each.close()
    until(lambda: server.call("/api/size", {"shaft": 52})[0] == 200, 20)


def test_the_job_files_say_what_was_typed(server, tmp_path):
    job = {"shaft": '1 15/16"', "name": "Mühle \\ 'A'", "centre_height": "3 1/2 in", "max_foot_length": "300"}
    (path := tmp_path / "job.toml").write_bytes(server.call("/api/bearing/file", job)[1])
    assert json.loads(command("size", path, "--json").stdout) == server.json("/api/size", job)

    line = LINE | {"only": "table"}
    (path := tmp_path / "line.toml").write_bytes(server.call("/api/line/file", line)[1])
    command("line", path, "-o", tmp_path)
    files = server.built("line", line)
    assert "line/line.json" in files and differing(files, files_in(tmp_path / "line")) == []


@pytest.mark.sweep
def test_a_series_equals_the_command_lines(server, tmp_path):
    text = "Welle;Bezeichnung\n40;Säge\n2 in;lathe\n"
    (path := tmp_path / "mill.csv").write_text(text, encoding="utf-8")
    command("series", "45..45", path, "--product", "shells", "--only", "step,dxf", "-o", tmp_path / "shells")
    series = {"shafts": "45..45", "product": "shells", "only": "step,dxf", **upload(text)}
    reports = server.reports("series", series)
    assert any(0 < each["done"] < each["count"] for each in reports[:-1])
    files = unpacked(server.call(reports[-1]["zip"])[1])
    assert "shells/Säge/step/assembly.step" in files
    assert differing(files, files_in(tmp_path / "shells")) == []


def begun(server, body):
    """A build that is in the midst of its solids."""
    connection = server.send("/api/bearing/build", body)
    response = connection.getresponse()
    while json.loads(response.readline())["label"] != "modelling the solids":
        pass
    return connection, response


@on_linux
@pytest.mark.sweep
def test_a_crash_a_cancelled_build_and_the_end_leave_nothing_behind(tmp_path):
    server, small = Server(tmp_path), {"shaft": 50, "product": "relining"}
    try:
        _, response = begun(server, {"shaft": 50})
        for worker in server.workers():
            os.kill(worker, signal.SIGSEGV)
        assert "worker" in json.loads(response.read().splitlines()[-1])["error"]
        assert {each["name"] for each in server.json("/api/model", small)} >= {"lower-lining"}

        connection, response = begun(server, {"shaft": 50, "patterns": "yes"})
        response.close()
        connection.close()
        until(lambda: not list(tmp_path.glob("*/*")), 5)

        _, response = begun(server, {"shaft": 50, "patterns": "yes"})
        workers = server.workers()
    finally:
        server.process.send_signal(signal.SIGINT)
        errors = server.process.communicate(timeout=20)[1]
    assert server.process.returncode == 130 and errors.splitlines()[1:] == ["interrupted"]
    assert (
        os.listdir(tmp_path) == [] and workers and not any(Path(f"/proc/{each}").exists() for each in workers)
    )


@pytest.mark.sweep
def test_the_time_limit_costs_one_request(tmp_path):
    server = Server(tmp_path, "--time-limit", "0.3")
    try:
        assert "time limit of 0.3 s" in server.json("/api/model", {"shaft": 50}, 500)["error"]
        assert server.call("/api/size", {"shaft": 50})[0] == 200
    finally:
        server.stop()


def test_a_port_that_cannot_be_had_is_refused(server):
    for port, words in ((server.port, "is in use"), ("eighty", "is no port"), (70000, "is no port")):
        done = command("serve", "--no-browser", "--port", port)
        assert done.exit_code == 2 and words in done.stderr
