/* The timing controller's registers: where each strobe falls, and what each bus carries. */
#include <math.h>

#include "host/base/error.h"
#include "host/plan/plan.h"

enum {
    CLOCKS_PER_WORD = 2
};

struct raster {
    uint32_t *registers;
    const struct lvdsgen_panel *panel;
    unsigned words, lines;  /* totals */
    unsigned lead_dummies;  /* gate pulses before the first row sent */
    unsigned trail_dummies; /* and after the last */
    unsigned first_latch;   /* the line in which the first row sent is latched */
    struct lvdsgen_error *error;
};

/*
 * The last rows are still being written when the picture has all been sent. So a frame, at whose
 * start the scan may stop and the settings may change, ends only when their gates have closed.
 */
static bool place_picture(struct raster *raster)
{
    const struct lg_mini *mini = &raster->panel->mini;
    unsigned rows = raster->panel->timing.v.active;

    double earliest = fmin(fmin(mini->gate.vst_rise, mini->gate.gclk_rise) - raster->lead_dummies,
                           mini->source.gsp_rise);
    double latest = fmax(fmax(mini->gate.gclk_fall, mini->gate.vst_fall), mini->source.gsp_fall);
    unsigned lead = 1 + mini->gate.bias_gap_lines + (unsigned)ceil(fmax(0, -earliest));
    unsigned trail = 2 + raster->trail_dummies + (unsigned)floor(fmax(0, latest));
    if (lead + rows + trail > raster->lines)
        return lg_bad_input(raster->error,
                            "the gate signals need %u lines of vertical blanking, and there are %u",
                            lead + trail, raster->lines - rows);

    unsigned top = raster->lines - trail - rows;
    lg_put(raster->registers, LG_V_ACTIVE_START, top);
    lg_put(raster->registers, LG_V_ACTIVE_END, top + rows);
    raster->first_latch = top + 1;
    return true;
}

static bool place_line(const struct raster *raster)
{
    const struct lg_mini *mini = &raster->panel->mini;
    uint32_t *registers = raster->registers;
    struct lg_axis line = lg_panel_port_line(raster->panel);
    unsigned start = line.sync + line.back, clocks = CLOCKS_PER_WORD * raster->words;

    unsigned needed = mini->bus.reset_clocks + mini->bus.reset_gap;
    if (needed < CLOCKS_PER_WORD * LG_MINI_LATENCY)
        needed = CLOCKS_PER_WORD * LG_MINI_LATENCY;
    if (CLOCKS_PER_WORD * start < needed)
        return lg_bad_input(raster->error,
                            "hsync-len and hback-porch come to %u clocks, and %u must pass before "
                            "the data",
                            CLOCKS_PER_WORD * start, needed);
    if (mini->source.soe_start >= clocks || mini->source.soe_clocks >= clocks)
        return lg_bad_input(raster->error, "SOE does not fit in a line of %u clocks", clocks);

    /* One pixel more is fetched than is sent: see lvdsgen_mini_bus.v. */
    lg_put(registers, LG_H_ACTIVE_START, start - LG_MINI_LATENCY);
    lg_put(registers, LG_H_ACTIVE_END, start - LG_MINI_LATENCY + line.active + 1);

    unsigned reset_end = CLOCKS_PER_WORD * start - mini->bus.reset_gap;
    lg_put(registers, LG_MINI_RESET_START, reset_end - mini->bus.reset_clocks);
    lg_put(registers, LG_MINI_RESET_END, reset_end);

    unsigned soe_rise = mini->source.soe_start / CLOCKS_PER_WORD;
    unsigned soe_words = (mini->source.soe_clocks + CLOCKS_PER_WORD - 1) / CLOCKS_PER_WORD;
    lg_put(registers, LG_SOE_RISE, soe_rise);
    lg_put(registers, LG_SOE_FALL, (soe_rise + soe_words) % raster->words);
    return true;
}

static void put_fraction(const struct raster *raster, struct lg_field word, double of_line)
{
    lg_put(raster->registers, word, lg_modulo(lround(of_line * raster->words), raster->words));
}

/* `lines` counts from the start of the line in which the first row is latched. */
static void put_moment(const struct raster *raster, struct lg_field line, struct lg_field word,
                       double lines)
{
    unsigned words = (unsigned)lround((raster->first_latch + lines) * raster->words);
    lg_put(raster->registers, line, words / raster->words);
    lg_put(raster->registers, word, words % raster->words);
}

static void plan_source(const struct raster *raster, const struct lg_mini_source *source)
{
    put_fraction(raster, LG_POL_CHANGE, source->pol_change);
    lg_put(raster->registers, LG_POL_ROWS, source->inversion);
    lg_put(raster->registers, LG_POL_H_CONV, source->h_conv);
    lg_put(raster->registers, LG_POL_OPT_N, source->opt_n);
    put_moment(raster, LG_GSP_LINE(0), LG_GSP_WORD(0), source->gsp_rise);
    put_moment(raster, LG_GSP_LINE(1), LG_GSP_WORD(1), source->gsp_fall);
}

static void plan_gate(const struct raster *raster, const struct lg_mini_gate *gate, double frame_ms)
{
    uint32_t *registers = raster->registers;
    unsigned pulses = raster->lead_dummies + raster->panel->timing.v.active + raster->trail_dummies;
    unsigned first_stage = gate->reverse ? pulses - 1 : 0;

    lg_put(registers, LG_RASTER_UPWARDS, gate->reverse);
    lg_put(registers, LG_GATE_PULSES, pulses);
    lg_put(registers, LG_GATE_FIRST, (gate->first_clock - 1 + first_stage) % gate->phases);
    lg_put(registers, LG_GATE_LAST_PHASE, gate->phases - 1);
    put_moment(raster, LG_GCLK_LINE(0), LG_GCLK_WORD(0), gate->gclk_rise - raster->lead_dummies);
    put_moment(raster, LG_GCLK_LINE(1), LG_GCLK_WORD(1), gate->gclk_fall - raster->lead_dummies);
    put_moment(raster, LG_VST_LINE(0), LG_VST_WORD(0), gate->vst_rise - raster->lead_dummies);
    put_moment(raster, LG_VST_LINE(1), LG_VST_WORD(1), gate->vst_fall - raster->lead_dummies);
    put_fraction(raster, LG_FLK_RISE, gate->flk_rise);
    put_fraction(raster, LG_FLK_FALL, gate->flk_fall);

    double frames = fmin(fmax(1, floor(gate->bias_ms / frame_ms)), lg_field_max(LG_BIAS_FRAMES));
    lg_put(registers, LG_BIAS_FRAMES, (uint32_t)frames);
    lg_put(registers, LG_BIAS_GAP, gate->bias_gap_lines);
}

static void plan_buses(const struct raster *raster, const struct lg_mini_bus *bus)
{
    uint32_t *registers = raster->registers;
    unsigned width = raster->panel->timing.h.active;
    unsigned half = lg_panel_port_line(raster->panel).active;

    /* The extra pixel goes first if a row reaches back for sub-pixels, and otherwise last. */
    bool early = bus->shift > 0;
    unsigned skip = early ? 3 : 0, shifted_skip = (unsigned)(skip - bus->shift);
    lg_put(registers, LG_MINI_SKIP_EVEN, bus->shifted_parity ? skip : shifted_skip);
    lg_put(registers, LG_MINI_SKIP_ODD, bus->shifted_parity ? shifted_skip : skip);

    lg_put(registers, LG_RASTER_X_STEP, lg_modulo(bus->mirror ? -1 : 1, width));
    for (unsigned side = 0; side < 2; side++) {
        long first = (long)(side ^ bus->swap_halves) * half - early;
        lg_put(registers, LG_PORT_FIRST(side), lg_modulo(bus->mirror ? -1 - first : first, width));
        lg_put(registers, LG_PORT_PIXELS(side), half + 1);
    }

    lg_put(registers, LG_MINI_MSB_FIRST, bus->msb_first);
    lg_put(registers, LG_MINI_SWAP_RED_BLUE, bus->swap_red_blue);
    lg_put(registers, LG_MINI_LANE_ORDER, lg_pack_lane_order(bus->lane_order));
    lg_put(registers, LG_MINI_RESET_LANES, bus->reset_lanes);
}

bool lg_plan_mini(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                  struct lvdsgen_error *error)
{
    const struct lg_mini_gate *gate = &panel->mini.gate;
    struct raster raster = {
        .registers = plan->registers,
        .panel = panel,
        .words = lg_get(plan->registers, LG_TOTAL_H) + 1,
        .lines = lg_get(plan->registers, LG_TOTAL_V) + 1,
        .lead_dummies = gate->reverse ? gate->dummies_below : gate->dummies_above,
        .trail_dummies = gate->reverse ? gate->dummies_above : gate->dummies_below,
        .error = error,
    };
    if (!place_picture(&raster) || !place_line(&raster))
        return lg_failed_at(error, "%s: ", panel->name);

    plan_buses(&raster, &panel->mini.bus);
    plan_source(&raster, &panel->mini.source);
    plan_gate(&raster, gate, 1000 * lg_plan_frame_seconds(plan));
    return true;
}
