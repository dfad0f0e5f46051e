"""Emulated boards on a USB bus of their own, and running programs that see only that bus."""

import json
import os
import struct
import subprocess
import time
from pathlib import Path

import numpy as np

from harness import BUILD, TOOL, lvdsgen, read_png, write_panel

BOARDS = {
    "ecp5-evn": {"part": "LFE5UM5G-85F", "product": "Lattice ECP5 Evaluation Board"},
    "ulx3s": {"part": "LFE5U-25F", "product": "ULX3S FPGA 25K v3.0.8"},
}
IDCODES = {"LFE5UM5G-85F": 0x81113043, "LFE5U-25F": 0x41111043, "LFE5U-85F": 0x41113043}
DIVIDERS_40_MHZ = {"ecp5-evn": (1, 40, 3, 2, 7, 4, 14), "ulx3s": (1, 16, 4, 5, 28, 4, 14)}
OURS = int.from_bytes(b"LVDS", "little")
SUPPLY, LAMP = 1 << 0, 1 << 6

# Short enough to simulate, and long enough for a step out of order to show.
POWER = """
[power]
rise = 2 ms
fall = 2 ms
supply-to-data = 5 ms..
data-to-backlight = 20 ms..
backlight-to-data-off = 20 ms..
data-to-supply-off = 2 ms..
off-time = 100 ms..
"""


def small_panel(path, more="", **shape):
    return write_panel(path, **{"width": 32, "height": 16} | shape, more=POWER + more)


def crc16(data):
    value = 0
    for byte in data:
        value ^= byte << 8
        for _ in range(8):
            value = (value << 1 ^ (0x8005 if value & 0x8000 else 0)) & 0xFFFF
    return value.to_bytes(2, "big")


def toy_bitstream(part, dividers, usercode=OURS):
    """The commands of a real one, but only seven frames, each with a divider in its second byte."""
    frame_bytes = 4
    comments = [f"Part: {part}-6CABGA381", f"lvdsgen frames: 7 {frame_bytes}"]
    body = struct.pack(">5I", 0xE2000000, IDCODES[part], 0x22000000, 0x40000000, 0x46000000)
    checked, frames = body + bytes.fromhex("82910007"), b""
    for number, divider in enumerate(dividers):
        offsets = (8 * (number * (frame_bytes + 3) + 2) - 1 - bit for bit in range(7))
        comments.append(f"lvdsgen divider: {number} {' '.join(map(str, offsets))}")
        checked += bytes([0x55, divider - 1, 0xAA, number])
        frames += checked + crc16(checked)
        checked = b"\xff"
    usercode_command = struct.pack(">2I", 0xC2800000, usercode)
    return b"".join(
        [
            b"\xff\x00",
            *(comment.encode() + b"\0" for comment in comments),
            bytes.fromhex("ff ffffbdb3 ffffffff 3b000000"),
            frames + b"\xff" * 13,
            usercode_command + crc16(b"\xff" + usercode_command),
            bytes.fromhex("5e000000 ffffffff"),
        ]
    )


class Board:
    def __init__(self, bus, name, port):
        self.bus, self.name, self.port, self.path = bus, name, port, f"1-{port}"

    def ask(self, **command):
        """The commands and the answer are those of emulator/main.c."""
        emulator = self.bus.emulator
        print(json.dumps(command | {"port": self.port}, default=str), file=emulator.stdin)
        return json.loads(emulator.stdout.readline())

    def __getitem__(self, key):
        value = self.ask()[key]
        return round(value) if isinstance(value, float) else value

    def assert_shows(self, panel, *source):
        """The panel on the pads has the picture that `render` draws, and no complaint."""
        got, wanted = self.bus.folder / "got.png", self.bus.folder / "wanted.png"
        got.unlink(missing_ok=True)
        state = self.ask(picture=got)
        lvdsgen("render", "--panel", panel, *source, "--board", self.name, "-o", wanted)
        assert state["violations"] == {}
        assert self["pins"] & LAMP
        assert np.array_equal(read_png(got), read_png(wanted))

    def hang(self, writes, *arguments):
        """Starts the tool, and returns it once it is stuck halfway through that USB write.

        Returns None if it succeeded with fewer writes."""
        self.ask(hang_at=self["writes"] + writes)
        tool = self.bus.start(TOOL, *arguments)
        if self.await_hang():
            return tool
        self.ask(hang_at=0)
        assert tool.returncode == 0, tool.communicate()
        return None

    def await_hang(self):
        """False if the program that was started last ends first."""
        while not self["hung"]:
            if self.bus.started[-1].poll() is not None:
                return False
            time.sleep(0.01)
        return True


class Bus:
    def __init__(self, folder):
        self.folder, self.bitstreams, self.boards, self.started = folder, folder / "bit", [], []
        self.emulator = subprocess.Popen(
            [BUILD / "tests/usb/emulator/emulator"],
            env=self.preloading() | {"TMPDIR": "/tmp"},  # a socket's path must be short
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            bufsize=1,
        )
        self.root = Path(self.emulator.stdout.readline().strip())

    @staticmethod
    def preloading():
        asan = os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0:detect_leaks=0"
        return os.environ | {"LD_PRELOAD": "libumockdev-preload.so.0", "ASAN_OPTIONS": asan}

    @property
    def environment(self):
        assert (self.root / "sys").is_dir(), "without its test bed, a program would see real USB"
        places = {"UMOCKDEV_DIR": str(self.root), "LVDSGEN_BITSTREAMS": str(self.bitstreams)}
        return self.preloading() | places

    def close(self):
        for process in self.started:
            process.kill()
            process.communicate()
        self.emulator.communicate(timeout=60)
        assert self.emulator.returncode == 0

    def plug(self, name, design="lvdsgen", panel=None, **overrides):
        """The FPGA runs "lvdsgen", with a 40 MHz word clock; or "foreign"; or "none"."""
        board = Board(self, name, len(self.boards) + 1)
        self.boards.append(board)
        usb = BOARDS[name] | {"serial": f"SN{board.port}"} | overrides
        board.bitstream = self.bitstreams / name / f"{usb['part']}.bit"
        if not board.bitstream.exists():
            board.bitstream.parent.mkdir(parents=True, exist_ok=True)
            board.bitstream.write_bytes(toy_bitstream(usb["part"], DIVIDERS_40_MHZ[name]))

        board.ask(**{"plug": name, "idcode": IDCODES[usb["part"]], "map": board.bitstream} | usb)
        if design != "none":
            flash = self.folder / "flash.bit"
            usercode = OURS if design == "lvdsgen" else 0
            flash.write_bytes(toy_bitstream(usb["part"], DIVIDERS_40_MHZ[name], usercode))
            board.ask(boot=flash, run_ms=60)
        if panel:
            board.ask(panel=panel)
        return board

    def lvdsgen(self, *arguments, status=0, **options):
        return lvdsgen(*arguments, status=status, env=self.environment, timeout=900, **options)

    def json(self, *arguments, **options):
        return json.loads(self.lvdsgen(*arguments, "--json", **options).stdout)

    def start(self, *command):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        self.started.append(subprocess.Popen(command, env=self.environment, **pipes))
        return self.started[-1]
