"""The routed designs of `make bitstreams`, and the host's patches to them."""

import json
import os
import random
import re
import subprocess

import pytest

from boards.built import PARTS, built, run_fpga_tool, trellis
from harness import BUILD

LANE_MBPS = {"ecp5-evn": 800, "ulx3s": 624}
OSCILLATOR_MHZ = {"ecp5-evn": 12, "ulx3s": 25}

pytestmark = pytest.mark.parametrize("board", PARTS)


def routed(board):
    (design,) = json.loads(built(board, ".routed.json").read_text())["modules"].values()
    return design


def wires_to(design, cell_type, port):
    """For each net that reaches that port of such a cell, the wires that it is routed on."""
    bits = {
        cell["connections"][port][0]
        for cell in design["cells"].values()
        if cell["type"] == cell_type and cell["connections"].get(port)
    }
    nets = {net["bits"][0]: net for net in design["netnames"].values() if net["bits"][0] in bits}
    return [net["attributes"]["ROUTING"].split(";")[::3] for net in nets.values()]


def test_every_clock_is_constrained_and_met(board):
    lane = LANE_MBPS[board]
    wanted = [OSCILLATOR_MHZ[board], lane / 7, lane / 4] + [25] * (board == "ecp5-evn")
    clocks = json.loads(built(board, ".report.json").read_text())["fmax"].values()
    assert sorted(c["constraint"] for c in clocks) == pytest.approx(sorted(wanted), rel=1e-3)
    assert all(clock["achieved"] >= clock["constraint"] for clock in clocks)


def test_the_gearboxes_ring_settles_before_it_is_read(board):
    """nextpnr does not judge a path between clocks. This one has 9 bit times; we allow it 7."""
    paths = json.loads(built(board, ".report.json").read_text())["critical_paths"]
    (path,) = (p for p in paths if "auxiliary_clk" in p["from"] and "ser_clk" in p["to"])
    assert sum(step["delay"] for step in path["path"]) < 7 * 1000 / LANE_MBPS[board]


def test_both_plls_have_their_loop_filters(board):
    loop = {"ICP_CURRENT": 12, "LPF_RESISTOR": 8, "MFG_ENABLE_FILTEROPAMP": 1, "MFG_GMCREF_SEL": 2}
    for pll in trellis.plls(built(board, ".config").read_text()):
        assert {name: pll.words[name] for name in loop} == loop


def test_the_link_between_the_plls_is_a_global_clock(board):
    first = trellis.plls(built(board, ".config").read_text())[0].words
    reference, feedback, link = (first[f"{name}_DIV"] + 1 for name in ("CLKI", "CLKOS3", "CLKOP"))
    assert 100 <= OSCILLATOR_MHZ[board] / reference * feedback / link <= 250

    design = routed(board)
    cells = design["cells"]
    buffer = cells["fpga.clocks.link"]["connections"]
    assert buffer["CLKI"] == cells["fpga.clocks.first.pll"]["connections"]["CLKOP"]
    assert buffer["CLKO"] == cells["fpga.clocks.second.pll"]["connections"]["CLKI"]
    design["cells"] = {"second": cells["fpga.clocks.second.pll"]}
    (wires,) = wires_to(design, "EHXPLLL", "CLKI")
    assert any("HPBX" in wire for wire in wires) and not in_fabric(wires)


def in_fabric(wires):
    return [wire for wire in wires if re.search(r"/[HV]0[0126][NSEWLRTB]", wire)]


def test_no_edge_clock_goes_through_the_fabric(board):
    design = routed(board)
    chain = {"ECLKBRIDGECS": "CLK0", "ECLKSYNCB": "ECLKI", "CLKDIVF": "CLKI", "IOLOGIC": "ECLK"}
    for cell_type, port in (chain | {"TRELLIS_ECLKBUF": "ECLKI"}).items():
        nets = wires_to(design, cell_type, port)
        assert nets and [in_fabric(wires) for wires in nets] == [[]] * len(nets), cell_type
    assert in_fabric(wires_to(design, "ECLKSYNCB", "STOP")[0])


def test_every_pair_is_a_geared_lvds_driver_that_can_float(board):
    cells = routed(board)["cells"]
    pads = [cell for cell in cells.values() if cell["attributes"].get("IO_TYPE") == "LVDS"]
    gears = [cell for cell in cells.values() if cell["parameters"].get("MODE") == "ODDRXN"]
    assert len(pads) == len(gears) == {"ecp5-evn": 24, "ulx3s": 14}[board]
    assert all(pad["connections"]["T"] and pad["connections"]["IOLDO"] for pad in pads)


def with_dividers(config, dividers):
    outputs = (["CLKI", "CLKOS3", "CLKOP"], ["CLKI", "CLKOS3", "CLKOP", "CLKOS2"])
    for pll, names in zip(trellis.plls(config), outputs, strict=True):
        text = pll.text
        for name in names:
            word = f"{dividers.pop(0) - 1:07b}"
            text = re.sub(rf"(word: {name}_(DIV|CPHASE)) [01]+", rf"\1 {word}", text)
        config = config.replace(pll.text, text)
    return config


@pytest.mark.parametrize(
    "seed", [0, 1, *(pytest.param(seed, marks=pytest.mark.full) for seed in range(2, 20))]
)
def test_a_patched_bitstream_equals_ecppacks(board, seed, tmp_path):
    config = built(board, ".mapped").read_text()
    dice = random.Random(f"{board} {seed}")
    bits = dice.choice([7, 8])
    word_hz = dice.uniform(20e6, LANE_MBPS[board] * 1e6 / bits)

    dividers = subprocess.check_output(
        [BUILD / "tests/boards/patch", board, PARTS[board], str(word_hz), str(bits), "ours.bit"],
        cwd=tmp_path,
        env=os.environ | {"LVDSGEN_BITSTREAMS": str(BUILD)},
    )
    (tmp_path / "edited").write_text(with_dividers(config, [int(n) for n in dividers.split()]))
    usercode = str(int.from_bytes(b"LVDS", "little"))
    run_fpga_tool("ecppack", "--usercode", usercode, "edited", "theirs.bit", cwd=tmp_path)

    ours, theirs = ((tmp_path / name).read_bytes() for name in ("ours.bit", "theirs.bit"))
    assert (ours == theirs, ours == built(board, ".bit").read_bytes()) == (True, False)
