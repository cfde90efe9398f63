"""The command line, run as a user runs it."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

COMMAND = [sys.executable, "-m", "lagergeo"]


def run(*arguments, cwd=None, **environment):
    variables = os.environ | {"PYTHONIOENCODING": "utf-8"} | environment
    done = subprocess.run(
        [*COMMAND, *arguments],
        cwd=cwd,
        env=variables,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    assert "Traceback" not in done.stderr or "--debug" in arguments
    return done


def test_size_prints_a_table_with_origins_and_checks():
    done = run("size", "50", "--units", "technical")
    rows = {line.split()[0]: line.split()[1:] for line in done.stdout.splitlines() if line.strip()}
    assert (done.returncode, done.stderr) == (0, "")
    assert rows["lid_bolt_spacing"] == ["110", "mm", "rule"]
    assert rows["lid_bending"] == ["224.1", "kgf/cm²", "≤", "300", "kgf/cm²", "75%", "ok"]
    assert "1.9685 in" in run("size", "50", "--units", "inch").stdout
    assert "P/(d·l′)" in run("size", "50", "--explain").stdout


def test_json_is_in_mm_n_and_mpa_whatever_is_shown():
    result = json.loads(run("size", "50", "--json", "--units", "inch").stdout)
    assert result["format"] == 1
    assert result["dimensions"]["bore"] == {"value": 50, "unit": "mm", "origin": "given"}
    assert (result["results"]["rated_load"]["value"], result["results"]["rated_load"]["unit"]) == (
        13729.31,
        "N",
    )
    check = result["checks"]["lid_bending"]
    assert (round(check["value"], 2), round(check["limit"], 2), check["unit"], check["ok"]) == (
        21.98,
        29.42,
        "MPa",
        True,
    )


@pytest.mark.parametrize(
    "arguments", [["--help"], ["build", "--help"], ["size", "1 15/16 in", "--load", "1 t"], ["build", "5000"]]
)
def test_no_cad_kernel_is_loaded(arguments):
    imported = {
        line.split("|")[-1].strip()
        for line in run(*arguments, PYTHONPROFILEIMPORTTIME="1").stderr.splitlines()
    }
    assert "typer" in imported
    assert not imported & {"cadquery", "OCP", "vtk", "ezdxf", "shapely", "matplotlib"}


def test_a_failed_check_gives_status_1_and_the_size_that_carries_the_load():
    done = run("size", "50", "--load", "20 kN", "--json")
    assert done.returncode == 1 and not json.loads(done.stdout)["checks"]["lid_bolt_stress"]["ok"]
    assert "carries this load is 70 mm" in done.stderr
    assert json.loads(run("size", "--load", "20 kN", "--json").stdout)["dimensions"]["bore"]["value"] == 70


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "give a shaft diameter"),
        (["-50"], "20 to 300 mm"),
        (["50", "--set", "centre_height=40"], "no room for the oil ring; at least"),
        (["50", "--set", "centre_height"], "NAME=VALUE"),
        (["50", "--set", "foot_width=80", "--set", "foot_width=90"], "set twice"),
        (["50", "--only", "iges"], "step, dxf"),
        (["50", "--scale", "1:3"], "1:2"),
        (["50", "--lang", "fr"], "en, de"),
        (["50", "--template", "none.toml"], "none.toml"),
        (["50", "--owner", "W" * 60], "does not fit"),
    ],
)
def test_bad_input_gives_status_2_and_writes_nothing(arguments, words, tmp_path):
    done = run("build", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout, os.listdir(tmp_path)) == (2, "", [])
    assert words in done.stderr


def test_an_output_folder_that_cannot_be_made_gives_status_3(tmp_path):
    (tmp_path / "file").write_text("mine")
    done = run("build", "50", "--only", "json", "-o", "file", cwd=tmp_path)
    assert done.returncode == 3 and "-o" in done.stderr
    assert "Traceback" in run("build", "50", "--only", "json", "-o", "file", "--debug", cwd=tmp_path).stderr


def test_a_missing_opengl_library_names_the_package(tmp_path):
    (tmp_path / "cadquery.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    done = run("build", "50", cwd=tmp_path)
    assert done.returncode == 3 and "libgl1" in done.stderr


def test_a_calculators_page_goes_to_standard_output_without_a_file():
    for arguments in (["--html", "--example"], ["--example", "--html"]):
        page = run("calc", "hanger", *arguments, PYTHONIOENCODING="cp1252").stdout
        assert page.startswith("<!DOCTYPE html>") and "&#8804;" in page


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_ctrl_c_leaves_the_previous_result(tmp_path):
    run("build", "50", "--only", "json", cwd=tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.rglob("*.json")}
    environment = os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}
    with subprocess.Popen(
        [*COMMAND, "build", "50", "--bolts", "through"],
        cwd=tmp_path,
        env=environment,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        next(line for line in process.stderr if "lagergeo.engine.writing.modelled" in line)
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode == 130
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


@pytest.mark.xdist_group("fifty")
@pytest.mark.sweep
def test_build_writes_the_same_bytes_in_another_process(fifty, tmp_path):
    done = run("build", "50", "--stl", "--json", cwd=tmp_path, PYTHONHASHSEED="12345", TZ="Asia/Tokyo")
    folder = tmp_path / "output/stehlager-50"
    assert (done.returncode, done.stdout) == (0, (folder / "dimensions.json").read_text())
    assert done.stderr.startswith("\nMain sizes") and done.stderr.endswith("stehlager-50/report.html\n")
    files = sorted(path.relative_to(fifty.folder) for path in fifty.folder.rglob("*") if path.is_file())
    assert sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file()) == files
    assert [
        name for name in files if (folder / name).read_bytes() != (fifty.folder / name).read_bytes()
    ] == []
