"""`make install`, `make uninstall` and `make deb`."""

import re
import shutil

import pytest

from delivery.installation import check_sim_and_example, make, run, shell
from harness import BUILD, ROOT, lvdsgen, lvdsgen_json

FIND_BITSTREAM = """
#include <stdio.h>
#include "host/board/bitstream.h"
int main(void)
{
    struct lvdsgen_error error;
    struct lg_bitstream found;
    lg_bitstream_read(&found, lg_board_find("ulx3s", &error), "LFE5U-85F", &error);
    return !fwrite(found.bytes, 1, found.size, stdout);
}
"""


def files_below(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Installed in one place, and used from another."""
    folder = tmp_path_factory.mktemp("install")
    make("install", f"DESTDIR={folder}/stage", "PREFIX=/opt/lvdsgen")
    return shutil.move(folder / "stage/opt/lvdsgen", folder / "moved")


def test_everything_is_installed(prefix):
    assert files_below(prefix) >= {
        "bin/lvdsgen",
        "include/lvdsgen.h",
        "include/lvdsgen-sim.h",
        "lib/liblvdsgen.a",
        "lib/liblvdsgen-sim.a",
        "lib/pkgconfig/lvdsgen.pc",
        "lib/pkgconfig/lvdsgen-sim.pc",
        "lib/udev/rules.d/60-lvdsgen.rules",
        "share/bash-completion/completions/lvdsgen",
        "share/man/man1/lvdsgen.1",
        "share/doc/lvdsgen/LICENSE",
        "share/doc/lvdsgen/NOTICE",
    }
    for tree in "panels", "sequences":
        assert files_below(prefix / "share/lvdsgen" / tree) == files_below(ROOT / "host" / tree)


def test_an_installed_panel_file_is_the_built_in_panel(prefix):
    copy = prefix / "share/lvdsgen/panels/lc320wug.ini"
    assert lvdsgen_json("panel", "show", copy) == lvdsgen_json("panel", "show", "lc320wug")


def test_bitstreams_go_where_the_tool_looks(tmp_path):
    build = tmp_path / "build"
    (build / "ulx3s").mkdir(parents=True)
    (build / "ulx3s/LFE5U-85F.bit").write_text("gateware")
    (build / "ulx3s/LFE5U-85F.config").write_text("a step on the way")
    make("install", f"PREFIX={tmp_path}/usr", f"BITSTREAM_DIR={build}")
    assert files_below(tmp_path / "usr/share/lvdsgen/ulx3s") == {"LFE5U-85F.bit"}

    (tmp_path / "find.c").write_text(FIND_BITSTREAM)
    flags = f"-I{ROOT} $(pkg-config --cflags --libs lvdsgen)"
    found = f"cc find.c {flags} -o usr/bin/find && usr/bin/find && rm usr/bin/find"
    assert shell(found, tmp_path / "usr", tmp_path) == "gateware"

    make("uninstall", f"PREFIX={tmp_path}/usr")
    assert not files_below(tmp_path / "usr")


def test_uninstall_leaves_the_users_own_files(tmp_path):
    prefix = tmp_path / "my programs"
    assert len(make("install", f"PREFIX={prefix}").splitlines()) <= 1
    assert run(prefix / "bin/lvdsgen", "--version") == lvdsgen("--version").stdout
    (prefix / "share/lvdsgen/panels/mine.ini").touch()
    make("uninstall", f"PREFIX={prefix}")
    assert files_below(prefix) == {"share/lvdsgen/panels/mine.ini"}
    assert not (prefix / "share/doc/lvdsgen").exists()


@pytest.mark.parametrize("compiler", ["cc -x c -std=c99", "c++ -x c++"])
def test_each_header_stands_alone(prefix, compiler, tmp_path):
    for header in (prefix / "include").iterdir():
        flags = "-Wall -Wextra -pedantic -Werror -fsyntax-only $(pkg-config --cflags lvdsgen-sim)"
        shell(f"echo '#include <{header.name}>' | {compiler} {flags} -", prefix, tmp_path)


def test_the_libraries_define_what_the_headers_declare_and_no_stray_name(prefix):
    symbols = run("nm", "--defined-only", "--extern-only", *(prefix / "lib").glob("*.a"))
    defined = set(re.findall(r" [BDRT] ([a-z]\w+)$", symbols, re.MULTILINE))
    headers = "".join(path.read_text() for path in (prefix / "include").iterdir())
    declared = set(re.findall(r"\b(lvdsgen_\w+)\(", headers))
    assert {name for name in defined if not name.startswith("lg_")} == declared


def test_the_host_library_links_without_the_simulator(prefix, tmp_path):
    source = "#include <lvdsgen.h>\nint main(void) { lvdsgen_panel_free(0); }\n"
    (tmp_path / "main.c").write_text(source)
    everything = f"-Wl,--whole-archive {prefix}/lib/liblvdsgen.a -Wl,--no-whole-archive"
    shell(f"cc main.c {everything} $(pkg-config --cflags --libs lvdsgen)", prefix, tmp_path)


def test_the_package_works_where_it_is_unpacked(tmp_path):
    make("deb", f"DEB_DIR={tmp_path}")
    (package,) = tmp_path.glob("lvdsgen_*.deb")
    assert f"lvdsgen {run('dpkg-deb', '-f', package, 'Version')}" == lvdsgen("--version").stdout
    assert "libftdi1" in run("dpkg-deb", "-f", package, "Depends")
    assert "libftdi1-dev" in run("dpkg-deb", "-f", package, "Recommends")
    assert all(" root/root " in line for line in run("dpkg-deb", "-c", package).splitlines())

    run("dpkg-deb", "-x", package, tmp_path / "root")
    assert "Verilator" in (tmp_path / "root/usr/share/doc/lvdsgen/copyright").read_text()
    check_sim_and_example(tmp_path / "root/usr", tmp_path)


def test_the_man_page_holds_every_commands_help():
    page = BUILD / "lvdsgen.1"
    assert run("bash", "-c", f"groff -man -ww -z {page} 2>&1") == ""
    text = " ".join(run("groff", "-man", "-Tascii", "-P-cbou", "-rLL=2000n", page).split())

    commands = re.findall(r"^  ([a-z]+(?: [a-z]+)?)  +\S", lvdsgen("--help").stdout, re.MULTILINE)
    assert {"sim", "panel show"} <= set(commands)
    for command in commands:
        usage = lvdsgen(*command.split(), "--help").stdout
        for part in re.split(r"\n\n|Options:|\n(?=  -)", usage)[1:]:
            assert "--help  " in part or " ".join(part.split()) in text
