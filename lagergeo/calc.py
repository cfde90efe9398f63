"""The calculators. An import here is all that registers one with the command line."""

from lagergeo.calculators.collar_thrust import collar_thrust as collar_thrust
from lagergeo.calculators.crank_cap import crank_cap as crank_cap
from lagergeo.calculators.crank_journal import crank_journal as crank_journal
from lagergeo.calculators.cylinder_wall import cylinder_wall as cylinder_wall
from lagergeo.calculators.eccentric import eccentric as eccentric
from lagergeo.calculators.film import film as film
from lagergeo.calculators.frame_notch import frame_notch as frame_notch
from lagergeo.calculators.hanger import hanger as hanger
from lagergeo.calculators.hydrostatic import hydrostatic as hydrostatic
from lagergeo.calculators.journal import journal as journal
from lagergeo.calculators.sellers import sellers as sellers
from lagergeo.calculators.shell import shell as shell
from lagergeo.calculators.support import support as support
from lagergeo.calculators.tilting_pad import tilting_pad as tilting_pad
