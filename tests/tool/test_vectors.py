"""mapping, vectors and custom maps, against the numpy tables and against the gateware's pins."""

import csv
import random
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

import waves
from harness import lvdsgen, lvdsgen_json, noise, read_png, settings, write_panel, write_png

PICTURE = noise(22, 4, np.uint16)


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_png("in.png", PICTURE)


def source(ports=1, mapping="vesa-24"):
    return "--panel", write_panel(Path("panel.ini"), 22, 4, ports, mapping), "--image", "in.png"


def hex_rows(path):
    rows = [row for row in Path(path).read_text().splitlines() if not row.startswith("//")]
    return [[int(word, 16) for word in row.split()] for row in rows]


def bits_in_vcd(path, bit_ps):
    """Each of sim's pairs, sampled mid-bit, as a string of 0 and 1."""
    head, _, rest = Path(path).read_text().partition("$enddefinitions $end\n")
    codes = dict(re.findall(r"wire 1 (\S) (lvds\w+)", head))
    edges = {code: ([], []) for code in codes}
    for row in rest.splitlines():
        if row[0] == "#":
            now = int(row[1:])
        elif row[1] in edges:
            edges[row[1]][0].append(now)
            edges[row[1]][1].append(row[0])
    middles = np.arange(bit_ps / 2, now, bit_ps)
    return {
        codes[code]: "".join(np.array(levels)[np.searchsorted(times, middles) - 1])
        for code, (times, levels) in edges.items()
    }


@pytest.mark.parametrize("mapping", waves.TABLES)
def test_mapping_prints_the_slot_table(mapping):
    table = [row.split() for row in waves.TABLES[mapping]]
    rows = [row.split() for row in lvdsgen("mapping", mapping).stdout.splitlines()[2:]]
    assert [row[1:] for row in rows] == [*table, list("1100011")]
    assert lvdsgen_json("mapping", mapping)["lanes"] == table


@pytest.mark.parametrize(
    "ports,mapping,overrides",
    [
        (1, "jeida-18", {}),
        (
            2,
            "jeida-24",
            {"timing": {"hsync": "active-low", "vsync": "held-low", "de-active-low": 1}},
        ),
        (4, "vesa-30", {}),
        (4, "jeida-30", {"wiring": {"split": "yes", "port-order": "2 0 3 1", "mirror": "yes"}}),
        (2, "vesa-24", {"wiring": {"lane-order": "clk d3 d2 d1 d4 d0", "invert": "lvds1_d2"}}),
    ],
)
def test_the_words_are_those_that_the_gateware_sends(ports, mapping, overrides):
    options = (*source(ports, mapping), *settings(**overrides))
    lvdsgen("vectors", *options, "-o", "words.csv")
    lvdsgen("sim", *options, "--frames", 3, "--vcd", "a.vcd")
    sent = bits_in_vcd("a.vcd", 1e6 / 40 / 7)
    with open("words.csv") as file:
        rows = list(csv.DictReader(file))

    assert set(rows[0]) == {"frame", "line", "clock", *sent}
    golden = {pin: "".join(f"{int(row[pin]):07b}" for row in rows) for pin in sent}
    frame = len(rows) * 7
    assert any(
        all(sent[pin].startswith(golden[pin], start) for pin in sent) for start in range(frame + 1)
    )


@pytest.mark.parametrize("options,name", [((), "words"), (("--pixels",), "pixels")])
def test_readmemh_and_c_hold_the_same_numbers(options, name):
    for file in "v.hex", "v.h":
        lvdsgen("vectors", *source(2, "vesa-30"), *options, "--frames", 2, "-o", file)
    numbers = [number for row in hex_rows("v.hex") for number in row]

    Path("read.v").write_text(
        f"module read; reg [29:0] m [0:{len(numbers) - 1}]; integer i; initial begin\n"
        f'$readmemh("v.hex", m); for (i = 0; i < {len(numbers)}; i = i + 1)\n'
        '$display("%0d", m[i]); end endmodule\n'
    )
    Path("read.c").write_text(
        '#include <stdio.h>\n#include "v.h"\n'
        f"typedef {'uint32_t' if options else 'uint8_t'} item;\n"
        f"int main(void) {{ for (size_t i = 0; i < sizeof lvdsgen_{name} / sizeof(item); i++)\n"
        f'printf("%u\\n", ((const item *)lvdsgen_{name})[i]); }}\n'
    )
    for script in "iverilog read.v && vvp a.out", "cc -Wall -Werror read.c && ./a.out":
        assert list(map(int, subprocess.check_output(script, shell=True).split())) == numbers


def test_pixels():
    lvdsgen("vectors", *source(), "--pixels", "-o", "p.hex")
    assert hex_rows("p.hex") == [
        [r << 16 | g << 8 | b] for r, g, b in (PICTURE >> 8).reshape(-1, 3).tolist()
    ]
    table = lvdsgen("vectors", *source(), "--pixels", "--format", "csv", "-o", "-").stdout
    assert table.splitlines()[24] == "0,1,1," + ",".join(map(str, PICTURE[1, 1] >> 8))


def shuffled(mapping, seed=1):
    cells = " ".join(waves.TABLES[mapping]).split()
    colours = [cell for cell in cells if cell[0] in "RGB"]
    random.Random(seed).shuffle(colours)
    cells = [colours.pop() if cell[0] in "RGB" else cell for cell in cells]
    table = tuple(" ".join(cells[at : at + 7]) for at in range(0, len(cells), 7))
    Path("my.map").write_text("".join(f"d{lane} {row}\n" for lane, row in enumerate(table)))
    return table


@pytest.mark.parametrize("mapping", ["jeida-18", "vesa-24", "jeida-30"])
def test_decode_takes_a_custom_map(mapping):
    waves.write_vcd(Path("a.vcd"), waves.lanes(PICTURE, 2, shuffled(mapping)))
    report = lvdsgen_json("decode", "a.vcd", "--map", "my.map", "--expect", "in.png")
    assert report["mapping"] == "custom"
    lvdsgen("decode", "a.vcd", "--mapping", mapping, "--expect", "in.png", status=1)


@pytest.mark.parametrize("mapping", ["jeida-18", "vesa-24", "jeida-30"])
def test_sim_sends_a_custom_map_overlays_and_all(mapping):
    shuffled(mapping)
    panel = write_panel(Path("panel.ini"), ports=2, mapping=mapping)
    scene = ("--panel", panel, "--pattern", "noise", "--label=Hi", "--cursor=40,30,g", "--bits=5-1")
    lvdsgen("render", *scene, "-o", "due.png")
    lvdsgen("sim", *scene, "--map", "my.map", "-o", "shown.png", "--vcd", "a.vcd")
    assert np.array_equal(read_png("shown.png"), read_png("due.png"))
    lvdsgen("decode", "a.vcd", "--map", "my.map", "--expect", "due.png")
    lvdsgen("decode", "a.vcd", "--mapping", mapping, "--expect", "due.png", status=1)


def test_a_printed_table_is_a_map_however_it_is_saved():
    table = lvdsgen("mapping", "jeida-24").stdout
    lvdsgen("vectors", *source(1, "jeida-24"), "-o", "due.hex")
    spreadsheet = "\r\n".join(";".join(row.split()) for row in table.lower().splitlines()[1:])
    for content in table.encode(), table.encode("utf-16"), spreadsheet.encode("utf-8-sig"):
        Path("my.map").write_bytes(content)
        lvdsgen("vectors", *source(1, "vesa-24"), "--map", "my.map", "-o", "got.hex")
        assert hex_rows("got.hex") == hex_rows("due.hex")


@pytest.mark.parametrize(
    "old,new,message",
    [
        ("VS  HS", "HS  VS", "my.map:5: slot 1 of d2 must be VS, not HS"),
        ("G0", "DE", "cannot move DE, HS, VS"),
        ("G0", "G1", "my.map:4: G1 is in two slots"),
        ("G0", "G8", "my.map:3: there is no G8"),
        ("G0", "Q0", "my.map:3: 'Q0' is not a bit"),
        ("G0", "", "my.map:3: d0 has 6 slots, not 7"),
        ("d1", "d0", "my.map:4: d0 was given in line 3"),
        ("d1", "#", "there is no row for d1"),
        ("d1", "d9", "'d9' is not a lane"),
        ("1   0", "0   1", "my.map:7: the clock is always"),
        ("d3", "#", "the map has 3 lanes, but small, in vesa-24, has 4"),
    ],
)
def test_a_wrong_map_is_refused(old, new, message):
    Path("my.map").write_text(lvdsgen("mapping", "vesa-24").stdout.replace(old, new))
    done = lvdsgen("vectors", *source(), "--map", "my.map", "-o", "v.hex", status=2)
    assert message in done.stderr
    assert not Path("v.hex").exists()


def test_a_map_cannot_apply_to_the_signature():
    shuffled("vesa-24")
    options = (*source()[:2], "--pattern", "signature", "--map", "my.map", "-o", "v.hex")
    assert "cannot apply to the signature" in lvdsgen("vectors", *options, status=2).stderr
