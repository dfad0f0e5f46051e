"""A transmitter in numpy that writes waveforms, with tables of its own and any flaw of timing."""

import numpy as np

VESA = (
    "G0 R5 R4 R3 R2 R1 R0",
    "B1 B0 G5 G4 G3 G2 G1",
    "DE VS HS B5 B4 B3 B2",
    "x B7 B6 G7 G6 R7 R6",
    "x B9 B8 G9 G8 R9 R8",
)
TABLES = {
    "jeida-18": VESA[:3],
    "vesa-24": VESA[:4],
    "vesa-30": VESA,
    "jeida-24": (
        "G2 R7 R6 R5 R4 R3 R2",
        "B3 B2 G7 G6 G5 G4 G3",
        "DE VS HS B7 B6 B5 B4",
        "x B1 B0 G1 G0 R1 R0",
    ),
    "jeida-30": (
        "G4 R9 R8 R7 R6 R5 R4",
        "B5 B4 G9 G8 G7 G6 G5",
        "DE VS HS B9 B8 B7 B6",
        "x B3 B2 G3 G2 R3 R2",
        "x B1 B0 G1 G0 R1 R0",
    ),
}
BIT_PS = 2000


def at_depth(pixels, depth):
    """What a link of that depth gives back: the top bits, repeated in those below."""
    spare = 8 * pixels.itemsize - depth
    top = pixels >> spare
    return top << spare | top >> depth - spare if spare else pixels


def lanes(pixels, ports=1, mapping="vesa-24", frames=1):
    """Each pin's bits. Blanking is 3 + 2 + 5 clocks and 1 + 1 + 2 lines, and comes last too."""
    table = TABLES.get(mapping, mapping)
    height, width, _ = pixels.shape
    words = -(-width // ports)
    raster = np.zeros((height + 4, (words + 10) * ports, 3), int)
    raster[4:, :width] = pixels >> 8 * pixels.itemsize - 2 * len(table)
    line, clock = np.indices((height + 4, words + 10))
    controls = {
        "DE": (line >= 4) & (clock < words),
        "HS": (clock >= words + 3) & (clock < words + 5),
        "VS": line == 1,
        "x": line < 0,
        "1": line >= 0,
    }

    def bits(port, name):
        if name in controls:
            return controls[name]
        return raster[:, port::ports, "RGB".index(name[0])] >> int(name[1]) & 1

    def pin(port, row):
        frame = np.stack([bits(port, name) for name in row.split()], -1).astype(np.uint8)
        return np.concatenate([frame] * frames + [frame[:3]]).ravel()

    rows = {f"d{lane}": row for lane, row in enumerate(table)} | {"clk": "1 1 x x x 1 1"}
    return {f"lvds{p}_{name}": pin(p, row) for p in range(ports) for name, row in rows.items()}


def changes(pins, late=None, jitter=0.0):
    """(ps, pin number, level), in order. `late` delays pins and `jitter` each edge, in bits."""
    random = np.random.default_rng(1)
    found = []
    for number, (name, bits) in enumerate(pins.items()):
        at = np.flatnonzero(np.diff(bits, prepend=2))
        times = at + 2 + (late or {}).get(name, 0) + random.uniform(-jitter, jitter, len(at))
        found.append(np.stack([np.rint(times * BIT_PS), np.full(len(at), number), bits[at]], -1))
    events = np.concatenate(found).astype(np.int64)
    return events[np.argsort(events[:, 0], kind="stable")]


def header(names, timescale="1 ps"):
    variables = "".join(f"$var wire 1 {chr(48 + i)} {name} $end\n" for i, name in enumerate(names))
    return (
        f"$timescale {timescale} $end\n$scope module tb $end\n{variables}"
        "$upscope $end\n$enddefinitions $end\n"
    )


def body(events, ticks_per_ps=1):
    lines, now = [], None
    for time, number, level in events.tolist():
        if time != now:
            lines.append(f"#{round(time * ticks_per_ps)}")
        lines.append(f"{level}{chr(48 + number)}")
        now = time
    return "\n".join(lines) + "\n"


def write_vcd(path, pins, **flaws):
    unknown = "".join(f"{'xz'[i % 2]}{chr(48 + i)}\n" for i in range(len(pins)))
    path.write_text(f"{header(pins)}#0\n$dumpvars\n{unknown}$end\n{body(changes(pins, **flaws))}")
    return path
