"""Collects the cmocka programs beside the Python tests, and prints the closing count."""

import subprocess

import pytest

from harness import BUILD, ROOT


class CmockaProgram(pytest.Item):
    def runtest(self):
        program = BUILD / self.path.relative_to(ROOT).with_suffix("")
        done = subprocess.run([program], cwd=ROOT, capture_output=True, text=True, errors="replace")
        if done.returncode != 0:
            pytest.fail(done.stdout + done.stderr, pytrace=False)

    def reportinfo(self):
        return self.path, 0, self.path.name


class CmockaSource(pytest.File):
    def collect(self):
        yield CmockaProgram.from_parent(self, name="cmocka")


def pytest_collect_file(parent, file_path):
    if file_path.match("test_*.c"):
        return CmockaSource.from_parent(parent, path=file_path)
    return None


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter is None or hasattr(config, "workerinput"):
        return
    passed, failed, errors = (
        len(reporter.stats.get(outcome, [])) for outcome in ("passed", "failed", "error")
    )
    print(f"{passed} passed, {failed + errors} failed")
