"""The rows of each visible sheet of a workbook: xlsx, xls or ods."""

import io
import zipfile
from pathlib import Path

from lagergeo.engine.reading.cells import Row
from lagergeo.engine.reading.text_file import LARGEST_FILE
from lagergeo.engine.reading.workbooks.grid import Grid
from lagergeo.errors import InputError

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WAY_OUT = "save it as plain xlsx, ods or CSV"


def is_workbook(data: bytes) -> bool:
    """By its content, as a program may give a text file the name of a workbook."""
    return data.startswith((_ZIP, _COMPOUND))


def workbook_rows(path: Path, data: bytes) -> dict[str, list[Row]]:
    """By the sheet's title."""
    try:
        return {title: grid.rows() for title, grid in _grids(path, data).items()}
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:  # A damaged file raises what its parser happens to meet.
        kind = "an xls workbook, or is encrypted" if data.startswith(_COMPOUND) else "an xlsx workbook or ods"
        raise InputError(f"{path} is not {kind}, and cannot be read: {_WAY_OUT}") from error


def _grids(path: Path, data: bytes) -> dict[str, Grid]:
    from lagergeo.engine.reading.workbooks import ods, xls, xlsx

    if data.startswith(_COMPOUND):
        return xls.grids(path, data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile reads no more of a member than the size that it declares.
    if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
        raise InputError(f"{path} unpacks to more than the limit of {LARGEST_FILE / 1e6:g} MB: split it")
    return (
        ods.grids(path, archive) if "content.xml" in archive.namelist() else xlsx.grids(path, data, archive)
    )
