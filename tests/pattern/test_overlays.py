"""Motion, and what lies over a pattern."""

import numpy as np
import pytest


@pytest.mark.parametrize("frame", [0, 1, 9, 4_000_000_001])
def test_scrolling_wraps_round(render, frame):
    expected = np.roll(render("noise"), (-70 * frame, 3 * frame), (0, 1))
    assert (render("noise", "--scroll", "3,-70", "--frame", frame) == expected).all()


@pytest.mark.parametrize("pattern", ["moving-box", "moving-edge", "moving-line", "moving-text"])
@pytest.mark.parametrize(("direction", "step"), [("right", (0, 7)), ("up", (-7, 0))])
def test_moving_patterns_keep_their_speed(render, pattern, direction, step):
    moving, size = f"{pattern}:speed=7,direction={direction}", {"width": 120, "height": 90}
    first = render(moving, **size)
    assert first.any() and not first.all()
    for frame in (1, 7, 8):
        expected = np.roll(first, np.multiply(step, frame), (0, 1))
        assert (render(moving, "--frame", frame, **size) == expected).all()


def test_pages_alternate_to_the_frame(render):
    pattern = "grey-to-grey:from=32,to=223,frames=2"
    shown = [np.unique(render(pattern, "--frame", frame)).tolist() for frame in range(5)]
    assert shown == [[32], [32], [223], [223], [32]]
    assert (render("sticking:frames=100", "--frame", 100) == 127).all()


def test_the_cursor_shows_on_mid_grey_and_blinks(render):
    def with_cursor(place, *options):
        return render("solid:level=127", "--cursor", place, *options, width=200, height=100)[20:]

    expected = np.full((100, 200, 3), 127)
    expected[60, :] = expected[:, 150] = 255
    assert (with_cursor("150,60") == expected[20:]).all()
    assert (with_cursor("150,60", "--frame", 30) == 127).all()
    assert (with_cursor("150,60", "--frame", 30, "--blink", 0) == expected[20:]).all()

    expected[..., 0] = expected[..., 2] = 127
    expected[60, 150] = (0, 255, 0)
    assert (with_cursor("150,60,G") == expected[20:]).all()


def test_the_cursors_place_is_written_out_of_its_way(render):
    size = {"width": 200, "height": 100}
    written = render("solid:blue", "--label", "x 12 y 50 B", **size)
    hidden = ("--frame", 30)
    assert (render("solid:blue", "--cursor", "12,50,b", *hidden, **size) == written).all()
    moved = render("solid:blue", "--cursor", "12,3", *hidden, **size)
    assert (moved[:50] == (0, 0, 255)).all() and (moved[50:] == 0).all(2).any()


def test_a_label_is_white_on_black_in_the_corner(render):
    picture = render("solid:red", "--label", "L7")
    dots = ["".join({0: " ", 255: "#"}[g] for g in row) for row in picture[3:10, 3:14, 1]]
    assert dots == [
        "#     #####",
        "#         #",
        "#        # ",
        "#        # ",
        "#       #  ",
        "#       #  ",
        "#####   #  ",
    ]
    assert (picture[1:13, 1:16, 0] == picture[1:13, 1:16, 1]).all()
    assert (picture[13:] == (255, 0, 0)).all() and (picture[:, 16:] == (255, 0, 0)).all()


def test_a_long_label_takes_two_lines_and_counts_characters_not_bytes(render):
    def paper(text):
        ys, xs = np.nonzero(render("solid:red", "--label", text, width=300, height=80)[..., 0] == 0)
        return np.ptp(xs) + 1, np.ptp(ys) + 1

    assert paper("é" * 42) == (255, 12)
    assert paper("é" * 84) == (255, 22)
    assert paper("a" * 30 + " " + "b" * 30) == (183, 22)


def test_masks(render):
    picture = render("noise")
    assert (render("noise", "--channels", "RB") == picture * (1, 0, 1)).all()
    assert (render("noise", "--bits", "7-4,G0") == picture & (0xF0, 0xF1, 0xF0)).all()
    assert (render("solid", "--bits", "0-1", "--channels", "g") == (0, 3, 0)).all()
    assert (render("solid", "--bits", "9,0", mapping="vesa-30") == 0x201).all()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--cursor", "64,0"), "off the panel, whose last pixel is 63,47"),
        (("--cursor", "5"), "--cursor: '5' is not X,Y"),
        (("--cursor", "5,5,x"), "one of r, g and b"),
        (("--cursor", "-1,5"), "is not X,Y"),
        (("--blink", "3"), "no cursor"),
        (("--cursor", "1,1", "--blink", "256"), "255"),
        (("--label", "a" * 85), "85 characters, and there is room for 84"),
        (("--channels", "rgx"), "some of r, g and b"),
        (("--channels", ""), "some of r, g and b"),
        (("--bits", "8"), "0 to 7"),
        (("--bits", "7,"), "0 to 7"),
        (("--bits", "10"), "0 to 7"),
        (("--scroll", "1,2,3"), "not DX or DX,DY"),
        (("--trigger", "x"), "--trigger"),
        (("--fit",), "for an image"),
        (("--image", "a.png"), "not both"),
        (("--sheet",), "takes no --pattern"),
    ],
)
def test_bad_options(refusal, options, message):
    assert message in refusal("--pattern", "bars", *options)


def test_the_signature_does_not_scroll(refusal):
    assert "cannot scroll" in refusal("--pattern", "signature", "--scroll", "1")
