"""Turns a board's pins.toml into constraints and C, and the signals' order into Verilog."""

import json
import sys
import tomllib
from pathlib import Path
from typing import Any

# The bits of signal_o. Each has a pin of its own on every board, and is active high.
OUTPUTS = (
    *("supply", "map_select", "bit_select", "inverter", "pwm", "lamp", "trigger"),
    *("vgl", "vdd", "vgh", "soe", "pol", "gsp", "h_conv", "opt_n", "vst"),
    *(f"gclk{phase}" for phase in range(1, 7)),
    *("vgh_odd", "vgh_even", "vgi_p", "vgi_n", "flk"),
)
PORTS = {name: f"signal_o[{bit}]" for bit, name in enumerate(OUTPUTS)} | {"lamp_ok": "lamp_ok_i"}

Board = dict[str, Any]


def read_board(path: Path) -> Board:
    board = tomllib.loads(path.read_text())
    if odd := board["signals"].keys() ^ PORTS.keys():
        sys.exit(f"{path}: missing or unknown under [signals]: {', '.join(sorted(odd))}")
    return board | {"name": path.parent.name}


def verilog() -> list[str]:
    bits = [f"`define LG_SIGNAL_{name.upper()} {bit}" for bit, name in enumerate(OUTPUTS)]
    return ["`ifndef LG_SIGNALS", f"`define LG_SIGNALS {len(OUTPUTS)}", *bits, "`endif"]


def place(port: str, ball: str, options: str) -> list[str]:
    return [f'LOCATE COMP "{port}" SITE "{ball}";', f'IOBUF PORT "{port}" {options};']


def constraints(board: Board) -> list[str]:
    lines = []
    for number, pair in enumerate(board["pairs"]):
        lines += place(f"pair_o[{number}]", pair["balls"][0], "IO_TYPE=LVDS")
    for name, signal in board["signals"].items():
        volts = board["bank_volts"][str(signal["bank"])]
        options = f"IO_TYPE=LVCMOS{10 * volts:.0f}"
        if name not in OUTPUTS:
            options += " PULLMODE=DOWN"  # a broken lamp-fault wire must read as a fault
        elif volts == 3.3:
            options += " DRIVE=8"  # Trellis can set no other bank's
        lines += place(PORTS[name], signal["ball"], options)
    for port, ball in board["onboard"].items():
        lines += place(port, ball, "IO_TYPE=LVCMOS33")
    for net, mhz in board["clock_mhz"].items():
        lines.append(f'FREQUENCY {"PORT" if net in board["onboard"] else "NET"} "{net}" {mhz} MHZ;')
    return lines


def c_row(*values: object) -> str:
    return "{" + ", ".join(json.dumps(value) for value in values) + "},"


def c_initialiser(board: Board) -> list[str]:
    """A struct lg_pinout, of host/board/pinout.h."""
    volts = board["bank_volts"]
    return [
        f'{{.board = "{board["name"]}", .pair_count = {len(board["pairs"])}, .pairs = {{',
        *(c_row(*pair["pins"], pair["bank"], pair["note"]) for pair in board["pairs"]),
        "}, .signals = {",
        *(
            c_row(name, signal["pin"], signal["bank"], volts[str(signal["bank"])])
            for name, signal in ((name, board["signals"][name]) for name in PORTS)
        ),
        f"}}, .notes = {c_row(*board['notes'])} }},",
    ]


def main(form: str, *paths: str) -> None:
    boards = [read_board(Path(path)) for path in paths]
    if form == "verilog":
        lines = verilog()
    else:
        write = {"constraints": constraints, "c": c_initialiser}[form]
        lines = [line for board in boards for line in write(board)]
    print(*lines, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
