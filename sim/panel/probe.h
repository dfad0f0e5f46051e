/*
 * Something attached to the pins: a virtual panel, or a waveform writer. Calls come in the order
 * of time. Before the first, every pin is low and the pairs float.
 *
 * There are two clocks. Signal time counts the bits that were really sent, and is what video
 * timing and PWM are measured in. Skipped time is what the simulator left out of a wait. Power
 * rules are measured in the sum of the two.
 */
#ifndef LG_SIM_PROBE_H
#define LG_SIM_PROBE_H

#include <stddef.h>

#include "sim/panel/pins.h"

struct lg_moment {
    double signal_ps;
    double skipped_ps; /* all of it, since the start */
};

/* The time that power rules go by. */
static inline double lg_moment_ms(struct lg_moment moment)
{
    return (moment.signal_ps + moment.skipped_ps) / 1e9;
}

/* An implementation puts this first in its own struct. */
struct lg_probe {
    /* Consecutive samples; the first begins at `start`. None come while the pairs float. */
    void (*pairs)(struct lg_probe *self, struct lg_moment start, double bit_ps,
                  const uint32_t *samples, size_t count);

    /* The levels of all other wires from `now` on. Also called, with no change, as time passes. */
    void (*pins)(struct lg_probe *self, struct lg_moment now, uint32_t levels);
};

#endif
