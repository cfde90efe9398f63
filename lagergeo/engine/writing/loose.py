"""Write single files into a folder that also holds the user's own: those of a series, and starters."""

import contextlib
import logging
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from filelock import FileLock

from lagergeo.engine.writing import read_only
from lagergeo.engine.writing.folder import kept_name, write_files
from lagergeo.engine.writing.manifest import Manifest
from lagergeo.errors import BuildError, InputError

SERIES_MANIFEST = ".lagergeo-series.json"
_OUR_PAGE = b'<meta name="generator" content="lagergeo">'
_log = logging.getLogger(__name__)


def write_beside(folder: Path, files: Mapping[str, bytes], facts: Mapping[str, Any]) -> None:
    """All are complete before the first takes its place. A file that is not as we wrote it is kept."""
    work, lock = folder / ".lagergeo-series.work", folder / ".lagergeo-series.lock"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(lock):
            try:
                read_only.remove_tree(work)
                manifest = Manifest.of(files, facts)
                write_files(work, {**files, SERIES_MANIFEST: manifest.to_bytes()})
                _put_in_place(work, folder, manifest)
            finally:
                read_only.remove_tree(work)
                with contextlib.suppress(OSError):
                    lock.unlink()
    except OSError as error:
        raise BuildError(
            f"the tables and the page could not be written into {folder} ({error.strerror or error}): "
            "make room, close programs that hold them, or choose another folder with -o"
        ) from error


def _put_in_place(work: Path, folder: Path, new: Manifest) -> None:
    old = Manifest.read(folder / SERIES_MANIFEST)
    for name in new.checksums:
        path = folder / name
        if os.path.lexists(path) and not (old.intact(folder, name) or new.intact(folder, name)):
            _keep(path)
        read_only.replace(work / name, path)
    for name in old.checksums:
        if name not in new.checksums and name == Path(name).name and old.intact(folder, name):
            read_only.unlink(folder / name)
    read_only.replace(work / SERIES_MANIFEST, folder / SERIES_MANIFEST)


def write_page(path: Path, page: str) -> None:
    """Whole or not at all. A file that is not one of our pages is kept under another name."""
    work = path.parent / f".{path.name}.{os.getpid()}.work"
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder: name a file, such as {path / 'calculation.html'}")
        write_files(work.parent, {work.name: page.encode()})
        if path.exists() and _OUR_PAGE not in path.read_bytes():
            _keep(path)
        read_only.replace(work, path)
    except OSError as error:
        raise BuildError(f"{path} could not be written ({error.strerror}): choose another folder") from error
    finally:
        with contextlib.suppress(OSError):
            work.unlink()


def _keep(path: Path) -> None:
    kept = path.rename(path.with_name(kept_name(path)))
    _log.warning("%s is not as lagergeo wrote it, so it is kept as %s", path, kept.name)


def write_new(path: Path, data: bytes) -> None:
    """It never takes the place of another file."""
    if os.path.lexists(path):
        raise InputError(f"{path} exists already and stays as it is: choose another name")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb", buffering=0) as file, contextlib.ExitStack() as undo:
            undo.callback(path.unlink)
            file.write(data)
            undo.pop_all()
    except OSError as error:
        raise BuildError(f"{path} could not be written ({error.strerror}): choose another folder") from error
