"""timing_diagram.py TOOL FOLDER: draw the LC320WUG's line and frame start from simulated pins."""

import subprocess
import sys
import tempfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from pathlib import Path

Trace = list[tuple[int, bool]]  # (picoseconds, new level)

LEFT, WIDTH, ROW = 100, 800, 26
CLOCK_PS = 1e6 / 148.5
LINE_PS = 2200 * CLOCK_PS


def simulate(tool: str) -> dict[str, Trace]:
    with tempfile.TemporaryDirectory() as folder:
        vcd = Path(folder) / "pins.vcd"
        command = [tool, "sim", "--panel", "lc320wug", "--pattern", "signature", "--vcd", str(vcd)]
        command += ["--vcd-lines", "8", "--set", "timing.vactive=12"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        header, body = vcd.read_text().split("$enddefinitions $end")

    words = header.split()
    names = {words[i + 3]: words[i + 4] for i, word in enumerate(words) if word == "$var"}
    traces: dict[str, Trace] = {name: [] for name in names.values()}
    now = 0
    for word in body.split():
        if word[0] == "#":
            now = int(word[1:])
        else:
            traces[names[word[1:]]].append((now, word[0] == "1"))
    return traces


def path(trace: Trace, start: float, end: float, low: int) -> str:
    """Edges closer than the drawing can show become a solid band."""
    first = bisect_right(trace, (start, True))
    steps = [f"M{LEFT} {low - 16 * trace[first - 1][1]}"]
    last_x, y = -1, low
    for time, level in trace[first : bisect_left(trace, (end, False))]:
        x = LEFT + round((time - start) / (end - start) * WIDTH)
        y = low - 16 * level
        if x == last_x:
            steps.pop()
        steps.append(f"H{x}V{low - 16}V{low}V{y}" if x == last_x else f"H{x}V{y}")
        last_x = x
    return "".join(steps) + f"H{LEFT + WIDTH}"


def draw(
    traces: dict[str, Trace], names: list[str], zero: int, unit: float, marks: range, axis: str
) -> Iterator[str]:
    bottom = ROW * len(names) + 10
    start, end = zero + marks[0] * unit, zero + marks[-1] * unit
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {LEFT + WIDTH + 20} {bottom + 40}" '
        'font-family="sans-serif" font-size="13">'
    )
    yield '<rect width="100%" height="100%" fill="white"/>'
    for index, mark in enumerate(marks):
        x = LEFT + index * WIDTH // (len(marks) - 1)
        yield f'<path d="M{x} 4V{bottom}" stroke="#ddd"/>'
        yield f'<text x="{x}" y="{bottom + 14}" text-anchor="middle">{mark}</text>'
    yield f'<text x="{LEFT + WIDTH // 2}" y="{bottom + 33}" text-anchor="middle">{axis}</text>'
    for row, name in enumerate(names, 1):
        yield f'<text x="{LEFT - 8}" y="{ROW * row - 4}" text-anchor="end">{name}</text>'
        yield f'<path d="{path(traces[name], start, end, ROW * row)}" fill="none" stroke="#147"/>'
    yield "</svg>"


def main(tool: str, folder: Path) -> None:
    traces = simulate(tool)
    gsp = next(time for time, level in traces["gsp"] if level)
    latch = next(time for time, level in traces["soe"] if level and time > gsp)
    axis = "from the SOE that latches the first row"

    source = ["mini_l_clk", "mini_l_d0", "soe", "pol", "gsp"]
    gate = ["vst", *(f"gclk{n}" for n in (4, 5, 6, 1, 2, 3)), "flk", "vgh_odd", "vgh_even"]
    drawings = {
        "line": ([*source, "gclk4", "flk"], CLOCK_PS, range(-200, 2401, 200), "clocks"),
        "reset": (source[:3], CLOCK_PS, range(160, 211, 5), "clocks"),
        "frame": ([*source[1:], *gate], LINE_PS, range(-5, 7), "lines"),
    }
    for name, (pins, unit, marks, units) in drawings.items():
        lines = draw(traces, pins, latch, unit, marks, f"{units} {axis}")
        (folder / f"{name}.svg").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
