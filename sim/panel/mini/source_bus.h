/* The source drivers on one mini-LVDS bus: they wait for a reset pulse, then shift in a line. */
#ifndef LG_SIM_SOURCE_BUS_H
#define LG_SIM_SOURCE_BUS_H

#include "host/panel/mini.h"
#include "sim/panel/findings.h"
#include "sim/panel/probe.h"

/* Times are in signal time; NaN is never. */
struct lg_source_bus {
    const struct lg_mini *profile;
    struct lg_findings *findings;
    unsigned first_pair;
    uint8_t *line; /* the shift register: a byte for each output */
    size_t outputs;

    /* The pins, counted in samples. */
    uint32_t last_sample;
    uint64_t samples, data_changed, clock_changed, clock_rose;
    unsigned clock_edges; /* up to the few that it takes before a whole period has been seen */
    double clock_ps, last_clock_edge_ps;

    enum {
        LG_BUS_IDLE,
        LG_BUS_RESET,
        LG_BUS_GAP,
        LG_BUS_DATA
    } state;
    size_t count;   /* clocks of the reset or the gap, or bits that each pair has brought */
    uint64_t bytes; /* being assembled, one for each pair */
    double reset_rose_ps, reset_fell_ps, data_ended_ps;

    bool soe;
    double soe_rose_ps, soe_fell_ps;
};

void lg_source_bus_init(struct lg_source_bus *bus, const struct lg_mini *profile,
                        struct lg_findings *findings, unsigned first_pair, uint8_t *line,
                        size_t outputs);

void lg_source_bus_samples(struct lg_source_bus *bus, double start_ps, double sample_ps,
                           const uint32_t *samples, size_t count);

/* An edge of SOE. */
void lg_source_bus_soe(struct lg_source_bus *bus, double now_ps, bool level);

#endif
