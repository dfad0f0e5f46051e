/*
 * The bench that the simulated core sits on: its three clocks, its millisecond tick, the bytes of
 * its link, and a probe on its pins.
 */
#ifndef LG_SIM_RIG_H
#define LG_SIM_RIG_H

#include <stdbool.h>

#include "sim/core/model.h"
#include "sim/panel/probe.h"

enum {
    LG_RIG_CONTROL_HZ = 12000000, /* as lvdsgen_sim_top has it */
    LG_RIG_WINDOW = 1 << 12,      /* the clock monitor's, in control clocks */
};

/* Beside the real pins: it changes as a frame 0 begins. */
#define LG_RIG_RESTART LG_PIN_BIT(31)

struct lg_rig {
    struct lg_model *model;
    struct lg_probe *probe;

    /* Tests may change these at any time. */
    bool word_clock_stopped, serial_clock_stopped;
    bool never_skip;

    struct lg_moment now;
    double next_tick_ps;  /* in signal time plus skipped time */
    double serial_ps;     /* the serial clock's period; 0 until the clocks are set */
    double serial_due_ps; /* signal time owed to the serial clock */
    unsigned word_bits, word_phase;

    uint32_t pins;
    struct lg_moment samples_start;
    size_t sample_count;
    uint32_t samples[4096];

    size_t reply_count;
    uint8_t reply[4096];
};

bool lg_rig_init(struct lg_rig *rig, struct lg_probe *probe);
void lg_rig_release(struct lg_rig *rig);

void lg_rig_reset(struct lg_rig *rig);
void lg_rig_set_clocks(struct lg_rig *rig, double word_hz, unsigned word_bits);

/* One period of the control clock. The other two stand still unless `video`. */
void lg_rig_cycle(struct lg_rig *rig, bool video);

/* Gives the link a byte, in as many cycles as it takes. What it answers collects in `reply`. */
void lg_rig_send(struct lg_rig *rig, uint8_t byte, bool video);

/* Lets time pass, skipping whatever part the core spends only on counting ticks. */
void lg_rig_wait(struct lg_rig *rig, double ms);

/* Brings the probe up to date. */
void lg_rig_flush(struct lg_rig *rig);

#endif
