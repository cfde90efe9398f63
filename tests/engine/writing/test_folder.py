"""A bearing's folder appears whole or not at all, and nothing of the user's is lost."""

import contextlib
import errno
import json
import os
import signal
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

import lagergeo
from lagergeo.engine.writing import swap
from lagergeo.engine.writing.folder import MANIFEST, write_folder
from lagergeo.engine.writing.loose import write_beside, write_page

OLD = {"dimensions.json": b"old", "step/base.step": b"old base", "stl/base.stl": b"old mesh"}
NEW = {"dimensions.json": b"new", "step/base.step": b"new base", "dxf/base.dxf": b"new sheet"}
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, links and resource limits")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture(params=["exchange", "two renames"])
def target(request, tmp_path, monkeypatch):
    if request.param == "two renames":
        monkeypatch.setattr(swap, "exchange", lambda *_: False)
    write_folder(tmp_path / "bearing", OLD)
    return tmp_path / "bearing"


def test_a_rebuild_removes_its_stale_files_and_keeps_the_users(target):
    users = {"notes.txt": b"mine", "step/mine.step": b"mine", "photos/2024/old.jpg": b"mine"}
    for name, data in users.items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(data)
    (target / "empty").mkdir()
    write_folder(target, NEW)
    assert contents(target) == NEW | users
    assert (target / "empty").is_dir() and not (target / "stl").exists()
    assert os.listdir(target.parent) == ["bearing"]


def test_a_file_that_the_user_changed_or_put_in_our_place_is_kept(target, caplog):
    (target / "step/base.step").write_bytes(b"edited")
    (target / "stl/base.stl").write_bytes(b"repaired")
    (target / "dxf").write_bytes(b"a file where our folder goes")
    for _ in range(2):
        write_folder(target, NEW)
    kept = {
        "step/base.kept-1.step": b"edited",
        "stl/base.stl": b"repaired",
        "dxf.kept-1": b"a file where our folder goes",
    }
    assert contents(target) == NEW | kept
    assert "base.kept-1.step" in caplog.text


@pytest.mark.parametrize(
    "manifest", [b"", b"[]", b'{"sha256": 1}', b"\xff\xfe\x00", b'{"sha256": {"../outside": ""}}']
)
def test_a_spoiled_manifest_loses_nothing(target, manifest):
    (target.parent / "outside").write_bytes(b"")
    (target / MANIFEST).write_bytes(manifest)
    write_folder(target, NEW)
    assert sorted(contents(target).values()) == sorted([*OLD.values(), *NEW.values()])
    assert (target.parent / "outside").exists()


@posix
def test_links_are_kept_and_never_followed(target):
    outside = target.parent / "outside"
    outside.mkdir()
    (outside / "base.dxf").write_bytes(b"theirs")
    (target / "dxf").symlink_to(outside)
    write_folder(target, NEW)
    assert contents(outside) == {"base.dxf": b"theirs"}
    assert (target / "dxf.kept-1").readlink() == outside
    (target.parent / "link").symlink_to(outside)
    with pytest.raises(lagergeo.InputError, match="is a link"):
        write_folder(target.parent / "link", NEW)


@pytest.mark.parametrize(
    "error", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left on device")], ids=repr
)
def test_a_failure_at_any_step_leaves_the_old_folder(target, monkeypatch, error):
    (target / "notes.txt").write_bytes(b"mine")
    before, countdown = contents(target), [0]

    def failing(function):
        def wrapper(*arguments, **keywords):
            countdown[0] -= 1
            if countdown[0] == 0:
                raise error
            return function(*arguments, **keywords)

        return wrapper

    for name in ("fsync", "rename"):
        monkeypatch.setattr(os, name, failing(getattr(os, name)))
    for step in range(1, 20):
        countdown[0] = step
        try:
            write_folder(target, NEW)
            break
        except (KeyboardInterrupt, lagergeo.BuildError):
            assert contents(target) == before, step
            assert os.listdir(target.parent) == ["bearing"]
    assert step > len(NEW) and contents(target) == NEW | {"notes.txt": b"mine"}


def is_read_only(path, dir_fd=None):
    return not os.stat(path, dir_fd=dir_fd, follow_symlinks=False).st_mode & 0o200


@pytest.fixture
def windows(monkeypatch):
    """A read-only file can be neither deleted nor replaced. Hard links share the flag on any system."""

    def refusing(function, place):
        def wrapper(*paths, **keywords):
            with contextlib.suppress(FileNotFoundError):
                if is_read_only(paths[place], keywords.get("dir_fd")):
                    raise PermissionError(errno.EACCES, "Access is denied", str(paths[place]))
            return function(*paths, **keywords)

        return wrapper

    for name, place in (("unlink", 0), ("remove", 0), ("replace", 1), ("rename", 1)):
        monkeypatch.setattr(os, name, refusing(getattr(os, name), place))


def test_read_only_files_stay_so_and_hinder_no_rebuild(target, windows):
    (target / "step/notes.txt").write_bytes(b"mine")
    (target / "step/base.step").write_bytes(b"edited")
    for path in filter(os.path.isfile, target.rglob("*")):
        path.chmod(0o444)
    for _ in range(3):
        write_folder(target, NEW)
        assert os.listdir(target.parent) == ["bearing"]
    users = {"step/notes.txt": b"mine", "step/base.kept-1.step": b"edited"}
    assert contents(target) == NEW | users
    assert {name for name in contents(target) if is_read_only(target / name)} == {*users, "dimensions.json"}


def test_a_read_only_link_that_an_earlier_build_left_behind(target, windows):
    (target / "notes.txt").write_bytes(b"mine")
    (target / "notes.txt").chmod(0o444)
    (target.parent / ".bearing.work/old").mkdir(parents=True)
    os.link(target / "notes.txt", target.parent / ".bearing.work/old/notes.txt")
    write_folder(target, NEW)
    assert contents(target) == NEW | {"notes.txt": b"mine"} and is_read_only(target / "notes.txt")


def test_read_only_files_of_a_series_and_a_read_only_page(tmp_path, windows):
    page = '<meta name="generator" content="lagergeo">'
    write_beside(tmp_path, {"a.csv": b"old", "b.csv": b"old", "stale.pdf": b"old"}, {})
    write_page(tmp_path / "page.html", page)
    (tmp_path / "b.csv").write_bytes(b"edited")
    for path in tmp_path.iterdir():
        path.chmod(0o444)
    for _ in range(2):
        write_beside(tmp_path, {"a.csv": b"new", "b.csv": b"new"}, {})
    write_page(tmp_path / "page.html", page + "new")
    shown = {path.name: (path.read_bytes()[-3:], is_read_only(path)) for path in tmp_path.glob("[!.]*")}
    assert shown == {
        "a.csv": (b"new", True),
        "b.csv": (b"new", False),
        "b.kept-1.csv": (b"ted", True),
        "page.html": (b"new", True),
    }


KILLED_AT_STEP = """
import os, signal, sys
from pathlib import Path
from lagergeo.engine.writing.folder import write_folder
left = int(sys.argv[2])
def hook(event, arguments):
    global left
    left -= event in ("open", "os.mkdir", "os.link", "os.rename", "os.remove", "os.rmdir")
    if left == 0:
        left = -1
        os.kill(os.getpid(), signal.SIGKILL)
sys.addaudithook(hook)
write_folder(Path(sys.argv[1]), {new})
"""


@posix
@pytest.mark.sweep
def test_a_kill_at_any_step_leaves_a_whole_folder(tmp_path):
    target, mine, seen = tmp_path / "bearing", {"notes.txt": b"mine"}, []
    write_folder(target, OLD)
    (target / "notes.txt").write_bytes(b"mine")
    for step in range(1, 200, 2):
        run = subprocess.run(
            [sys.executable, "-c", KILLED_AT_STEP.format(new=NEW), target, str(step)], check=False
        )
        seen.append(contents(target))
        if run.returncode != -signal.SIGKILL:
            break
        write_folder(target, OLD)
        assert os.listdir(tmp_path) == ["bearing"]
    assert run.returncode == 0 and seen[0] == OLD | mine and seen[-2] == NEW | mine
    assert all(each in (OLD | mine, NEW | mine) for each in seen)


def test_a_kill_between_two_renames_is_mended_by_the_next_build(target):
    (target / "notes.txt").write_bytes(b"mine")
    (target.parent / ".bearing.work").mkdir()
    target.rename(target.parent / ".bearing.work/old")
    write_folder(target, NEW)
    assert contents(target) == NEW | {"notes.txt": b"mine"}


def test_builds_at_the_same_time_do_not_mix(target):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda files: write_folder(target, files), [OLD, NEW] * 20))
    assert contents(target) in (OLD, NEW)


@posix
def test_a_file_size_limit_ends_the_command_with_status_3(tmp_path):
    command = f'"{sys.executable}" -m lagergeo build 50 --only json -o "{tmp_path}"'
    subprocess.run(command, shell=True, check=True)
    before = contents(tmp_path)
    run = subprocess.run(
        f"ulimit -f 4; {command} --bolts through", shell=True, capture_output=True, text=True, check=False
    )
    assert (run.returncode, contents(tmp_path)) == (3, before)
    assert "is as it was" in run.stderr


NAMES = [
    "../x",
    "..\\x",
    "/etc/x",
    "a/b",
    "a%2Fb",
    "a_b",
    "C:x",
    "~",
    ".hidden",
    "CON",
    "nul.txt",
    "x.",
    "=1+1",
    "<b>",
    "Mühle 2",
]


def test_a_name_stays_text_inside_the_output_folder(tmp_path):
    output = tmp_path / "output"
    folders = [lagergeo.build(lagergeo.design(50, name=name), output, only="json") for name in NAMES]
    assert os.listdir(tmp_path) == ["output"]
    assert len(os.listdir(output)) == len(NAMES)
    for name, folder in zip(NAMES, folders, strict=True):
        assert folder.resolve().parent == output.resolve()
        assert not set(folder.name) & set('<>:"/\\|?*')
        assert json.loads((folder / "dimensions.json").read_text())["input"]["name"] == name
    assert unicodedata.normalize("NFC", folders[-1].name) == "Mühle 2"


@pytest.mark.parametrize("name", ["", ".", "..", " ", "a\nb", "a\0", "x" * 61])
def test_what_cannot_be_a_name(name):
    with pytest.raises(lagergeo.InputError, match="name"):
        lagergeo.design(50, name=name)
