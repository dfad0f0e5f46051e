"""Compiling and rendering every pattern at 1920 x 1080 and ten bits, each in a fresh process."""

import subprocess
from statistics import median

from harness import BUILD, lvdsgen_json

GOAL_MS = 50


def measure(name):
    command = [BUILD / "tests/bench/time_patterns", "lc470wuf", name]
    runs = [map(float, subprocess.check_output(command).split()) for _ in range(3)]
    return [median(figures) for figures in zip(*runs, strict=True)]


def main():
    names = [pattern["name"] for pattern in lvdsgen_json("patterns")]
    compiling, rendering, cells = zip(*map(measure, names), strict=True)
    print(f"{len(names)} patterns at 1920 x 1080, 10 bits:")
    for title, figures, unit in (
        (f"compile (goal: under {GOAL_MS} ms)", compiling, "ms"),
        ("render a frame", rendering, "ms"),
        ("table size", cells, "cells"),
    ):
        most, name = max(zip(figures, names, strict=True))
        print(f"  {title}: median {median(figures):.0f} {unit}, most {most:.0f} {unit} ({name})")


if __name__ == "__main__":
    main()
