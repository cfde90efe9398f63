"""A DXF document as bytes that depend on the drawing alone, and on no clock, chance or setting of ezdxf."""

import hashlib
import io
import re
import uuid

from ezdxf.document import Drawing

_DATES = re.compile(r"(?m)^(\$TDU?(?:CREATE|UPDATE)\n *40\n).*")
_GUIDS = re.compile(r"(?m)^(\$(?:FINGERPRINT|VERSION)GUID\n *2\n).*")
_STAMPS = re.compile(r"(?m)^\S+ @ \d{4}-\d\d-\d\dT\S+$")
_NEW_YEAR_2000 = "2451545.0"


def dxf_bytes(document: Drawing) -> bytes:
    """ezdxf stamps a document while it writes it, so the stamps are replaced in the written text."""
    for kind in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(kind)  # ezdxf would add them in the order of a set.
    stream = io.StringIO()
    document.write(stream)
    header, end_of_header, rest = stream.getvalue().partition("\nENDSEC\n")
    drawing, start_of_objects, objects = rest.rpartition("\nOBJECTS\n")
    header = _DATES.sub(lambda date: date[1] + _NEW_YEAR_2000, header)
    objects = _STAMPS.sub("0.0 @ 2000-01-01T00:00:00.000000+00:00", objects)
    digest = hashlib.sha256(drawing.encode()).hexdigest()
    header = _GUIDS.sub(lambda guid: guid[1] + _guid(guid[1] + digest), header)
    return "".join((header, end_of_header, drawing, start_of_objects, objects)).encode()


def _guid(seed: str) -> str:
    return f"{{{uuid.uuid5(uuid.NAMESPACE_OID, seed)}}}".upper()
