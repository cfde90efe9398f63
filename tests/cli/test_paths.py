"""Wildcards and `~`, as they arrive from a shell that expands neither."""

import json
import os
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from lagergeo.cli import paths
from lagergeo.cli.commands import app


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "sys", SimpleNamespace(platform="win32"))
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home [1]"))
    monkeypatch.chdir(tmp_path)
    (folder := tmp_path / "home [1]").mkdir()
    for name, shaft in (("b", 60), ("a", 45), (".a", 70), ("~$a", 80)):
        (folder / f"{name}.toml").write_text(f"shaft = {shaft}")
    (folder / "frames.csv").write_text("shaft,centre_height\n20-60,105\n")
    return folder


def run(*words):
    return CliRunner().invoke(app, words)


def test_a_series_takes_all_files_of_a_pattern(home):
    done = run("series", "~/*.toml", "50", "--only", "table", "--json", "--output=~/out")
    assert [each["shaft"] for each in json.loads(done.stdout)["bearings"]] == [45, 60, 50]
    assert (home / "out/index.html").exists()


@pytest.mark.parametrize("frames", ["--frames=~/frames.csv", "--frames=*/fr?mes.*"])
def test_options_that_name_files_are_expanded_and_words_are_not(frames, home):
    done = run("build", "~/a*", frames, "-o", "hom*", "--name", "*", "--only", "json", "--json")
    stored = json.loads(done.stdout)
    assert (stored["input"]["shaft"], stored["input"]["name"]) == (45, "*")
    assert stored["dimensions"]["centre_height"]["value"] == 105 and list(home.glob("*/dimensions.json"))
    assert json.loads(run("size", "50", "--name", "~", "--json").stdout)["input"]["name"] == "~"


def test_a_starter_and_a_page_go_into_the_home_folder(home):
    assert run("init", "~/new.csv").stdout == f"{home / 'new.csv'}\n"
    run("calc", "hanger", "--example", "--html", "~/page.html")
    assert (home / "new.csv").exists() and (home / "page.html").exists()


@pytest.mark.skipif(os.name != "posix", reason="Windows has no such names")
@pytest.mark.parametrize("name", ["~/a.toml", "*/a.toml"])
def test_a_file_of_that_very_name_comes_first(name, tmp_path):
    (tmp_path / name).parent.mkdir()
    (tmp_path / name).write_text("shaft = 30")
    assert json.loads(run("size", name, "--json").stdout)["input"]["shaft"] == 30


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["series", "~/*.xlsx"], "no file matches ~/*.xlsx"),
        (["size", "~/*.toml"], "matches 2 files"),
        (["build", "50", "--template", "t*"], "no file matches t*"),
        (["build", "50", "-o", "new*"], "cannot hold *"),
        (["size", "2*25"], "'2*25'"),
    ],
)
def test_a_pattern_that_names_nothing_or_too_much(words, message):
    done = run(*words)
    assert done.exit_code == 2 and message in done.stderr
