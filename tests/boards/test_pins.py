"""Each board's pins.toml, against the Trellis database and against what the tool prints."""

import json
import subprocess

import pytest

from boards.built import PARTS, pin_data, pins, trellis
from harness import ROOT, TOOL, lvdsgen, lvdsgen_json, write_panel

FPGAS = [("ecp5-evn", "LFE5UM5G-85F"), *(("ulx3s", f"LFE5U-{n}F") for n in (12, 25, 45, 85))]
TO_THE_PANEL = ("map_select", "bit_select", "soe", "pol", "gsp", "h_conv", "opt_n")
SIDE_BANKS = {2, 3, 6, 7}


def package(part):
    """For each ball: its tile, its letter within the tile, and its bank."""
    if trellis.database() is None:
        pytest.skip("needs the Trellis database, which `make bitstreams` installs")
    io = json.loads(trellis.read(f"ECP5/{part}/iodb.json"))
    banks = {(pio["row"], pio["col"], pio["pio"]): pio["bank"] for pio in io["pio_metadata"]}
    return {
        ball: ((at["row"], at["col"]), at["pio"], banks[at["row"], at["col"], at["pio"]])
        for ball, at in io["packages"]["CABGA381"].items()
    }


def is_lvds_pair(balls, pair):
    plus, minus = (balls[ball] for ball in pair["balls"])
    tile, bank = plus[0], pair["bank"]
    return bank in SIDE_BANKS and (plus, minus) == ((tile, "A", bank), (tile, "B", bank))


@pytest.mark.parametrize(("board", "part"), FPGAS)
def test_pair_polarity_and_bank(board, part):
    balls, data = package(part), pin_data(board)
    assert [pair for pair in data["pairs"] if not is_lvds_pair(balls, pair)] == []
    for name, signal in data["signals"].items():
        assert balls[signal["ball"]][2] == signal["bank"], name
    assert data["onboard"].values() and all(ball in balls for ball in data["onboard"].values())


@pytest.mark.parametrize(
    ("balls", "bank"),
    [
        (["A5", "A4"], 7),
        (["A4", "B4"], 7),
        (["A4", "A5"], 6),
        (["B5", "C5"], 7),
        (["A9", "B10"], 0),
    ],
    ids=["crossed", "of two pairs", "wrong bank", "C and D", "top edge"],
)
def test_a_wrong_pair_is_seen(balls, bank):
    assert not is_lvds_pair(package("LFE5U-85F"), {"balls": balls, "bank": bank})


@pytest.mark.parametrize("board", PARTS)
def test_nothing_is_used_twice_and_the_panel_gets_3v3(board):
    data = pin_data(board)
    signals = data["signals"].values()
    for many, one in (("balls", "ball"), ("pins", "pin")):
        used = [name for pair in data["pairs"] for name in pair[many]] + [s[one] for s in signals]
        assert len(set(used)) == len(used)
    assert {data["bank_volts"][str(data["signals"][n]["bank"])] for n in TO_THE_PANEL} == {3.3}


@pytest.mark.parametrize("board", PARTS)
def test_the_wiring_table_follows_the_constraints(board):
    """From a connector's pin, by header pin and ball, to the bit of the top's port."""
    data = pin_data(board)
    lpf = "\n".join(pins.constraints(data))
    half = len(data["pairs"]) // 2
    for panel, place, number in [
        ("lc260wxe", "CN1.13", 0),
        ("lc260wxe", "CN1.22", 5),
        ("lc320wug", "CN1.34", 6),
        ("lc320wug", "CN2.22", half + 5),
    ]:
        wires = lvdsgen_json("wiring", "--board", board, "--panel", panel)["wires"]
        (wire,) = (wire for wire in wires if wire["panel_pins"] == place)
        (pair,) = (pair for pair in data["pairs"] if pair["pins"][0] == wire["board_pin"])
        assert f'"pair_o[{number}]" SITE "{pair["balls"][0]}"' in lpf
    listed = lvdsgen_json("wiring", "--board", board)["signals"]
    assert listed == {name: signal["pin"] for name, signal in data["signals"].items()}


@pytest.mark.parametrize(
    ("panel", "place", "words"),
    [
        ("lc260wxe", "CN1.1-4", "12 V."),
        ("lc260wxe", "CN1.29-30", "NEVER DRIVE"),
        ("lc470wuf", "CN1.44-46", "NEVER DRIVE"),
        ("v296w1-l01", "CN1.26-30", "5 V. NOT 12 V"),
        ("v260b3-l08", "CN1.21", "High selects VESA"),
        ("v260b3-l08", "INV.11", "SHIFT IT DOWN"),
        ("lc320wug", "CN2.59", "NEVER DRIVE"),
    ],
)
def test_a_warning_stands_beside_its_pins(panel, place, words):
    wires = lvdsgen_json("wiring", "--board", "ecp5-evn", "--panel", panel)["wires"]
    assert words in next(wire["note"] for wire in wires if wire["panel_pins"] == place)


def test_a_panel_with_no_pinout_gets_the_signals_that_it_needs(tmp_path):
    panel = write_panel(tmp_path / "p.ini", ports=2, mapping="jeida-18")
    wires = lvdsgen_json("wiring", "--board", "ulx3s", "--panel", panel)["wires"]
    assert [wire["signal"] for wire in wires if wire["signal"].endswith("+")] == [
        f"lvds{port}_{lane}+" for port in (0, 1) for lane in ("d0", "d1", "d2", "clk")
    ]
    assert all(wire["board_pin"] for wire in wires)
    refused = lvdsgen("wiring", "--board", "ulx3s", "--panel", "lc470wuf", status=2)
    assert "needs 4 ports" in refused.stderr


@pytest.mark.parametrize("board", PARTS)
def test_the_wiring_page_is_current(board):
    page = subprocess.check_output([ROOT / "boards/tools/wiring-page", TOOL, board], text=True)
    assert page == (ROOT / f"docs/wiring-{board}.md").read_text(), "run `make docs`"
