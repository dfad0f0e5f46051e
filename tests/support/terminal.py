"""The tool in a pseudo-terminal of its own."""

import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time

from harness import TOOL

CLEAR = "\x1b[H\x1b[J"
PATIENCE = 30  # seconds, for a busy machine


class Terminal:
    def __init__(self, *arguments, size=(24, 80), env=None, **options):
        self.master, self.slave = os.openpty()
        fcntl.ioctl(self.slave, termios.TIOCSWINSZ, struct.pack("4H", *size, 0, 0))
        self.settings = termios.tcgetattr(self.slave)
        self.received = b""
        self.process = subprocess.Popen(
            ["setsid", "--ctty", TOOL, *map(str, arguments)],
            stdin=self.slave,
            stdout=self.slave,
            stderr=self.slave,
            env={**os.environ, "LC_ALL": "C.UTF-8", "COLORTERM": "", **(env or {})},
            **options,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.slave)
        if self.master is not None:
            os.close(self.master)

    @property
    def drawn(self):
        """All that has come since the screen was last cleared."""
        return self.received.decode(errors="replace").rpartition(CLEAR)[2]

    @property
    def text(self):
        return re.sub(r"(\x1b\[[0-9;?]*[A-Za-z])+", " ", self.drawn)

    def listen(self, seconds):
        ready = self.master is not None and select.select([self.master], [], [], seconds)[0]
        if ready:
            self.received += os.read(self.master, 1 << 16)
        return ready

    def expect(self, *phrases):
        deadline = time.monotonic() + PATIENCE
        while not all(phrase in self.text for phrase in phrases):
            alive = self.process.poll() is None and time.monotonic() < deadline
            assert self.listen(0.05) or alive, f"{phrases} not in: {self.text}"

    def press(self, keys, *phrases):
        os.write(self.master, keys.encode())
        self.expect(*phrases)

    def hang_up(self):
        os.close(self.master)
        self.master = None

    def status(self):
        """Waits for the end, and checks that the terminal is as it was."""
        deadline = time.monotonic() + PATIENCE
        while self.master and self.process.poll() is None and time.monotonic() < deadline:
            self.listen(0.02)
        status = self.process.wait(PATIENCE)
        while self.listen(0):
            pass
        assert self.master is None or termios.tcgetattr(self.slave) == self.settings
        return status
