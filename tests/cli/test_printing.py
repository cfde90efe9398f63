"""What the commands print: its order, its width, and its signs in a Windows code page."""

import contextlib
import csv
import json
import os
import re
import shlex
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from lagergeo.cli.commands import app
from lagergeo.cli.spelling import spelled
from tests.cli.test_commands import COMMAND
from tests.support import ROOT

PRODUCTS = ["ring-oiled", "plain", "poured", "shells", "relining"]
CODE_PAGES = ["cp1252", "cp850", "cp437", "ascii"]


def run(line, *more):
    return CliRunner().invoke(app, [*shlex.split(line), *map(str, more)], env={"COLUMNS": "80"})


def closing(text):
    return " ".join(text[text.index("Main sizes") :].split())


def groups(text):
    blocks = [block.splitlines() for block in text.split("Main sizes")[0].split("\n\n")]
    return {lines[0].split("  ")[0]: [row.split()[0] for row in lines[1:]] for lines in blocks if lines}


@pytest.mark.parametrize("product", PRODUCTS)
def test_each_figure_stands_once_under_its_part_or_topic(product):
    line = f"size 50 --speed 100 --units inch --product {product}"
    line += " --sole-plate" * (product in PRODUCTS[:3])
    said, stored = run(line).stdout, json.loads(run(line, "--json").stdout)
    found = groups(said)
    rows = [name for names in found.values() for name in names]
    names = [*stored["dimensions"], *stored["results"], *stored["checks"]]
    assert sorted(name for name in rows if name in names) == sorted(names)
    assert not {"Dimensions", "Results: other"} & set(found) and max(map(len, found.values())) < 20
    if product in PRODUCTS[:3]:
        assert "foot_bolt_spacing" in found["Foot and its bolts"] and "anchor_spacing" in found["Sole plate"]
    indented = [row for row in run(line, "--explain").stdout.splitlines() if row.startswith(" ")]
    assert max(map(len, indented)) <= 80
    assert "bore 1.9685 in, " in closing(said) and len(said.split("Main sizes")[1].splitlines()) < 16


def test_size_closes_with_the_main_sizes_the_changes_and_the_verdict():
    done = run('size "4 in" --set centre_height="4 3/4 in" --set foot_bolt_spacing="15 in" --units inch')
    last = closing(done.stdout)
    for words in (
        "bore 4 in",
        "centre height 4 3/4 in",
        "BSW, spacing 15 in",
        "All checks pass. Checked for",
    ):
        assert words in last
    assert "Changed to fit: housing_size, ring_diameter." in last
    assert re.search(r"ring_diameter +5.7087 in +changed", done.stdout)
    assert "These checks fail: load, bearing_pressure" in closing(run("size 50 --load 30kN").stdout)


@pytest.mark.parametrize("product", ["shells", "relining"])
def test_no_bare_pass_is_given_for_what_was_not_measured(product, tmp_path):
    line = f"50 --product {product}"
    for said in (run(f"size {line}").stdout, run(f"build {line} --only json -o", tmp_path).stderr):
        assert "All checks pass" not in said and "are NOT MEASURED and only assumed" in closing(said)
        assert re.search(r"shell length +\d+ mm +NOT MEASURED", said)


def test_a_relining_that_is_measured_passes_outright():
    measured = "--set raw_bore=60 --set shell_length=100 --set shell_outer_diameter=80"
    last = closing(run(f"size 50 --product relining {measured}").stdout)
    assert "All checks pass." in last and "NOT MEASURED" not in last and "raw bore 60 mm" in last


def test_build_sums_up_on_standard_error(tmp_path):
    done = run("build 50 --only json --load 30kN --speed 100 -o", tmp_path)
    assert (done.exit_code, done.stdout) == (1, f"{tmp_path / 'stehlager-50'}\n")
    last = closing(done.stderr)
    assert "These checks fail: load" in last and "30000 N, straight down, at 100 rpm" in last
    assert last.endswith(f"Open first: {tmp_path / 'stehlager-50/dimensions.json'}") and "mass" not in last


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_sees_the_stages_and_then_warning_and_summary(tmp_path):
    import pty

    folder = tmp_path / "output/shells-50"
    folder.mkdir(parents=True)
    (folder / "dimensions.json").write_text("mine")
    screen, terminal = pty.openpty()
    with subprocess.Popen(
        [*COMMAND, "build", "50", "--product", "shells", "--only", "step,csv"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm", "COLUMNS": "80", "PYTHONIOENCODING": "utf-8"},
    ) as process:
        os.close(terminal)
        shown = b""
        with open(screen, "rb", buffering=0) as file, contextlib.suppress(OSError):
            while more := file.read(65536):
                shown += more
        assert process.stdout.read() == b"output/shells-50\n"
    stages = [b"loading the CAD kernel", b"modelling the solids", b"exporting STEP", b"writing the folder"]
    assert sorted(stages, key=shown.index) == stages
    # What stays of each line is what follows the last order to erase it.
    lines = (each.rpartition("\x1b[2K")[2] for each in shown.decode().split("\r\n"))
    left = [re.sub(r"\x1b\[[\d;?]*\w", "", each) for each in lines]
    assert any(each.startswith("warning: output/shells-50/dimensions.json is not as") for each in left)
    assert max(map(len, left)) <= 80 and left[-2] == "Open first: output/shells-50/step/assembly.step"
    with (folder / "parts.csv").open(newline="") as file:
        mass = sum(int(row["quantity"]) * float(row["mass_kg"]) for row in csv.DictReader(file))
    assert float(re.search(r"mass +([\d.]+) kg", "\n".join(left))[1]) == pytest.approx(mass, rel=0.01)


def test_a_series_tells_each_kind_of_warning_once(tmp_path):
    said = run("series 40..70 --product shells --speed 100 --only table -o", tmp_path).stderr
    warnings = [line for line in said.splitlines() if line.startswith("warning: ")]
    assert len(warnings) == 2 and warnings[0].startswith("warning: all 6 bearings: NOT MEASURED: ")
    assert "By a rough guess" in warnings[1] and "with other figures: shells-" in warnings[1]
    said = run("series 50 60 --set centre_height=72 --only table -o", tmp_path).stderr
    assert said.count("Changed") == 1 and re.search(r"stehlager-60: Changed to fit: .*ring_diameter", said)


def piped(encoding, *arguments, cwd=None):
    environment = os.environ | {"PYTHONIOENCODING": encoding, "COLUMNS": "80"}
    return subprocess.run([*COMMAND, *arguments], env=environment, cwd=cwd, capture_output=True, check=False)


@pytest.mark.parametrize(
    ("encoding", "most", "words"),
    [("cp1252", "<=", "P/(d·l')"), ("cp437", "≤", "mm^3"), ("ascii", "<=", "70 deg C")],
)
def test_a_code_page_keeps_the_signs_and_the_columns(encoding, most, words):
    done = piped(encoding, "size", "50", "--explain", "--speed", "100", "--load", "30 kN")
    said, told = done.stdout.decode(encoding), done.stderr.decode(encoding)
    assert words in said and f"the limit is {most} 13729 N" in told
    assert not re.search(r"[?\\]", said + told)
    checks = [re.match(r"  \w.*% +(ok|FAILS)$", line) for line in said.splitlines()]
    assert len({each.start(1) for each in checks if each}) == 1
    origins = [re.match(r"  \w.*   (given|rule|proportion|table)\b", line) for line in said.splitlines()]
    assert len({each.start(1) for each in origins if each}) == 1


@pytest.mark.parametrize("encoding", CODE_PAGES)
def test_each_sign_of_a_formula_or_a_message_has_a_spelling(encoding):
    folders = ("calculators", "products", "engine/calculating", "engine/standards", "cli")
    text = "".join(
        path.read_text("utf-8") for each in folders for path in ROOT.glob(f"lagergeo/{each}/**/*.py")
    )
    signs = {sign for sign in text if not sign.isascii()} - set("ₜᵥ")  # Those only end ranges of a pattern.
    assert len(signs) > 50
    lost = [sign for sign in signs if not re.fullmatch(rb"[^?\\]+", spelled(sign, encoding).encode(encoding))]
    assert lost == []


def test_the_help_in_ascii():
    assert "20 deg C" in " ".join(piped("ascii", "size", "--help").stdout.decode("ascii").split())


@pytest.mark.skipif(sys.getfilesystemencoding() != "utf-8", reason="names files in Unicode")
@pytest.mark.parametrize(("name", "written_in"), [("Mühle", "cp1252"), ("Łódź", "utf-8")])
def test_the_printed_path_leads_to_the_folder(name, written_in, tmp_path):
    done = piped("cp1252", "build", "50", "--only", "json", "--name", name, cwd=tmp_path)
    assert (tmp_path / done.stdout.decode(written_in).strip() / "dimensions.json").exists()
    assert (tmp_path / done.stderr.split(b"Open first: ")[1].decode(written_in).strip()).exists()
