/*
 * Edges to samples. Each period of a bus's own clock is divided evenly and sampled mid-bit, as a
 * receiver's PLL would, so jitter and skew between buses do no harm. The buses come out lined up.
 */
#ifndef LG_SIM_SAMPLER_H
#define LG_SIM_SAMPLER_H

#include "sim/panel/probe.h"
#include "sim/wave/edge_check.h"

/* Powers of two. The edges of four clock periods must fit. */
enum {
    LG_EDGE_HISTORY = 2048,
    LG_RISE_HISTORY = 4,
    LG_PIN_BACKLOG = 64,
};

struct lg_change {
    double time_ps;
    uint32_t levels;
};

struct lg_sampler {
    double now_ps; /* of the last call */

    /* The rest is private. The counts only grow, and index their arrays modulo the size. */
    struct lg_probe *probe;
    struct lg_edge_check edge_check;
    bool mini;
    unsigned bus_count;
    struct lg_bus buses[LG_MAX_PORTS];

    struct lg_change edges[LG_EDGE_HISTORY];
    uint64_t edge_count;
    struct lg_bus_history {
        double rises[LG_RISE_HISTORY]; /* the newest first; NaN for none */
        uint64_t cursor;               /* the edge last sampled */
    } history[LG_MAX_PORTS];
    double period_ps; /* 0 while the clock is not running */
    double end_ps;    /* of the capture, once it is known */

    /* Sampling lags, so the other pins wait their turn. */
    struct lg_change pins[LG_PIN_BACKLOG];
    uint64_t pins_queued, pins_sent;
    uint32_t levels_queued, levels_sent;

    uint32_t batch[896];
    size_t batch_count;
    double batch_start_ps, batch_end_ps;
};

/* The profile must outlive it. What is finer than a sample is measured into `findings`. */
void lg_sampler_init(struct lg_sampler *sampler, const struct lvdsgen_panel *profile,
                     struct lg_probe *probe, struct lg_findings *findings);

/* The levels of everything from this time on, as sim/panel/pins.h lays them out. */
void lg_sampler_change(struct lg_sampler *sampler, double time_ps, uint32_t pairs, uint32_t pins);

static inline bool lg_sampler_saw_clock(const struct lg_sampler *sampler)
{
    return sampler->batch_end_ps != 0;
}

/* The capture ends at the time of the last call. */
void lg_sampler_finish(struct lg_sampler *sampler);

#endif
