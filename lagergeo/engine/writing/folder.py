"""Replace a bearing's folder whole or not at all, and keep what the user put there.

The new folder is made complete in a hidden work folder beside the old one, and then takes its
place. A manifest holds the checksum of each file that we wrote. Any other file, and any of ours
that has been changed since, is the user's and goes along into the new folder.
"""

import contextlib
import itertools
import logging
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from filelock import FileLock

from lagergeo.engine.writing import read_only, swap
from lagergeo.engine.writing.manifest import Manifest, checksum
from lagergeo.errors import BuildError, InputError

MANIFEST = ".lagergeo-files.json"
_log = logging.getLogger(__name__)


def check_target(target: Path) -> None:
    """Refuse early what can never become the bearing's folder."""
    if os.path.islink(target):
        raise InputError(
            f"{target} is a link, which may lead out of the output folder: choose another --name"
        )
    if os.path.exists(target) and not os.path.isdir(target):
        raise BuildError(f"{target} is a file, not a folder: move it, or choose another --name")


def write_folder(target: Path, files: Mapping[str, bytes], facts: Mapping[str, Any] | None = None) -> None:
    """`files` maps paths in the folder, with forward slashes, to contents. `facts` are for the manifest."""
    check_target(target)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with _work_folder(target) as work:
            new = work / "new"
            write_files(new, {**files, MANIFEST: Manifest.of(files, facts or {}).to_bytes()})
            if target.exists():
                notes = _carry_over(target, new, target, _own_files(target))
                shutil.copymode(target, new)
                if not swap.exchange(new, target):
                    target.rename(work / "old")
                    new.rename(target)
                for note in notes:
                    _log.warning(note)
            else:
                new.rename(target)
    except OSError as error:
        raise BuildError(
            f"{target} could not be written ({error.strerror or error}) and is as it was: "
            "make room, close programs that hold its files, or choose another folder with -o"
        ) from error


@contextlib.contextmanager
def _work_folder(target: Path) -> Iterator[Path]:
    """One build at a time holds it, so whatever it contains at the start is left from a killed one."""
    work = target.with_name(f".{target.name}.work")
    lock = target.with_name(f".{target.name}.lock")
    with FileLock(lock):
        try:
            _clear(work, target)
            work.mkdir()
            yield work
        finally:
            _clear(work, target)
            # While it is held, so that a waiting build locks a new file. On Windows filelock removes it.
            with contextlib.suppress(OSError):
                lock.unlink()


def _clear(work: Path, target: Path) -> None:
    if (work / "old").exists() and not target.exists():
        (work / "old").rename(target)  # The build ended between the two renames.
    read_only.remove_tree(work, linked_into=target)


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())


def _own_files(folder: Path) -> dict[Path, str]:
    """The paths are only compared, never opened."""
    return {folder / name: each for name, each in Manifest.read(folder / MANIFEST).checksums.items()}


def kept_name(path: Path) -> str:
    """A free name beside a user's file whose own name is needed."""
    names = (f"{path.stem}.kept-{number}{path.suffix}" for number in itertools.count(1))
    return next(name for name in names if not os.path.lexists(path.with_name(name)))


def _carry_over(old: Path, new: Path, root: Path, own: Mapping[Path, str]) -> list[str]:
    """Link or copy the user's files from `old` to `new`. Return a note for each that needs another name."""
    notes = []
    for path in sorted(old.iterdir()):
        place = new / path.name
        is_folder = path.is_dir() and not path.is_symlink()
        if path == root / MANIFEST:
            continue
        if _replaceable(path, place, own):
            if read_only.is_read_only(path) and place.is_file():
                read_only.protect(place)
            continue
        if os.path.lexists(place) and not (is_folder and place.is_dir()):
            place = new / kept_name(path)
            notes.append(f"{path} is not as lagergeo wrote it, so it is kept as {place.name}")
        if is_folder:
            place.mkdir(exist_ok=True)
            notes += _carry_over(path, place, root, own)
            if any(path in each.parents for each in own) and not any(place.iterdir()):
                place.rmdir()
            else:
                shutil.copymode(path, place)
        else:
            _link(path, place)
    return notes


def _replaceable(path: Path, successor: Path, own: Mapping[Path, str]) -> bool:
    """Ours and unchanged, or the very same as the file that takes its place."""
    if path.is_symlink() or not path.is_file() or not (path in own or successor.is_file()):
        return False
    data = path.read_bytes()
    return own.get(path) == checksum(data) or (successor.is_file() and successor.read_bytes() == data)


def _link(path: Path, place: Path) -> None:
    try:
        os.link(path, place, follow_symlinks=False)
    except (OSError, NotImplementedError):
        shutil.copy2(path, place, follow_symlinks=False)
