/* The backlight's own power steps, its PWM, and the lamp's rules. */
#include <math.h>

#include "host/base/error.h"
#include "host/plan/plan.h"

enum {
    INVERTER_STEP,
    PWM_STEP,
    LAMP_STEP,
};

enum {
    /* Assumed: no datasheet says how long a lamp's fault output may stay low while it strikes. */
    STRIKE_MS = 2000,
    /* A new duty waits for the period's end, so the rules' timers allow for a slow period. */
    PERIOD_MS = 25,
};

static bool put_checked(uint32_t *registers, struct lg_field field, double value, const char *what,
                        struct lvdsgen_error *error)
{
    if (!(value <= lg_field_max(field)))
        return lg_bad_input(error, "%s is more than the gateware can count", what);
    lg_put(registers, field, (uint32_t)ceil(value));
    return true;
}

/* The PWM's first edge may come a period after its step, and its last edge a period before. */
static double beside_pwm(const struct lg_backlight *light, const struct lg_limit *delay)
{
    double slowest_hz = light->pwm_hz;
    if (light->frequency_hz.has_min && light->frequency_hz.min > 0)
        slowest_hz = fmin(slowest_hz, light->frequency_hz.min);
    return 1 + (lg_least_ms(delay) ? lg_least_ms(delay) + 1000 / slowest_hz : 0);
}

static bool plan_steps(uint32_t *registers, const struct lvdsgen_panel *panel,
                       struct lvdsgen_error *error)
{
    const struct lg_backlight *light = &panel->backlight;
    double rise = light->inverter ? light->inverter_rise : 0;

    lg_put(registers, LG_BACKLIGHT_DELAY_OFF(PWM_STEP), lg_least_ms(&light->pwm_to_inverter_off));
    return put_checked(registers, LG_BACKLIGHT_DELAY_ON(INVERTER_STEP),
                       rise + lg_least_ms(&light->inverter_to_pwm), "the delay to the PWM",
                       error) &&
           put_checked(registers, LG_BACKLIGHT_DELAY_ON(PWM_STEP),
                       beside_pwm(light, &light->pwm_to_lamp), "the delay to the lamp", error) &&
           put_checked(registers, LG_BACKLIGHT_DELAY_OFF(LAMP_STEP),
                       beside_pwm(light, &light->lamp_to_pwm_off), "the delay after the lamp",
                       error) &&
           put_checked(registers, LG_BACKLIGHT_DELAY_OFF(INVERTER_STEP),
                       fmax(rise, lg_least_ms(&panel->power.backlight_to_data_off)),
                       "the delay after the backlight", error);
}

static bool plan_lamp(uint32_t *registers, const struct lg_backlight *light,
                      struct lvdsgen_error *error)
{
    lg_put(registers, LG_LAMP_WATCH_MS, light->lamp_fault ? STRIKE_MS : 0);
    if (!put_checked(registers, LG_LAMP_FULL_MS, lg_least_ms(&light->full_duty),
                     "the time at full duty", error))
        return false;
    if (!light->deep_ms.has_max)
        return true;

    double ratio = ceil(fmax(1, light->deep_recovery.has_min ? light->deep_recovery.min : 1));
    double spell = floor(fmax(0, light->deep_ms.max - PERIOD_MS));
    return put_checked(registers, LG_DEEP_WAIT_MS, lg_least_ms(&light->deep_after_ms) + PERIOD_MS,
                       "the wait before deep dimming", error) &&
           put_checked(registers, LG_DEEP_WAIT_RATIO, ratio, "the deep dimming ratio", error) &&
           put_checked(registers, LG_DEEP_LIMIT_MS, spell * ratio, "the deep dimming time", error);
}

/* Rounding must not carry a frequency that is at its limit across it. */
static double free_period(const struct lg_plan *plan, const struct lg_backlight *light)
{
    double period = round(plan->control_hz / light->pwm_hz);
    if (light->frequency_hz.has_max && light->pwm_hz == light->frequency_hz.max)
        return period + 1;
    if (light->frequency_hz.has_min && light->pwm_hz == light->frequency_hz.min)
        return period - 1;
    return period;
}

static bool plan_pwm(struct lg_plan *plan, const struct lg_backlight *light,
                     struct lvdsgen_error *error)
{
    double locked_hz = light->per_frame / lg_plan_frame_seconds(plan);
    bool locked = light->per_frame && lg_limit_allows(&light->frequency_hz, locked_hz);

    /* A locked period is a little too long, so that the frame ends the last one and adds none. */
    double period = locked ? ceil(plan->control_hz / locked_hz) + 1 : free_period(plan, light);
    if (!put_checked(plan->registers, LG_PWM_PERIOD, period, "the PWM period", error))
        return false;
    lg_put(plan->registers, LG_PWM_LOCKED, locked);

    uint32_t full = lg_field_max(LG_PWM_HIGH_CLOCKS);
    double floor_percent = light->duty.has_min ? fmin(light->duty.min, 100) : 0;
    lg_put(plan->registers, LG_PWM_HIGH_CLOCKS,
           light->level >= 100 ? full : (uint32_t)ceil(period * light->level / 100));
    lg_put(plan->registers, LG_PWM_FLOOR_CLOCKS, (uint32_t)ceil(period * floor_percent / 100));
    return true;
}

bool lg_plan_backlight(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                       struct lvdsgen_error *error)
{
    if (plan_steps(plan->registers, panel, error) &&
        plan_lamp(plan->registers, &panel->backlight, error) &&
        plan_pwm(plan, &panel->backlight, error))
        return true;
    return lg_failed_at(error, "%s: backlight: ", panel->name);
}
