import numpy as np
import pytest

from harness import lvdsgen, write_panel


@pytest.fixture
def render(tmp_path):
    """A pattern as height x width x 3 codes: of 10 bits on a 30-bit link, and otherwise of 8.

    `panel` is a built-in one; without it, the keywords describe a small one.
    """

    def run(pattern, *options, panel=None, **small):
        panel = panel or write_panel(tmp_path / "panel.ini", **small)
        lvdsgen("render", "--panel", panel, "--pattern", pattern, *options, "-o", out)
        _, size, top, data = out.read_bytes().split(b"\n", 3)
        codes = np.frombuffer(data, "u1") if top == b"255" else np.frombuffer(data, ">u2") >> 6
        width, height = map(int, size.split())
        return codes.astype(np.int16).reshape(height, width, 3)

    out = tmp_path / "out.ppm"  # far quicker to read than a PNG
    return run


@pytest.fixture
def refusal(tmp_path):
    """The message for a source that must be refused."""

    def run(*options):
        panel, out = write_panel(tmp_path / "panel.ini"), tmp_path / "refused.png"
        done = lvdsgen("render", "--panel", panel, *options, "-o", out, status=2)
        assert not out.exists()
        return done.stderr

    return run
