"""Every pattern through the gateware: what the virtual panel receives equals `render`."""

import random

import numpy as np
import pytest

from harness import lvdsgen, lvdsgen_json, read_png, write_panel

PATTERNS = {pattern["name"]: pattern["family"] for pattern in lvdsgen_json("patterns")}
PANELS = ["lc260wxe", "v260b3-l08", "v296w1-l01", "lc470wuf", "lc320wug"]
NEEDS_FOUR_PORTS = {"lc470wuf"}  # the ULX3S has two

DEVICES = [(panel, None) for panel in PANELS] + [
    (panel, "ulx3s") for panel in PANELS if panel not in NEEDS_FOUR_PORTS
]
MATRIX = [(pattern, *device) for pattern in PATTERNS for device in DEVICES]
DRAW = random.Random(1)
SAMPLE = [(DRAW.choice(list(PATTERNS)), *device) for device in DEVICES]
LINKS = [("jeida-18", 1), ("vesa-24", 2), ("jeida-30", 4)]

# So that these change within a few frames too.
HASTENED = {"grey-to-grey": "grey-to-grey:frames=2", "sticking": "sticking:frames=2"}


def on_each_link(cases):
    """`make test` takes the links in turn, and `make test-full` takes them all."""
    return [
        pytest.param(case, *link, marks=() if i % len(LINKS) == turn else pytest.mark.full)
        for i, case in enumerate(cases)
        for turn, link in enumerate(LINKS)
    ]


def moves(pattern):
    return PATTERNS[pattern] == "Motion" or pattern in ("signature", "sticking")


def check(folder, frames, *options):
    """`sim` compares every frame by itself; the last is compared here as well, through files."""
    received, rendered = folder / "received.png", folder / "rendered.png"
    report = lvdsgen_json("sim", *options, "--frames", frames, "-o", received)
    assert (report["ok"], report["frames"], report["violations"]) == (True, frames, [])
    lvdsgen("render", *options, "--frame", frames - 1, "-o", rendered)
    assert received.read_bytes() == rendered.read_bytes()


def check_full_size(folder, pattern, panel, board):
    options = ("--panel", panel, "--pattern", HASTENED.get(pattern, pattern))
    check(folder, 3 if moves(pattern) else 1, *options, *(("--board", board) if board else ()))


@pytest.mark.parametrize(("pattern", "mapping", "ports"), on_each_link(PATTERNS))
def test_small(tmp_path, pattern, mapping, ports):
    panel = write_panel(tmp_path / "panel.ini", 110, 82, ports, mapping)
    frames = 9 if moves(pattern) else 1
    check(tmp_path, frames, "--panel", panel, "--pattern", HASTENED.get(pattern, pattern))


@pytest.mark.parametrize(("pattern", "panel", "board"), SAMPLE)
def test_a_sample_at_full_size(tmp_path, pattern, panel, board):
    check_full_size(tmp_path, pattern, panel, board)


@pytest.mark.full
@pytest.mark.parametrize(("pattern", "panel", "board"), [c for c in MATRIX if c not in SAMPLE])
def test_the_rest_at_full_size(tmp_path, pattern, panel, board):
    check_full_size(tmp_path, pattern, panel, board)


OVERLAID = [
    ("noise", "--scroll", "-37,13"),
    ("rings", "--scroll", "4096,-4096", "--board", "ecp5-evn"),
    ("moving-box:speed=31,direction=up,size=70", "--scroll", "5"),
    ("moving-box:speed=1024,direction=left", "--label", "Over the box " * 6),
    ("grey-to-grey:frames=1,area=50", "--scroll", "1,1", "--cursor", "0,0,r", "--blink", "2"),
    ("signature", "--cursor", "109,81", "--blink", "1", "--channels", "gb", "--bits", "5-2,G0"),
]


@pytest.mark.parametrize(("source", "mapping", "ports"), on_each_link(OVERLAID))
def test_motion_and_overlays_together(tmp_path, source, mapping, ports):
    panel = write_panel(tmp_path / "panel.ini", 110, 82, ports, mapping)
    check(tmp_path, 6, "--panel", panel, "--pattern", *source)


def test_a_label_enlarged_at_full_size(tmp_path):
    options = ("--panel", "lc470wuf", "--pattern", "bars", "--label", "W" * 84, "--cursor", "9,9")
    check(tmp_path, 1, *options)


@pytest.mark.parametrize("bits", [24, 30])
@pytest.mark.parametrize("sent", ["vesa", "jeida"])
@pytest.mark.parametrize("decoded", ["vesa", "jeida"])
def test_a_panel_shows_the_name_of_its_own_mapping(tmp_path, sent, decoded, bits):
    panel = write_panel(tmp_path / "panel.ini", mapping=f"{sent}-{bits}")
    options = ("--panel", panel, "--pattern", "mapping", "--receiver-mapping", f"{decoded}-{bits}")
    lvdsgen("sim", *options, "-o", tmp_path / "shown.png", status=int(sent != decoded))

    shown = read_png(tmp_path / "shown.png")
    vesa, jeida = (np.ptp(half) / np.iinfo(shown.dtype).max for half in np.split(shown, 2))
    own, other = (vesa, jeida) if decoded == "vesa" else (jeida, vesa)
    assert own > 0.7 and other < 0.005
