"""Prints a text configuration, with comments that say where its PLLs' dividers will lie.

ecppack copies comments into the bitstream's header, where host/board/bitstream.c reads them. They
differ with each build, since nextpnr chooses the PLLs' sites.
"""

import sys
from pathlib import Path

import trellis

# As enum lg_divider: the PLL, and the words that hold the divider less 1.
DIVIDERS = (
    (0, ["CLKI_DIV"]),
    (0, ["CLKOS3_DIV", "CLKOS3_CPHASE"]),
    (0, ["CLKOP_DIV", "CLKOP_CPHASE"]),
    (1, ["CLKI_DIV"]),
    (1, ["CLKOS3_DIV", "CLKOS3_CPHASE"]),
    (1, ["CLKOP_DIV", "CLKOP_CPHASE"]),
    (1, ["CLKOS2_DIV", "CLKOS2_CPHASE"]),
)
FRAME_TAIL_BYTES = 3  # a checksum and a pad


def comments(part: str, config: str) -> list[str]:
    device = trellis.geometry(part)
    pad = device["pad_bits_after_frame"]
    frame_bits = device["pad_bits_before_frame"] + device["bits_per_frame"] + pad

    def offset(frame: int, bit: int) -> int:
        # The file has the last frame first, and a frame's last bit first.
        earlier = device["frames"] - 1 - frame
        return int(earlier * (frame_bits + 8 * FRAME_TAIL_BYTES) + frame_bits - 1 - pad - bit)

    plls = trellis.plls(config)
    lines = [f"frames: {device['frames']} {frame_bits // 8}"]
    for number, (pll, words) in enumerate(DIVIDERS):
        for word in words:
            offsets = (offset(*place) for place in trellis.word_bits(part, plls[pll], word))
            lines.append(f"divider: {number} {' '.join(map(str, offsets))}")
    return [f".comment lvdsgen {line}" for line in lines]


def main(path: str) -> None:
    device, config = Path(path).read_text().split("\n", 1)
    print(device, *comments(device.split()[1], config), config, sep="\n", end="")


if __name__ == "__main__":
    main(*sys.argv[1:])
