/*
 * The gate-in-panel shift register. Its stages are wired to the gate clocks in turn. VST arms the
 * first; an armed stage passes its clock's next pulse to its row, and arms the one after.
 */
#ifndef LG_SIM_GATE_REGISTER_H
#define LG_SIM_GATE_REGISTER_H

#include "host/panel/mini.h"
#include "sim/panel/findings.h"

enum {
    LG_NO_STAGE = -1
};

/* Stages count from the top, dummies included. Times are in signal time; NaN is never. */
struct lg_gate_register {
    const struct lg_mini *profile;
    struct lg_findings *findings;
    unsigned rows;

    bool upwards;
    int armed;
    int open[LG_MAX_GATE_PHASES]; /* the stage that each clock is holding open */
    double rose_ps[LG_MAX_GATE_PHASES];
    int last_clock; /* to have risen since VST, or -1 */
    bool started;   /* there has been a VST, or a capture may have missed one */

    bool bias_seen;
    double bias_rose_ps;
};

/* What a change of the pins did. Rows are those of the picture; a dummy is none. */
struct lg_gate_events {
    bool started;     /* VST rose */
    bool first_opens; /* the first row of the scan */
    bool last_closes;
    size_t closed_count;
    unsigned closed[LG_MAX_GATE_PHASES];
};

void lg_gate_register_init(struct lg_gate_register *gate, const struct lg_mini *profile,
                           unsigned rows, struct lg_findings *findings);

/* `line_ps` is the panel's own line time, by which a clock is judged to have stuck. */
struct lg_gate_events lg_gate_register_pins(struct lg_gate_register *gate, double now_ps,
                                            double line_ps, uint32_t levels, uint32_t changed);

#endif
