/*
 * The frequency and duty of a PWM pin. It works in signal time, because the pin may stand still
 * while the simulator skips a wait.
 */
#ifndef LG_SIM_PWM_METER_H
#define LG_SIM_PWM_METER_H

#include "host/panel/limit.h"

struct lg_pwm_meter {
    /* Of the last whole period; or 0 or 100 %, once a level has outlasted any legal period. */
    double duty;      /* percent; NaN until known */
    double period_ms; /* NaN until known */

    bool level;
    double rise_ms, fall_ms; /* the last of each, or NaN */
    unsigned rises;

    /* The rest is private. */
    const struct lg_limit *frequency_hz;
    double held_since_ms;
    bool last_period_was_odd;
};

void lg_pwm_meter_init(struct lg_pwm_meter *meter, const struct lg_limit *frequency_hz, bool level);

/* Returns true if a whole period has just been measured. */
bool lg_pwm_meter_update(struct lg_pwm_meter *meter, double signal_ms, bool level);

double lg_pwm_meter_longest_ms(const struct lg_pwm_meter *meter);

#endif
