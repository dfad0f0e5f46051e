"""Running make from a test, and using what it installed as its user would."""

import os
import subprocess

import numpy as np

from harness import BUILD, ROOT, read_png, write_panel


def run(*command, **options):
    """Insist on success, and return the standard output."""
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **options)
    assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"
    return done.stdout


def own_environment():
    """Without what the make that started the tests passes down."""
    inherited = {"MAKEFLAGS", "MAKELEVEL", "MFLAGS", "BUILD", "PREFIX", "DESTDIR"}
    return {name: value for name, value in os.environ.items() if name not in inherited}


def make(*arguments):
    """In this checkout, where the tests' own build has left nothing to compile."""
    build = os.path.relpath(BUILD, ROOT) if BUILD.is_relative_to(ROOT) else BUILD
    return run("make", f"BUILD={build}", *arguments, cwd=ROOT, env=own_environment())


def user_environment(prefix):
    return own_environment() | {
        "PATH": f"{prefix}/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig",
    }


def shell(script, prefix, folder):
    return run("bash", "-euo", "pipefail", "-c", script, cwd=folder, env=user_environment(prefix))


def check_sim_and_example(prefix, folder):
    write_panel(folder / "small.ini")
    shell(
        f"""
        test "$(command -v lvdsgen)" = {prefix}/bin/lvdsgen
        lvdsgen sim --panel small.ini --pattern signature --frames 2
        lvdsgen render --panel lc260wxe --pattern bars -o expected.png
        cc -Wall -Werror {prefix}/share/doc/lvdsgen/examples/show_pattern.c \
            $(pkg-config --cflags --libs lvdsgen-sim)
        ./a.out
        """,
        prefix,
        folder,
    )
    received = read_png(folder / "bars.png")
    assert np.array_equal(received, read_png(folder / "expected.png"))
    assert len(np.unique(received[0], axis=0)) == 8
