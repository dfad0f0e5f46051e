/* What only a waveform shows, being finer than a bit: skew, setup and hold, the clock's shape. */
#ifndef LG_SIM_EDGE_CHECK_H
#define LG_SIM_EDGE_CHECK_H

#include "sim/panel/findings.h"
#include "sim/wave/bus.h"

struct lg_mean {
    double sum;
    unsigned count;
};

/* All private. */
struct lg_edge_check {
    const struct lvdsgen_panel *profile;
    struct lg_findings *findings;
    struct lg_bus buses[LG_MAX_PORTS];
    unsigned bus_count;

    struct lg_last_edges {
        double rise, clock, data; /* ps, or NaN */
    } last[LG_MAX_PORTS];

    struct lg_mean pair_skew[LG_PAIR_COUNT], port_skew[LG_MAX_PORTS]; /* LVDS, in bits */
    double least_ps[5];                                               /* mini-LVDS */
};

void lg_edge_check_init(struct lg_edge_check *check, const struct lvdsgen_panel *profile,
                        struct lg_findings *findings);

/* The pairs in `changed` have just gone to `pairs`. `period_ps` is 0 unless the clock is running.
 */
void lg_edge_check_change(struct lg_edge_check *check, double time_ps, uint32_t pairs,
                          uint32_t changed, double period_ps);

void lg_edge_check_finish(struct lg_edge_check *check);

#endif
