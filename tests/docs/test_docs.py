"""The manual's commands work, and its links lead somewhere.

A page's ```sh blocks are run, in order, against an installed lvdsgen. Commands that need a board
or the checkout (in ```console blocks, in blocks that run make, and in the text) must parse.
"""

import re
import shlex
import subprocess
from urllib.parse import unquote

import pytest

from delivery.installation import make, shell
from harness import ROOT, TOOL

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
RUNS_MAKE = re.compile(r"(^|&& )(sudo )?make\b", re.MULTILINE)

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(text, language):
    return [
        re.sub(f"(?m)^{indent}", "", body)
        for indent, kind, body in BLOCK.findall(text)
        if kind == language
    ]


def script(text):
    return "".join(block for block in blocks(text, "sh") if not RUNS_MAKE.search(block))


def lines_not_run(text):
    text = text.replace("\\\n", " ")
    for block in blocks(text, "console"):
        yield from re.findall(r"(?m)^\$ (.*)", block)
    for block in filter(RUNS_MAKE.search, blocks(text, "sh")):
        yield from block.splitlines()
    yield from re.findall(r"`((?:lvdsgen|make) [^`]+)`", BLOCK.sub("", text))


def calls(line, program):
    """The arguments of each call of that program in a line of shell."""
    for command in re.split(r"&&|\|\||;| \| ", re.sub(r"""(["']).*?\1""", "TEXT", line)):
        words = shlex.split(re.sub(r" \d?[<>]+ ?\S+", "", command), comments=True)
        while words and re.fullmatch(r"sudo|time|\w+=.*", words[0]):
            words.pop(0)
        if words and words[0].split("/")[-1] == program:
            yield words[1:]


def parses(arguments):
    """An option that no command has stops the tool, once it has taken all that stands before."""
    command = [TOOL, *arguments, "--the-end", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    return done.returncode == 0 or "has no option '--the-end'" in done.stderr


def bad_commands(text):
    rules = "".join(path.read_text() for path in [ROOT / "Makefile", *ROOT.glob("mk/*.mk")])
    targets = set(" ".join(re.findall(r"(?m)^([a-z][-a-z ]*):", rules)).split())
    targets |= {path.parent.name for path in ROOT.glob("boards/*/pins.toml")}
    return [
        line
        for line in lines_not_run(text)
        if not all(map(parses, calls(line, "lvdsgen")))
        or any(
            re.fullmatch("[a-z][-a-z0-9]*", word) and word not in targets
            for words in calls(line, "make")
            for word in words
        )
    ]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", BLOCK.sub("", page.read_text()))
    return {re.sub(r"[^-\w ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def bad_links(page):
    prose = re.sub("`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
    bad = []
    for link in re.findall(r'(?:\]\(|(?:src|href)=")(?!\w+:)([^)" ]+)', prose):
        name, _, anchor = unquote(link).partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            bad.append(link)
    return bad


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    make("install", f"PREFIX={folder}")
    return folder


@pytest.mark.parametrize(
    "page", [page for page in PAGES if script(page.read_text())], ids=lambda page: page.name
)
def test_the_shell_blocks_work(page, prefix, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    shell("exec </dev/null; set -x\n" + script(page.read_text()), prefix, tmp_path)


@each_page
def test_the_other_commands_parse(page):
    assert bad_commands(page.read_text()) == []


@each_page
def test_the_links_resolve(page):
    assert bad_links(page) == []


def test_faults_in_a_page_are_found(prefix, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# A `page`\n[good](#a-page) [stale](page.md#gone) ![lost](lost.png) `lvdsgen shwo`\n"
        "```console\n$ lvdsgen off > log\n$ sudo lvdsgen off --now\n```\n"
        "```sh\nmake -j2 test PREFIX=x\nmake && make tset\n```\n"
        "```sh\nlvdsgen panel show nothing | cat\ntrue\n```\n"
    )
    assert bad_links(page) == ["page.md#gone", "lost.png"]
    assert bad_commands(page.read_text()) == [
        "sudo lvdsgen off --now",
        "make && make tset",
        "lvdsgen shwo",
    ]
    with pytest.raises(AssertionError, match="nothing"):
        shell(script(page.read_text()), prefix, tmp_path)
