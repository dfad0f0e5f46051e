"""Modes that people paste. Most describe LG's LP156WH4."""

import pytest

from panel_figures import SAMPLES, messages, refusal, show, show_text, standing, timing, value

FIGURES = (1366, 36, 48, 42, 768, 3, 5, 6)
POSITIONS = "1366 1402 1450 1492 768 771 776 782"
U_BOOT = "x:1366,y:768,depth:24,pclk:14286,le:42,ri:36,up:6,lo:3,hs:48,vs:5,sync:0,vmode:0"


def sample(name):
    return (SAMPLES / name).read_text()


@pytest.mark.parametrize(
    "text, khz",
    [
        (sample("x.modeline"), 70000),
        (f"modeline wxga 70,0 {POSITIONS} -hsync -vsync", 70000),
        (f"Modeline\u00a0“wxga” 70.000 {POSITIONS} –HSync –VSync", 70000),
        (f'me@pc:~$ xrandr --newmode "wxga" 70.00 {POSITIONS} -hsync -vsync', 70000),
        (f"# xrandr --newmode 1366x768 70 {POSITIONS} -hsync -vsync", 70000),
        (f"70.0 {POSITIONS} -hsync -vsync", 70000),
        (
            '[ 9.1] (II) intel(0): Modeline "xga"x60.0 65.00 1024 1048 1184 1344 768 771 777 806\n'
            f'[ 9.1] (II) intel(0): Modeline "wxga"x60.0 70.00 {POSITIONS} '
            "-hsync -vsync (46.9 kHz eP)",
            70000,
        ),
        (f'[drm] "1366x768": 60 70000 {POSITIONS} 0x48 0xa', 70000),
        (f'[drm:drm_mode_debug_printmodeline] Modeline 0:"a" 60 70000 {POSITIONS} 0x48 0xa', 70000),
        (sample("xrandr.txt"), 70000),
        (sample("u-boot.txt"), 70000),
        (f'CONFIG_VIDEO_LCD_MODE="{U_BOOT}"', 69999),
        (sample("fb.modes"), 69999),
        ("$ fbset -g 1366 768 1366 768 32 -t 14286 42 36 6 3 48 5", 69999),
    ],
)
def test_mode(text, khz):
    for shown in show_text(text), show_text(text.upper()):
        assert timing(shown) == (khz, *FIGURES)
        assert value(shown, "timing.hsync") == value(shown, "timing.vsync") == "active-low"


@pytest.mark.parametrize(
    "text",
    [
        f'Modeline "a" 70 {POSITIONS} +HSync -VSync',
        f'"a": 60 70000 {POSITIONS} 0x48 0x9',
        U_BOOT.replace("sync:0", "sync:1"),
        sample("fb.modes").replace("endmode", "hsync high\nendmode"),
    ],
)
def test_each_sync_has_its_own_polarity(text):
    shown = show_text(text)
    assert value(shown, "timing.hsync") == "active-high"
    assert value(shown, "timing.vsync") == "active-low"


def test_a_mode_that_a_log_repeats_is_one_mode():
    assert "modes" not in messages(sample("x.modeline") * 500)


@pytest.mark.parametrize(
    "text",
    [
        sample("table.txt"),
        "Clock,60,76,82,MHz\nTotal,Th,1442,1560,1936\nDisplay,Thd,1366\n"
        "Total,Tv,806\nActive,Tvd,768",
        "clock 76MHz\nhactive 1366\nhtotal 1560\nvactive 768\nvtotal 806",
        "[timing]\nclock-frequency = 76 MHz\nhactive=1366\nhtotal=1560\nvactive=768\nvtotal=806",
    ],
)
def test_totals_alone(text):
    shown = show_text(text)
    assert timing(shown) == (76000, 1366, 48, 48, 98, 768, 9, 9, 20)
    assert standing(shown, "timing.hback-porch") == "guessed"


def test_a_refresh_rate_stands_in_for_the_clock():
    shown = show_text("[timing]\nrefresh=50\nhactive=800\nhtotal=1000\nvactive=480\nvtotal=500")
    assert shown["clock_khz"] == 25000


def test_porches_that_miss_the_total_are_repaired():
    table = """DCLK Frequency - 63 72.4 80 MHz
        Hsync Period tHT 1456 1528 1920 tCLK
        Horizontal Valid tHV 1366 1366 1366 tCLK
        Frequency fH 45 47.4 50 KHz
        Width tWH - 32 - tCLK
        Horizontal Back Porch tHBP 24 48 -
        Horizontal Front Porch tHFP 40 80 -
        Vsync Period tVT 776 790 1063 tHP
        Vertical Valid tVV 768 768 768 tHP
        Width tWV - 5 - tHP
        Vertical Back Porch tVBP 5 15 -
        Vertical Front Porch tVFP 1 2 -"""
    assert timing(show_text(table)) == timing(show("lc260wxe"))
    assert "miss the total" in messages(table)


CVT = """# 1368x768 59.88 Hz (CVT) hsync: 47.79 kHz; pclk: 85.25 MHz
Modeline "1368x768_60.00"   85.25  1368 1440 1576 1784  768 771 781 798 -hsync +vsync"""


@pytest.mark.parametrize(
    "text, warning",
    [
        (CVT, "most likely has 1366"),
        (CVT, "generate timings"),
        (CVT, "85.25 MHz on a port is more than the 85 MHz"),
        ("70.93 960 990 1020 1050 1080 1090 1100 1125", "one port's share of a 1920x1080 panel"),
    ],
)
def test_warning(text, warning):
    assert warning in messages(text)


@pytest.mark.parametrize(
    "mode, ports",
    [
        (f"70 {POSITIONS}", 1),
        ("88.75 1440 1488 1520 1600 900 903 909 926", 2),
        ("138.5 1920 1968 2000 2080 1080 1083 1088 1111", 2),
        ("297 1920 2008 2052 2200 1080 1084 1089 1125", 4),
    ],
)
def test_ports_are_guessed(mode, ports):
    shown = show_text(mode)
    assert (shown["ports"], standing(shown, "panel.ports")) == (ports, "guessed")


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "empty"),
        ("Dear Sir,\nmy panel is dark.", "not a panel file"),
        (f'\nModeline "a" 70,000 {POSITIONS}', "input:2: modeline, a: '70,000' is ambiguous"),
        ('Modeline "a" 70 1366 1402 1450', "4 numbers"),
        (f'Modeline "a" 70 {POSITIONS} Interlace', "interlaced"),
        (
            'Modeline "a" 70 1366 1402 1450 1300 768 771 776 782',
            "total, 1300, is less than the active size",
        ),
        ("console=tty0 video=LVDS-1:1024x768M@60", "holds no clock or porches"),
        ("LVDS-1 connected 1366x768+0+0\n   1366x768      60.00*+", "--verbose"),
        (sample("xrandr.txt").replace("1402 end 1450", "0 end 0"), "made this timing up"),
        (sample("fb.modes").replace("14286", "0"), "period is 0"),
        (U_BOOT.replace("ri:36,", ""), "lacks 'ri:'"),
        ("hactive 1366\nhtotal 1560", "needs the vertical active size"),
    ],
)
def test_refusal(text, cause):
    assert cause in refusal(text)
