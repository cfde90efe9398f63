"""Text that a sheet cannot show gets one warning, before anything is modelled."""

import unicodedata

import pytest

import lagergeo
from lagergeo.engine.batch.plan import plan_series
from lagergeo.engine.reading.drafting import read_drafting
from lagergeo.engine.writing.bearing import check_order
from lagergeo.products.registry import VOCABULARY


@pytest.fixture
def warnings_of(caplog, tmp_path):
    def warnings_of(name=None, outputs=("dxf", "pdf"), **fields):
        caplog.clear()
        design = lagergeo.design(50, name=name)
        check_order(tmp_path / "bearing", design, frozenset(outputs), read_drafting(fields))
        return caplog.messages

    return warnings_of


@pytest.mark.parametrize(
    ("field", "text", "letters"),
    [
        ("name", "水車 2", "水 車"),
        ("owner", "Mill טחנה", "ט ח נ ה"),
        ("author", "علي", "ع ل ي"),
        ("approver", "राम", "र U+093E म"),
        ("drawing_number", "A-😀", "😀"),
        ("revision", "가", "가"),
        ("date", "๒๕", "๒ ๕"),
    ],
)
def test_the_warning_names_field_letters_and_way_out(warnings_of, field, text, letters):
    for _ in range(2):  # A later build in the same process is told again.
        (message,) = warnings_of(**{field: text})
        assert message.startswith(f"{field.replace('_', ' ')} '{text}': the sheets cannot show {letters} ")
        assert message.endswith("write it in Latin letters")


@pytest.mark.parametrize(("text", "letters"), [("Παπαδόπουλος", "ό"), ("Nguyễn", "ễ"), ("Mill ⚙", "⚙")])
def test_what_only_librecad_lacks_is_told_apart(warnings_of, text, letters):
    (message,) = warnings_of(owner=text)
    assert f"LibreCAD shows a diamond for {letters} in" in message and "print the PDF" in message


def test_no_warning_for_what_is_shown_or_stands_on_no_sheet(warnings_of):
    fields = {
        "owner": "„Mühle“ – Łódź",
        "author": "Иванов",
        "approver": unicodedata.normalize("NFD", "Dvořák"),
    }
    assert warnings_of(name="Şişli", lang="de", **fields) == []
    assert warnings_of(name="水車", outputs=["step"]) == []


def test_a_templates_own_words_are_checked_and_fields_that_it_leaves_out_are_not(warnings_of, tmp_path):
    template = tmp_path / "mine.toml"
    template.write_text(
        '[[cell]]\nbox = [0, 0, 90, 20]\nlabel = "图号"\ntext = "שם\\n{author}"', encoding="utf-8"
    )
    label, text = warnings_of(template=template, owner="水車")
    assert label.startswith("template, cell 1, label") and "show 图 号 " in label
    assert text.startswith("template, cell 1, text") and "show ש ם " in text


def test_a_series_is_warned_once_of_each_text(caplog, tmp_path):
    plan_series(VOCABULARY, ["40..60"], tmp_path, 10, {"name": "水車", "owner": "טחנה"})
    assert sorted(message.split()[0] for message in caplog.messages) == ["name", "owner"]


def test_the_name_in_the_table_drawings_title_block_is_checked_too(caplog, tmp_path):
    (tmp_path / "list.csv").write_text("shaft,name\n40,left\n50,right\n")
    plan_series(VOCABULARY, [tmp_path / "list.csv"], tmp_path / "out", None, {"name": "水車"})
    assert [message.split(":")[0] for message in caplog.messages] == ["name '水車'"]
