"""The transmitter of examples/ci passes; each fault written into its source is named."""

import random
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from harness import BUILD, ROOT, lvdsgen_json, noise

EXAMPLE = ROOT / "examples/ci"
SOURCES = [EXAMPLE / name for name in ("testbench.v", "transmitter.v", "lvds_port.v")]
LANE = re.compile(r"(?<=lane\d = \{).*(?=\};)")
COLOURS = {"r": "red", "g": "green", "b": "blue"}


class Design:
    """The example's source, with a copy of the port for each instance, and its table as lists."""

    def __init__(self):
        self.bench, self.top, port = (path.read_text() for path in SOURCES)
        self.ports = [port, port]
        self.tables = [[row.split(", ") for row in LANE.findall(port)] for _ in range(2)]

    def replace(self, part, old, new):
        assert old in getattr(self, part)
        setattr(self, part, getattr(self, part).replace(old, new))

    def rename(self, names):
        for row in (row for table in self.tables for row in table):
            row[:] = [names.get(cell, cell) for cell in row]

    def set_clock(self, port, pattern):
        self.ports[port] = self.ports[port].replace("7'b1100011", f"7'b{pattern}")

    def simulate(self, picture):
        text = self.bench + re.sub(r"lvds_port port(\d)", r"lvds_port\1 port\1", self.top)
        for number, (port, table) in enumerate(zip(self.ports, self.tables, strict=True)):
            rows = iter(table)
            port = LANE.sub(lambda _, rows=rows: ", ".join(next(rows)), port)
            text += port.replace("module lvds_port", f"module lvds_port{number}")
        Path("design.v").write_text(text)
        Path("picture.ppm").write_text(f"P3 32 16 255\n{' '.join(map(str, picture.ravel()))}\n")
        run("iverilog", "-o", "tx.vvp", "design.v")
        run("vvp", "-n", "tx.vvp", "+picture=picture.ppm")


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def decode(picture="picture.ppm", status=1):
    options = ("--ports", 2, "--mapping", "vesa-24", "--expect", picture)
    return lvdsgen_json("decode", "tx.vcd", *options, status=status)


def any_bits(dice, count):
    bits = dice.sample([(colour, bit) for colour in "rgb" for bit in range(8)], count)
    return [(f"{colour}[{bit}]", f"{colour.upper()}{bit}") for colour, bit in bits]


# Each fault changes the design, and returns a regular expression for what must be said of it.


def other_mapping(design, dice):
    design.rename({f"{c}[{bit}]": f"{c}[{(bit + 2) % 8}]" for c in "rgb" for bit in range(8)})
    return "another mapping: jeida-24"


def inverted_pair(design, dice):
    port, lane = dice.randrange(2), dice.randrange(4)
    design.tables[port][lane] = [f"~{cell}" for cell in design.tables[port][lane]]
    return f"pair lvds{port}_d{lane} is inverted"


def inverted_clock(design, dice):
    design.set_clock(port := dice.randrange(2), "0011100")
    return f"pair lvds{port}_clk is inverted"


def dead_pair(design, dice):
    port, lane, level = dice.randrange(2), dice.randrange(4), dice.randrange(2)
    design.tables[port][lane] = [f"1'b{level}"] * 7
    return f"pair lvds{port}_d{lane} is stuck at {level}"


def swapped_lanes(design, dice):
    table = design.tables[port := dice.randrange(2)]
    a, b = sorted(dice.sample(range(4), 2))
    table[a], table[b] = table[b], table[a]
    return f"lanes are swapped: lvds{port}_d{a} and lvds{port}_d{b}"


def swapped_ports(design, dice):
    design.replace("top", "pixel_i(even_i)", "pixel_i( odd_i)")
    design.replace("top", "pixel_i(odd_i)", "pixel_i(even_i)")
    return "ports are swapped: port 0 and port 1"


def swapped_colours(design, dice):
    a, b = sorted(dice.sample("rgb", 2), key="rgb".index)
    design.rename({f"{x}[{n}]": f"{y}[{n}]" for x, y in ((a, b), (b, a)) for n in range(8)})
    return f"colours are swapped: {COLOURS[a]} and {COLOURS[b]}"


def swapped_syncs(design, dice):
    design.rename({"hs_i": "vs_i", "vs_i": "hs_i"})
    return "HS and VS are swapped"


def reversed_bits(design, dice):
    design.rename({f"{c}[{bit}]": f"{c}[{7 - bit}]" for c in "rgb" for bit in range(8)})
    return "bits of each colour are reversed"


def slot_offset(design, dice):
    late = dice.choice([-3, -2, -1, 1, 2, 3])
    for port in range(2):
        design.set_clock(port, "1100011"[late:] + "1100011"[:late])
    way = "late" if late > 0 else "early"
    return f"every data pair has a slot offset: it is {abs(late)} slots? {way}"


def mirror(design, dice):
    for row in (row for table in design.tables for row in table):
        row.reverse()
    return "every data pair is mirrored"


def swapped_bits(design, dice):
    (a, name_a), (b, name_b) = any_bits(dice, 2)
    design.rename({a: b, b: a})
    return f"bit ({name_a} .* misplaced.* {name_b}|{name_b} .* misplaced.* {name_a}) "


def wrong_bit(design, dice):
    (a, name_a), (b, name_b) = any_bits(dice, 2)
    design.rename({a: b})
    return f"bit {name_a} .* carries a misplaced {name_b}$"


def stuck_bit(design, dice):
    ((bit, name),), level = any_bits(dice, 1), dice.randrange(2)
    design.rename({bit: f"1'b{level}"})
    return f"bit {name} .* is stuck at {level}$"


def inverted_de(design, dice):
    design.rename({"de_i": "~de_i"})
    return "bit DE .* is inverted"


def shifted_picture(design, dice):
    right = dice.choice([-1, 1]) * dice.randint(1, 9)
    design.replace("bench", "at = {y, x}", f"at = {{y, x}} - ({right})")
    return f"shifted {'right' if right > 0 else 'left'} by {abs(right)} pixel"


FAULTS = [
    other_mapping,
    inverted_pair,
    inverted_clock,
    dead_pair,
    swapped_lanes,
    swapped_ports,
    swapped_colours,
    swapped_syncs,
    reversed_bits,
    slot_offset,
    mirror,
    swapped_bits,
    wrong_bit,
    stuck_bit,
    inverted_de,
    shifted_picture,
]


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_example_passes_in_three_commands_with_no_diagnosis():
    run("iverilog", "-o", "tx.vvp", *SOURCES)
    run("vvp", "-n", "tx.vvp", f"+picture={EXAMPLE}/picture.ppm")
    report = decode(EXAMPLE / "picture.ppm", status=0)
    assert (report["frames"], report["diagnosis"], report["notes"]) == (2, [], [])


@pytest.mark.parametrize(
    "seeds", [range(6), pytest.param(range(6, 20), marks=pytest.mark.full)], ids=["few", "many"]
)
@pytest.mark.parametrize("fault", FAULTS)
def test_each_fault_is_named_and_no_other(fault, seeds):
    for seed in seeds:
        design = Design()
        verdict = fault(design, random.Random(seed))
        design.simulate(noise(32, 16, seed=seed))
        diagnosis = decode()["diagnosis"]
        assert len(diagnosis) == 1 and re.search(verdict, diagnosis[0]), (seed, diagnosis)


@pytest.mark.parametrize(
    "faults",
    [
        (other_mapping, mirror),
        (other_mapping, slot_offset),
        (swapped_colours, inverted_pair),
        (stuck_bit, swapped_ports, inverted_pair),
    ],
)
def test_faults_together(faults):
    for seed in range(3):
        design, dice = Design(), random.Random(seed)
        verdicts = [fault(design, dice) for fault in faults]
        design.simulate(noise(32, 16, seed=seed))
        diagnosis = decode()["diagnosis"]
        assert len(diagnosis) == len(verdicts), diagnosis
        assert all(map(re.search, verdicts, diagnosis)), diagnosis


def test_a_scramble_is_given_slot_by_slot():
    design, dice = Design(), random.Random(1)
    cells = [cell for cell, _ in any_bits(dice, 24)]
    names = dict(zip(cells, cells[1:] + cells[:1], strict=True))
    design.rename(names)
    design.simulate(noise(32, 16))
    carried = re.sub(r"\W", "", names["g[0]"]).upper()
    assert decode()["diagnosis"][0] == f"slot 0 of lvds0_d0 carries {carried}, where G0 belongs"


def test_a_picture_that_cannot_tell_two_causes_apart_says_so():
    design = Design()
    verdict = swapped_ports(design, None)
    stripes = np.tile(noise(2, 16), (1, 16, 1))
    design.simulate(stripes)
    diagnosis = decode()["diagnosis"]
    assert re.search(verdict, diagnosis[0])
    assert "or else the picture is shifted right by 1 pixel" in diagnosis[1]
    assert diagnosis[-1].endswith("apart; the pattern 'noise' can")


@pytest.mark.parametrize("fault", FAULTS)
def test_on_a_poor_picture_the_true_cause_is_given_or_doubt_is(fault):
    bars = np.repeat([[255 * (bar >> c & 1) for c in range(3)] for bar in range(7, -1, -1)], 4, 0)
    design = Design()
    verdict = fault(design, random.Random(1))
    design.simulate(np.tile(bars, (16, 1, 1)))
    done = subprocess.run(
        [BUILD / "lvdsgen", "decode", "tx.vcd", "--mapping=vesa-24", "--expect=picture.ppm"],
        capture_output=True,
        text=True,
    )
    doubt = "could hide" if done.returncode == 0 else "cannot tell these causes"
    assert re.search(f"{verdict}|{doubt}", done.stdout, re.MULTILINE), done.stdout


def verilate(*options):
    run("verilator", "-Wno-fatal", "-j", "2", "-o", "bench", *options)
    return "obj_dir/bench"


@pytest.mark.full
def test_a_waveform_from_verilator():
    run(verilate("--binary", "--trace", *SOURCES), f"+picture={EXAMPLE}/picture.ppm")
    assert decode(EXAMPLE / "picture.ppm", status=0)["frames"] == 2


@pytest.mark.full
def test_the_receiver_in_a_verilator_testbench():
    libraries = run("pkg-config", "--libs", "libpng", "libjpeg", "inih", "json-c", "zlib").split()
    link = [BUILD / "liblvdsgen-sim.a", BUILD / "liblvdsgen.a", *libraries, "-lfdt"]
    shutil.copy(EXAMPLE / "testbench.cpp", ".")
    bench = verilate(
        *("--cc", "--exe", "--build", "testbench.cpp", *SOURCES[1:]),
        *("-CFLAGS", f"-I{ROOT}/host/include -I{ROOT}/sim/include"),
        *("-LDFLAGS", " ".join(map(str, link))),
    )
    assert run(bench, EXAMPLE / "picture.ppm") == "2 frames as expected\n"
