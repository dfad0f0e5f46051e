"""Each board's size and speed, from nextpnr's report, and what a change of pattern costs."""

import json
import subprocess

from harness import BUILD

CLOCKS = {"ser_clk": "serial", "auxiliary_clk": "word", "osc_i": "control", "jtck": "JTAG"}
CELLS = {"TRELLIS_COMB": "LUTs", "TRELLIS_FF": "flip-flops", "DP16KD": "block RAMs"}
PATTERNS = ("bars", "checker")
BAUD, GOAL_MS = 3e6, 50
LATENCY_MS = 1  # the FT231X holds a short reply back for at most this long


def print_board(board):
    path = BUILD / board / "report.json"
    if not path.exists():
        print(f"{board}: not built; run `make bitstreams`")
        return
    report = json.loads(path.read_text())
    used = report["utilization"]
    sizes = (f"{used[cell]['used']} of {used[cell]['available']} {CELLS[cell]}" for cell in CELLS)
    print(f"{board}: {', '.join(sizes)}")
    for key, name in CLOCKS.items():
        for clock in (clock for net, clock in report["fmax"].items() if key in net):
            print(f"  {name} clock: {clock['achieved']:.1f} MHz, needs {clock['constraint']:.1f}")


def print_link_costs(panel):
    costs = subprocess.check_output([BUILD / "tests/boards/link_cost", "ulx3s", panel, *PATTERNS])
    for pattern, line in zip(PATTERNS, costs.splitlines(), strict=True):
        requests, sent, received = map(int, line.split())
        wire_ms = (sent + received) * 10 / BAUD * 1000
        print(
            f"  {panel}, {pattern}: {sent} bytes out and {received} back in {requests} requests; "
            f"{wire_ms:.1f} ms, or {wire_ms + requests * LATENCY_MS:.1f} ms with USB's latency"
        )


def main():
    for board in ("ecp5-evn", "ulx3s"):
        print_board(board)
    print(f"A change of pattern at 3 Mbaud, worked out from its bytes (goal: under {GOAL_MS} ms):")
    for panel in ("lc260wxe", "lc320wug"):
        print_link_costs(panel)


if __name__ == "__main__":
    main()
