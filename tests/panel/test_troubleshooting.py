"""The troubleshooting page says and shows what the tool does."""

import re
import shlex

import numpy as np
import pytest

import wrong_mappings
from harness import ROOT, TOOL, lvdsgen, read_png, write_panel

PAGE = (ROOT / "docs/troubleshooting.md").read_text()
OPTIONS = re.findall(r"`(--(?:set|pattern|mapping|ports) [^`]+)`", PAGE)


def test_its_options_are_accepted(tmp_path):
    panel = write_panel(tmp_path / "small.ini", 320, 240, ports=2)
    assert len(OPTIONS) > 25
    for option in set(OPTIONS):
        words = shlex.split(option.replace("=N", "=8"))
        source = [] if "--pattern" in words else ["--pattern", "bars"]
        lvdsgen("render", "--panel", panel, *source, *words, "-o", tmp_path / "out.ppm")


@pytest.mark.full
def test_its_pictures_are_current(tmp_path):
    wrong_mappings.main(str(TOOL), tmp_path)
    shown = re.findall(r"\(mappings/(.*?)\)", PAGE)
    assert sorted(shown) == sorted(path.name for path in tmp_path.iterdir())
    for name in shown:
        assert np.array_equal(read_png(tmp_path / name), read_png(ROOT / "docs/mappings" / name))
