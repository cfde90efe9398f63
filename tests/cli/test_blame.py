"""A fault of the computer or the installation is named as such, and never blamed on the bearing."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import tempfile

import pytest

import lagergeo
from lagergeo.errors import kernel_errors
from tests.cli.test_commands import COMMAND, run
from tests.support import ROOT

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and a shell")
full_disk = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
PRESS = "import os, signal, time\ndef press():\n    os.kill(os.getpid(), signal.SIGINT)\n    time.sleep(9)\n"
WRAPPED = (
    "try:\n    press()\nexcept KeyboardInterrupt:\n    raise ImportError('initialization failed') from None"
)
SWALLOWED = "try:\n    press()\nexcept BaseException:\n    import traceback; traceback.print_exc()"
NO_LIBRARY = "libgomp.so.1: cannot open shared object file: No such file or directory"


def shell(line, cwd):
    command = f'"{sys.executable}" -m lagergeo {line}'
    return subprocess.run(command, shell=True, cwd=cwd, capture_output=True, text=True, check=False)


@posix
@pytest.mark.parametrize(
    ("library", "code", "command"),
    [("typer", "press()", "size"), ("cadquery", WRAPPED, "stress"), ("xlsxwriter", SWALLOWED, "series")],
)
def test_ctrl_c_while_a_library_loads(library, code, command, tmp_path):
    (tmp_path / f"{library}.py").write_text(PRESS + code)
    done = subprocess.run(
        [*COMMAND, command, "50", *["--only", "table"] * (command == "series")],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert (done.returncode, done.stderr) == (130, "interrupted\n")


def test_nothing_is_loaded_before_ctrl_c_is_answered():
    code = "import sys; a = set(sys.modules); import lagergeo.cli; print(*sorted(set(sys.modules) - a))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "lagergeo lagergeo.cli\n"


def test_python_gets_an_interrupt_that_a_library_has_wrapped():
    with pytest.raises(KeyboardInterrupt), kernel_errors("it"):
        raise ImportError("initialization failed") from KeyboardInterrupt()


@full_disk
@pytest.mark.parametrize("line", ["--help", "size 50 --product shells", "build 50 --only json --json"])
def test_standard_output_on_a_full_disk(line, tmp_path):
    done = shell(f"{line} >/dev/full", tmp_path)
    assert done.returncode == 3
    assert done.stderr.count("\n") == 1 and "standard output" in done.stderr and "No space" in done.stderr


@full_disk
@pytest.mark.parametrize("redirection", ["2>/dev/full", "2>&-"])
def test_lost_messages_change_neither_result_nor_status(redirection, tmp_path):
    done = shell(f"build 50 --only json {redirection}", tmp_path)
    assert (done.returncode, done.stdout) == (0, "output/stehlager-50\n")


def test_a_reader_that_leaves_is_no_failed_check():
    with subprocess.Popen(
        [*COMMAND, "size", "50"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("library", "line"), [("numpy", "size 50 --speed 100"), ("cadquery", "series 50 60 --only step --jobs 1")]
)
def test_a_missing_shared_library_is_named_once(library, line, tmp_path):
    (tmp_path / f"{library}.py").write_text(f"raise ImportError({NO_LIBRARY!r})")
    done = run(*line.split(), cwd=tmp_path)
    assert done.returncode == 3 and done.stderr.count("libgomp.so.1") == 1
    assert not any(words in done.stderr for words in ("millimetre", "unexpected", "OpenGL"))


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (ImportError(NO_LIBRARY), "shared library does not load .libgomp"),
        (OSError(NO_LIBRARY), "shared library does not load .libgomp"),
        (ImportError("DLL load failed while importing libngpy"), "Redistributable"),
        (ModuleNotFoundError("No module named 'netgen'"), "netgen.*install"),
        (MemoryError(), "not enough memory"),
        (RuntimeError("std::bad_alloc"), "not enough memory"),
        (OSError(errno.ENOSPC, "No space left on device"), "temporary file .*No space"),
        (FileNotFoundError(errno.ENOENT, "No such file", "viewer/LICENSE"), "viewer/LICENSE is missing"),
        (ValueError("Null TopoDS_Shape object"), "Null TopoDS_Shape.*by a millimetre"),
    ],
    ids=repr,
)
def test_only_a_failure_of_the_kernel_is_put_down_to_the_dimensions(error, words):
    with pytest.raises(lagergeo.BuildError, match=words) as raised, kernel_errors("it"):
        raise error
    assert ("millimetre" in str(raised.value)) == ("millimetre" in words)


def test_a_damaged_library(tmp_path, monkeypatch):
    (tmp_path / "mismatched.py").write_text("raise ValueError('numpy.dtype size changed')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(lagergeo.BuildError, match=r"library does not load.*dtype"), kernel_errors("it"):
        import mismatched  # noqa: F401


def test_a_temporary_folder_that_is_gone(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    with pytest.raises(lagergeo.BuildError, match=r"temporary file could not be written in .*gone"):
        lagergeo.build(lagergeo.design(50, product="relining"), tmp_path, only="glb")


def test_a_missing_and_a_damaged_font(tmp_path):
    from reportlab.pdfbase.ttfonts import TTFont

    with pytest.raises(lagergeo.BuildError, match=r"DejaVuSans.ttf is missing"), kernel_errors("it"):
        TTFont("lost", str(tmp_path / "DejaVuSans.ttf"))
    (tmp_path / "DejaVuSans.ttf").write_bytes(b"nothing")
    with pytest.raises(lagergeo.BuildError, match="a font cannot be read"), kernel_errors("it"):
        TTFont("lost", str(tmp_path / "DejaVuSans.ttf"))


def test_stray_files_in_the_installation_have_no_effect_and_a_lost_template_is_named(tmp_path):
    for folder in ("lagergeo", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    series = ["series", "50", "--only", "json"]
    assert "1 built" in run(*series, cwd=tmp_path).stderr
    for folder in ("lagergeo/engine/writing/pages/viewer", "lagergeo/engine/standards/data", "templates"):
        for name in (".DS_Store", "Thumbs.db", "._x.js", "._x.csv", "#page.html#", "x.js~", "x.css.bak"):
            (tmp_path / folder / name).write_bytes(b"\0\xff\xfe")
    assert "0 built, 1 up to date" in run(*series, cwd=tmp_path).stderr
    code = "from lagergeo.engine.writing.pages.rendering import viewer; print(len(viewer()['js']))"
    assert int(subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path)) > 100_000
    (tmp_path / "templates/page.html").unlink()
    done = run(*series, cwd=tmp_path)
    assert done.returncode == 3 and "the template page.html is missing" in done.stderr
