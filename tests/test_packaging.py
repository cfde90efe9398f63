"""A plain install brings what the package imports, and the package uses only public interfaces."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from typer.testing import CliRunner

from lagergeo.cli.commands import app
from tests.support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
NODES = [
    node
    for path in (ROOT / "lagergeo").rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]


def imported():
    for node in NODES:
        if isinstance(node, ast.Import | ast.ImportFrom):
            yield from (f"{getattr(node, 'module', '')}.{each.name}".lstrip(".") for each in node.names)


def test_each_imported_library_is_declared_with_a_lower_bound():
    requirements = [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["stress"]]
    declared = {re.match(r"([\w-]+)>=", each)[1] for each in requirements}
    libraries = {name.split(".")[0] for name in imported()} - {*sys.stdlib_module_names, "lagergeo"}
    owners = packages_distributions()
    assert len(libraries) > 10
    assert [
        name for name in libraries if not declared & {each.lower().replace("_", "-") for each in owners[name]}
    ] == []


def test_no_private_name_of_a_library_is_used():
    assert [name for name in imported() if re.search(r"(^|\.)_[^_]", name)] == []
    reached = {
        node.attr
        for node in NODES
        if isinstance(node, ast.Attribute)
        and re.match("_[^_]", node.attr)
        and ast.unparse(node.value) not in ("self", "super()")
    }
    assert reached <= {"_replace", "_asdict", "_exit"}  # These are documented by Python itself.


def test_the_version_is_the_projects():
    assert CliRunner().invoke(app, ["--version"]).stdout == f"lagergeo {PROJECT['version']}\n"
