"""How fast decode reads a waveform, and how much memory a long one takes."""

import json
import os
import subprocess
import tempfile
import time
from pathlib import Path

from harness import TOOL, lvdsgen

GOAL_MB_S = 100
GOAL_MB = 100
LONG_BYTES = 2e9


def decode(panel, capture, **options):
    """Returns the frames received, the seconds of CPU, and the peak memory in MB."""
    command = [TOOL, "decode", capture, "--panel", panel, "--expect-pattern", "noise", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as process:
        report = json.load(process.stdout)
        _, _, usage = os.wait4(process.pid, 0)
    assert report["ok"], report
    return report["frames"], usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1e3


def measure_speed(panel):
    with tempfile.TemporaryDirectory() as folder:
        capture = Path(folder) / "frame.vcd"
        lvdsgen("sim", "--panel", panel, "--pattern", "noise", "--vcd", capture)
        size = capture.stat().st_size
        start = time.perf_counter()
        _, cpu, _ = decode(panel, capture)
        wall = time.perf_counter() - start
    print(
        f"  {panel}, {size / 1e6:.0f} MB: {size / 1e6 / wall:.0f} MB/s, "
        f"{size / 1e6 / cpu:.0f} MB/s of CPU time (goal: at least {GOAL_MB_S})"
    )
    return size


def measure_memory(panel, frame_bytes):
    """The waveform goes through a pipe, so no disk need hold it."""
    frames = int(LONG_BYTES // frame_bytes) + 1
    reading, writing = os.pipe()
    command = [TOOL, "sim", "--panel", panel, "--pattern", "noise", f"--frames={frames}"]
    command.append(f"--vcd=/dev/fd/{writing}")
    with subprocess.Popen(command, pass_fds=[writing], stdout=subprocess.DEVNULL):
        os.close(writing)
        with open(reading) as pipe:
            received, _, megabytes = decode(panel, "-", stdin=pipe)
    assert received == frames
    print(
        f"  {panel}, {frames} frames, about {frames * frame_bytes / 1e9:.1f} GB: "
        f"{megabytes:.0f} MB of memory (goal: under {GOAL_MB})"
    )


def main():
    print("decode of noise, with the panel's checks and the comparison:")
    measure_speed("lc260wxe")
    measure_speed("lc320wug")
    measure_memory("lc470wuf", measure_speed("lc470wuf"))


if __name__ == "__main__":
    main()
