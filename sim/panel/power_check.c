#include "sim/panel/power_check.h"

#include <math.h>

#define SUPPLY  LG_PIN_BIT(LG_PIN_SUPPLY)
#define DRIVEN  LG_PIN_BIT(LG_PIN_DRIVEN)
#define LAMP    LG_PIN_BIT(LG_PIN_LAMP)
#define OPTIONS (LG_PIN_BIT(LG_PIN_MAP_SELECT) | LG_PIN_BIT(LG_PIN_BIT_SELECT))

/* A least delay counts from when the supply must be up, a greatest from when it may be. */
struct supply_delay {
    struct lg_quantity from_up, from_enable;
};

static const struct supply_delay TO_OPTIONS = {
    {"supply-to-options", "the delay from the supply being up to an option pin", "ms"},
    {"enable-to-options", "the delay from the supply's enable to an option pin", "ms"},
};
static const struct supply_delay TO_DATA = {
    {"supply-to-data", "the delay from the supply being up to valid data", "ms"},
    {"enable-to-data", "the delay from the supply's enable to valid data", "ms"},
};
static const struct supply_delay TO_BACKLIGHT = {
    {"supply-to-backlight", "the delay from the supply being up to the backlight", "ms"},
    {"enable-to-backlight", "the delay from the supply's enable to the backlight", "ms"},
};
static const struct lg_quantity DATA_TO_BACKLIGHT = {
    "data-to-backlight", "the delay from valid data to the backlight", "ms"};
static const struct lg_quantity BACKLIGHT_TO_DATA_OFF = {
    "backlight-to-data-off", "the delay from backlight off to data off", "ms"};
static const struct lg_quantity DATA_TO_SUPPLY_OFF = {
    "data-to-supply-off", "the delay from data off to supply off", "ms"};
static const struct lg_quantity OPTIONS_TO_SUPPLY_OFF = {
    "options-to-supply-off", "the delay from option pins off to supply off", "ms"};
static const struct lg_quantity OFF_TIME = {"off-time",
                                            "the time for which the supply is discharged", "ms"};
static const struct lg_quantity FLOATING = {
    "floating-pairs", "the time for which the pairs float on a powered panel", "ms"};

/* The datasheets allow none, but no sequencer switches two things at the same instant. */
static const struct lg_limit FLOATING_LIMIT = {.has_max = true, .max = 3, .basis = "assumed"};

static const char *const INPUTS[LG_PIN_COUNT] = {
    [LG_PIN_DRIVEN] = "the pairs are driven",
    [LG_PIN_MAP_SELECT] = "the mapping select pin is high",
    [LG_PIN_BIT_SELECT] = "the bit select pin is high",
    [LG_PIN_INVERTER] = "the inverter is on",
    [LG_PIN_PWM] = "the PWM pin is high",
    [LG_PIN_LAMP] = "the backlight is on",
};

static void forget_cycle(struct lg_power_check *check)
{
    check->supply_on = check->floating_since = check->options_off = NAN;
    check->data_on = check->data_off = check->lamp_off = NAN;
    check->data_may_predate = false;
}

void lg_power_check_init(struct lg_power_check *check, const struct lg_power *rules,
                         struct lg_findings *findings)
{
    *check = (struct lg_power_check){.rules = rules, .findings = findings, .supply_off = NAN};
    forget_cycle(check);
}

void lg_power_check_join(struct lg_power_check *check, uint32_t levels)
{
    check->levels = levels;
    check->data_may_predate = levels & SUPPLY;
}

static void measure_from_supply(struct lg_power_check *check, const struct supply_delay *delay,
                                double now, const struct lg_limit *limit)
{
    struct lg_limit least = *limit;
    struct lg_limit greatest = *limit;
    least.has_max = greatest.has_min = false;

    double since_enable = now - check->supply_on;
    lg_measure(check->findings, &delay->from_up, since_enable - check->rules->rise, &least);
    if (greatest.has_max)
        lg_measure(check->findings, &delay->from_enable, since_enable, &greatest);
}

static bool is_overdue(const struct lg_limit *limit, double delay)
{
    return limit->has_max && delay > limit->max;
}

/* A greatest delay is also broken by an event that never comes. */
static void check_overdue(struct lg_power_check *check, double now)
{
    const struct lg_power *rules = check->rules;
    if (now > check->floating_since)
        lg_measure(check->findings, &FLOATING, now - check->floating_since, &FLOATING_LIMIT);
    if (isnan(check->data_on) && is_overdue(&rules->supply_to_data, now - check->supply_on))
        measure_from_supply(check, &TO_DATA, now, &rules->supply_to_data);
    if (is_overdue(&rules->data_to_supply_off, now - check->data_off))
        lg_measure(check->findings, &DATA_TO_SUPPLY_OFF, now - check->data_off,
                   &rules->data_to_supply_off);
}

static void check_unpowered(struct lg_power_check *check, double now, uint32_t levels)
{
    struct lg_limit risen = {.has_min = true, .min = check->rules->rise};
    bool rising = lg_margin(&risen, now - check->supply_on) < 0;
    if (levels & SUPPLY && !rising)
        return;
    for (unsigned pin = 0; pin < LG_PIN_COUNT; pin++)
        if (INPUTS[pin] && levels & LG_PIN_BIT(pin))
            lg_violate(check->findings, "unpowered-input", "%s while the panel's supply is %s",
                       INPUTS[pin], rising ? "still rising" : "off");
}

static void supply_rises(struct lg_power_check *check, double now)
{
    lg_measure(check->findings, &OFF_TIME, now - check->supply_off - check->rules->fall,
               &check->rules->off_time);
    forget_cycle(check);
    check->supply_on = now;
    check->floating_since = now + check->rules->rise;
}

static void supply_falls(struct lg_power_check *check, double now)
{
    lg_measure(check->findings, &DATA_TO_SUPPLY_OFF, now - check->data_off,
               &check->rules->data_to_supply_off);
    lg_measure(check->findings, &OPTIONS_TO_SUPPLY_OFF, now - check->options_off,
               &check->rules->options_to_supply_off);
    forget_cycle(check);
    check->supply_off = now;
}

static void option_rises(struct lg_power_check *check, double now)
{
    const struct lg_limit *limit = &check->rules->supply_to_options;
    measure_from_supply(check, &TO_OPTIONS, now, limit);
    if (check->data_valid && lg_limit_is_set(limit))
        lg_violate(check->findings, "options-after-data",
                   "an option pin rises after valid data has begun (%s)", limit->basis);
}

static void lamp_rises(struct lg_power_check *check, double now)
{
    measure_from_supply(check, &TO_BACKLIGHT, now, &check->rules->supply_to_backlight);
    if (check->data_valid)
        lg_measure(check->findings, &DATA_TO_BACKLIGHT, now - check->data_on,
                   &check->rules->data_to_backlight);
    else
        lg_violate(check->findings, "backlight-without-data",
                   "the backlight comes on while there is no valid data");
}

void lg_power_check_pins(struct lg_power_check *check, struct lg_moment moment, uint32_t levels)
{
    double now = lg_moment_ms(moment);
    uint32_t rose = levels & ~check->levels;
    uint32_t fell = check->levels & ~levels;
    check->levels = levels;
    check_overdue(check, now);

    if (rose & SUPPLY)
        supply_rises(check, now);
    if (rose & OPTIONS)
        option_rises(check, now);
    if (rose & LAMP)
        lamp_rises(check, now);
    if (fell & LAMP)
        check->lamp_off = now;
    if (fell & OPTIONS)
        check->options_off = now;
    if (levels & DRIVEN)
        check->floating_since = NAN;
    else if (fell & DRIVEN && levels & SUPPLY)
        check->floating_since = now;
    if (fell & SUPPLY)
        supply_falls(check, now);
    if (rose || fell)
        check_unpowered(check, now, levels);
}

void lg_power_check_data(struct lg_power_check *check, struct lg_moment moment, bool valid)
{
    double now = lg_moment_ms(moment);
    check->data_valid = valid;
    if (valid) {
        if (isnan(check->data_on))
            measure_from_supply(check, &TO_DATA, now, &check->rules->supply_to_data);
        check->data_on = check->data_may_predate ? NAN : now;
        check->data_off = NAN;
        return;
    }

    check->data_off = now;
    if (check->levels & LAMP)
        lg_violate(check->findings, "backlight-without-data",
                   "the data stops while the backlight is on");
    else
        lg_measure(check->findings, &BACKLIGHT_TO_DATA_OFF, now - check->lamp_off,
                   &check->rules->backlight_to_data_off);
}
