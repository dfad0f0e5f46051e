"""Plant single faults in rtl/, one at a time, and count how many the tests catch.

The faults are a seeded sample of every place where one of OPERATORS applies. It works on a copy of
the tree. A fault that gets through must have its reason in survivors.toml.
"""

import argparse
import os
import random
import re
import resource
import shutil
import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from queue import Queue

from harness import BUILD, ROOT

GOAL_PERCENT = 95

OPERATORS = {
    r" && ": " || ",
    r" \|\| ": " && ",
    r" == ": " != ",
    r" != ": " == ",
    r" >= ": " > ",
    r" < ": " <= ",
    r" > ": " >= ",
    r" \+ ": " - ",
    r" - ": " + ",
    r" & ": " | ",
    r" \| ": " & ",
    r" \^ ": " | ",
    r" << ": " >> ",
    r" >> ": " << ",
    r"!(?=[a-z(])": "",
    r"1'b0": "1'b1",
    r"1'b1": "1'b0",
}

# Lines that hold no logic: declarations, loop heads, parameters and their checks.
NOT_LOGIC = re.compile(r"\s*(for |reg |input |output |parameter |`|\.[A-Z_]+ *\(|if \([A-Z_]+ )")

PROGRAMS = {
    "link": "rtl/test_link",
    "pixels": "rtl/test_pixels",
    "power": "rtl/test_power",
    "backlight": "rtl/test_backlight",
    "show": "device/test_show",
    "glass": "sim/panel/mini/test_faults_at_the_pins",
}
SUITES = {
    "pins": ["tests/rtl/test_lvds_pins.py"],
    "mini": ["tests/end_to_end/test_mini_lvds.py", "-k", "not noise"],
    "icarus": ["tests/rtl/test_icarus.py"],
    "lvds": ["tests/end_to_end/test_lvds.py", "-k", "not (noise or refresh or dimmed)"],
} | {
    f"{name}-proof": ["tests/formal", "-k", f"holds and {name}"]
    for name in ("link", "power", "bias", "mapper", "gearbox")
}

# The tests that bear on each folder, the likeliest first. All of them would take minutes a fault.
TRIED = {
    "link": ["link", "show", "link-proof"],
    "registers": ["link", "show", "pixels", "power"],
    "pixel": ["pixels", "show"],
    "power": ["power", "backlight", "glass", "power-proof"],
    "mini": ["glass", "mini", "bias-proof"],
    "lvds": ["pixels", "pins", "icarus", "mapper-proof"],
    "raster": ["pixels", "pins", "mini", "lvds"],
    "gearbox": ["pixels", "glass", "icarus", "gearbox-proof"],
}
TRIED_ELSEWHERE = ["pixels", "link", "power", "glass", "backlight", "show", "pins", "mini"]


@dataclass(frozen=True)
class Fault:
    path: str
    line: int  # from 0
    wrong: str

    def __str__(self):
        return f"{self.path}: {' '.join(self.wrong.split())}"


def all_faults():
    for path in sorted(ROOT.glob("rtl/**/*.v")):
        for number, line in enumerate(path.read_text().splitlines()):
            code = line.split("//")[0]
            if NOT_LOGIC.match(code):
                continue
            for pattern, other in OPERATORS.items():
                for found in re.finditer(pattern, code):
                    wrong = code[: found.start()] + other + code[found.end() :]
                    yield Fault(str(path.relative_to(ROOT)), number, wrong)


def sample(seed):
    """Each fault's place in the order is its own, so an edit elsewhere keeps the sample."""
    return sorted(all_faults(), key=lambda fault: random.Random(f"{seed} {fault}").random())


def limit_time():
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))  # a fault may hang a test


class Copy:
    """A copy of the tree, with its objects, in which one fault at a time is built and tested."""

    def __init__(self, number):
        self.root = BUILD / f"mutation/{number}"
        shutil.rmtree(self.root, ignore_errors=True)
        for folder in ("boards", "host", "mk", "rtl", "sim", "tests", "tools"):
            shutil.copytree(ROOT / folder, self.root / folder)
        for name in ("Makefile", "pyproject.toml"):
            shutil.copy2(ROOT / name, self.root)
        for folder in (BUILD / "gen", BUILD / "obj", ROOT / "build/stamps"):
            shutil.copytree(folder, self.root / "build" / folder.name)

    def passes(self, *command, **options):
        environment = os.environ | {"BUILD": "build", "MAKEFLAGS": "", "PYTHONPATH": ""}
        environment["CMOCKA_TEST_ABORT"] = "1"  # the first failure is enough
        done = subprocess.run(
            command, cwd=self.root, env=environment, capture_output=True, **options
        )
        return done.returncode == 0

    def builds(self, target):
        return self.passes("make", "MODEL_FLAGS=-Og", f"VENV={sys.prefix}", target)

    def catches(self, name):
        if name in PROGRAMS:
            program = f"build/tests/{PROGRAMS[name]}"
            assert self.builds(program)
            return not self.passes(program, preexec_fn=limit_time)
        assert self.builds("build/lvdsgen")
        pytest = [sys.executable, "-m", "pytest", "-x", "-m", "not full", *SUITES[name]]
        return not self.passes(*pytest, preexec_fn=limit_time)

    def first_to_fail(self, names):
        return next((name for name in names if self.catches(name)), None)

    def verdict(self, fault):
        """The test that catches it, "survives", or None if it is not even Verilog."""
        path = self.root / fault.path
        right = path.read_text()
        lines = right.splitlines()
        lines[fault.line] = fault.wrong
        path.write_text("\n".join(lines) + "\n")
        try:
            if not self.builds("build/model/core.o"):
                return None
            return self.first_to_fail(TRIED.get(path.parent.name, TRIED_ELSEWHERE)) or "survives"
        finally:
            path.write_text(right)


def run(faults, count, jobs):
    """{fault: verdict} for the first `count` faults that build."""
    copies = Queue()
    for number in range(jobs):
        copies.put(Copy(number))

    def try_one(fault):
        copy = copies.get()
        verdict = copy.verdict(fault) if fault else copy.first_to_fail(PROGRAMS | SUITES)
        copies.put(copy)
        if fault:
            print(f"{verdict or 'no build':14} {fault}", flush=True)
        return verdict

    verdicts = {}
    with ThreadPoolExecutor(jobs) as pool:
        control = pool.submit(try_one, None)
        while faults and len(verdicts) < count:
            batch, faults = faults[: count - len(verdicts)], faults[count - len(verdicts) :]
            verdicts |= {f: v for f, v in zip(batch, pool.map(try_one, batch), strict=True) if v}
    if control.result():
        sys.exit(f"The {control.result()} test fails with no fault planted.")
    return verdicts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--only", default="", help="only faults whose description matches this")
    options = parser.parse_args()

    faults = sample(options.seed)
    print(f"{len(faults)} faults could be planted.", flush=True)
    faults = [fault for fault in faults if re.search(options.only, str(fault))]
    verdicts = run(faults, options.count, options.jobs)

    reasons = tomllib.loads((ROOT / "tests/mutation/survivors.toml").read_text())
    survivors = [str(fault) for fault, verdict in verdicts.items() if verdict == "survives"]
    for survivor in survivors:
        print(f"\n{survivor}\n  {reasons.get(survivor, 'NOT EXPLAINED')}")
    caught = len(verdicts) - len(survivors)
    print(f"\n{caught} of {len(verdicts)} faults caught (goal: {GOAL_PERCENT} %)")
    sys.exit(100 * caught < GOAL_PERCENT * len(verdicts) or not set(survivors) <= set(reasons))


if __name__ == "__main__":
    main()
