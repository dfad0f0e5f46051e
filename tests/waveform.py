"""The pins of a waveform that `sim` wrote, read with nothing from the product."""

import numpy as np


class Waveform:
    def __init__(self, path):
        header, body = path.read_text().split("$enddefinitions $end")
        assert "$timescale 1ps $end" in header
        words = header.split()
        names = {words[i + 3]: words[i + 4] for i, word in enumerate(words) if word == "$var"}
        changes = {name: [] for name in names.values()}
        for word in body.split():
            if word[0] == "#":
                self.end = int(word[1:])
            else:
                changes[names[word[1:]]].append((self.end, word[0] == "1"))
        self.changes = {name: np.array(pairs).T for name, pairs in changes.items()}

    def edges(self, name, level):
        times, levels = self.changes[name]
        return times[1:][levels[1:] == level]

    def at(self, name, moments):
        times, levels = self.changes[name]
        return levels[np.searchsorted(times, moments, side="right") - 1]

    def words(self, name, clock="lvds0_clk", clock_level=1):
        """A 7:1 lane, as words by slots. Slot 0 starts two bits after the clock rises."""
        rises = self.edges(clock, clock_level)[1:-2]
        bit = (rises[-1] - rises[0]) / (len(rises) - 1) / 7
        return self.at(name, rises[:, None] + bit * (2.5 + np.arange(7)))
