"""The manual's commands, names and figures are those of the product."""

import inspect
import re
import shlex
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.calc import CALCULATORS
from lagergeo.cli.commands import app

ROOT = Path(__file__).parent.parent
WITH_COMMANDS = ("README.md", "docs/series.md", "docs/film.md", "docs/calculators.md")


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "line",
    re.findall(
        r"^lagergeo ((?:size|build|series|init|calc)\b.*)", "".join(map(page, WITH_COMMANDS)), re.MULTILINE
    ),
)
def test_the_manuals_commands_run(line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # The guide's test builds the patterns in full.
    words = [word for word in shlex.split(line, comments=True) if word != "--patterns"]
    quick = ["--only", "json"] if words[0] in ("build", "series") else []
    assert CliRunner().invoke(app, words + quick).exit_code == 0


def test_the_refusal_in_the_manual_is_the_real_one():
    line, answer = re.search(r"\$ lagergeo (.*)\n(.*\n)", page("docs/command-line.md")).groups()
    assert CliRunner().invoke(app, shlex.split(line)).stderr == answer


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(re.search(r"```python\n(.*?)```", page("docs/python.md"), re.DOTALL)[1], names)
    assert names["lid"].isValid() and (names["folder"] / "step/lid.step").exists()


def test_each_option_and_public_name_is_described():
    program = typer.main.get_command(app)
    commands = [program, *program.commands.values()]
    flags = {flag for command in commands for each in command.params for flag in each.opts if flag[0] == "-"}
    assert flags == set(re.findall(r"[` ](--?[a-z][a-z-]*)`", page("docs/command-line.md")))
    manual = page("docs/python.md")
    for name in lagergeo.__all__:
        assert f"`{name}" in manual
        if inspect.isfunction(function := getattr(lagergeo, name)):
            listed = re.search(rf"\| `{name}\((.*?)\)`", manual)[1]
            assert re.findall(r"(?:^|, )(\w+)", listed) == list(inspect.signature(function).parameters)


def test_each_calculator_has_its_entry():
    listed = re.findall(r"^\| `([a-z-]+)` \|", page("docs/calculators.md").split("## Where")[0], re.MULTILINE)
    assert sorted(listed) == [each.name for each in CALCULATORS]


def test_the_table_of_dimensions_is_current():
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|(.*)\|$", page("docs/dimensions.md"), re.MULTILINE)
    for column, shaft in enumerate((50, 140), 1):
        listed = {row[0]: float(row[column]) for row in rows if row[column].strip()}
        assert listed == {
            name: step.value for name, step in lagergeo.design(shaft, sole_plate=True).dimensions.items()
        }


def test_links_lead_somewhere():
    for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\(([^)#]+)", path.read_text(encoding="utf-8")):
            assert (path.parent / target).exists(), (path.name, target)
