"""Geometry and levels, against numbers typed from the datasheets or worked out by hand."""

import itertools

import numpy as np
import pytest

BLACK, WHITE = (0, 0, 0), (255, 255, 255)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
YELLOW, CYAN, MAGENTA = (255, 255, 0), (0, 255, 255), (255, 0, 255)


def runs(line):
    """[(value, length), ...] along a row or a column."""
    values = (tuple(value) if isinstance(value, list) else value for value in line.tolist())
    return [(value, len(list(run))) for value, run in itertools.groupby(values)]


def values(line):
    return [value for value, _ in runs(line)]


def extent(mask):
    """Left, top, right, bottom; the last two lie just outside."""
    ys, xs = np.nonzero(mask)
    return xs.min(), ys.min(), xs.max() + 1, ys.max() + 1


def test_mosaic_is_8_by_6_and_black_at_the_top_left(render):
    y, x = np.mgrid[:1080, :1920]
    expected = (x // 240 + y // 180) % 2 * 1023
    assert (render("mosaic", panel="lc470wuf") == expected[..., None]).all()

    picture = render("mosaic", panel="lc260wxe")
    assert runs(picture[:, 0]) == [(BLACK, 128), (WHITE, 128)] * 3
    assert values(picture[0]) == [BLACK, WHITE] * 4
    assert {length for _, length in runs(picture[0])} == {170, 171}


def test_crosstalk_is_as_in_lc260wxe_figure_5(render):
    expected = np.full((768, 1366, 3), 127)
    expected[192:576, 341:1024] = 0
    assert (render("crosstalk", panel="lc260wxe") == expected).all()
    assert (render("crosstalk:box=127", panel="lc260wxe") == 127).all()


GAMMA = {
    # LC260WXE table 11, LC320WUG table 9
    "vesa-24": [0, 15, 31, 47, 63, 79, 95, 111, 127, 143, 159, 175, 191, 207, 223, 239, 255],
    # LC470WUF table 10
    "vesa-30": [0, 63, 127, 191, 255, 319, 383, 447, 511, 575, 639, 703, 767, 831, 895, 959, 1023],
}


@pytest.mark.parametrize("mapping", GAMMA)
def test_gamma_has_the_datasheets_greys(render, mapping):
    assert values(render("gamma", mapping=mapping)[0]) == [(grey,) * 3 for grey in GAMMA[mapping]]
    for step in (1, 2, 9, 17):
        assert (render(f"gamma:step={step}", mapping=mapping) == GAMMA[mapping][step - 1]).all()


def test_the_worst_current_of_lc260wxe_is_two_pixel_stripes(render):
    picture = render("stripes:size=2", panel="lc260wxe")
    assert (picture == picture[0]).all()
    assert runs(picture[0]) == ([(WHITE, 2), (BLACK, 2)] * 342)[:683]


@pytest.mark.parametrize(
    ("points", "centres"),
    [
        ("5", [(341, 192), (1024, 192), (683, 384), (341, 576), (1024, 576)]),
        ("crosstalk", [(170, 384), (1195, 384), (683, 96), (683, 672)]),
        ("9", list(itertools.product((341, 683, 1024), (192, 384, 576)))),
        (
            "13",
            [
                *itertools.product((170, 683, 1195), (96, 384, 672)),
                *itertools.product((341, 1024), (192, 576)),
            ],
        ),
    ],
)
def test_markers_surround_the_measuring_points(render, points, centres):
    marks = (render(f"markers:points={points}", panel="lc260wxe") != 255).any(2)
    for x, y in centres:
        marker = marks[y - 45 : y + 46, x - 45 : x + 46]
        assert marker.any() and (marker == marker[::-1, ::-1]).all()
        assert not marker[25:66, 25:66].any()
        marker[:] = False
    assert not marks.any()


def test_bars(render):
    order = [WHITE, YELLOW, CYAN, GREEN, MAGENTA, RED, BLUE, BLACK]
    assert runs(render("bars")[0]) == [(colour, 8) for colour in order]
    assert values(render("bars:direction=up")[:, 0]) == order[::-1]

    dimmed = [tuple(191 * (code > 0) for code in colour) for colour in order]
    assert values(render("bars-75")[0]) == [WHITE, *dimmed[1:]]
    smpte = render("smpte", width=70)
    assert runs(smpte[31]) == [(colour, 10) for colour in dimmed[:7]]
    assert values(smpte[32]) == [dimmed[i] for i in (6, 7, 4, 7, 2, 7, 0)]


@pytest.mark.parametrize(("mapping", "codes"), [("vesa-24", 256), ("vesa-30", 1024)])
def test_ramps_hold_every_code(render, mapping, codes):
    picture = render("ramps", width=1920, height=4, mapping=mapping)
    for row, lit in enumerate([(1, 1, 1), (1, 0, 0), (0, 1, 0), (0, 0, 1)]):
        assert values(picture[row]) == [tuple(code * on for on in lit) for code in range(codes)]


def test_ramps_run_every_way_and_reach_both_ends_on_a_narrow_panel(render):
    right = render("ramp:green", width=48)
    assert right[0, 0].tolist() == [0, 0, 0] and right[0, -1].tolist() == [0, 255, 0]
    assert (render("ramp:green,direction=down", width=48) == right.transpose(1, 0, 2)).all()
    assert (render("ramp:green,direction=left", width=48) == right[:, ::-1]).all()
    assert values(render("ramp:from=20,to=17")[0, :, 0]) == [20, 19, 18, 17]
    assert len(values(render("ramp", width=640, mapping="jeida-18")[0])) == 64


def test_steps_and_patches(render):
    assert values(render("steps:count=6")[0, :, 0]) == [0, 51, 102, 153, 204, 255]
    assert values(render("steps:count=5")[0, :, 0]) == [0, 63, 127, 191, 255]
    assert render("near-black", width=80)[24, 5::10, 0].tolist() == [1, 2, 3, 4, 5, 6, 7, 8]
    near_white = render("near-white:step=2", width=80, mapping="vesa-30")
    assert near_white[24, 5::10, 0].tolist() == list(range(1021, 1005, -2))
    clipping = render("clipping")[::24, ::16, 0]
    assert clipping.tolist() == [[0, 13, 26, 38], [217, 230, 242, 255]]


def test_windows_cover_the_stated_area(render):
    assert extent(render("window:area=25").any(2)) == (16, 12, 48, 36)
    assert render("windows", panel="lc260wxe").mean() / 255 == pytest.approx(0.17, abs=0.002)


def test_lines(render):
    y, x = np.mgrid[:48, :64]
    edge = (x == 0) | (y == 0) | (x == 63) | (y == 47)
    expected = {
        "border": edge,
        "grid:pitch=10": edge | (x % 10 == 0) | (y % 10 == 0),
        "cross": (x == 32) | (y == 24),
        "dots:pitch=5": (x % 5 == 2) & (y % 5 == 2),
        "diagonals:pitch=7": (x - y) % 7 == 0,
        "diagonals:pitch=7,slope=rising,thickness=2": (x + y) % 7 < 2,
        "checker:size=1": (x + y) % 2 == 0,
        "checker:size=5,phase=1": (x // 5 + y // 5) % 2 == 1,
        "lines:size=3": y // 3 % 2 == 0,
        "halves": x >= 32,
    }
    for pattern, lit in expected.items():
        assert (render(pattern) == 255 * lit[..., None]).all(), pattern


def test_a_checker_of_sub_pixels_follows_the_panels_stripes(render):
    corner = render("checker:size=1,unit=subpixel")[:2, :2]
    assert values(corner.reshape(4, 3)) == [MAGENTA, GREEN, MAGENTA]
    assert values(render("stripes:unit=subpixel", panel="v260b3-l08")[0, :2]) == [MAGENTA, GREEN]
    assert values(render("lines:unit=subpixel", panel="lc260wxe")[:2, 0]) == [MAGENTA, GREEN]


def test_a_circle_is_round_and_centred(render):
    y, x = np.mgrid[:1080, :1920]
    radius = np.hypot(x - 959.5, y - 539.5)
    lit = render("circle:diameter=100", panel="lc470wuf").any(2)
    assert lit[radius < 539].all() and not lit[radius > 541].any()
    assert (lit == lit[::-1, ::-1]).all()


# Lit where this is even; s counts sub-pixels along a line, and n counts lines.
INVERSIONS = {
    "frame": lambda s, n: 0 * s,
    "row": lambda s, n: n,
    "column": lambda s, n: s,
    "dot": lambda s, n: s + n,
    "2line": lambda s, n: s + n // 2,
    "1+2line": lambda s, n: s + (n + 1) // 2,
    "2column": lambda s, n: s // 2 + n,
}


@pytest.mark.parametrize("stripes", ["vertical", "horizontal"])
@pytest.mark.parametrize("inversion", INVERSIONS)
def test_flicker(render, inversion, stripes):
    y, x, channel = np.mgrid[:48, :64, :3]
    along, between = (x, y) if stripes == "vertical" else (y, x)
    lit = INVERSIONS[inversion](3 * along + channel, between) % 2 == 0
    option = ("--set", f"panel.horizontal-stripes={'yes' if stripes == 'horizontal' else 'no'}")

    assert (render(f"flicker:type={inversion}", *option) == 127 * lit).all()
    other = lit if inversion == "frame" else ~lit
    assert (render(f"flicker:type={inversion},phase=1,level=90", *option) == 90 * other).all()


@pytest.mark.parametrize(("mapping", "depth"), [("vesa-24", 8), ("jeida-30", 10)])
def test_bits_has_a_patch_for_each(render, mapping, depth):
    patches = render("bits", width=10 * depth, mapping=mapping)[::16, ::10]
    weights = 1 << np.arange(depth)[::-1]
    assert (patches == np.eye(3)[:, None, :] * weights[None, :, None]).all()


# From the slot diagrams in Linux's lvds-data-mapping.yaml.
LANES = {
    "vesa-24": [(0x3F, 0x01, 0), (0, 0x3E, 0x03), (0, 0, 0x3C), (0xC0, 0xC0, 0xC0)],
    "jeida-24": [(0xFC, 0x04, 0), (0, 0xF8, 0x0C), (0, 0, 0xF0), (0x03, 0x03, 0x03)],
}


@pytest.mark.parametrize("mapping", LANES)
def test_lanes(render, mapping):
    assert values(render("lanes", mapping=mapping)[:, -1]) == LANES[mapping]
    for lane, colour in enumerate(LANES[mapping]):
        assert (render(f"lanes:lane={lane}", mapping=mapping) == colour).all()
    assert (render("lanes:lane=0,slot=0", mapping=mapping) == (0, LANES[mapping][0][1], 0)).all()


def test_ports_lights_each_ports_own_pixels(render):
    for options, columns in [
        ((), [range(8 + port, 96, 4) for port in range(4)]),
        (("--set", "wiring.split=yes"), [range(max(8, x), x + 24) for x in (0, 24, 48, 72)]),
    ]:
        lit = render("ports", *options, width=96, ports=4).any(2)
        for port in range(4):
            assert np.flatnonzero(lit[6 * port]).tolist() == list(columns[port])


def read_as_jeida(vesa, depth):
    """The first three lanes have VESA's lowest six bits and JEIDA's highest; then pairs of bits."""
    jeida = (vesa & 0x3F) << depth - 6 | (vesa >> 6 & 3) << depth - 8
    return jeida | vesa >> 8


@pytest.mark.parametrize("depth", [8, 10])
def test_only_the_word_for_the_panels_mapping_can_be_read(render, depth):
    vesa = render("mapping", mapping=f"vesa-{3 * depth}")
    jeida = render("mapping", mapping=f"jeida-{3 * depth}")
    assert (read_as_jeida(vesa, depth) == jeida).all(), "the same bits go on the wire"

    half = 1 << depth - 1
    assert np.ptp(vesa[:24]) > half and np.ptp(vesa[24:]) == 1
    assert np.ptp(jeida[24:]) > half and np.ptp(jeida[:24]) == 1


def test_the_signature(render):
    y, x = np.mgrid[:48, :64]
    value = (y << 12 | x) ^ (5 << 14) ^ 0x2545F491
    for up, down in (7, 13), (11, 9), (5, 15), (9, 11):
        value = (value + (value << up)) % 2**30
        value ^= value >> down
    expected = np.stack([value >> 20, value >> 10 & 1023, value & 1023], -1)
    assert (render("signature", "--frame", 65536 + 5, mapping="vesa-30") == expected).all()


def test_mini_lvds_has_six_lanes_and_two_halves(render):
    picture = render("lanes:lane=4", panel="lc320wug")
    assert (picture[:, 1::2] == GREEN).all() and not picture[:, ::2].any()
    lit = render("ports", panel="lc320wug").any(2)
    assert extent(lit[:1]) == (160, 0, 960, 1) and extent(lit[270:271]) == (960, 0, 1920, 1)
