"""What is on each pair, judged from the waveform alone: the virtual panel has no say here."""

import numpy as np
import pytest

from harness import lvdsgen, noise, settings, write_panel, write_png
from waveform import Waveform

# Typed from Linux's lvds-data-mapping.yaml and subdev-formats.rst: lanes A to E, slot 0 first.
LINUX = {
    "jeida-18": """G0 R5 R4 R3 R2 R1 R0 / B1 B0 G5 G4 G3 G2 G1 / DE VS HS B5 B4 B3 B2""",
    "vesa-24": """G0 R5 R4 R3 R2 R1 R0 / B1 B0 G5 G4 G3 G2 G1 / DE VS HS B5 B4 B3 B2
                / -- B7 B6 G7 G6 R7 R6""",
    "jeida-24": """G2 R7 R6 R5 R4 R3 R2 / B3 B2 G7 G6 G5 G4 G3 / DE VS HS B7 B6 B5 B4
                 / -- B1 B0 G1 G0 R1 R0""",
    "vesa-30": """G0 R5 R4 R3 R2 R1 R0 / B1 B0 G5 G4 G3 G2 G1 / DE VS HS B5 B4 B3 B2
                / -- B7 B6 G7 G6 R7 R6 / -- B9 B8 G9 G8 R9 R8""",
    "jeida-30": """G4 R9 R8 R7 R6 R5 R4 / B5 B4 G9 G8 G7 G6 G5 / DE VS HS B9 B8 B7 B6
                 / -- B3 B2 G3 G2 R3 R2 / -- B1 B0 G1 G0 R1 R0""",
}

# The DS90C385's package pin behind each slot, and the pin that LC260WXE's appendix I gives each of
# R0-R7, G0-G7, B0-B7, HS, VS and DE.
DS90C385 = """4 3 56 55 54 52 51 / 19 15 14 12 11 7 6 / 30 28 27 24 23 22 20 / 25 18 16 10 8 2 50"""
APPENDIX_I = {
    "vesa-24": "51 52 54 55 56 3 50 2  4 6 7 11 12 14 8 10  15 19 20 22 23 24 16 18  27 28 30",
    "jeida-24": "50 2 51 52 54 55 56 3  8 10 4 6 7 11 12 14  16 18 15 19 20 22 23 24  27 28 30",
}


def lanes_of(text):
    return [lane.split() for lane in text.split("/")]


def from_pin_lists(mapping):
    signals = [f"{colour}{bit}" for colour in "RGB" for bit in range(8)] + ["HS", "VS", "DE"]
    at_pin = dict(zip(APPENDIX_I[mapping].split(), signals, strict=True))
    return [[at_pin.get(pin, "--") for pin in lane] for lane in lanes_of(DS90C385)]


def simulate(tmp_path, picture, *options, status=0, **panel):
    height, width, _ = picture.shape
    lvdsgen(
        "sim",
        *("--panel", write_panel(tmp_path / "panel.ini", width, height, **panel)),
        *("--image", write_png(tmp_path / "in.png", picture)),
        *("--vcd", tmp_path / "out.vcd", *options),
        status=status,
    )
    return Waveform(tmp_path / "out.vcd")


def signal(wave, name, port=0):
    return wave.words(f"lvds{port}_d2")[:, ["DE", "VS", "HS"].index(name)]


def runs(levels):
    """[(level, length), ...], without the first and the last, which may be cut short."""
    starts = np.flatnonzero(np.diff(levels)) + 1
    return [(levels[start], length) for start, length in zip(starts, np.diff(starts), strict=False)]


TABLES = [(name, lanes_of(text)) for name, text in LINUX.items()]
TABLES += [(name, from_pin_lists(name)) for name in APPENDIX_I]


@pytest.mark.parametrize("ports", [1, 2, 4])
@pytest.mark.parametrize("mapping, table", TABLES, ids=[*LINUX, *(f"{m}-pins" for m in APPENDIX_I)])
def test_a_walking_one_lights_one_slot(tmp_path, mapping, table, ports):
    depth = int(mapping[-2:]) // 3
    walk = [(port, c, bit) for port in range(ports) for c in range(3) for bit in range(depth)]
    picture = np.zeros((2, len(walk) * ports, 3), np.uint16)
    for word, (port, colour, bit) in enumerate(walk):
        picture[:, word * ports + port, colour] = 1 << 16 - depth + bit
    wave = simulate(tmp_path, picture, ports=ports, mapping=mapping)

    line = np.flatnonzero(signal(wave, "DE"))[: len(walk)]
    for port in range(ports):
        assert (wave.words(f"lvds{port}_clk") == [1, 1, 0, 0, 0, 1, 1]).all()
        for lane, slots in enumerate(table):
            expected = [
                [slot == "DE" or (p == port and slot == f"{'RGB'[c]}{bit}") for slot in slots]
                for p, c, bit in walk
            ]
            assert (wave.words(f"lvds{port}_d{lane}")[line] == expected).all(), (port, lane)


@pytest.mark.parametrize("low", ["hsync", "vsync", "de", None])
def test_syncs_have_their_widths_places_and_polarities(tmp_path, low):
    keys = {low: "active-low"} if low in ("hsync", "vsync") else {}
    keys["de-active-low"] = "yes" if low == "de" else "no"
    wave = simulate(tmp_path, noise(10, 5), "--frames", 2, *settings(timing=keys))
    hs, vs, de = (
        signal(wave, name) ^ (low == key)
        for name, key in (("HS", "hsync"), ("VS", "vsync"), ("DE", "de"))
    )

    line = 10 + 16 + 8 + 24
    assert set(runs(hs)) == {(1, 8), (0, line - 8)}
    assert set(runs(vs)) == {(1, 2 * line), (0, 11 * line)}
    assert set(runs(de)) == {(1, 10), (0, line - 10), (0, 9 * line - 10)}
    vs_rise, de_rise = np.argmax(vs), np.argmax(de)
    assert hs[vs_rise] and not hs[vs_rise - 1]
    assert de_rise - vs_rise == (2 + 4) * line + 8 + 24
    for lane in (0, 1, 3):
        assert not wave.words(f"lvds0_d{lane}")[de == 0].any(), "blanking is black"


def test_syncs_can_be_held_low(tmp_path):
    held = settings(timing={"hsync": "held-low", "vsync": "held-low"})
    wave = simulate(tmp_path, noise(10, 5), *held)
    assert (
        signal(wave, "DE").any() and not signal(wave, "HS").any() and not signal(wave, "VS").any()
    )


@pytest.mark.parametrize(
    "wiring, columns",
    [
        ({}, [[0, 4, 8], [1, 5, 9], [2, 6, None], [3, 7, None]]),
        ({"split": "yes"}, [[0, 1, 2], [3, 4, 5], [6, 7, 8], [9, None, None]]),
        ({"port-order": "2 0 3 1"}, [[2, 6, None], [0, 4, 8], [3, 7, None], [1, 5, 9]]),
    ],
)
def test_ports_take_their_columns_and_padding_is_black(tmp_path, wiring, columns):
    picture = np.zeros((3, 10, 3), np.uint8)
    picture[:, :, 0] = np.arange(10) + 1
    wave = simulate(tmp_path, picture, *settings(wiring=wiring), ports=4)

    line = np.flatnonzero(signal(wave, "DE"))[:3]
    for port, expected in enumerate(columns):
        red = wave.words(f"lvds{port}_d0")[line] @ [0, 32, 16, 8, 4, 2, 1]
        assert list(red) == [0 if x is None else x + 1 for x in expected]


PAIRS = [f"lvds{port}_{pair}" for port in (0, 1) for pair in ("d0", "d1", "d2", "d3", "d4", "clk")]


def all_pairs(tmp_path, status=0, clock="lvds0_clk", **wiring):
    options = settings(wiring={key.replace("_", "-"): value for key, value in wiring.items()})
    options += settings(timing={"hsync": "held-low", "vsync": "held-low"})
    picture = noise(16, 4, np.uint16)
    wave = simulate(tmp_path, picture, *options, status=status, ports=2, mapping="vesa-30")
    words = np.array([wave.words(pair, clock) for pair in PAIRS])
    start = np.argmax(
        (words != words[:, :1]).any(axis=(0, 2))
    )  # the first change is the first pixel
    return dict(zip(PAIRS, words[:, start:][:, :150], strict=True))


def test_lanes_can_be_reordered_inverted_muted_and_mirrored(tmp_path):
    plain = all_pairs(tmp_path)

    order = ["d3", "clk", "d0", "d4", "d1", "d2"]
    moved = all_pairs(tmp_path, clock="lvds0_d1", lane_order=" ".join(order))
    for index, pair in enumerate(PAIRS):
        assert (moved[pair] == plain[f"{pair[:5]}_{order[index % 6]}"]).all()

    chosen = ["lvds0_d1", "lvds1_d4", "lvds1_clk"]
    inverted = all_pairs(tmp_path, invert=" ".join(chosen))
    muted = all_pairs(tmp_path, status=1, mute=" ".join(chosen), invert="lvds1_d4")
    mirrored = all_pairs(tmp_path, mirror="yes")
    for pair in PAIRS:
        assert (inverted[pair] == plain[pair] ^ (pair in chosen)).all()
        assert (muted[pair] == (pair == "lvds1_d4" if pair in chosen else plain[pair])).all()
        assert (mirrored[pair] == plain[pair][:, ::-1]).all()


def test_the_waveform_starts_with_blanking_and_ends_after_the_lines_asked_for(tmp_path):
    wave = simulate(tmp_path, noise(40, 9), "--vcd-lines", 3)
    de = signal(wave, "DE")
    assert de.sum() == 3 * 40
    assert abs(np.argmax(de) - (8 * 88 + 32)) < 8
