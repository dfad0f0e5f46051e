"""Each fuzz target survives its starting inputs, which include all that once broke it."""

import subprocess

import pytest

from fuzz.targets import TARGETS
from harness import BUILD, ROOT


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: target.name)
def test_inputs(target):
    inputs = target.inputs()
    command = [BUILD / "tests/fuzz/drivers" / target.driver, *inputs]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stderr
    assert inputs and done.stderr.splitlines() == [str(path) for path in inputs]


def test_no_driver_or_input_is_left_out():
    drivers = {path.stem for path in ROOT.glob("tests/fuzz/drivers/*.c")}
    folders = {path.name for path in ROOT.glob("tests/fuzz/inputs/*")}
    assert drivers == {target.driver for target in TARGETS}
    assert folders <= {target.name for target in TARGETS}
