"""A series built by workers: the same bytes, housings modelled once, mishaps, and other executors."""

import csv
import json
import math
import os
import pty
import select
import signal
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import cadquery as cq
import ezdxf
import pypdf
import pytest

import lagergeo
from lagergeo.engine.batch.isolation import Workers
from lagergeo.engine.drawing.board import Board
from lagergeo.engine.drawing.table_sheets import table_sheets
from lagergeo.engine.reading.drafting import read_drafting
from tests.support import building, drawing_check, mishaps
from tests.support.bearings import HOSTILE_NAMES
from tests.support.sheet_reading import Page


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_worker_is_used_again_and_replaced_after_a_crash_or_a_hang():
    with closing(Workers(mishaps.nothing)) as workers:
        first = workers.call(30, mishaps.chatter)
        with pytest.raises(lagergeo.BuildError, match="unexpected ValueError"):
            workers.call(30, int, "x")
        assert workers.call(30, mishaps.chatter) == first != os.getpid()
        with pytest.raises(lagergeo.BuildError, match="crashed"):
            workers.call(30, mishaps.crash)
        with pytest.raises(lagergeo.BuildError, match=r"time limit of 0\.2 s"):
            workers.call(0.2, mishaps.hang)
        last = workers.call(30, mishaps.chatter)
    for pid in (first, last):
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ((mishaps.be_killed,), "killed, as the system does when there is not enough memory"),
        ((mishaps.last_words, b"terminate called after throwing 'std::bad_alloc'"), "not enough memory"),
        ((mishaps.last_words, b"symbol lookup error: libTKBO.so.7: undefined symbol"), "libTKBO"),
        ((bytearray, 2**60), "not enough memory"),
    ],
)
def test_a_workers_end_is_put_down_to_its_cause(call, words):
    with closing(Workers(mishaps.nothing)) as workers, pytest.raises(lagergeo.BuildError, match=words) as end:
        workers.call(30, *call)
    assert "millimetre" not in str(end.value)


@pytest.fixture(scope="module")
def troubled(tmp_path_factory):
    """Two housings. The model of one crashes, and a bearing in the other hangs."""
    folder = tmp_path_factory.mktemp("series")
    rows = [
        (45, "", "step"),
        (50, "", ""),
        (48, "slow", "csv"),
        (60, "broken", ""),
        *((50, name, "table") for name in HOSTILE_NAMES),
    ]
    (folder / "list.csv").write_text(
        "shaft|name|only|stl\n"
        + "".join(f"{d}|{name}|{only}|{'' if only else 'yes'}\n" for d, name, only in rows),
        encoding="utf-8",
    )
    with mishaps.Meddling({("housing", 60): mishaps.crash, ("bearing", 48): mishaps.hang}) as executor:
        return lagergeo.series(folder / "list.csv", folder / "out", executor=executor), executor.seen


@pytest.mark.xdist_group("fifty")
def test_mishaps_are_reported_by_name_and_the_others_finish(troubled):
    series, _ = troubled
    assert sorted(series.built) == ["stehlager-45", "stehlager-50"] and not series.ok
    assert {name: ("crashed" in why, "time limit" in why) for name, why in series.errors.items()} == {
        "broken": (True, False),
        "slow": (False, True),
    }
    rows = json.loads((series.folder / "series.json").read_text())["bearings"]
    assert [row["status"] for row in rows[:4]] == ["ok", "ok", "not built", "not built"]
    assert "time limit" in (series.folder / "index.html").read_text(encoding="utf-8")


@pytest.mark.xdist_group("fifty")
def test_a_bearing_of_a_series_has_the_bytes_of_a_single_build(troubled, fifty):
    series, _ = troubled
    single, of_series = contents(fifty.folder), contents(series.folder / "stehlager-50")
    assert [name for name in single | of_series if single.get(name) != of_series.get(name)] == []
    with (fifty.folder / "parts.csv").open(newline="") as file:
        mass = sum(int(row["quantity"]) * float(row["mass_kg"]) for row in csv.DictReader(file))
    assert series.to_dict()["bearings"][1]["mass"] == pytest.approx(mass, rel=2e-3)


@pytest.mark.xdist_group("fifty")
def test_a_housing_is_modelled_once_and_only_bored_to_suit(troubled, fifty):
    series, seen = troubled
    assert [shaft for task, shaft in seen if task == "housing"] == [45, 60]
    for part in ("base", "lid"):
        smaller = cq.importers.importStep(str(series.folder / f"stehlager-45/step/{part}.step")).val()
        # Two half rings, from an opening of 47 to one of 52, in walls of 6.
        assert smaller.Volume() - fifty.pieces[part].Volume() == pytest.approx(
            math.pi / 4 * (52**2 - 47**2) * 6, rel=0.01
        )


@pytest.mark.xdist_group("fifty")
def test_the_table_drawing_keeps_the_rules_and_has_each_row(troubled):
    series, _ = troubled
    page = Page(ezdxf.readfile(series.folder / "series.dxf"))
    of_one_bearing = ("dimensions_say", "each_design", "hatches")
    rules = [rule for rule in drawing_check.RULES if not rule.__name__.startswith(of_one_bearing)]
    assert [fault for rule in rules for fault in rule(page, None)] == []
    strings = [words.string for words in page.words]
    start, heading = strings.index("stehlager-45"), strings.index("Name")
    stated = dict(zip(strings[heading:start], strings[start:], strict=False))
    assert {
        words.string.lstrip("Ø"): f"{entity.get_measurement():g}" for entity, words in page.dimensions
    } == {letter: stated[letter] for letter in "dLHABCMEF"}
    assert (stated["L"], stated["E"], stated["Lid bolts"]) == ("140", "110", '2× 5/8" BSW')
    printed = pypdf.PdfReader(series.folder / "series.pdf").pages[0].extract_text()
    assert [name for name in HOSTILE_NAMES if name not in strings or name not in printed] == []


@pytest.mark.xdist_group("housing-140")
@pytest.mark.sweep
def test_a_long_table_goes_on_over_several_sheets_in_german():
    shown, designs = lagergeo.design(140), [lagergeo.design(shaft) for shaft in range(56, 141)]
    drafting = read_drafting({"lang": "de", "units": "inch"})
    workshop = shown.job.product.workshop()
    views = workshop.table_views(Board(shown, building.parts(shown), drafting, workshop.wall(shown.sizes)))
    rows = [(design, workshop.table_row(design.sizes)) for design in designs]
    sheets = table_sheets(shown, views, "Reihe", rows, drafting)
    texts = [getattr(element, "string", "") for sheet in sheets for element in sheet.elements]
    assert [sheet.name for sheet in sheets] == ["series", "series-2", "series-3"] and texts.count("N") == 3
    assert [text for text in texts if text.startswith("stehlager")] == [design.name for design in designs]


@pytest.mark.sweep
def test_ctrl_c_ends_the_workers_and_a_second_run_goes_on(tmp_path):
    command = [sys.executable, "-m", "lagergeo", "series", "25", "30", "--only", "csv", "--jobs", "1"]
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while b"1/2" not in shown:
            assert process.poll() is None
            time.sleep(0.02)
            shown += os.read(screen, 65536) if select.select([screen], [], [], 0)[0] else b""
        workers = [
            pid
            for path in Path(f"/proc/{process.pid}/task").glob("*/children")
            for pid in path.read_text().split()
        ]
        process.send_signal(signal.SIGINT)
    shown += os.read(screen, 65536)
    os.close(screen)
    os.close(terminal)
    assert process.returncode == 130 and b"Traceback" not in shown
    assert not [pid for pid in workers if Path(f"/proc/{pid}").exists()]
    assert [path.name for path in (tmp_path / "output").iterdir()] == ["stehlager-25"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "1 built, 1 up to date" in done.stderr and "\x1b" not in done.stderr


@pytest.mark.xdist_group("fifty")
@pytest.mark.sweep
def test_a_dask_cluster_builds_the_same_bytes(fifty, tmp_path):
    from distributed import Client

    with Client(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
        series = lagergeo.series(50, tmp_path, only="step", executor=client.get_executor())
    assert series.ok and contents(tmp_path / "stehlager-50/step") == contents(fifty.folder / "step")
