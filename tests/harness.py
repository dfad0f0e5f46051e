"""What the Python tests and benchmarks share: the built tool, and pictures as arrays."""

import json
import os
import subprocess
from pathlib import Path

import numpy as np
import png

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / os.environ.get("BUILD", "build")
TOOL = BUILD / "lvdsgen"


def lvdsgen(*arguments, status=0, **options):
    """Run the tool, insist on its exit status, and return the CompletedProcess."""
    command = [str(part) for part in (TOOL, *arguments)]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **options)
    assert done.returncode == status, f"{command}: {done.returncode}\n{done.stdout}{done.stderr}"
    return done


def lvdsgen_json(*arguments, **options):
    return json.loads(lvdsgen(*arguments, "--json", **options).stdout)


def settings(**sections):
    """settings(timing={"hactive": 8}) gives ["--set", "timing.hactive=8"]."""
    return [
        word
        for section, keys in sections.items()
        for key, value in keys.items()
        for word in ("--set", f"{section}.{key}={value}")
    ]


def read_png(path):
    """An RGB PNG as an array of height x width x 3, of uint8 or uint16 as the file has it."""
    width, height, rows, info = png.Reader(filename=str(path)).read()
    assert info["planes"] == 3
    kind = np.uint16 if info["bitdepth"] == 16 else np.uint8
    return np.array([np.asarray(row, kind) for row in rows]).reshape(height, width, 3)


def write_png(path, pixels):
    height, width, _ = pixels.shape
    writer = png.Writer(width, height, greyscale=False, bitdepth=8 * pixels.itemsize, compression=1)
    with open(path, "wb") as file:
        writer.write_packed(file, (row.astype(f">u{row.itemsize}").tobytes() for row in pixels))
    return path


def noise(width, height, kind=np.uint8, seed=1):
    return np.random.default_rng(seed).integers(0, np.iinfo(kind).max + 1, (height, width, 3), kind)


def write_panel(path, width=64, height=48, ports=1, mapping="vesa-24", more=""):
    """A small panel with no limits, which simulates in a moment."""
    path.write_text(
        f"[panel]\nname = small\ninterface = lvds\nports = {ports}\nmapping = {mapping}\n"
        f"[timing]\nclock-frequency = {40 * ports} MHz\n"
        f"hactive = {width}\nhfront-porch = 16\nhsync-len = 8\nhback-porch = 24\n"
        f"vactive = {height}\nvfront-porch = 2\nvsync-len = 2\nvback-porch = 4\n{more}"
    )
    return path
