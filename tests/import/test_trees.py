"""Device trees and .fex files. The figures are those of the boards named beside them."""

import subprocess

import pytest

from harness import lvdsgen
from panel_figures import SAMPLES, messages, refusal, show, show_text, standing, timing, value

XGA = (65000, 1024, 40, 60, 220, 768, 7, 10, 21)
KEYS = ("hactive", "hfront-porch", "hsync-len", "hback-porch")
KEYS = ("clock-frequency", *KEYS, *("v" + key[1:] for key in KEYS))


def timing_node(figures=XGA, more="", **cells):
    given = dict(zip(KEYS, (figures[0] * 1000, *figures[1:]), strict=True))
    given.update({key.replace("_", "-"): cell for key, cell in cells.items()})
    return "panel-timing {\n" + "".join(f"{k} = <{v}>;\n" for k, v in given.items()) + more + "};\n"


def panel_tree(inside, mapping="vesa-24", after=""):
    node = f'compatible = "panel-lvds";\ndata-mapping = "{mapping}";\n{inside}'
    return f"/ {{\npanel: panel {{\n{node}}};\n}};\n{after}"


def summary(shown):
    return timing(shown), shown["mapping"], shown["ports"]


SAMPLE_PANELS = {
    # Renesas panel-aa104xd12, ek874-idk-2121wr and beacon-renesom; NXP imx8mp-evk
    "include-fragment.dtsi": ((65000, 1024, 20, 136, 160, 768, 3, 6, 29), "jeida-18", 1),
    "dual-link.dts": ((148500, 1920, 88, 44, 148, 1080, 4, 5, 36), "vesa-24", 2),
    "many-clocks.dtsi": ((30000, 800, 40, 48, 40, 480, 13, 1, 29), "vesa-24", 1),
    "overlay.dtso": ((148500, 1920, 130, 30, 70, 1200, 5, 5, 5), "vesa-24", 2),
    # imx6q-icore, imx6qdl-gw560x, imx53-tx53-x13x and imx6qdl-tx6-lvds
    "nxp-native.dts": ((60000, 800, 30, 64, 30, 480, 5, 20, 5), "jeida-18", 1),
    "nxp-dual.dts": (XGA, "jeida-18", 2),
    "nxp-two-channels.dts": (XGA, "jeida-18", 1),
    "nxp-width-only.dts": (XGA, "jeida-18", 1),
    # rk3566-evb1 and lcd-b101ew05
    "rockchip-vendor.dts": ((68000, 800, 30, 4, 30, 1280, 2, 2, 4), "jeida-18", 1),
    "rockchip-old.dtsi": ((71000, 1280, 18, 10, 100, 800, 6, 2, 8), "jeida-24", 1),
    # Hyundai A7HD, 100ask T113 and Amlogic X301
    "allwinner-a10.fex": ((51000, 1024, 274, 1, 45, 600, 12, 1, 22), "vesa-24", 1),
    "allwinner-rgb.dts": ((51000, 1024, 180, 20, 120, 600, 15, 3, 17), "vesa-24", 1),
    "amlogic.dtsi": ((148500, 1920, 88, 44, 148, 1080, 10, 5, 30), "vesa-24", 2),
}


@pytest.mark.parametrize("name", SAMPLE_PANELS)
def test_sample(name):
    assert summary(show(SAMPLES / name)) == SAMPLE_PANELS[name]


@pytest.mark.parametrize(
    "figures, mapping",
    [
        ((51200, 1024, 40, 240, 40, 600, 15, 10, 10), "jeida-24"),  # advantech-idk-1110wr
        ((52000, 1024, 180, 20, 160, 600, 12, 5, 23), "vesa-24"),  # tbs-a711
        ((72000, 1280, 16, 10, 160, 800, 12, 3, 23), "vesa-24"),  # bqedison2qc
        ((71200, 1280, 8, 184, 18, 800, 4, 3, 8), "jeida-18"),  # asus-tf101
    ],
)
def test_plain_panel_lvds(figures, mapping):
    tree = panel_tree(timing_node(figures), mapping, "&out { remote-endpoint = <&elsewhere>; };")
    assert summary(show_text(tree)) == (figures, mapping, 1)


def test_polarities():
    figures = (49500, 800, 312, 40, 48, 600, 61, 20, 19)  # imx8mm-phg
    flags = "hsync-active = <0>; vsync-active = <0>; de-active = <1>;"
    shown = show_text(panel_tree(timing_node(figures, flags), "jeida-18"))
    assert summary(shown) == (figures, "jeida-18", 1)
    assert value(shown, "timing.hsync") == value(shown, "timing.vsync") == "active-low"
    assert value(show(SAMPLES / "many-clocks.dtsi"), "timing.vsync") == "active-high"


def test_triplets_give_the_typical_value_and_the_range_of_the_clock():
    figures = (65000, 1024, 88, 64, 168, 768, 13, 13, 12)  # at91-nattis-2-natte-2
    node = timing_node(figures, clock_frequency="50000000 65000000 80000000", hsync_len="8 64 99")
    shown = show_text(panel_tree(node, "jeida-18"))
    assert summary(shown) == (figures, "jeida-18", 1)
    assert value(shown, "limits.pixel-clock") == "50..80 MHz"


@pytest.mark.parametrize(
    "keys, expected",
    [
        (  # inet 3F
            "x=1024 y=768 dclk_freq=100 hbp=800 ht=2084 vbp=16 vt=1600 hv_hspw=0 hv_vspw=0 "
            "lvds_ch=0 lvds_mode=1 lvds_bitwidth=0",
            ((100000, 1024, 260, 1, 799, 768, 16, 1, 15), "jeida-24", 1),
        ),
        (  # Merrii M2
            "x=1920 y=1080 dclk_freq=148 hbp=20 ht=2200 vbp=20 vt=2250 hv_hspw=0 hv_vspw=0 "
            "lvds_ch=1 lvds_mode=0 lvds_bitwidth=0",
            ((148000, 1920, 260, 1, 19, 1080, 25, 1, 19), "vesa-24", 2),
        ),
        (  # Yones Toptech BS1078
            "x=1024 y=600 dclk_freq=70 hbp=140 ht=1344 vbp=20 vt=635 hspw=20 vspw=3 "
            "lvds_if=0 lvds_colordepth=0",
            ((70000, 1024, 180, 20, 120, 600, 15, 3, 17), "vesa-24", 1),
        ),
    ],
)
def test_fex(keys, expected):
    fex = "[lcd0_para]\nlcd_if = 3\n" + "".join(f"lcd_{key}\n" for key in keys.split())
    shown = show_text(fex)
    assert summary(shown) == expected
    assert standing(shown, "panel.mapping") == ("stated" if "lvds_mode" in keys else "guessed")


@pytest.mark.parametrize("name", [name for name in SAMPLE_PANELS if name.startswith("nxp")])
def test_compiled_and_decompiled(name, tmp_path):
    blob = tmp_path / "board.dtb"
    subprocess.run(["dtc", "-q", "-o", blob, SAMPLES / name], check=True)
    decompiled = subprocess.check_output(["dtc", "-q", "-O", "dts", blob], text=True)
    assert summary(show(blob)) == summary(show_text(decompiled)) == SAMPLE_PANELS[name]

    blob.write_bytes(blob.read_bytes()[:-40])
    assert "damaged" in lvdsgen("panel", "import", blob, status=2).stderr


@pytest.mark.parametrize(
    "name, warning",
    [
        ("rockchip-vendor.dts", "dual-lvds-even-pixels stands alone"),
        ("rockchip-vendor.dts", "de-active = <0> is not obeyed"),
        ("allwinner-rgb.dts", "not LVDS"),
        ("allwinner-a10.fex", "twice the line count"),
        ("overlay.dtso", "outside the panel's range"),
        ("nxp-two-channels.dts", "@0/display-timings/xga: 1024x768 at 65 MHz, 60 Hz (taken)"),
    ],
)
def test_warning(name, warning):
    assert warning in lvdsgen("panel", "import", SAMPLES / name).stderr


def test_a_clock_of_zero_or_in_the_wrong_unit():
    shown = show_text(panel_tree(timing_node(clock_frequency=0)))
    assert (shown["refresh_hz"], standing(shown, "timing.clock-frequency")) == (60, "guessed")
    fex = (SAMPLES / "allwinner-a10.fex").read_text().replace("= 51", "= 51200000")
    assert show_text(fex)["clock_khz"] == 51200


def test_a_number_too_large_for_a_cell_does_not_wrap():
    wide = 2**32 + 1024
    assert "hactive" in refusal(panel_tree(timing_node(hactive=wide)))
    fex = (SAMPLES / "allwinner-a10.fex").read_text().replace("= 1024", f"= {wide}")
    assert "lcd_x" in refusal(fex)


def test_vendor_delays_are_kept():
    shown = show(SAMPLES / "rockchip-vendor.dts")
    assert value(shown, "power.data-to-backlight") == "20 ms"
    assert "timing.de-active-low" not in shown["keys"]


def test_another_mode_can_be_taken():
    shown = show(SAMPLES / "nxp-two-channels.dts", "--mode", 3)
    assert summary(shown) == ((71000, 1280, 48, 32, 80, 800, 3, 6, 14), "jeida-24", 1)
    assert "no mode 4" in refusal((SAMPLES / "nxp-two-channels.dts").read_text(), "--mode", 4)
    assert "gate and strobe" in refusal((SAMPLES / "amlogic.dtsi").read_text(), "--mode", 2)


@pytest.mark.parametrize(
    "tree",
    [
        '/ { panel { compatible = "acme,board-lcd", "hannstar,hsd100pxn1"; }; };',
        'compatible = "HannStar,HSD100PXN1";',
    ],
)
def test_bare_compatible(tree):
    assert summary(show_text(tree)) == (XGA, "jeida-18", 1)


def test_the_encoder_may_state_the_link():
    panel = '/ { panel { compatible = "hannstar,hsd100pxn1"; port { in: endpoint { }; }; }; };'
    nxp = """&ldb { fsl,dual-channel; lvds-channel@0 { fsl,data-mapping = "jeida";
        fsl,data-width = <24>; port@4 { endpoint { remote-endpoint = <&in>; }; }; }; };"""
    u_boot = """&lvds { rockchip,output = <2>; rockchip,data-mapping = <1>;
        rockchip,data-width = <24>; };"""
    assert summary(show_text(panel + nxp)) == (XGA, "jeida-24", 2)
    assert summary(show_text(panel + u_boot)) == (XGA, "jeida-24", 2)
    assert show_text(panel + '&lvds { rockchip,output = "duallvds"; };')["ports"] == 2


OTHER = timing_node(hactive=800)


@pytest.mark.parametrize(
    "tree",
    [
        panel_tree(f"{timing_node()}/* {OTHER} */"),
        panel_tree(timing_node() + "".join(f"// {line}\n" for line in OTHER.splitlines())),
        panel_tree(f"{timing_node()}#if 0\n#if 1\n{OTHER}#else\n{OTHER}#endif\n{OTHER}#endif\n"),
        panel_tree(
            f"#if 0 /* old */\n{OTHER}#elif !defined(X)\n{timing_node()}#else\n{OTHER}#endif\n"
        ),
        "#define NEW\n" + panel_tree(f"#ifdef NEW\n{timing_node()}#else\n{OTHER}#endif\n"),
        "#define HALF \\\n (1 << 9)\n" + panel_tree(timing_node(hactive="(HALF * 3 - 0x200)")),
        panel_tree(OTHER, after="&panel { panel-timing { hactive = <1024>; }; };"),
        panel_tree(OTHER, after="&{/panel/panel-timing} { hactive = <1024>; };"),
        panel_tree(timing_node(more="interlaced;/delete-property/ interlaced;")),
        f"/ {{ old: a {{ {OTHER} }}; b {{ {timing_node()} }}; }}; /delete-node/ &old;",
        f'/ {{ a {{ status = "disabled"; {OTHER} }}; b {{ {timing_node()} }}; }};',
        f"Here's my \"panel, which won't work:\n...\n{timing_node()}}};\n}};\nAny ideas?",
        timing_node().removeprefix("panel-timing {"),
        panel_tree(timing_node()).upper(),
        panel_tree('url = "http://a/*b";' + timing_node()).replace('"vesa-24"', "“vesa‑24”"),
    ],
)
def test_source_level_traps(tree):
    assert timing(show_text(tree)) == XGA


@pytest.mark.parametrize(
    "tree, cause",
    [
        ((SAMPLES / "no-timing.dtsi").read_text(), "no panel-timing"),
        (
            '/ { panel { compatible = "acme,unheard-of"; }; };',
            "'acme,unheard-of' is not a built-in",
        ),
        (f"/dts-v1/; /* {timing_node()} */", "found no panel timing"),
        (panel_tree(timing_node(hsync_len="1 2")), "hsync-len has 2 cells"),
        (panel_tree(timing_node(hactive="WIDTH")), "hactive cannot be worked out at 'WIDTH'"),
        (panel_tree(timing_node(clock_frequency="65,5")), "at '65,5'"),
        (panel_tree(timing_node().replace("vsync-len", "vsync")), "lacks vsync-len"),
        (panel_tree(timing_node(more="interlaced;")), "interlaced"),
        (panel_tree(timing_node(), "vesa-42"), "did you mean 'vesa-24'"),
        (panel_tree(timing_node(hactive=5000)), "outside 1 to 4096"),
        ("/dts-v1/; / {" + "a {" * 100, "more than 64 deep"),
        ("/dts-v1/; / { a = <" + "(" * 100 + "1", "more than 64 deep"),
        ("/dts-v1/;\n" + "#if 1\n" * 65, "more than 64 nested"),
    ],
)
def test_refusal(tree, cause):
    assert cause in refusal(tree)


def test_nesting_up_to_the_limit_is_read():
    assert "1024" not in messages("/ {" + "a {" * 62 + timing_node())
    assert "64 deep" in refusal("/ {" + "a {" * 64 + timing_node())
