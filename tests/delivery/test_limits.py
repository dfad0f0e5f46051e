"""Input past a limit is refused, by a tool that has far too little memory to hold it."""

import resource
import struct
import zlib

import pytest

from harness import ROOT, lvdsgen

RENDER = ["render", "--panel", "lc260wxe", "-o", "out.png", "--fit", "--image"]
RUN = ["run", "--panel", "lc260wxe", "--check"]


def refusal(folder, *arguments, **options):
    def starve():
        resource.setrlimit(resource.RLIMIT_DATA, (48 << 20, 48 << 20))

    return lvdsgen(*arguments, status=2, cwd=folder, preexec_fn=starve, **options).stderr


def png(width, height):
    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    chunk = struct.pack(">I", 13) + header + struct.pack(">I", zlib.crc32(header))
    return b"\x89PNG\r\n\x1a\n" + chunk + b"\0\0\0\0IDAT"


def bmp(width, height):
    return b"BM" + struct.pack("<IIIIiiHH24x", 54, 0, 54, 40, width, height, 1, 24)


def ppm(width, height):
    return b"P6 %d %d 255\n" % (width, height)


def jpeg(width, height):
    small = (ROOT / "tests/fuzz/inputs/picture/turned.jpg").read_bytes()
    return small.replace(struct.pack(">BHH", 8, 5, 7), struct.pack(">BHH", 8, height, width))


@pytest.mark.parametrize("header", [png, bmp, ppm, jpeg])
@pytest.mark.parametrize("size", [(16385, 4000), (8193, 8192)])
def test_too_many_pixels(tmp_path, header, size):
    (tmp_path / "picture").write_bytes(header(*size))
    assert "16384 pixels a side and 67108864 in all" in refusal(tmp_path, *RENDER, "picture")


@pytest.mark.parametrize(
    "command, megabytes",
    [(RENDER, 256), (["panel", "import"], 16), (RUN, 16)],
    ids=["picture", "panel", "sequence"],
)
def test_too_large_a_file(tmp_path, command, megabytes):
    with open(tmp_path / "large", "wb") as file:
        file.write(ppm(1, 1))
        file.truncate((megabytes << 20) + 1)
    assert f" {megabytes} M" in refusal(tmp_path, *command, "large")


@pytest.mark.parametrize("command", [["panel", "import"], RUN], ids=["panel", "sequence"])
def test_an_endless_stream(tmp_path, command):
    assert "the limit is 16 M" in refusal(tmp_path, *command, "/dev/zero")


def test_too_many_steps(tmp_path):
    (tmp_path / "long.seq").write_text("version 1\n" + "step A; pattern bars\n" * 300_000)
    assert "long.seq:10002: " in refusal(tmp_path, *RUN, "long.seq")


def test_too_many_lines(tmp_path):
    (tmp_path / "log").write_text("a\n" * 250_001)
    assert "more than 250000 lines" in refusal(tmp_path, "panel", "import", "log")
