"""run.py SECONDS [TARGET...]: fuzz each target for that long, one on each core.

What a target has learnt stays in BUILD/work/TARGET for its next run, with its log and findings.
"""

import os
import re
import resource
import shutil
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from fuzz.targets import TARGETS, files
from harness import BUILD

# The largest picture allowed takes 256 MiB, and a progressive JPEG more than that again.
LIMITS = ["-max_len=16384", "-timeout=60", "-malloc_limit_mb=512", "-rss_limit_mb=3072"]


def dictionary(target):
    text = "".join(path.read_text() for path in files(target.sources))
    words = set(re.findall(r'(?<!#include )"([-+#$/,.:=\w]{2,32})"', text, re.ASCII))
    return "".join(f'"{word}"\n' for word in sorted(words | {"4294967295", "1e308", "nan"}))


def cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def fuzz(seconds, target):
    work = BUILD / "work" / target.name
    (work / "corpus").mkdir(parents=True, exist_ok=True)
    (work / "dictionary").write_text(dictionary(target))
    for path in target.inputs():
        shutil.copy(path, work / "corpus")

    command = [BUILD / "tests/fuzz/drivers" / target.driver, "corpus", "-dict=dictionary"]
    command += [f"-max_total_time={seconds}", "-print_final_stats=1", *LIMITS]
    began, cpu_before = time.monotonic(), cpu_seconds()
    with open(work / "log", "w") as log:
        passed = subprocess.run(command, cwd=work, stderr=log).returncode == 0

    runs = re.findall(rb"number_of_executed_units: (\d+)", (work / "log").read_bytes())
    print(
        f"{target.name:10} {time.monotonic() - began:5.0f} s, {cpu_seconds() - cpu_before:5.0f} s"
        f" of CPU, {int(runs[-1]) if runs else 0:10} inputs:",
        "nothing found" if passed else f"FAILED, see {work / 'log'}",
        flush=True,
    )
    return passed


def main(seconds, *names):
    known = {target.name: target for target in TARGETS}
    if unknown := set(names) - set(known):
        sys.exit(f"no fuzz target {', '.join(unknown)}; there are {', '.join(known)}")
    with ProcessPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(partial(fuzz, seconds), [known[name] for name in names or known]))
    sys.exit(not all(results))


if __name__ == "__main__":
    main(*sys.argv[1:])
