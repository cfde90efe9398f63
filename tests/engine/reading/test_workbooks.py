"""Workbooks are read as they are shown.

LibreOffice 7.4 saved the xls and ods files in `data/` from the xlsx files beside them.
"""

import random
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

import lagergeo
from tests.support.lists import about, entries, jobs, refusal, workbook

DATA = Path(__file__).parent / "data"
KINDS = ("xlsx", "xls", "ods")
KGF = 9.80665
# For each row of the file: the key, what LibreOffice shows in its cell, and what that means.
SHOWN = [
    ("load", "20 kN", 20e3),
    ("load", "20.0 kN", 20e3),
    ("load", "20.0 kN, scaled by a comma", 20e3),
    ("load", "2.5 MN, by two", 2.5e6),
    ("load", "kN 20", 20e3),
    ("load", "P = 20 kN", 20e3),
    ("load", "20 kN in red", 20e3),
    ("load", "20 kN, as a currency", 20e3),
    ("load", "20 kN, with gaps", 20e3),
    ("load", "20 kN, each letter escaped", 20e3),
    ("load", "1,500 under kg", 1500 * KGF),
    ("load", "20.0 kN, by a condition", 20e3),
    ("load", "500 N, by the same", 500),
    ("load", "20 under kg, for 20000", 20 * KGF),
    ("load", "20 kN, for a text", 20e3),
    ("load", "2 t", 2000 * KGF),
    ("load", "a dash for zero", None),
    ("load", "1.2E+03 N", 1200),
    ("load", "ca. 20 under kg", 20 * KGF),
    ("load", "12 000 N", 12e3),
    ("load", "20 kN, filled with spaces", 20e3),
    ("shrinkage", "1.0 %, quoted", 1),
    ("shrinkage", "1.0%, escaped", 1),
    ("shrinkage", "1.0%, for 0.01", 1),
    ("centre_height", '3 1/2"', 88.9),
    ("centre_height", "3 8/16 in", 88.9),
    ("centre_height", "Ø95", 95),
    ("centre_height", "9.5 cm", 95),
    ("foot_bolt_diameter", "5/8", 15.875),
    ("foot_bolt_diameter", "5/8, for 5", 15.875),
    ("foot_bolt_diameter", "W 5/8", 15.875),
    ("oil", "SAE 30", 100),
    ("oil", "VG 68", 68),
    ("oil", "68.00", 68),
    ("revision", "1.10", "1.10"),
    ("revision", "A-007", "A-007"),
    ("revision", "12-345", "12-345"),
    ("sole_plate", "ja", True),
    ("sole_plate", "TRUE", True),
    ("scale", "1:5", "1:5"),
    ("scale", "1:02, a time", "1:2"),
    ("date", "2030-01-02", "2030-01-02"),
    ("speed", "200 1/min, by a formula", 200),
    ("speed", "200 min-1", 200),
    ("speed", "200/min", 200),
]


@pytest.mark.parametrize("kind", KINDS)
def test_each_number_format_is_read_as_it_is_shown(kind, caplog):
    *found, hidden, struck = entries(DATA / f"formats.{kind}")
    for (key, shown, means), entry in zip(SHOWN, found, strict=True):
        values = {**vars(entry.drafting), **vars(entry.row.job), **entry.row.job.set}
        assert values[key] == about(means), shown
    assert (hidden.row.job.shaft, struck.row.job.shaft) == (60, 70)
    *looks, scaled = caplog.messages
    assert "row 16, column B" in scaled and "20 kg that its format shows; if you mean 20000 kg" in scaled
    assert [message.split(", ")[1] for message in looks] == [
        "row 48 is hidden",
        "row 49 is struck out",
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_errors_merged_values_and_dates_are_refused(kind):
    error, merged, date = refusal(DATA / f"faults.{kind}").splitlines()
    assert "row 2, column B" in error and "#DIV/0!" in error
    assert "row 3, column B" in merged and "merged over several rows" in merged
    assert "row 5, column C" in date and "'2026-05-08' is a date" in date


@pytest.mark.parametrize("number", [-5, 0, 25])
@pytest.mark.parametrize(
    "code",
    [
        "#,##0.00;[Red]-#,##0.00",
        "+0;-0;0",
        "0;0-",
        "#,##0_);(#,##0)",
        '0" °C";\\-0" °C"',
        '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-',
        '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)',
    ],
)
def test_the_stock_formats_keep_a_sign_and_a_zero(code, number, saved, caplog):
    def formatted(sheet):
        sheet["B2"].number_format = code

    (job,) = jobs(saved(workbook([["shaft", "ambient"], [50, number]], formatted)))
    assert job.ambient == number and not caplog.text


def test_a_thread_and_a_name_with_their_letters_in_the_format(saved):
    def formatted(sheet):
        sheet["B2"].number_format, sheet["C2"].number_format = '"M"0', '"Lager "00'

    (job,) = jobs(saved(workbook([["shaft", "foot bolt", "name"], [50, 16, 7]], formatted)), thread="metric")
    assert (job.set["foot_bolt_diameter"], job.name) == (16, "Lager 07")


@pytest.mark.parametrize("key", ["load_direction", "name", "sole_plate", "shaft"])
def test_a_writers_placeholder_is_no_result(key, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [key, "bore"])
        sheet.write_row(1, 0, ["=90*2", 50])
    assert "a formula without a result" in refusal(tmp_path / "list.xlsx")


def test_a_zero_that_a_spreadsheet_worked_out_is_one(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        book.set_calc_mode("manual")  # Such a file, like Excel's own, does not ask to be calculated anew.
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["shaft", "load_direction", "allowance"])
        sheet.write_row(1, 0, [50, "=90-90"])
    assert jobs(tmp_path / "list.xlsx")[0].load_direction == 0


def test_a_header_that_is_merged_over_two_rows(saved):
    def merged(sheet):
        for cells in ("A1:A2", "B1:C1", "D1:D2"):
            sheet.merge_cells(cells)

    rows = [["Welle", "Betrieb", None, "Name"], [None, "Last [kN]", "Drehzahl"], [50, 4, 200, "a"]]
    (job,) = jobs(saved(workbook(rows, merged)))
    assert (job.shaft, job.load, job.speed, job.name) == (50, 4000, 200, "a")


def ods(rows, path):
    spaces = " ".join(f'xmlns:{each}="urn:{each}"' for each in ("office", "table", "text"))
    body = f'<office:body><office:spreadsheet><table:table table:name="a">{rows}</table:table>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml", f"<office:d {spaces}>{body}</office:spreadsheet></office:body></office:d>"
        )
    return path


@pytest.mark.parametrize(
    ("rows", "columns", "words"), [(10**9, 1, "limit of 10,000 rows"), (1, 10**9, "limit of 500 columns")]
)
def test_a_repeated_cell_of_an_ods_keeps_to_the_limits(rows, columns, words, tmp_path):
    row = (
        '<table:table-row table:number-rows-repeated="{}"><table:table-cell '
        'table:number-columns-repeated="{}"><text:p>{}</text:p></table:table-cell></table:table-row>'
    )
    start = row.format(1, 1, "shaft") + row.format(10**9, 10**9, "") + row.format(2, 1, "50")
    assert len(jobs(ods(start, tmp_path / "a.ods"))) == 2
    assert words in refusal(ods(start + row.format(rows, columns, "50"), tmp_path / "a.ods"))


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_workbook_is_refused(kind, saved):
    data, pick = (DATA / f"faults.{kind}").read_bytes(), random.Random(1)
    for _ in range(40):
        place = pick.randrange(len(data))
        damaged = data[:place] + pick.choice([b"", pick.randbytes(4) + data[place + 4 :]])
        with pytest.raises(lagergeo.InputError, match="list"):
            jobs(saved(damaged, f"list.{kind}"))
