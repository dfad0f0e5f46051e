"""wrong_mappings.py LVDSGEN FOLDER: simulate each mapping into a panel that expects each other."""

import itertools
import subprocess
import sys
from pathlib import Path

MAPPINGS = ("jeida-18", "vesa-24", "jeida-24", "vesa-30", "jeida-30")
PANEL = b"[timing]\nclock-frequency=40 MHz\nhactive=128\nhtotal=160\nvactive=64\nvtotal=80\n"
PIXELS_DIFFER = 1


def main(tool: str, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for sent, expected in itertools.product(MAPPINGS, repeat=2):
        command = [tool, "sim", "--panel", "-", "--pattern", "ramps", "--mapping", sent]
        command += ["--receiver-mapping", expected, "-o", f"{folder}/{sent}-into-{expected}.png"]
        done = subprocess.run(command, input=PANEL, capture_output=True)
        if done.returncode not in (0, PIXELS_DIFFER):
            sys.exit(done.stderr.decode())


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
