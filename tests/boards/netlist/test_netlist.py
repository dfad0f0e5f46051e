"""The core as Yosys maps it for the ULX3S sends the same frame as its RTL."""

import shutil
import subprocess

import numpy as np
import pytest

from boards.built import run_fpga_tool
from harness import BUILD, ROOT, lvdsgen, noise, read_png, write_panel, write_png

HERE = ROOT / "tests/boards/netlist"
PARAMETERS = {
    "PORTS": 2,
    "PAIRS": 14,
    "GEARBOX_READERS": 14,
    "INDEX_BITS": 11,
    "ENTRY_BITS": 21,
    "CELL_BITS": 12,
    "WINDOW_BITS": 10,
}


def synthesise(folder, sources):
    """Leaves netlist.v, which has Yosys's own model of each cell but the block RAM."""
    settings = " ".join(f"-set {name} {value}" for name, value in PARAMETERS.items())
    script = f"""
        read_verilog -defer {" ".join(sources)}
        chparam {settings} lvdsgen_core
        hierarchy -top lvdsgen_core
        {(ROOT / "boards/ecp5/synthesis.ys").read_text()}
        select -assert-min 40 t:DP16KD
        delete =A:blackbox =A:whitebox
        read_verilog -nowb +/ecp5/cells_sim.v
        hierarchy -top lvdsgen_core
        proc
        opt_clean -purge
        splitnets
        write_verilog -noattr netlist.v
    """
    (folder / "script.ys").write_text(script)
    run_fpga_tool("yosys", "-q", "script.ys", cwd=folder)


def frame_of(folder, *arguments):
    compiler = ["iverilog", "-s", "core_bench", "-o", "bench", HERE / "core_bench.v", *arguments]
    subprocess.run(compiler, cwd=folder, check=True)
    subprocess.run(["vvp", "bench"], cwd=folder, check=True)
    decoded = folder / "decoded.png"
    lvdsgen("decode", folder / "pairs.vcd", "--ports", 2, "--mapping", "vesa-30", "-o", decoded)
    (folder / "pairs.vcd").unlink()
    return read_png(decoded)


@pytest.mark.full
def test_the_netlist_sends_the_same_frame_as_the_rtl(tmp_path):
    for file in [*ROOT.glob("rtl/**/*.v"), BUILD / "gen/lvdsgen_registers.vh"]:
        shutil.copy(file, tmp_path)
    sources = sorted(file.name for file in tmp_path.glob("*.v"))
    panel = write_panel(tmp_path / "p.ini", 32, 6, ports=2, mapping="vesa-30")
    picture = noise(32, 6, np.uint16)
    with open(tmp_path / "requests.hex", "w") as file:
        program = BUILD / "tests/boards/netlist/requests"
        image = write_png(tmp_path / "noise.png", picture)
        subprocess.run([program, panel, image], stdout=file, check=True)

    sizes = "".join(f"defparam core_bench.core.{name} = {n};" for name, n in PARAMETERS.items())
    (tmp_path / "sizes.v").write_text(f"module sizes; {sizes} endmodule")
    from_rtl = frame_of(tmp_path, "-s", "sizes", "sizes.v", *sources)
    assert np.array_equal(from_rtl >> 6, picture >> 6)

    synthesise(tmp_path, sources)
    from_netlist = frame_of(tmp_path, "netlist.v", HERE / "DP16KD.v")
    assert np.array_equal(from_netlist, from_rtl)
