/* The rules of a backlight: its PWM, its start, deep dimming, and an inverter's order. */
#ifndef LG_SIM_BACKLIGHT_CHECK_H
#define LG_SIM_BACKLIGHT_CHECK_H

#include "host/panel/panel.h"
#include "sim/panel/findings.h"
#include "sim/panel/probe.h"
#include "sim/panel/pwm_meter.h"

/* All private. Times are in ms, and NaN for what has not happened. */
struct lg_backlight_check {
    const struct lg_backlight *rules;
    struct lg_findings *findings;
    uint32_t levels;
    struct lg_moment last_call;
    struct lg_pwm_meter pwm;

    double lamp_on, lamp_off;
    bool at_full_duty; /* ever since the lamp came on */
    double deep_start, deep_end;
    bool deep;

    double inverter_on, pwm_on;
    bool pwm_begun;
    double pwm_off_earliest, pwm_off_latest; /* a stop cannot be seen while the pin is low anyway */

    struct {
        double start, length, last_rise; /* signal time */
        unsigned rises;
        bool was_unlocked;
    } frame;
};

void lg_backlight_check_init(struct lg_backlight_check *check, const struct lg_backlight *rules,
                             struct lg_findings *findings);

/* Takes these as levels that have stood for an unknown time. */
void lg_backlight_check_join(struct lg_backlight_check *check, uint32_t levels);

/* Every call of the probe's `pins`. */
void lg_backlight_check_pins(struct lg_backlight_check *check, struct lg_moment moment,
                             uint32_t levels);

/* Once a frame, always at the same place in it. */
void lg_backlight_check_frame(struct lg_backlight_check *check, double signal_ps);

#endif
