"""What has two readings keeps the possible one and is told with both. What has one is read in silence."""

import json
import re

import pytest

import lagergeo
from tests.support.lists import about, entries, jobs, refusal


def value(design, key):
    return {**design.to_dict()["input"], **design.job.set}[key]


@pytest.mark.parametrize(
    ("options", "key", "means", "other"),
    [
        ({"shaft": "115/16 in"}, "shaft", 182.5625, '"1 15/16 in"'),
        ({"shaft": '21/2"'}, "shaft", 266.7, '"2 1/2 in"'),
        ({"shaft": "27/16 Zoll"}, "shaft", 42.8625, '"2 7/16 in"'),
        ({"set": {"foot_width": "13/4 in"}}, "foot_width", 82.55, '"1 3/4 in"'),
        ({"allowance": "1/2"}, "allowance", 0.5, '"0.5 in"'),
        ({"shaft": "2 in", "set": {"foot_fillet": 1.5}}, "foot_fillet", 1.5, '"1.5 in"'),
        ({"shrinkage": 0.125}, "shrinkage", 0.125, '"0.125 in/ft", which is 1.04 %'),
        ({"draft": "1/4"}, "draft", 0.25, '"1/4 in/ft"'),
        ({"ambient": 68}, "ambient", 68, '"68 °F"'),
        ({"fit": "f7"}, "fit", "H7/f7", "F7/h8"),
        ({"fit": "h7/f7"}, "fit", "H7/f7", "F7/h7"),
        ({"fit": "F7/H7"}, "fit", "F7/h7", "H7/f7"),
    ],
)
def test_a_second_reading_is_told_once(options, key, means, other, caplog):
    assert value(lagergeo.design(**{"shaft": 50, **options}), key) == about(means)
    (message,) = caplog.messages
    assert message.startswith(key) and other in message


@pytest.mark.parametrize(
    ("options", "key", "means"),
    [
        ({"shaft": "15/16 in"}, "shaft", 23.8125),
        ({"shaft": "13/16 in"}, "shaft", 20.6375),
        ({"shaft": "47,5"}, "shaft", 47.5),
        ({"shaft": "2 in", "set": {"centre_height": 90}}, "centre_height", 90),
        ({"shaft": "2 in", "set": {"foot_bolt_diameter": "⅝"}}, "foot_bolt_diameter", 15.875),
        ({"shaft": 100, "set": {"foot_bolt_diameter": "1⅛"}}, "foot_bolt_diameter", 28.575),
        ({"thread": "metric", "set": {"foot_bolt_diameter": "M16x2"}}, "foot_bolt_diameter", 16),
        ({"set": {"lid_bolt_count": "zwei"}}, "lid_bolt_count", 2),
        ({"fit": "f7/H7"}, "fit", "H7/f7"),
        ({"fit": "h8 E8"}, "fit", "E8/h8"),
        ({"fit": "H8e8"}, "fit", "H8/e8"),
        ({"fit": "Ø50 H7/f7"}, "fit", "H7/f7"),
        *(
            ({"thread": system, "set": {"foot_bolt_diameter": typed}}, "foot_bolt_diameter", 15.875)
            for system, typed in (("unc", "5/8-11"), ("whitworth", "5/8-11"), ("whitworth", "5/8-11 BSW"))
        ),
        ({"fit": "F7"}, "fit", "F7/h8"),
        ({"shrinkage": "1/8 in/ft"}, "shrinkage", 100 / 96),
        ({"shrinkage": '3/16" per foot'}, "shrinkage", 100 / 64),
        ({"shrinkage": "10 mm/m"}, "shrinkage", 1),
        ({"shrinkage": "1:96"}, "shrinkage", 100 / 96),
        ({"shrinkage": "1/2"}, "shrinkage", 0.5),
        ({"draft": "1:50"}, "draft", 1.146),
        ({"draft": "1/4 in/ft"}, "draft", 1.193),
        ({"draft": "1°30'"}, "draft", 1.5),
        ({"ambient": "68 °F"}, "ambient", 20),
        ({"oil": "CLP 220"}, "oil", 220),
        ({"clearance": "3 thou"}, "clearance", 0.0762),
        ({"clearance": "80 µm"}, "clearance", 0.08),
    ],
)
def test_one_reading_is_taken_without_a_word(options, key, means, caplog):
    assert value(lagergeo.design(**{"shaft": 50, **options}), key) == about(means)
    assert not caplog.messages


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"shaft": "11/16 in"}, '"1 1/16 in"'),
        ({"shaft": "15/16"}, '"0.9375 in"'),
        ({"set": {"plug_diameter": "G 1/4"}}, "no metric size: use the coarse ones, M8 to"),
        ({"thread": "metric", "set": {"foot_bolt_diameter": "M16x1.5"}}, "use the coarse ones"),
        ({"shaft": "115/16"}, '"1 15/16 in"'),
        ({"shaft": "31/2 in"}, '"3 1/2 in"'),
        ({"shaft": "2 in", "set": {"centre_height": "3-1/2"}}, 'inches, write "3.5 in"'),
        ({"draft": "1/8"}, '"1/8 in/ft" or 1:8'),
        ({"shaft": "2 in", "max": {"overall_height": 9}}, "max_overall_height '9' .* inches, write \"9 in\""),
        ({"set": {"foot_bolt_diameter": 0.625}}, 'inches, write "0.625 in"$'),
        ({"shrinkage": "1/8"}, '0.125 %.*"1/8 in/ft", which is 1.04 %'),
        ({"shell_shrinkage": "³⁄₁₆"}, "in/ft.*1.56 %"),
        ({"load": "1 ton"}, "1000 kg.*2240 lb.*2000 lb"),
        ({"load": "10 cwt"}, "112 lb.*100 lb"),
        ({"clearance": "3 mil"}, "thousandth of an inch.*millimetre"),
        ({"clearance": 0.1, "fit": "E8/h8"}, "only one"),
        ({"draft": "1:10"}, "5.711°"),
    ],
)
def test_a_refusal_names_what_may_be_meant(options, words):
    with pytest.raises(lagergeo.InputError, match=re.compile(words, re.DOTALL)):
        lagergeo.design(**{"shaft": 50, **options})


def test_a_figure_in_mm_that_is_merely_too_small_gets_no_hint_of_inches():
    with pytest.raises(lagergeo.InputError) as caught:
        lagergeo.design("2 in", set={"centre_height": 40})
    assert "inches" not in str(caught.value)


def test_a_refusal_alone_is_reason_enough_for_a_warning_of_inches(caplog):
    with pytest.raises(lagergeo.InputError):
        lagergeo.design(50, set={"centre_height": 3.5})
    assert 'inches, write "3.5 in"' in caplog.text


def test_a_unit_in_the_title_is_not_passed_over_in_silence(saved, caplog):
    assert jobs(saved("Maße in cm\nWelle\n20"))[0].shaft == 20 and "shaft [cm]" in caplog.text
    caplog.clear()
    assert jobs(saved("Maße in cm\nWelle [cm]\n5"))[0].shaft == 50 and not caplog.text


def test_two_shafts_in_a_row_of_frames(saved, caplog):
    assert lagergeo.design(45, frames=saved("shaft;foot_width\n45 u. 50;80")).values["foot_width"] == 80
    lagergeo.design(45, frames=saved("shaft;foot_width\n45,50;80"))
    assert "write 45-50" in caplog.messages[0]


def test_a_calculator_tells_of_doubts_too(caplog):
    lagergeo.calc.journal(example=True, shaft="13/8 in")
    assert '"1 3/8 in"' in caplog.text


@pytest.mark.parametrize(
    ("typed", "step", "shafts", "told"),
    [
        ("45,50", None, [45.5], "two shafts, write 45 50"),
        ("100,120", None, [100.12], "two shafts, write 100 120"),
        ("2,3 in", None, [58.42], "two shafts, write 2 in 3 in"),
        ("47,5", None, [47.5], ""),
        ("45,50,60", None, [45, 50, 60], ""),
        ("47,5; 60", None, [47.5, 60], ""),
        ("45, 47,5", None, [45, 47.5], ""),
        ("45,", None, [45], ""),
        ("100 120", None, [100, 120], ""),
        ("25..30,45,50", None, [25, 30, 45, 50], ""),
        ("1..3 in", "1/4", [25.4 + 6.35 * each for each in range(9)], ""),
        ('1"..2"', "½", [25.4, 38.1, 50.8], ""),
        ("1..2 in", 0.5, [25.4, 38.1, 50.8], '"0.5 mm"'),
        ("5..6 cm", "0,5", [50, 55, 60], '"0.5 mm"'),
        ("1..2 in", "10", [25.4, 35.4, 45.4], ""),
        ("2..3 in", "1", [50.8 + each for each in range(26)], '"1 inch"'),
        ("1..2 in", "12.7 mm", [25.4, 38.1, 50.8], ""),
        ("50..51", "1/2", [50, 50.5, 51], '"0.5 in"'),
    ],
)
def test_the_shafts_of_a_series(typed, step, shafts, told, caplog):
    assert [job.shaft for job in jobs(typed, step=step)] == pytest.approx(shafts)
    assert len(caplog.messages) == bool(told) and told in caplog.text


def test_a_range_with_a_dash_is_told_its_spelling():
    with pytest.raises(lagergeo.InputError, match=r"for a range write 40\.\.50"):
        jobs("40-50")


def test_a_doubt_names_its_cell_and_one_of_the_command_is_told_once(saved, caplog):
    jobs(saved("name;shaft [in]\na;2\nb;115/16\n"), fit="f7")
    fit, shaft = sorted(caplog.messages, key=len)
    assert fit.startswith("fit") and "list.csv, row 3, column B (shaft [in]): shaft '115/16 in'" in shaft


def test_a_doubt_in_a_table_of_frames_is_told_once(saved, caplog):
    lagergeo.design(50, frames=saved("shaft;foot_width\n50;13/4 in\n"))
    (message,) = caplog.messages
    assert "row 2, column B" in message and "1 3/4" in message


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("shaft,load [kg],note\n50,1,200", "1.2 or 1200"),
        ("shaft,name\n47,5\n60,saw", "if you mean 47.5"),
        ("shaft,load [kN],note\n50,4,5 kN", "if you mean 4.5"),
        ("shaft,load [kg],speed,note\n50,1,200,,\n60,900,200,", "1.2 or 1200"),
        ("shaft,load [kg],speed\n50,1,050", "1.05 or 1050"),
        ("shaft,load (lb),speed\n50,2,500\n60,900,150", "2.5 or 2500"),
        ("shaft,load [kg],speed,note\n50,1,200,150", "1.2 or 1200"),
        ("shaft,load [kg],note\n50,1,200\n60,1,400", "1.4 or 1400"),
        ("shaft,speed,note qty\n50,200,2\n60,150,4", ""),
        ("shaft,load [kN],speed\n50,1,200", ""),
        ("shaft;load [kg];note\n50;1;200", ""),
        ("shaft,name\n50,1\n60,2", ""),
        ("shaft,note\n50,1890\n60,2 off", ""),
        ("shaft,load [kN],speed\n50,1,200,\n60,2,200,", ""),
    ],
)
def test_a_number_that_may_have_spilled_into_the_next_column(text, told, saved, caplog):
    jobs(saved(text))
    assert bool(caplog.messages) == bool(told) and told in caplog.text


@pytest.mark.parametrize(
    ("row", "is_bearing", "told"),
    [
        *((f"{mark};55;4", False, "starts a comment") for mark in ("# c", "#c", "//c", "#", "## c")),
        ("# these are for the saw", False, "starts a comment"),
        ("#3;55;4", True, "not as a comment"),
        *(
            (f"{word};90;6", False, "row of totals")
            for word in ("Summe", "TOTAL:", "Σ", "Summe Lager", "Gesamt")
        ),
        ("Subtotal;;6", False, "row of totals"),
        ("Mittelwert;45;3", False, "row of totals"),
        ("Summe;95;7", False, "row of totals"),
        (";90;6", True, "looks like a row of totals"),
        ("Gesamtlast;90;6", False, "row of totals"),
        *((f"{word};50;4", True, "looks like a row of totals") for word in ("Max.", "Ø", "all")),
        *((f"{name};45;3", True, "") for name in ("Mittel", "Gesamtanlage", "total rebuild")),
        ("c;90;4", True, ""),
        ("Sommer;90;4", True, ""),
        ("total rebuild;60;4", True, ""),
    ],
)
def test_comments_and_totals(row, is_bearing, told, saved, caplog):
    assert len(jobs(saved(f"name;shaft;load [kN]\na;40;2\nb;50;4\n{row}\n"))) == 2 + is_bearing
    assert (
        len(caplog.messages) == bool(told) and ("row 4" in caplog.text) == bool(told) and told in caplog.text
    )


def test_totals_between_groups_and_names_that_are_all_numbers(saved, caplog):
    text = "shaft;note\n40;\n50;\n90;Summe\n60;\n70;\n130;Summe\n#80;\n220;Gesamt\n"
    assert [job.shaft for job in jobs(saved(text))] == [40, 50, 60, 70] and len(caplog.messages) == 4
    caplog.clear()
    assert [job.name for job in jobs(saved("name;shaft\n#1;40\n#B;50\n"))] == ["#1", "#B"] and not caplog.text


def test_a_number_in_a_job_keeps_its_spelling(saved, caplog):
    text = "shaft = 47.500\nspeed = 1.450\nrevision = 1.10\n"
    text += "lining_thickness = 4.762\nZeichnungs-Nr. = 4\nbolt_class = 8.80\n"
    (entry,) = entries(saved(text, "job.toml"))
    assert (entry.row.job.shaft, entry.row.job.speed, entry.drafting.revision) == (47.5, 1.45, "1.10")
    (message,) = caplog.messages
    assert "job.toml: speed '1.450' is read as 1.45 rpm" in message and "1450" in message
    caplog.clear()
    stored = json.dumps(lagergeo.design(50, speed=1.125, ambient="68 °C").to_dict())
    assert lagergeo.design(saved(stored, "a.json")).job.speed == 1.125 and not caplog.text


@pytest.mark.parametrize(
    "text",
    [
        "Welle = 50\nAchshöhe = 95\nmax Gehäuselänge = 200",
        "Welle = 50\n[Maße]\nAchshöhe=95 # gemessen\n[höchstens]\nGehäuselänge = 200",
        "Wellen-Ø = 50\nset.Achshöhe = 95\nmax.housing_length = 200",
        "shaft dia. = 50\ncenter height = 95\nmax_housing_length = 200\nnote_who = 'me'\n[notes]\nx = 1",
    ],
)
def test_keys_of_a_job_need_no_quotes(text, saved):
    job = lagergeo.design(saved(text, "job.toml")).job
    assert (job.shaft, dict(job.set), dict(job.max)) == (50, {"centre_height": 95}, {"housing_length": 200})


@pytest.mark.parametrize(
    "line",
    [
        r'frames = "C:\new\frames.csv"',
        r'output = "C:\temp"',
        r'frames = "C:\Users\a.csv"',
        r'owner = "A\B"',
        'bore = "2""',
    ],
)
def test_a_backslash_or_an_inch_mark_is_told_its_quotes(line, saved):
    assert "single quotes" in refusal(saved(f"shaft = 50\n{line}", "job.toml"))


def test_a_path_in_a_job_may_be_from_windows_or_start_at_home(saved, tmp_path, monkeypatch):
    (tmp_path / "tables").mkdir()
    saved("shaft;centre_height\n50;95", "tables/frames.csv")
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "tables"))
    for path in (r"tables\frames.csv", "~/frames.csv"):
        assert lagergeo.design(saved(f"shaft = 50\nframes = '{path}'", "job.toml")).sizes.centre_height == 95


@pytest.mark.parametrize(
    ("name", "text", "limit"),
    [
        ("a.toml", ".".join(["a"] * 20_000) + " = 1", "8 dotted parts"),
        ("a.toml", "[" + " . ".join(['"a=,"'] * 20_000) + "]", "8 dotted parts"),
        ("a.toml", "x = {" + ".".join(["'a'"] * 20_000) + " = 1}", "8 dotted parts"),
        ("a.toml", "".join(f"k{each} = 1\n" for each in range(300_000)), "500 kB"),
        ("a.toml", "".join(f"k{each}=1\n" for each in range(30_000)), "1,000 keys"),
        ("a.toml", "x = " + "[" * 100_000, "1,000 keys"),
        ("a.json", json.dumps({"input": dict.fromkeys(range(30_000), 1)}), "1,000 keys"),
        ("a.json", json.dumps({"input": dict.fromkeys(range(300_000), 1)}), "2000 kB"),
    ],
    ids=lambda each: each[:12],
)
def test_a_job_has_limits(name, text, limit, saved):
    assert f"limit of {limit}" in refusal(saved(text, name))


def test_dots_and_commas_in_texts_and_comments_count_for_no_limit(saved):
    words = "a.b, c = [d]. " * 2000
    text = f'shaft = 50 # {words}\nnote = "{words}"\nremark = """\n{words}"\n"""\ncomment = \'{words}\'\n'
    assert lagergeo.design(saved(text, "job.toml")).shaft == 50
