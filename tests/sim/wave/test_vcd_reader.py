"""Waveforms that are malformed, cut short, or saved in another way; and options that are wrong."""

import gzip
from pathlib import Path

import pytest

import waves
from harness import lvdsgen, noise, write_png

PICTURE = noise(8, 3)
PINS = waves.lanes(PICTURE)
HEADER = waves.header(PINS)
WHOLE = HEADER + waves.body(waves.changes(PINS))


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_png("in.png", PICTURE)


def decode(content, *options, status):
    Path("a.vcd").write_bytes(content if isinstance(content, bytes) else content.encode())
    return lvdsgen("decode", "a.vcd", *options, status=status)


MALFORMED = {
    "1: the file is empty": "",
    "1: 'x,y' stands where a VCD file would begin": "x,y\n1,2\n",
    "1: the file is compressed": gzip.compress(WHOLE.encode()),
    "1: the timescale '1parsec' is not a time": "$timescale 1 parsec $end\n",
    "2: the file ends inside the $date of line 1": "$date\ntoday\n",
    "1: a $var needs a type, a width": "$var wire 1 ! $end\n",
    "1: 'one' is not a width": "$var wire one ! a $end\n",
    "2: a $var has no $end": "$var wire 1 ! a\n$var wire 1 ? b $end\n",
    "1: scopes are more than 256 deep": "$scope module a $end " * 300,
    "8: the file ends before $enddefinitions": HEADER.removesuffix("$enddefinitions $end\n"),
    "11: time goes back from 20 to 10": HEADER + "#20\n#10\n",
    "10: '#1.5' is not a time": HEADER + "#1.5\n",
    "10: '#99999999999999999999' is not a time": HEADER + "#99999999999999999999\n",
    "11: no $var has the identifier '?'": HEADER + "#0\n1?\n",
    "11: '20' is neither a time nor a value": HEADER + "#0\n20\n",
    "11: 'b012' is not a binary value": HEADER + "#0\nb012 0\n",
    "11: a value has no identifier after it; the file is truncated": HEADER + "#0\nb01",
    "10: a word is longer than 256 KiB": HEADER + "#0\nb" + "0" * 600_000 + " 0\n",
}


@pytest.mark.parametrize("message", MALFORMED)
def test_a_malformed_file_gets_its_line_and_the_cause(message):
    assert f"a.vcd:{message}" in decode(MALFORMED[message], "-o", "out.png", status=2).stderr
    assert not Path("out.png").exists()


def test_a_cut_at_any_byte_of_the_frame_fails_and_gives_the_line():
    for size in range(1, len(WHOLE) // 2, 53):
        text = WHOLE[:size]
        Path("a.vcd").write_text(text)
        line = len(text.splitlines())
        last = text.splitlines()[-1]
        complete = size >= len(HEADER) - 1 and WHOLE[size - 1 : size + 1].count("\n") > 0
        done = lvdsgen("decode", "a.vcd", "--expect", "in.png", status=1 if complete else 2)
        assert f"a.vcd:{line}: " in done.stderr or f"ends at line {line}," in done.stdout, last


def test_lines_are_counted_across_buffers():
    padding = "$comment " + "word " * 11 + "$end\n\n"
    assert "a.vcd:40010: 'oops'" in decode(HEADER + padding * 20000 + "oops\n", status=2).stderr


SAVED = {
    "bom": WHOLE.encode("utf-8-sig"),
    "utf-16": WHOLE.encode("utf-16"),
    "utf-16-be": WHOLE.encode("utf-16-be"),
    "crlf": WHOLE.replace("\n", "\r\n"),
    "one line": WHOLE.replace("\n", " "),
    "no last newline": WHOLE.rstrip(),
    "chatter": "META samplerate: 1000\n" + WHOLE,
    "other values": WHOLE.replace("$upscope", "$var real 64 ?? r $end $upscope") + "r1.5 ??\n",
    "many signals": "".join(f"$var wire 1 v{i} s{i} $end\n" for i in range(5000)) + WHOLE,
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_as_people_save_it(way):
    decode(SAVED[way], "--expect", "in.png", status=0)


@pytest.mark.parametrize(
    "options,message",
    [
        ("--ports 2", "no signal is named lvds1_d0"),
        ("--ports 3", "1, 2 or 4"),
        ("--mapping vesa-30", "no signal is named lvds0_d4"),
        ("--mapping vesa24x", "did you mean 'vesa-24'"),
        ("--pin lvds0_clock=a", "did you mean 'lvds0_clk'"),
        ("--pin lvds0_clk=lvds0_cl", "no single bit is named lvds0_cl, for lvds0_clk; the nearest"),
        ("--pin lvds0_clk", "is not PIN=SIGNAL"),
        ("--size 8", "--size is as in 640x480"),
        ("--expect in.png --expect-pattern bars", "not both"),
        ("--expect in.png --panel lc260wxe", "the picture is 8 x 3, but"),
        ("--expect-pattern barz", "did you mean 'bars'"),
        ("--set wiring.port-order=1,0", "port"),
    ],
)
def test_wrong_options(options, message):
    assert message in decode(WHOLE, *options.split(), status=2).stderr
