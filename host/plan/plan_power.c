/* The panel's power sequence: each step waits the least that the profile allows. */
#include <math.h>

#include "host/base/error.h"
#include "host/plan/plan.h"

/* Milliseconds to wait after the step has come on, and after it has gone off. */
struct step {
    unsigned on, off;
};

enum {
    SUPPLY_STEP,
    DRIVE_STEP,
    FIRST_FREE_STEP,
};

unsigned lg_least_ms(const struct lg_limit *limit)
{
    return limit->has_min ? (unsigned)ceil(limit->min) : 0;
}

/* What is left of a least delay once `spent` has passed. */
static unsigned rest_of(const struct lg_limit *limit, unsigned spent)
{
    return lg_least_ms(limit) > spent ? lg_least_ms(limit) - spent : 0;
}

/* The longest that the gateware may take over a delay. */
static unsigned at_most(unsigned ms)
{
    return ms ? ms + 1 : 0;
}

static bool check_greatest(const struct lvdsgen_panel *panel, const char *what,
                           const struct lg_limit *limit, unsigned ms, struct lvdsgen_error *error)
{
    if (!limit->has_max || ms <= limit->max)
        return true;
    return lg_bad_input(error, "%s: the other delays make %s as long as %u ms, above %g ms (%s)",
                        panel->name, what, ms, limit->max, limit->basis);
}

static bool order_lvds(uint32_t *registers, struct step *steps, const struct lvdsgen_panel *panel,
                       struct lvdsgen_error *error)
{
    enum {
        OPTIONS_STEP = FIRST_FREE_STEP,
        DATA_STEP
    };
    const struct lg_power *power = &panel->power;

    lg_put(registers, LG_ORDER_OPTIONS, OPTIONS_STEP);
    lg_put(registers, LG_ORDER_DATA, DATA_STEP);
    lg_put(registers, LG_ORDER_VGL, LG_UNUSED_STEP);
    lg_put(registers, LG_ORDER_VDD, LG_UNUSED_STEP);
    lg_put(registers, LG_ORDER_VGH, LG_UNUSED_STEP);
    lg_put(registers, LG_ORDER_BIAS, LG_UNUSED_STEP);
    lg_put(registers, LG_ORDER_SCAN, LG_UNUSED_STEP);

    steps[DRIVE_STEP].on = lg_least_ms(&power->supply_to_options);
    steps[OPTIONS_STEP].on = 1 + rest_of(&power->supply_to_data, steps[DRIVE_STEP].on + 1);
    steps[DATA_STEP].on = lg_least_ms(&power->data_to_backlight);
    unsigned to_data = steps[DRIVE_STEP].on + steps[OPTIONS_STEP].on;
    steps[DATA_STEP].on += rest_of(&power->supply_to_backlight, to_data + steps[DATA_STEP].on);

    steps[OPTIONS_STEP].off = lg_least_ms(&power->options_to_supply_off);
    steps[DATA_STEP].off = 1 + rest_of(&power->data_to_supply_off, steps[OPTIONS_STEP].off + 1);

    unsigned until_data = at_most(steps[SUPPLY_STEP].on) + at_most(steps[DRIVE_STEP].on) +
                          at_most(steps[OPTIONS_STEP].on);
    unsigned after_data = at_most(steps[DATA_STEP].off) + at_most(steps[OPTIONS_STEP].off);
    return check_greatest(panel, "supply to data", &power->supply_to_data, until_data, error) &&
           check_greatest(panel, "supply to backlight", &power->supply_to_backlight,
                          until_data + at_most(steps[DATA_STEP].on), error) &&
           check_greatest(panel, "data off to supply off", &power->data_to_supply_off, after_data,
                          error);
}

/* Off is on reversed: the wait that comes before a step also follows its going off. */
static void order_mini(uint32_t *registers, struct step *steps, const struct lvdsgen_panel *panel)
{
    const struct lg_field fields[LG_MINI_STEPS] = {
        [LG_STEP_SIGNALS] = LG_ORDER_DATA, [LG_STEP_VGL] = LG_ORDER_VGL,
        [LG_STEP_VDD] = LG_ORDER_VDD,      [LG_STEP_VGH] = LG_ORDER_VGH,
        [LG_STEP_BIAS] = LG_ORDER_BIAS,    [LG_STEP_SCAN] = LG_ORDER_SCAN,
    };
    const struct lg_mini_power *power = &panel->mini.power;

    lg_put(registers, LG_INTERFACE_MINI, 1);
    lg_put(registers, LG_ORDER_OPTIONS, LG_UNUSED_STEP);
    unsigned step = FIRST_FREE_STEP;
    for (size_t i = 0; i < LG_MINI_STEPS; i++, step++) {
        lg_put(registers, fields[power->order[i]], step);
        steps[step - 1].on = steps[step].off = lg_least_ms(&power->before[power->order[i]]);
    }
    steps[step - 1].on = lg_least_ms(&panel->power.data_to_backlight);
}

bool lg_plan_power(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                   struct lvdsgen_error *error)
{
    const struct lg_power *power = &panel->power;
    struct step steps[LG_PANEL_STEPS] = {
        [SUPPLY_STEP] = {.on = (unsigned)ceil(power->rise),
                         .off = (unsigned)ceil(power->fall) + lg_least_ms(&power->off_time)},
    };

    lg_put(plan->registers, LG_ORDER_DRIVE, DRIVE_STEP);
    if (panel->interface == LG_MINI_LVDS)
        order_mini(plan->registers, steps, panel);
    else if (!order_lvds(plan->registers, steps, panel, error))
        return false;

    if (steps[SUPPLY_STEP].off > lg_field_max(LG_PANEL_DELAY_OFF(0)))
        return lg_bad_input(error, "%s: the supply's fall and the off-time come to more than %u ms",
                            panel->name, lg_field_max(LG_PANEL_DELAY_OFF(0)));
    for (unsigned i = 0; i < LG_PANEL_STEPS; i++) {
        lg_put(plan->registers, LG_PANEL_DELAY_ON(i), steps[i].on);
        lg_put(plan->registers, LG_PANEL_DELAY_OFF(i), steps[i].off);
    }
    return true;
}

unsigned lg_power_cycle_ms(const uint32_t *registers)
{
    unsigned ms = 0;
    for (unsigned i = 0; i < LG_PANEL_DELAY_COUNT; i++)
        ms += at_most(lg_get(registers, LG_PANEL_DELAY_ON(i))) +
              at_most(lg_get(registers, LG_PANEL_DELAY_OFF(i)));
    for (unsigned i = 0; i < LG_BACKLIGHT_DELAY_COUNT; i++)
        ms += at_most(lg_get(registers, LG_BACKLIGHT_DELAY_ON(i))) +
              at_most(lg_get(registers, LG_BACKLIGHT_DELAY_OFF(i)));
    return ms;
}
