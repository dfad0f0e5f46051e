/* The keys that only a mini-LVDS panel has. docs/mini-lvds.md describes them. */
#include <math.h>

#include "host/panel/keys.h"

static const char *const pairs[] = {"d0", "d1", "d2", "d3", "d4", "d5"};
static const char *const sub_pixels[] = {"0", "1", "2", "3", "4", "5"};
static const char *const parities[] = {"even", "odd"};
static const char *const inversions[] = {"column", "1line", "2line", "1+2line"};
static const char *const steps[] = {"signals", "vgl", "vdd", "vgh", "bias", "scan"};

#define LINES(key, field)    LG_KEY_REAL(key, field, LG_PLAIN, -100, 100)
#define FRACTION(key, field) LG_KEY_REAL(key, field, LG_PLAIN, 0, 1)

const struct lg_key lg_mini_keys[] = {
    LG_KEY_UNSIGNED("mini-lvds.reset-length", mini.bus.reset_clocks, 1, 1000),
    LG_KEY_UNSIGNED("mini-lvds.reset-gap", mini.bus.reset_gap, 1, 1000),
    LG_KEY_SET("mini-lvds.reset-lanes", mini.bus.reset_lanes, pairs),
    LG_KEY_FLAG("mini-lvds.msb-first", mini.bus.msb_first),
    LG_KEY_ORDER("mini-lvds.lane-order", mini.bus.lane_order, sub_pixels),
    LG_KEY_FLAG("mini-lvds.swap-halves", mini.bus.swap_halves),
    LG_KEY_FLAG("mini-lvds.mirror", mini.bus.mirror),
    LG_KEY_FLAG("mini-lvds.swap-red-blue", mini.bus.swap_red_blue),
    LG_KEY_REAL("mini-lvds.shift", mini.bus.shift, LG_PLAIN, -2, 2),
    LG_KEY_CHOICE("mini-lvds.shifted-rows", mini.bus.shifted_parity, parities),

    LG_KEY_UNSIGNED("mini-source.soe-start", mini.source.soe_start, 0, 2 * LG_MAX_TOTAL),
    LG_KEY_UNSIGNED("mini-source.soe-width", mini.source.soe_clocks, 1, 2 * LG_MAX_TOTAL),
    LG_KEY_CHOICE("mini-source.inversion", mini.source.inversion, inversions),
    FRACTION("mini-source.pol-change", mini.source.pol_change),
    LG_KEY_FLAG("mini-source.h-conv", mini.source.h_conv),
    LG_KEY_FLAG("mini-source.opt-n", mini.source.opt_n),
    LINES("mini-source.gsp-rise", mini.source.gsp_rise),
    LINES("mini-source.gsp-fall", mini.source.gsp_fall),

    LG_KEY_UNSIGNED("mini-gate.phases", mini.gate.phases, 2, LG_MAX_GATE_PHASES),
    LG_KEY_UNSIGNED("mini-gate.first-clock", mini.gate.first_clock, 1, LG_MAX_GATE_PHASES),
    LG_KEY_UNSIGNED("mini-gate.dummies-above", mini.gate.dummies_above, 0, 100),
    LG_KEY_UNSIGNED("mini-gate.dummies-below", mini.gate.dummies_below, 0, 100),
    LG_KEY_FLAG("mini-gate.reverse", mini.gate.reverse),
    LINES("mini-gate.gclk-rise", mini.gate.gclk_rise),
    LINES("mini-gate.gclk-fall", mini.gate.gclk_fall),
    LINES("mini-gate.vst-rise", mini.gate.vst_rise),
    LINES("mini-gate.vst-fall", mini.gate.vst_fall),
    FRACTION("mini-gate.flk-rise", mini.gate.flk_rise),
    FRACTION("mini-gate.flk-fall", mini.gate.flk_fall),
    LG_KEY_REAL("mini-gate.bias-turn", mini.gate.bias_ms, LG_MS, 0, LG_MAX_DELAY_MS),
    LG_KEY_UNSIGNED("mini-gate.bias-gap", mini.gate.bias_gap_lines, 0, 100),

    LG_KEY_ORDER("mini-power.order", mini.power.order, steps),
    LG_KEY_FLAG("mini-power.confirmed", mini.power.confirmed),
    LG_KEY_DELAY("mini-power.before-signals", mini.power.before[LG_STEP_SIGNALS]),
    LG_KEY_DELAY("mini-power.before-vgl", mini.power.before[LG_STEP_VGL]),
    LG_KEY_DELAY("mini-power.before-vdd", mini.power.before[LG_STEP_VDD]),
    LG_KEY_DELAY("mini-power.before-vgh", mini.power.before[LG_STEP_VGH]),
    LG_KEY_DELAY("mini-power.before-bias", mini.power.before[LG_STEP_BIAS]),
    LG_KEY_DELAY("mini-power.before-scan", mini.power.before[LG_STEP_SCAN]),
    LG_KEY_LIMIT("mini-power.bias-turn", mini.power.bias_turn_ms, LG_MS),

    LG_KEY_LIMIT("mini-limits.clock-period", mini.limits.clock_period_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.clock-low", mini.limits.clock_low_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.clock-high", mini.limits.clock_high_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.data-setup", mini.limits.data_setup_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.data-hold", mini.limits.data_hold_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.reset-to-soe", mini.limits.reset_to_soe_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.soe-to-reset", mini.limits.soe_to_reset_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.data-to-soe", mini.limits.data_to_soe_clocks, LG_PLAIN),
    LG_KEY_LIMIT("mini-limits.pol-setup", mini.limits.pol_setup_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.pol-hold", mini.limits.pol_hold_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.reset-length", mini.limits.reset_clocks, LG_PLAIN),
    LG_KEY_LIMIT("mini-limits.gsp-setup", mini.limits.gsp_setup_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.gsp-hold", mini.limits.gsp_hold_ns, LG_NS),
    LG_KEY_LIMIT("mini-limits.soe-width", mini.limits.soe_width_ns, LG_NS),
};
const size_t lg_mini_key_count = LG_COUNT(lg_mini_keys);

/* What is assumed of the LC320WUG, whose profile gives the reasons. */
void lg_mini_init(struct lvdsgen_panel *panel)
{
    panel->mini = (struct lg_mini){
        .bus = {.reset_clocks = 16,
                .reset_gap = 1,
                .reset_lanes = (1 << LG_MINI_LANES) - 1,
                .lane_order = {0, 1, 2, 3, 4, 5},
                .shifted_parity = 1},
        .source = {.soe_clocks = 74,
                   .inversion = LG_INVERT_1_LINE,
                   .pol_change = 0.5,
                   .opt_n = true,
                   .gsp_rise = -0.5,
                   .gsp_fall = 0.5},
        .gate = {.phases = 6,
                 .first_clock = 4,
                 .dummies_below = 6,
                 .gclk_rise = -2,
                 .gclk_fall = 0.85,
                 .vst_rise = -4,
                 .vst_fall = -1.15,
                 .flk_rise = 0.9,
                 .flk_fall = 0.7,
                 .bias_ms = 2000,
                 .bias_gap_lines = 2},
    };
    for (unsigned step = 0; step < LG_MINI_STEPS; step++) {
        panel->mini.power.order[step] = (uint8_t)step;
        panel->mini.power.before[step] = (struct lg_limit){true, false, 20, 0, "default"};
    }
}

static unsigned place_of(const struct lg_mini_power *power, enum lg_mini_step step)
{
    unsigned place = 0;
    while (place < LG_MINI_STEPS && power->order[place] != step)
        place++;
    return place;
}

static bool validate_gate(const struct lg_mini *mini, struct lvdsgen_error *error)
{
    const struct lg_mini_gate *gate = &mini->gate;
    double high = gate->gclk_fall - gate->gclk_rise;

    if (gate->first_clock > gate->phases)
        return lg_bad_input(error, "mini-gate.first-clock is %u, but there are only %u phases",
                            gate->first_clock, gate->phases);
    if (high <= 0 || high >= gate->phases)
        return lg_bad_input(error,
                            "mini-gate.gclk-fall must come after gclk-rise, by less than the %u "
                            "lines of a gate clock's period",
                            gate->phases);
    if (gate->vst_fall <= gate->vst_rise)
        return lg_bad_input(error, "mini-gate.vst-fall must come after vst-rise");
    if (mini->power.bias_turn_ms.has_max && gate->bias_ms > mini->power.bias_turn_ms.max)
        return lg_bad_input(error, "mini-gate.bias-turn is %g ms, above %g ms (%s)", gate->bias_ms,
                            mini->power.bias_turn_ms.max, mini->power.bias_turn_ms.basis);
    if (place_of(&mini->power, LG_STEP_SCAN) < place_of(&mini->power, LG_STEP_SIGNALS))
        return lg_bad_input(error, "mini-power.order: scan must come after signals, whose raster "
                                   "it follows");
    return true;
}

bool lg_mini_validate(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    const struct lg_mini *mini = &panel->mini;

    if (panel->ports != 2 || !panel->wiring.split)
        return lg_bad_input(error, "mini-LVDS has a bus for each half of the picture: panel.ports "
                                   "must be 2, and wiring.split yes");
    if (!mini->bus.reset_lanes)
        return lg_bad_input(error, "mini-lvds.reset-lanes must name at least one pair");
    if (mini->bus.shift != round(mini->bus.shift))
        return lg_bad_input(error, "mini-lvds.shift must be a whole number of sub-pixels");
    if (mini->source.gsp_fall <= mini->source.gsp_rise)
        return lg_bad_input(error, "mini-source.gsp-fall must come after gsp-rise");
    return validate_gate(mini, error);
}
