"""The types of quantity that only the calculators read."""

from lagergeo.engine.quantities.units import QuantityType

AREA = QuantityType(
    "area",
    "mm²",
    True,
    ("mm²", "cm²", "in²"),
    {"mm²": "mm2 qmm", "cm²": "cm2 qcm", "m²": "m2 qm", "inch²": "in2 sqin"},
)
INERTIA = QuantityType(
    "second moment", "mm⁴", True, ("mm4", "cm4", "in4"), {"mm⁴": "mm4", "cm⁴": "cm4", "inch⁴": "in4"}
)
VISCOSITY = QuantityType(
    "viscosity",
    "Pa·s",
    False,
    ("Pa·s", "mPa·s", "cP", "kgf·s/m²", "reyn"),
    {
        "Pa·s": "pas ns/m2",
        "Pa·s / 1000": "mpas cp centipoise",
        "Pa·s / 10": "p poise",
        "kgf·s/m²": "kgfs/m2 kgs/m2 kps/m2",
        "psi·s": "reyn",
        "psi·s / 1e6": "μreyn ureyn",
    },
)
PRESSURE_SPEED = QuantityType(
    "product",
    "MPa·m/s",
    False,
    ("MPa·m/s", "at·m/s", "psi·ft/min"),
    {
        "MPa·m/s": "mpam/s n/mm2m/s",
        "at·m/s": "atm/s kg/cm2m/s kgf/cm2m/s",
        "psi·foot/s": "psift/s",
        "psi·foot/s / 60": "psift/min psifpm",
    },
)
DENSITY = QuantityType(
    "density",
    "kg/m³",
    False,
    ("kg/m³", "kg/l", "lb/ft³"),
    {"kg/m³": "kg/m3", "kg/dm³": "kg/l kg/dm3 g/cm3 g/ml", "lb/foot³": "lb/ft3", "lb/inch³": "lb/in3"},
)
HEAT_CAPACITY = QuantityType(
    "heat capacity",
    "J/(kg·K)",
    False,
    ("J/(kg·K)", "kJ/(kg·K)", "kcal/(kg·K)"),
    {
        "J/(kg·K)": "j/kgk j/kg/k",
        "1000 J/(kg·K)": "kj/kgk kj/kg/k",
        "kcal/(kg·K)": "kcal/kgk kcal/kg/k btu/lb°f btu/lbf",
    },
)
