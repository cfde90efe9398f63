"""The parts as CadQuery solids, in assembly position. Every size comes from the design.

The origin lies on the sole under the bearing's centre, Y runs along the shaft and Z points up.
"""

from lagergeo.errors import BuildError

try:
    import cadquery  # noqa: F401
except ImportError as error:
    if ".so" in str(error):
        remedy = "install the system's OpenGL library (Debian and Ubuntu: apt-get install libgl1)"
    else:
        remedy = "install it with: pip install cadquery"
    raise BuildError(f"the CAD kernel does not load ({error}): {remedy}") from error
