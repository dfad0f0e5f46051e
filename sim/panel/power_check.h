/* The order and delays of an LVDS panel's supply, option pins, data and backlight. */
#ifndef LG_SIM_POWER_CHECK_H
#define LG_SIM_POWER_CHECK_H

#include "host/panel/panel.h"
#include "sim/panel/findings.h"
#include "sim/panel/probe.h"

struct lg_power_check {
    const struct lg_power *rules;
    struct lg_findings *findings;
    uint32_t levels;
    bool data_valid;
    bool data_may_predate; /* the check joined a panel that was already on */

    /* When each last happened, in ms; NaN if it has not, in this power cycle. */
    double supply_on, supply_off, floating_since, options_off;
    double data_on, data_off, lamp_off;
};

void lg_power_check_init(struct lg_power_check *check, const struct lg_power *rules,
                         struct lg_findings *findings);

/* Takes these as levels that have stood for an unknown time. */
void lg_power_check_join(struct lg_power_check *check, uint32_t levels);

void lg_power_check_pins(struct lg_power_check *check, struct lg_moment moment, uint32_t levels);

/* Valid data begins or ends. */
void lg_power_check_data(struct lg_power_check *check, struct lg_moment moment, bool valid);

#endif
