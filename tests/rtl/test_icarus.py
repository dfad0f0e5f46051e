"""The parts that others may use by themselves, under a second simulator, which has X and delays."""

import subprocess

import numpy as np
import pytest

from harness import ROOT, lvdsgen_json, noise, write_png

RTL = ROOT / "rtl"


def transmitter_files():
    lines = (RTL / "lvdsgen_lvds_transmitter.f").read_text().splitlines()
    return [RTL / line for line in lines if not line.startswith("//")]


def run_bench(folder, name, **parameters):
    values = [f"-P{name}.{key}={value}" for key, value in parameters.items()]
    sources = [ROOT / f"tests/rtl/{name}.v", *transmitter_files()]
    subprocess.run(["iverilog", "-g2005", "-s", name, *values, *sources], cwd=folder, check=True)
    return subprocess.check_output(["vvp", "-n", "a.out"], cwd=folder, text=True)


@pytest.mark.parametrize("readers", [1, 3])
def test_the_gearbox_at_every_phase_and_start(tmp_path, readers):
    assert "256 runs, 0 errors" in run_bench(tmp_path, "gearbox_tb", READERS=readers)


@pytest.mark.parametrize(
    "ports, code, mapping",
    [
        (1, 0, "jeida-18"),
        (1, 1, "vesa-24"),
        (2, 2, "jeida-24"),
        (1, 3, "vesa-30"),
        (2, 4, "jeida-30"),
    ],
)
def test_the_transmitter_by_itself(tmp_path, ports, code, mapping):
    picture = noise(16, 6, np.uint16)
    pixels = (picture >> 6).astype(int) @ [1 << 20, 1 << 10, 1]
    (tmp_path / "pixels.hex").write_text("".join(f"{pixel:08x}\n" for pixel in pixels.flat))
    run_bench(tmp_path, "transmitter_tb", PORTS=ports, MAPPING=code)

    result = lvdsgen_json(
        *("decode", tmp_path / "pins.vcd", "--ports", ports, "--mapping", mapping),
        *("--expect", write_png(tmp_path / "picture.png", picture)),
    )
    assert result["ok"] and result["frames"] == 3


def test_fusesoc_finds_the_same_files(tmp_path):
    command = ["fusesoc", "--cores-root", RTL, "run", "--target", "lint"]
    subprocess.run(
        [*command, "lvdsgen:rtl:lvds_transmitter", "--PORTS=2"], cwd=tmp_path, check=True
    )
    exported = {path.name for path in tmp_path.glob("build/**/src/**/*.v")}
    assert exported == {path.name for path in transmitter_files()}


def test_an_illegal_parameter_stops_the_build(tmp_path):
    command = ["iverilog", "-Plvdsgen_lvds_transmitter.PORTS=0", *transmitter_files()]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode != 0 and "PORTS_must_be_at_least_1" in done.stderr
