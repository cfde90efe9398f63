"""Tasks in forks. The trials run in a process of their own, as the tests' has threads."""

import json
import os
import subprocess
import sys

import pytest

import lagergeo
from lagergeo.engine.modelling.lanes import has_lanes, side_by_side

SCRIPT = """
import json, os, sys, time
from lagergeo.engine import own_process
own_process.claim()
from lagergeo.engine.modelling import lanes
lanes.take_the_cores()
me, (started, starting) = os.getpid(), os.pipe()

def first():
    "It waits until a fork has taken a task."
    os.read(started, 1)
    return "first"

def forked(then):
    def task():
        if os.getpid() == me:
            return "here"
        os.write(starting, b"x")
        return then()
    return task

def fail():
    raise ValueError("no solid")

def outcome(*tasks):
    try:
        return lanes.side_by_side(tasks)
    except ValueError as error:
        return str(error)

def has_children():
    try:
        return bool(os.waitpid(-1, os.WNOHANG))
    except ChildProcessError:
        return False

found = {
    "works": outcome(first, forked(lambda: "there")),
    "is killed": outcome(first, forked(lambda: os.kill(os.getpid(), 9))),
    "does not pickle": outcome(first, forked(lambda: lambda: 0)),
    "fails": outcome(lambda: 0, fail),
    "is not needed": outcome(lambda: first() and fail(), forked(lambda: time.sleep(600))),
    "many": outcome(*(lambda each=each: each for each in range(200))) == list(range(200)),
    "children": has_children(),
    "viewer loaded": "vtkmodules.vtkChartsCore" in sys.modules,
}
import vtk
print(json.dumps({**found, "viewer works": vtk.vtkPoints().GetNumberOfPoints() == 0}))
"""


@pytest.mark.skipif(sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="it takes no forks")
def test_a_fork_does_its_share_and_its_mishaps_change_nothing():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True, timeout=300)
    assert done.stderr == ""
    assert json.loads(done.stdout) == {
        "works": ["first", "there"],
        "is killed": ["first", "here"],
        "does not pickle": ["first", "here"],
        "fails": "no solid",
        "is not needed": "no solid",
        "many": True,
        "children": False,
        "viewer loaded": False,
        "viewer works": True,
    }


def test_a_users_process_is_never_forked(tmp_path):
    lagergeo.build(lagergeo.design(30, product="relining"), tmp_path, only="csv")
    assert not has_lanes() and side_by_side([os.getpid] * 3) == [os.getpid()] * 3
