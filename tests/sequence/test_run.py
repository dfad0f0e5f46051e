"""`lvdsgen run` on the simulator."""

import signal
import subprocess

import pytest

from harness import TOOL, lvdsgen, lvdsgen_json, read_png, write_panel
from support.terminal import Terminal

SHIPPED = [
    *("ageing", "contrast", "cosmetic", "crosstalk", "flicker", "gamma", "grey-to-grey"),
    *("image-sticking", "mprt", "power-cycling", "supply-current", "uniformity", "warm-up"),
]
PANELS = ["lc260wxe", "v260b3-l08", "v296w1-l01", "lc470wuf", "lc320wug"]
TWO_STEPS = "step One; pattern solid:red; prompt Look\nstep Two; pattern solid:blue\n"


@pytest.fixture
def command(tmp_path):
    def words(text, *options, more=""):
        (tmp_path / "a.seq").write_text(text)
        panel = write_panel(tmp_path / "small.ini", more=more)
        where = ("--panel", panel, "--device", "sim", "-o", tmp_path / "out")
        return ["run", tmp_path / "a.seq", *where, *options]

    return words


def run(*arguments, **options):
    return lvdsgen(*arguments, stdin=subprocess.DEVNULL, **options)


def steps(done):
    return [line.split(" ", 1)[1] for line in done.stdout.splitlines() if line[0].isdigit()]


def assert_run_equals_render(tmp_path, name, panel):
    run("run", name, "--panel", panel, "--device", "sim", cwd=tmp_path)
    run("render", "--sequence", name, "--panel", panel, "-o", "rendered", cwd=tmp_path)
    received, rendered = (
        {path.name: path.read_bytes() for path in (tmp_path / folder).iterdir()}
        for folder in ("steps", "rendered")
    )
    assert received and received == rendered


def test_every_shipped_sequence_is_tested():
    assert [entry["name"] for entry in lvdsgen_json("sequences")] == SHIPPED


@pytest.mark.parametrize(
    ("name", "mapping"),
    [
        pytest.param(name, mapping, marks=[] if row % 3 == column else [pytest.mark.full])
        for row, name in enumerate(SHIPPED)
        for column, mapping in enumerate(["jeida-18", "vesa-24", "vesa-30"])
    ],
)
def test_shipped_sequences_at_every_depth(tmp_path, name, mapping):
    assert_run_equals_render(tmp_path, name, write_panel(tmp_path / "p.ini", mapping=mapping))


@pytest.mark.parametrize("panel", PANELS)
def test_shipped_sequences_fit_the_five_panels_on_a_board(panel):
    for name in SHIPPED:
        assert "fit for" in run("run", name, "--check", "--panel", panel, "--board=ecp5-evn").stdout


@pytest.mark.full
@pytest.mark.parametrize("panel", PANELS)
@pytest.mark.parametrize("name", ["cosmetic", "supply-current", "image-sticking", "power-cycling"])
def test_shipped_sequences_at_full_size(tmp_path, name, panel):
    assert_run_equals_render(tmp_path, name, panel)


def test_the_operator_is_told_while_the_duty_is_held(command):
    text = "step; pattern bars; backlight 50; wait 1 s"
    said = run(*command(text, more="[backlight]\nfull-duty = 500 ms\n")).stderr
    assert "hold the backlight above 50 %" in said and "is now at 50 %" in said


@pytest.mark.full
def test_refresh_backlight_and_power_keep_a_real_panels_rules(tmp_path):
    (tmp_path / "a.seq").write_text(
        "panel lc260wxe; wait 3 s\nstep; pattern bars; backlight 50\nstep; pattern grid; refresh 50"
    )
    done = run("run", "a.seq", "--device", "sim", cwd=tmp_path)
    assert "simulated: ok" in done.stdout


def test_a_broken_rule_is_status_1(command):
    words = command("step; pattern bars; refresh 5 kHz", more="[limits]\nrefresh = 6..7 kHz\n")
    assert "a.seq:1: the timing is outside" in run(*words, status=2).stderr
    done = run(*words, "--force", status=1)
    assert "violation: " in done.stdout and "FAILED" in done.stdout


def test_a_wrong_pixel_is_status_1(tmp_path, command):
    done = run(*command(TWO_STEPS, "--set", "wiring.mute=lvds0_d0"), status=1)
    assert "wrong picture" in done.stdout and "FAILED" in done.stdout
    assert read_png(tmp_path / "out/01-one.png")[0, 0, 0] != 255


def test_a_bad_last_step_is_found_before_the_first_is_shown(tmp_path, command):
    done = run(*command(TWO_STEPS + "step; pattern barz"), status=2)
    assert done.stdout == "" and "a.seq:3: unknown pattern" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("extent", "options", "passes", "cut"),
    [
        ("2", [], 2, False),
        ("forever", [], 3, True),
        ("1000 h", [], 3, True),
        ("5 s", ["--passes", 9], 5, False),
    ],
)
def test_loops(command, extent, options, passes, cut):
    done = run(*command(f"repeat {extent}\nstep A; pattern bars; wait 1 s\nend", *options))
    of = " of 2" if extent == "2" else ""
    assert steps(done) == [f"A, pass {n + 1}{of} [1 s]" for n in range(passes)]
    assert ("a.seq:1: the loop was ended early" in done.stderr) == cut


def test_the_deepest_endless_loops_end(command):
    done = run(*command("repeat forever\n" * 64 + "step; power off\n" + "end\n" * 64))
    assert len(steps(done)) == 1000


def test_at_a_terminal_each_step_waits_for_enter(tmp_path, command):
    with Terminal(*command(TWO_STEPS)) as terminal:
        terminal.expect("1/2 One: Look [Enter]")
        assert not terminal.listen(0.3)
        terminal.press("\r", "2/2 Two [Enter]")
        terminal.press("\r", "simulated: ok")
        assert terminal.status() == 0


def test_auto_needs_no_operator(command):
    with Terminal(*command(TWO_STEPS, "--auto", "0,5")) as terminal:
        assert terminal.status() == 0
        assert "2/2 Two [500 ms]" in terminal.text


def test_ctrl_c_at_a_wait_powers_down(command):
    with Terminal(*command(TWO_STEPS)) as terminal:
        terminal.expect("[Enter]")
        terminal.press("\x03", "interrupted; the panel was powered down")
        assert terminal.status() == 3
        assert "violation" not in terminal.text


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_ends_ageing_in_order(command, number):
    words = command("repeat forever; step; pattern bars; wait 1 h; end", "--passes", "1000000")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "stdin": subprocess.DEVNULL}
    with subprocess.Popen(["env", "--default-signal", TOOL, *words], text=True, **pipes) as process:
        process.stdout.readline()
        process.send_signal(number)
        out, errors = process.communicate(timeout=60)
    assert process.returncode == 3 and "the panel was powered down" in errors
    assert "violation" not in out
