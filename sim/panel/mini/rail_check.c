#include "sim/panel/mini/rail_check.h"

#include <math.h>

#define PIN(name)         LG_PIN_BIT(LG_PIN_##name)
#define PINS(first, last) (2 * PIN(last) - PIN(first))
#define RAILS             PINS(VGL, VGH)

#define STEP(key, what, pins)                                                                      \
    {                                                                                              \
        what, pins, {"before-" key, "the delay before " what, "ms"},                               \
            {"after-" key "-off", "the delay after switching off " what, "ms"},                    \
    }

static const struct step {
    const char *what;
    uint32_t pins;
    struct lg_quantity before_on, after_off;
} steps[LG_MINI_STEPS] = {
    [LG_STEP_SIGNALS] = STEP("signals", "the source drivers' signals", PINS(SOE, OPT_N)),
    [LG_STEP_VGL] = STEP("vgl", "VGL", PIN(VGL)),
    [LG_STEP_VDD] = STEP("vdd", "VDD", PIN(VDD)),
    [LG_STEP_VGH] = STEP("vgh", "VGH", PIN(VGH) | PINS(VGI_P, VGI_N)),
    [LG_STEP_BIAS] = STEP("bias", "VGH_ODD and VGH_EVEN", PINS(VGH_ODD, VGH_EVEN)),
    [LG_STEP_SCAN] = STEP("scan", "VST and the gate clocks", PINS(VST, GCLK6)),
};

void lg_rail_check_init(struct lg_rail_check *check, const struct lvdsgen_panel *profile,
                        struct lg_findings *findings)
{
    *check = (struct lg_rail_check){.profile = profile, .findings = findings, .supply_up_ms = NAN};
}

void lg_rail_check_join(struct lg_rail_check *check, struct lg_moment now, uint32_t levels)
{
    check->levels = levels;
    for (unsigned step = 0; step < LG_MINI_STEPS; step++)
        check->steps[step] = (struct lg_rail_step){levels & PIN(SUPPLY), NAN, now};
}

/* NULL for the first, which follows the supply. */
static const uint8_t *step_before(const struct lg_rail_check *check, unsigned step)
{
    const uint8_t *order = check->profile->mini.power.order;
    for (unsigned place = 1; place < LG_MINI_STEPS; place++)
        if (order[place] == step)
            return &order[place - 1];
    return NULL;
}

static void see(struct lg_rail_check *check, unsigned step, struct lg_moment now)
{
    struct lg_rail_step *state = &check->steps[step];
    const uint8_t *before = step_before(check, step);

    state->last = now;
    if (!(check->levels & PIN(SUPPLY))) {
        lg_violate(check->findings, "unpowered-input", "%s: on while VCC is off", steps[step].what);
        return;
    }
    if (state->seen)
        return;

    state->seen = true;
    state->first_ms = lg_moment_ms(now);
    if (before && !check->steps[*before].seen)
        lg_violate(check->findings, "rail-order", "%s came on before %s", steps[step].what,
                   steps[*before].what);
    else
        lg_measure(check->findings, &steps[step].before_on,
                   state->first_ms -
                       (before ? check->steps[*before].first_ms : check->supply_up_ms),
                   &check->profile->mini.power.before[step]);
}

/* Only now is it known which sight of each step was the last. */
static void supply_falls(struct lg_rail_check *check, struct lg_moment now)
{
    for (unsigned step = 0; step < LG_MINI_STEPS; step++) {
        const uint8_t *before = step_before(check, step);
        if (!check->steps[step].seen || (before && !check->steps[*before].seen))
            continue;

        double delay = lg_moment_ms(before ? check->steps[*before].last : now) -
                       lg_moment_ms(check->steps[step].last);
        if (before && delay < 0)
            lg_violate(check->findings, "rail-order", "%s went off before %s", steps[*before].what,
                       steps[step].what);
        else
            lg_measure(check->findings, &steps[step].after_off, delay,
                       &check->profile->mini.power.before[step]);
    }
    for (unsigned step = 0; step < LG_MINI_STEPS; step++)
        check->steps[step].seen = false;
}

void lg_rail_check_pins(struct lg_rail_check *check, struct lg_moment now, uint32_t levels)
{
    uint32_t rose = levels & ~check->levels, fell = check->levels & ~levels;

    if (rose & PIN(SUPPLY))
        check->supply_up_ms = lg_moment_ms(now) + check->profile->power.rise;
    check->levels = levels;
    for (unsigned step = 0; step < LG_MINI_STEPS; step++) {
        if (rose & RAILS & steps[step].pins && check->steps[step].seen)
            lg_violate(check->findings, "rail-order", "%s dropped out and came back",
                       steps[step].what);
        if (levels & steps[step].pins)
            see(check, step, now);
        else if (fell & steps[step].pins)
            check->steps[step].last = now;
    }
    if (fell & PIN(SUPPLY))
        supply_falls(check, now);
}

void lg_rail_check_clock(struct lg_rail_check *check, struct lg_moment now)
{
    see(check, LG_STEP_SIGNALS, now);
}
