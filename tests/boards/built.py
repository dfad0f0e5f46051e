"""What `make bitstreams` leaves behind, and the tools that it ran."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest

from harness import BUILD, ROOT

sys.path.append(str(ROOT / "boards/tools"))
import pins  # noqa: E402
import trellis  # noqa: E402

__all__ = ["pins", "trellis"]

PARTS = {"ecp5-evn": "LFE5UM5G-85F", "ulx3s": "LFE5U-" + os.environ.get("ULX3S", "25F")}


def pin_data(board):
    return tomllib.loads((ROOT / "boards" / board / "pins.toml").read_text())


def built(board, suffix):
    path = BUILD / board / (PARTS[board] + suffix)
    if not path.with_name(PARTS[board] + ".bit").exists():
        pytest.skip("needs `make bitstreams`")
    return path


def run_fpga_tool(name, *arguments, cwd):
    """A YoWASP build sees only the paths below `cwd`."""
    tool = shutil.which(name) or shutil.which(f"yowasp-{name}")
    if not tool:
        pytest.skip(f"needs {name}, which `make bitstreams` installs")
    done = subprocess.run([tool, *arguments], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
