"""EDIDs, in binary and in every kind of dump."""

import csv
import subprocess

import pytest

from harness import lvdsgen
from panel_figures import (
    CORPUS,
    SAMPLES,
    TIMING,
    messages,
    refusal,
    show,
    show_text,
    standing,
    timing,
    value,
)

EDID = bytes.fromhex((SAMPLES / "edid.hex").read_text())
FIGURES = (70000, 1366, 36, 48, 42, 768, 3, 5, 6)
XGA_TIMING = bytes.fromhex("64190040410026301888360000000000" + "0018")


def sealed(block):
    return bytes(block[:127]) + bytes([-sum(block[:127]) % 256])


def patched(offset, *values):
    return sealed(EDID[:offset] + bytes(values) + EDID[offset + len(values) :])


def with_extension():
    return patched(126, 1) + sealed((bytes([2, 3, 4, 0]) + XGA_TIMING).ljust(128, b"\0"))


def rows(edid, form, separator=" ", group=1):
    chunks = [edid[at : at + 16] for at in range(0, len(edid), 16)]
    return "".join(
        form.format(
            at=16 * row,
            hex=chunk.hex(separator, group) if separator else chunk.hex(),
            text="".join(chr(b) if 32 <= b < 127 else "." for b in chunk),
        )
        + "\n"
        for row, chunk in enumerate(chunks)
    )


def decoded(edid, *options):
    done = subprocess.run(["edid-decode", *options], input=edid, capture_output=True, check=True)
    return done.stdout.decode()


DUMPS = {
    "edid-decode": decoded,
    "edid-decode, text only": lambda edid: decoded(edid, "--skip-hex-dump"),
    "C array": lambda edid: decoded(edid, "-o", "carray", "-", "-"),
    "XML": lambda edid: decoded(edid, "-o", "xml", "-", "-"),
    "one line": lambda edid: edid.hex().upper(),
    "xrandr": lambda edid: "\tEDID:\n" + rows(edid, "\t\t{hex}", "") + "\tBACKLIGHT: 10\n",
    "Xorg log": lambda edid: rows(edid, "[    24.10] (II) intel(0): \t{hex}", ""),
    "kernel log": lambda edid: rows(edid, "Jan 12 10:11:12 pc kernel: [00] BAD  {hex}"),
    "hexdump -C": lambda edid: rows(edid, "{at:08x}  {hex}  |{text}|"),
    "xxd": lambda edid: rows(edid, "{at:08x}: {hex}  {text}", group=2),
    "i2cdump": lambda edid: rows(edid + b"\xff" * 128, "{at:02x}: {hex}    {text}"),
}


@pytest.mark.parametrize("dump", DUMPS)
def test_dump(dump):
    shown = show_text(DUMPS[dump](EDID))
    assert (timing(shown), shown["mapping"], shown["ports"]) == (FIGURES, "jeida-18", 1)
    assert value(shown, "panel.width-mm") == "344"
    assert show_text(DUMPS[dump](with_extension()), "--mode", 2)["hactive"] == 1024


def test_binary_that_is_dumped_too_long(tmp_path):
    (tmp_path / "edid").write_bytes(EDID + with_extension())
    done = lvdsgen("panel", "import", tmp_path / "edid")
    assert "modes" not in done.stderr
    assert "name = SAMPLE" in done.stdout
    assert timing(show_text(done.stdout)) == FIGURES


def test_what_an_edid_lacks_is_marked_as_guessed():
    done = lvdsgen("panel", "import", SAMPLES / "edid.hex")
    assert "guessed mapping = jeida-18" in done.stderr
    assert "guessed ports = 1" in done.stderr
    written = show_text(done.stdout)
    for key in ("panel.mapping", "panel.ports", "power.off-time"):
        assert standing(written, key) == "guessed"
    assert "guessed mapping" not in messages(EDID.hex(), "--mapping", "vesa-24")


def test_modes_are_listed():
    said = messages(with_extension().hex())
    assert "DTD 1: 1366x768 at 70 MHz, 60 Hz (taken)" in said
    assert "DTD 2: 1024x768 at 65 MHz, 60 Hz\n" in said


def test_the_lvds_output_is_preferred():
    other = patched(54, *XGA_TIMING)
    text = "".join(
        f"{name} connected\n{DUMPS['xrandr'](edid)}"
        for name, edid in (("HDMI-1", other), ("LVDS-1", EDID))
    )
    assert timing(show_text(text)) == FIGURES


def test_a_negative_porch_shortens_the_sync_and_keeps_the_total():
    edid = patched(54 + 3, 70).hex()  # 70 pixels of blanking, for 36 + 48
    assert timing(show_text(edid))[1:5] == (1366, 36, 34, 0)
    assert "negative porch" in messages(edid)


def test_a_wrong_checksum_needs_force():
    damaged = (EDID[:17] + b"\x01" + EDID[18:]).hex()
    assert "checksum" in refusal(damaged)
    assert timing(show_text(damaged, "--force")) == FIGURES


def test_refusals():
    assert "cut short: 64 bytes" in refusal(EDID[:64].hex())
    assert "interlaced" in refusal(patched(54 + 17, 0x98).hex())
    assert "found no panel timing" in refusal(patched(54, 0, 0).hex())


@pytest.mark.skipif(not CORPUS.exists(), reason="the corpus of real EDIDs is not here")
def test_real_edids_agree_with_edid_decode():
    with open(CORPUS / "edid/expected.tsv") as table:
        expected = list(csv.DictReader(table, delimiter="\t"))
    assert len(expected) == 45
    for row in expected:
        figures = {key: int(row[key]) for key in TIMING}
        if figures["hback"] < 0:
            figures.update(hsync=figures["hsync"] + figures["hback"], hback=0)
        path = CORPUS / "edid" / row["file"]
        for shown in show(path), show_text(decoded(path.read_bytes(), "--skip-hex-dump")):
            assert timing(shown) == tuple(figures.values()), path
            for axis in "hv":
                polarity = {"P": "active-high", "N": "active-low"}[row[axis + "pol"]]
                assert value(shown, f"timing.{axis}sync") == polarity, path
