"""The manual's commands, names and figures are those of the product."""

import inspect
import re
import runpy
import shlex
import tomllib

import pytest
import typer
from typer.testing import CliRunner

import lagergeo
from lagergeo.cli.calc import CALCULATORS
from lagergeo.cli.commands import app
from tests.support import ROOT

PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
WITH_COMMANDS = [
    "README.md",
    *(
        f"docs/{name}.md"
        for name in "guide measurements series film calculators low-blocks shells relining supports".split()
    ),
    "docs/self-aligning.md",
]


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


def test_the_messages_in_the_manual_are_the_real_ones():
    shown = re.findall(r"\$ lagergeo (.*)\n((?:[^$`].*\n)+)", page("docs/measurements.md"))
    assert len(shown) == 3
    assert [(line, CliRunner().invoke(app, shlex.split(line)).stderr) for line, _ in shown] == shown


def test_the_worked_line_is_the_real_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    manual, runner = page("docs/line.md"), CliRunner()
    _, start, tables, binds = re.findall(r"```\w*\n(.*?)```", manual, re.DOTALL)
    runner.invoke(app, ["init", "line.toml"])
    whole, shown = (tomllib.loads(each) for each in ((tmp_path / "line.toml").read_text("utf-8"), start))
    assert shown == {key: whole[key][:1] if key in ("bearing", "pulley") else whole[key] for key in shown}
    command = ["line", "line.toml", "--only", "table"]
    assert tables in runner.invoke(app, command).stdout
    rigid = runner.invoke(app, command + re.search(r"With `(--product.*?)`", manual)[1].split()).stderr
    assert " ".join(binds.split()) in rigid and rigid.count("would bind") == 5


@pytest.mark.sweep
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
            names, own = re.findall(r"(?:^|, )(\w+)", listed), list(inspect.signature(function).parameters)
            assert names == own[: len(names)]
            assert {f"--{each.replace('_', '-')}" for each in own[len(names) :]} <= flags | {"--options"}


def test_each_calculator_has_its_entry():
    listed = re.findall(
        r"^\| `([a-z-]+)` \|", page("docs/calculators.md").split("These are our own")[0], re.MULTILINE
    )
    assert sorted(listed) == [each.name for each in CALCULATORS]


def test_the_tables_are_those_of_the_declarations():
    script = runpy.run_path(str(ROOT / "docs/make_tables.py"))
    pages = {path.name: path.read_text(encoding="utf-8") for path in script["PAGES"]}
    assert all(f"<!-- {name} -->" in "".join(pages.values()) for name in script["TABLES"])
    assert [name for name, text in pages.items() if script["with_tables"](text) != text] == [], "make tables"


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


def test_links_lead_somewhere():
    for path in PAGES:
        for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")):
            found = path.parent / target if target else path
            assert found.exists() and (not anchor or anchor in anchors(found)), (path.name, target, anchor)


def test_no_text_runs_into_a_table():
    """Without an empty line before it, it is shown as a further row."""
    for path in PAGES:
        assert re.findall(r"^\|.*\n([^|\n].*)", path.read_text(encoding="utf-8"), re.MULTILINE) == []
