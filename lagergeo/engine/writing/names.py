"""A bearing's name as the name of its folder."""

import re

from lagergeo.engine.quantities.display import quoted
from lagergeo.errors import InputError

_UNSAFE = re.compile(
    r"""[<>:"/\\|?*]            # not allowed on Windows, or a separator
    | ^\. | [. ]$               # hidden, a way up, or dropped by Windows
    | %(?=[0-9A-F]{2})          # would pass for one of our escapes
    | ^(?=(?:CON|PRN|AUX|NUL|COM\d|LPT\d)(?:\.|$)).  # a device on Windows
    """,
    re.VERBOSE | re.IGNORECASE,
)
_LONGEST = 200


def folder_name(name: str) -> str:
    """One path component on every system. Different names give different folders.

    >>> folder_name("Mühle 2"), folder_name("../x")
    ('Mühle 2', '%2E.%2Fx')
    """
    folder = _UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", name)
    if len(folder.encode()) > _LONGEST:
        raise InputError(f"name {quoted(name)} is too long for a folder: shorten it")
    return folder
