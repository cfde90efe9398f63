"""The parts as CadQuery solids, in assembly position. Every size comes from the design.

The origin lies on the sole under the bearing's centre, Y runs along the shaft and Z points up.
"""

from lagergeo.engine import own_process
from lagergeo.errors import BuildError, fault_of_the_machine, is_interrupt

if own_process.is_ours():
    own_process.put_off("vtk")  # The kernel loads all of it for a viewer, in a quarter of its own time.
try:
    import cadquery  # noqa: F401
except Exception as error:
    if is_interrupt(error):
        raise KeyboardInterrupt from error
    cause = fault_of_the_machine(error) or f"it raises {error!r}"
    raise BuildError(f"the CAD kernel cannot start, as {cause}") from error
