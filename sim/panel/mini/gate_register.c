#include "sim/panel/mini/gate_register.h"

#include <math.h>

#include "sim/panel/pins.h"

static const struct lg_quantity bias_turn = {"bias-turn", "a turn of VGH_ODD or VGH_EVEN", "ms"};

#define ODD  LG_PIN_BIT(LG_PIN_VGH_ODD)
#define EVEN LG_PIN_BIT(LG_PIN_VGH_EVEN)

void lg_gate_register_init(struct lg_gate_register *gate, const struct lg_mini *profile,
                           unsigned rows, struct lg_findings *findings)
{
    *gate = (struct lg_gate_register){
        .profile = profile,
        .findings = findings,
        .rows = rows,
        .armed = LG_NO_STAGE,
        .last_clock = -1,
        .bias_rose_ps = NAN,
    };
    for (unsigned clock = 0; clock < LG_MAX_GATE_PHASES; clock++) {
        gate->open[clock] = LG_NO_STAGE;
        gate->rose_ps[clock] = NAN;
    }
}

static int stage_count(const struct lg_gate_register *gate)
{
    return (int)(gate->profile->gate.dummies_above + gate->rows +
                 gate->profile->gate.dummies_below);
}

static int first_stage(const struct lg_gate_register *gate)
{
    return gate->upwards ? stage_count(gate) - 1 : 0;
}

/* From 0, for GCLK1. */
static int clock_of(const struct lg_gate_register *gate, int stage)
{
    return ((int)gate->profile->gate.first_clock - 1 + stage) % (int)gate->profile->gate.phases;
}

/* Past the last row, for a dummy. */
static unsigned row_of(const struct lg_gate_register *gate, int stage)
{
    return (unsigned)stage - gate->profile->gate.dummies_above;
}

static bool is_scanning(const struct lg_gate_register *gate)
{
    bool any_open = false;
    for (unsigned clock = 0; clock < LG_MAX_GATE_PHASES; clock++)
        any_open |= gate->open[clock] != LG_NO_STAGE;
    return any_open || gate->armed != LG_NO_STAGE;
}

static void check_finished(const struct lg_gate_register *gate, const char *what)
{
    if (gate->armed != LG_NO_STAGE)
        lg_violate(gate->findings, "gclk-stop",
                   "%s with the scan at stage %d of %d: the clocks stopped before GCLK%d", what,
                   gate->armed + 1, stage_count(gate), clock_of(gate, gate->armed) + 1);
}

static void start(struct lg_gate_register *gate, uint32_t levels)
{
    bool down = levels & LG_PIN_BIT(LG_PIN_VGI_P), up = levels & LG_PIN_BIT(LG_PIN_VGI_N);

    check_finished(gate, "VST came again");
    if (down == up)
        lg_violate(gate->findings, "scan-direction", "VGI_P and VGI_N are both %s at VST",
                   up ? "high" : "low");
    gate->upwards = up && !down;
    gate->armed = first_stage(gate);
    gate->last_clock = -1;
    gate->started = true;
}

static void check_order(struct lg_gate_register *gate, int clock)
{
    int phases = (int)gate->profile->gate.phases;
    int expected = gate->last_clock < 0
                       ? clock_of(gate, first_stage(gate))
                       : (gate->last_clock + (gate->upwards ? phases - 1 : 1)) % phases;

    if (gate->started && clock != expected)
        lg_violate(gate->findings, "gclk-order", "GCLK%d rose %s, where GCLK%d was due", clock + 1,
                   gate->last_clock < 0 ? "first after VST" : "next", expected + 1);
    gate->last_clock = clock;
}

static void clock_rises(struct lg_gate_register *gate, int clock, struct lg_gate_events *events)
{
    check_order(gate, clock);
    int stage = gate->armed;
    if (stage == LG_NO_STAGE || clock != clock_of(gate, stage))
        return;

    gate->open[clock] = stage;
    gate->armed += gate->upwards ? -1 : 1;
    if (gate->armed == stage_count(gate))
        gate->armed = LG_NO_STAGE;
    events->first_opens |= row_of(gate, stage) == (gate->upwards ? gate->rows - 1 : 0);
}

static void clock_falls(struct lg_gate_register *gate, int clock, struct lg_gate_events *events)
{
    int stage = gate->open[clock];
    gate->open[clock] = LG_NO_STAGE;
    if (stage == LG_NO_STAGE || row_of(gate, stage) >= gate->rows)
        return;
    events->closed[events->closed_count++] = row_of(gate, stage);
    events->last_closes |= row_of(gate, stage) == (gate->upwards ? 0 : gate->rows - 1);
}

static void check_bias(struct lg_gate_register *gate, double now_ps, uint32_t levels,
                       uint32_t changed)
{
    const struct lg_limit *turn = &gate->profile->power.bias_turn_ms;
    double turn_ms = (now_ps - gate->bias_rose_ps) / 1e9;
    uint32_t high = levels & (ODD | EVEN);

    /* A turn that never ends must be caught too. */
    if (changed & ~levels & (ODD | EVEN) || (turn->has_max && turn_ms > turn->max)) {
        lg_measure(gate->findings, &bias_turn, turn_ms, turn);
        gate->bias_rose_ps = NAN;
    }
    if (!(changed & (ODD | EVEN)))
        return;

    if (high == (ODD | EVEN))
        lg_violate(gate->findings, "bias-overlap", "VGH_ODD and VGH_EVEN are high together");
    if (high == EVEN && !gate->bias_seen)
        lg_violate(gate->findings, "bias-start", "VGH_EVEN came on first; VGH_ODD must");
    if (is_scanning(gate))
        lg_violate(gate->findings, "bias-change",
                   "VGH_ODD or VGH_EVEN changed during the scan, not in vertical blanking");
    if (changed & high)
        gate->bias_rose_ps = now_ps;
    gate->bias_seen = true;
}

struct lg_gate_events lg_gate_register_pins(struct lg_gate_register *gate, double now_ps,
                                            double line_ps, uint32_t levels, uint32_t changed)
{
    struct lg_gate_events events = {.started = changed & levels & LG_PIN_BIT(LG_PIN_VST)};

    if (changed & ~levels & LG_PIN_BIT(LG_PIN_VGH))
        check_finished(gate, "VGH went off");
    check_bias(gate, now_ps, levels, changed);
    if (events.started)
        start(gate, levels);

    for (int clock = 0; clock < LG_MAX_GATE_PHASES; clock++) {
        uint32_t pin = LG_PIN_BIT(LG_PIN_GCLK1) << clock;
        if (now_ps - gate->rose_ps[clock] > gate->profile->gate.phases * line_ps) {
            lg_violate(gate->findings, "gclk-stuck", "GCLK%d stayed high for more than its period",
                       clock + 1);
            gate->rose_ps[clock] = NAN;
        }
        if (!(changed & pin))
            continue;
        gate->rose_ps[clock] = levels & pin ? now_ps : NAN;
        if (levels & pin)
            clock_rises(gate, clock, &events);
        else
            clock_falls(gate, clock, &events);
    }
    return events;
}
