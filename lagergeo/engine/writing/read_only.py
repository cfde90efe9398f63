"""Remove and replace read-only files. Windows allows neither, and all hard links of a file share the flag."""

import contextlib
import os
import shutil
import stat
from collections.abc import Callable, Iterator
from pathlib import Path

_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def is_read_only(path: Path) -> bool:
    try:
        mode = path.lstat().st_mode
    except OSError:
        return False
    return stat.S_ISREG(mode) and not mode & stat.S_IWUSR


def protect(path: Path) -> None:
    with contextlib.suppress(OSError):
        path.chmod(path.stat().st_mode & ~_WRITE)


def replace(new: Path, path: Path) -> None:
    """The successor of a read-only file is read-only too."""
    protected = is_read_only(path)
    _forced(path, lambda: new.replace(path))
    if protected:
        protect(path)


def unlink(path: Path) -> None:
    _forced(path, path.unlink)


def remove_tree(folder: Path, linked_into: Path | None = None) -> None:
    """As far as it can be. Files that have a hard link in `linked_into` stay read-only there."""
    if folder.is_symlink() or not folder.exists():
        return
    for each, _, _ in os.walk(folder):
        with contextlib.suppress(OSError):
            os.chmod(each, 0o700)
    shutil.rmtree(folder, ignore_errors=True)
    if not folder.exists():
        return
    with contextlib.ExitStack() as afterwards:
        for path in _read_only_files(linked_into) if linked_into else ():
            afterwards.callback(protect, path)
        for path in _read_only_files(folder):
            with contextlib.suppress(OSError):
                unlink(path)
    shutil.rmtree(folder, ignore_errors=True)


def _read_only_files(folder: Path) -> Iterator[Path]:
    paths = (Path(each, name) for each, _, names in os.walk(folder) for name in names)
    return filter(is_read_only, paths)


def _forced(path: Path, removal: Callable[[], object]) -> None:
    try:
        removal()
    except PermissionError:
        if not is_read_only(path):
            raise
        path.chmod(path.stat().st_mode | stat.S_IWUSR)
        try:
            removal()
        except BaseException:
            protect(path)
            raise
