/*
 * The steps between VCC and the backlight: their order and delays, on the way up and in reverse on
 * the way down. Some steps are pulses and not levels, so a step lasts from the first sight of it in
 * a power cycle to the last.
 */
#ifndef LG_SIM_RAIL_CHECK_H
#define LG_SIM_RAIL_CHECK_H

#include "host/panel/panel.h"
#include "sim/panel/findings.h"
#include "sim/panel/probe.h"

struct lg_rail_check {
    const struct lvdsgen_panel *profile;
    struct lg_findings *findings;
    uint32_t levels;

    double supply_up_ms; /* NaN if a capture began after it */
    struct lg_rail_step {
        bool seen;
        double first_ms; /* NaN likewise */
        struct lg_moment last;
    } steps[LG_MINI_STEPS];
};

void lg_rail_check_init(struct lg_rail_check *check, const struct lvdsgen_panel *profile,
                        struct lg_findings *findings);

/* Takes the panel as having been fully on for an unknown time, if its supply is. */
void lg_rail_check_join(struct lg_rail_check *check, struct lg_moment now, uint32_t levels);

void lg_rail_check_pins(struct lg_rail_check *check, struct lg_moment now, uint32_t levels);

/* A mini-LVDS clock has made an edge. */
void lg_rail_check_clock(struct lg_rail_check *check, struct lg_moment now);

#endif
