"""The simulator's speed and memory: gateware, gearbox, decoding, checks and comparison."""

import os
import subprocess
import tempfile
import time
from statistics import median

from harness import TOOL

RUNS = 3


def run(panel, *options):
    """Seconds, and the most megabytes held."""
    start = time.perf_counter()
    command = [TOOL, "sim", "--panel", panel, "--pattern", "bars", *map(str, options)]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def frames_per_second(panel, frames):
    """From the difference between a long run and a short one, so that power-up drops out."""
    short, long = ([run(panel, "--frames", n) for _ in range(RUNS)] for n in (1, 1 + frames))
    rate = frames / (median(s for s, _ in long) - median(s for s, _ in short))
    memory = f"{short[0][1]:.0f} MB for 1 frame, {long[0][1]:.0f} MB for {1 + frames}"
    print(f"  {panel}: {rate:.2f} frames/s; {memory}")
    return rate


def main():
    print("Simulator, 1920 x 1080:")
    lvds, mini = frames_per_second("lc470wuf", 10), frames_per_second("lc320wug", 4)
    print(f"  mini-LVDS runs at {mini / lvds:.2f} of the LVDS rate (goal: a third)")

    if baseline := os.environ.get("BASELINE"):
        rate = float(subprocess.check_output(baseline).split()[0])
        print(f"  baseline: {rate} frames/s; lc470wuf is {lvds / rate:.2f} of it (goal: half)")

    with tempfile.TemporaryDirectory() as folder:
        runs = [run("lc260wxe", "-o", f"{folder}/out.png") for _ in range(RUNS)]
    seconds, megabytes = map(median, zip(*runs, strict=True))
    print(f"  lc260wxe, power-up to PNG: {seconds:.2f} s, {megabytes:.0f} MB (goal: 2 s, 100 MB)")


if __name__ == "__main__":
    main()
