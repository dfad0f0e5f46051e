"""The fuzz targets. Each starts from the files in inputs/NAME, and from those listed here."""

from dataclasses import dataclass

from harness import ROOT

SAMPLES = "tests/import/samples/"


@dataclass
class Target:
    name: str
    driver: str  # in drivers/
    sources: list[str]  # whose strings make its dictionary
    samples: list[str]

    def inputs(self):
        return files([f"tests/fuzz/inputs/{self.name}/*", *self.samples])


def files(patterns):
    return sorted(path for pattern in patterns for path in ROOT.glob(pattern))


TARGETS = [
    Target("tree", "panel", ["host/import/tree/*.c"], [SAMPLES + "*.dts*", SAMPLES + "*.fex"]),
    Target("profile", "panel", ["host/panel/*.c", "host/base/number.c"], ["host/panels/*.ini"]),
    Target("mode", "panel", ["host/import/*.c"], [SAMPLES + "*.mode*", SAMPLES + "*.txt"]),
    Target("edid", "panel", ["host/import/edid*.c"], [SAMPLES + "*.hex"]),
    Target("picture", "picture", [], []),
    Target("recipe", "recipe", ["host/pattern/**/*.c"], []),
    Target("sequence", "sequence", ["host/sequence/*.c"], ["host/sequences/*.seq"]),
    Target("vcd", "vcd", ["sim/wave/*.c"], []),
    Target("map", "map", ["host/plan/custom_map.c"], []),
    Target("bitstream", "bitstream", [], []),
    Target("frame", "frame", [], []),
]
