import subprocess

import pytest

from harness import BUILD


@pytest.mark.full
def test_ten_thousand_link_faults():
    program = BUILD / "tests/boards/test_link_faults"
    done = subprocess.run([program, "10000"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
