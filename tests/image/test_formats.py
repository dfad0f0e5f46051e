"""Picture files, written and read back by other people's libraries."""

import itertools
import struct
import subprocess
import zlib

import numpy as np
import png
import pytest
from PIL import Image, ImageOps

from harness import TOOL, lvdsgen, noise, read_png, write_panel, write_png

WIDTH, HEIGHT = 13, 9


@pytest.fixture
def shown(tmp_path):
    """What a panel of the picture's size shows of a file."""

    def render(path, mapping="vesa-24", width=WIDTH, height=HEIGHT):
        panel = write_panel(tmp_path / "panel.ini", width, height, mapping=mapping)
        lvdsgen("render", "--panel", panel, "--image", path, "-o", tmp_path / "out.png")
        return read_png(tmp_path / "out.png")

    return render


@pytest.fixture
def refusal(tmp_path):
    def render(content):
        path, out = tmp_path / "bad.png", tmp_path / "out.png"
        path.write_bytes(content)
        done = lvdsgen("render", "--panel", "lc260wxe", "--image", path, "-o", out, status=2)
        assert str(path) in done.stderr and not out.exists()
        return done.stderr

    return render


def samples(bits, planes):
    return np.random.default_rng(bits).integers(0, 1 << bits, (HEIGHT, WIDTH, planes))


def save_png(path, values, **options):
    with open(path, "wb") as file:
        png.Writer(WIDTH, HEIGHT, **options).write(file, values.reshape(HEIGHT, -1).tolist())
    return path


@pytest.mark.parametrize("interlace", [False, True])
@pytest.mark.parametrize(
    ("planes", "bits"), [(1, 1), (1, 2), (1, 4), *itertools.product([1, 2, 3, 4], [8, 16])]
)
def test_png_of_every_colour_type_and_depth(tmp_path, shown, planes, bits, interlace):
    values = samples(bits, planes)
    alpha = planes % 2 == 0
    options = dict(greyscale=planes < 3, alpha=alpha, bitdepth=bits, interlace=interlace)
    path = save_png(tmp_path / "in.png", values, gamma=1.0, **options)

    wide = values * (0xFFFF // ((1 << bits) - 1))
    over_black = wide[..., :-1] * wide[..., -1:] // 0xFFFF if alpha else wide
    assert (shown(path) == over_black >> 8).all()


@pytest.mark.parametrize("bits", [1, 2, 4, 8])
def test_png_with_a_palette_and_a_transparent_entry(tmp_path, shown, bits):
    colours = noise(1 << bits, 1)[0]
    palette = [(*map(int, colour), 255 if i else 0) for i, colour in enumerate(colours)]
    indices = samples(bits, 1)
    path = save_png(tmp_path / "in.png", indices, palette=palette, bitdepth=bits)
    assert (shown(path) == colours[indices[..., 0]] * (indices > 0)).all()


def test_narrowing_keeps_the_top_bits_and_widening_repeats_them(tmp_path, shown):
    deep = noise(WIDTH, HEIGHT, np.uint16)
    path = write_png(tmp_path / "deep.png", deep)
    assert (shown(path, "vesa-30") == deep & 0xFFC0 | deep >> 10).all()
    assert (shown(path, "vesa-24") == deep >> 8).all()
    assert (shown(path, "jeida-18") == deep >> 8 & 0xFC | deep >> 14).all()

    plain = noise(WIDTH, HEIGHT)
    ten_bits = shown(write_png(tmp_path / "plain.png", plain), "vesa-30") >> 6
    assert (ten_bits == plain.astype(int) << 2 | plain >> 6).all()


@pytest.mark.parametrize(
    ("form", "mode", "options"),
    [
        *[("BMP", mode, {}) for mode in ("1", "L", "P", "RGB")],
        *[("PPM", mode, {}) for mode in ("L", "RGB")],
        *[("JPEG", mode, {}) for mode in ("L", "RGB")],
        ("JPEG", "RGB", {"progressive": True}),
    ],
)
def test_other_formats_are_known_by_their_content(tmp_path, shown, form, mode, options):
    path = tmp_path / "misnamed.png"
    Image.fromarray(noise(WIDTH, HEIGHT)).convert(mode).save(path, form, **options)
    assert_near(shown(path), Image.open(path).convert("RGB"), 3 if form == "JPEG" else 0)


def assert_near(pixels, expected, tolerance):
    assert np.abs(pixels.astype(int) - np.asarray(expected)).max() <= tolerance


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photograph_is_turned_upright(tmp_path, shown, orientation):
    exif = Image.Exif()
    exif[0x112] = orientation
    Image.fromarray(noise(WIDTH, HEIGHT)).save(tmp_path / "in.jpg", exif=exif)
    upright = ImageOps.exif_transpose(Image.open(tmp_path / "in.jpg"))
    assert_near(shown(tmp_path / "in.jpg", "vesa-24", *upright.size), upright, 3)


def bmp(width, height, bits, compression, tables, data, header=40):
    start = 54 + len(tables)
    fields = (start + len(data), 0, start, header, width, height, 1, bits, compression)
    return b"BM" + struct.pack("<4I2i2HI20x", *fields) + tables + data


BLUE_RED_GREEN = bytes.fromhex("ff000000 0000ff00 00ff0000")
B, R, G = [0, 0, 255], [255, 0, 0], [0, 255, 0]
MASKS_565 = struct.pack("<3I", 0xF800, 0x7E0, 0x1F)
MASKS_RGBA = struct.pack("<4I", 0xFF, 0xFF00, 0xFF0000, 0xFF000000)

HAND_MADE = {
    "bmp runs of 8": (
        bmp(3, 2, 8, 1, BLUE_RED_GREEN, bytes.fromhex("0301 0000 0003 02000100 0001")),
        [[G, B, R], [R, R, R]],
    ),
    "bmp runs of 4": (
        bmp(3, 2, 4, 2, BLUE_RED_GREEN, bytes.fromhex("0312 0000 0003 2010 0001")),
        [[G, B, R], [R, G, R]],
    ),
    "bmp 565, top down": (
        bmp(1, -2, 16, 3, MASKS_565, bytes.fromhex("00f80000 10040000")),
        [[R], [[0, 130, 132]]],
    ),
    "bmp 555": (bmp(2, 1, 16, 0, b"", bytes.fromhex("007c e003")), [[R, G]]),
    "bmp alpha": (
        bmp(2, 1, 32, 3, MASKS_RGBA, bytes.fromhex("010203ff ffffff00"), header=56),
        [[[1, 2, 3], [0, 0, 0]]],
    ),
    "ppm text": (b"P3 # two\r\n2 1\r\n15\r\n15 0 0  1 2 3", [[R, [17, 34, 51]]]),
    "ppm in percent": (b"P2 2 1 100 100 20\n", [[[255] * 3, [51] * 3]]),
    "ppm in utf-16": ("P3\r\n1 1 255\r\n1 2 3\r\n".encode("utf-16"), [[[1, 2, 3]]]),
    "ppm starting with a space": (b"P6 1 1 255\n \n#", [[[32, 10, 35]]]),
    "ppm of 16 bits": (b"P6 1 1 65535\n" + bytes.fromhex("0180 02ff ff00"), [[[1, 2, 255]]]),
}


@pytest.mark.parametrize("name", HAND_MADE)
def test_rarer_forms(tmp_path, shown, name):
    content, expected = HAND_MADE[name]
    (tmp_path / "in").write_bytes(content)
    assert shown(tmp_path / "in", "vesa-24", len(expected[0]), len(expected)).tolist() == expected


@pytest.mark.parametrize(("name", "form"), [("a.bmp", "BMP"), ("a.PPM", "PPM"), ("a", "PNG")])
def test_the_extension_chooses_what_is_written(tmp_path, name, form):
    pixels = noise(WIDTH, HEIGHT)
    panel = write_panel(tmp_path / "panel.ini", WIDTH, HEIGHT)
    source = write_png(tmp_path / "in.png", pixels)
    lvdsgen("render", "--panel", panel, "--image", source, "-o", tmp_path / name)
    written = Image.open(tmp_path / name)
    assert written.format == form and (np.asarray(written) == pixels).all()


def test_ppm_keeps_ten_bits(tmp_path):
    panel = write_panel(tmp_path / "panel.ini", 1, 1, mapping="vesa-30")
    lvdsgen("render", "--panel", panel, "--pattern", "solid:1/1023:0:255", "-o", tmp_path / "a.ppm")
    assert (tmp_path / "a.ppm").read_bytes() == b"P6\n1 1\n65535\n" + bytes.fromhex("00400000ffff")


def test_pipes(tmp_path):
    pixels = noise(300, 200)
    panel = write_panel(tmp_path / "panel.ini", 300, 200)
    command = [TOOL, "render", "--panel", panel, "--image", "-", "-o", "-"]
    source = write_png(tmp_path / "in.png", pixels).read_bytes()
    (tmp_path / "out.png").write_bytes(subprocess.check_output(command, input=source))
    assert (read_png(tmp_path / "out.png") == pixels).all()


def test_an_unknown_extension_is_refused(tmp_path):
    out = tmp_path / "a.jpg"
    done = lvdsgen("render", "--panel", "lc260wxe", "--pattern", "bars", "-o", out, status=2)
    assert ".png .bmp .ppm" in done.stderr and not out.exists()


def png_header(width, height):
    chunk = b"IHDR" + struct.pack(">2I5B", width, height, 8, 2, 0, 0, 0)
    return png.signature + struct.pack(">I17sII4s", 13, chunk, zlib.crc32(chunk), 0, b"IDAT")


BAD = {
    "the file is empty": b"",
    "not a picture; the formats read are PNG, BMP, JPEG, PPM": b"GIF89a and so on",
    "2000000 x 1; the limits are 16384": png_header(2_000_000, 1),
    "16384 x 16384; the limits": png_header(16384, 16384),
    "1 x 2147483648; the limits": bmp(1, -(2**31), 24, 0, b"", b""),
    "20000 x 1; the limits": b"P6 20000 1 255\n",
    "no pixels": b"P6 0 1 255\n",
    "cut short": b"P6 8000 8000 255\nabc",
    "line 3: a sample must be a whole number, at most 255": b"P3\n1 1 255\n1 2 300\n",
    "compression 5": bmp(1, 1, 0, 5, b"", b"data"),
}


@pytest.mark.parametrize("message", BAD)
def test_bad_files_are_named_with_the_cause(refusal, message):
    assert message in refusal(BAD[message])


@pytest.mark.parametrize("form", ["PNG", "BMP", "JPEG", "PPM"])
def test_a_file_cut_short_is_never_padded(tmp_path, refusal, form):
    Image.fromarray(noise(64, 48)).save(tmp_path / "whole", form)
    assert "cut short" in refusal((tmp_path / "whole").read_bytes()[:-200])


def test_a_file_past_the_limit_is_not_read(tmp_path):
    with open(tmp_path / "huge.png", "wb") as file:
        file.truncate((256 << 20) + 1)
    arguments = ("--panel", "lc260wxe", "--image", file.name, "-o", tmp_path / "out.png")
    assert "limit of 256 MiB" in lvdsgen("render", *arguments, status=2).stderr
