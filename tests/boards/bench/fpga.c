#include "tests/boards/bench/fpga.h"

#include <math.h>
#include <string.h>

#include "host/board/pinout.h"
#include "sim/panel/mini/mini_panel.h"

static void flush_samples(struct fpga *fpga)
{
    if (fpga->panel && fpga->sample_count)
        fpga->panel->probe.pairs(&fpga->panel->probe, fpga->samples_start, fpga->bit_ps,
                                 fpga->samples, fpga->sample_count);
    fpga->sample_count = 0;
}

void fpga_flush(struct fpga *fpga)
{
    flush_samples(fpga);
    if (fpga->panel)
        fpga->panel->probe.pins(&fpga->panel->probe, fpga->now, fpga->pins);
}

bool fpga_attach(struct fpga *fpga, const struct lvdsgen_panel *profile,
                 struct lvdsgen_error *error)
{
    if (fpga->panel)
        fpga->panel->free(fpga->panel);
    bool mini = profile->interface == LG_MINI_LVDS;
    fpga->right_bus = mini ? lg_pinout_of(fpga->board)->pair_count / 2 : 0;
    fpga->panel = (mini ? lg_mini_panel_new : lg_lvds_panel_new)(profile, error);
    return fpga->panel;
}

void fpga_start(struct fpga *fpga, const unsigned divider[LG_DIVIDER_COUNT])
{
    double link_hz = (double)fpga->board->oscillator_hz / divider[LG_FIRST_REFERENCE] *
                     divider[LG_FIRST_FEEDBACK] / divider[LG_FIRST_LINK];
    double vco_hz = link_hz / divider[LG_SECOND_REFERENCE] * divider[LG_SECOND_FEEDBACK];

    fpga_stop(fpga);
    fpga->model =
        strcmp(fpga->board->name, "ulx3s") == 0 ? model_ulx3s_new() : model_ecp5_evn_new();
    fpga->edge_divider = divider[LG_SECOND_EDGE];
    fpga->word_divider = divider[LG_SECOND_WORD];
    fpga->bit_ps = 1e12 / vco_hz * fpga->edge_divider / 2;
    fpga->next_osc_ps = fpga->next_bit_ps = fpga->now.signal_ps;
    fpga->skipped_ticks = fpga->word_phase = 0;
}

void fpga_stop(struct fpga *fpga)
{
    if (fpga->model)
        fpga->model->free(fpga->model);
    fpga->model = NULL;
    fpga->pins = 0;
    fpga_flush(fpga);
}

void fpga_release(struct fpga *fpga)
{
    fpga_stop(fpga);
    if (fpga->panel)
        fpga->panel->free(fpga->panel);
    fpga->panel = NULL;
}

/* The cable: a board's right bus starts at half of its pairs, and a panel's at a fixed place. */
static uint32_t wired(const struct fpga *fpga, uint32_t pairs)
{
    const uint32_t bus = (2U << LG_MINI_CLOCK_PAIR) - 1;
    if (!fpga->right_bus)
        return pairs;
    return (pairs & bus) << LG_MINI_LEFT_BUS | (pairs >> fpga->right_bus & bus)
                                                   << LG_MINI_RIGHT_BUS;
}

static void watch_pads(struct fpga *fpga, bool new_bit)
{
    const struct model *model = fpga->model;
    if (*model->skipped_ticks != fpga->skipped_ticks) {
        fpga->skipped_ticks = *model->skipped_ticks;
        fpga_flush(fpga);
        fpga->now.skipped_ps += 1e9 - MODEL_TICK_PS;
    }
    if (*model->pins != fpga->pins) {
        fpga->pins = *model->pins;
        fpga_flush(fpga);
    }
    if (!new_bit || !(fpga->pins & LG_PIN_BIT(LG_PIN_DRIVEN)))
        return;

    if (fpga->sample_count == 0)
        fpga->samples_start = fpga->now;
    fpga->samples[fpga->sample_count++] = wired(fpga, *model->pairs);
    if (fpga->sample_count == LG_COUNT(fpga->samples))
        flush_samples(fpga);
}

/* An oscillator edge that falls within a bit is put off to the next bit, to save an evaluation. */
static void step(struct fpga *fpga)
{
    struct model *model = fpga->model;
    double osc_half_ps = 0.5e12 / fpga->board->oscillator_hz;
    bool new_bit = fpga->bit_ps < osc_half_ps || fpga->next_bit_ps <= fpga->next_osc_ps;
    fpga->now.signal_ps = new_bit ? fpga->next_bit_ps : fpga->next_osc_ps;

    if (fpga->next_osc_ps <= fpga->now.signal_ps) {
        fpga->next_osc_ps += osc_half_ps;
        *model->osc ^= 1;
    }
    if (new_bit) {
        fpga->next_bit_ps += fpga->bit_ps;
        *model->edge_clk ^= 1;
        /* In half periods of the VCO. */
        fpga->word_phase = (fpga->word_phase + fpga->edge_divider) % (2 * fpga->word_divider);
        *model->word_clk = fpga->word_phase < fpga->word_divider;
    }
    model->eval(model);
    watch_pads(fpga, new_bit);
}

void fpga_run(struct fpga *fpga, double ps)
{
    struct model *model = fpga->model;
    fpga->due_ps += ps;
    if (!model) {
        fpga->now.signal_ps = fmax(fpga->now.signal_ps, fpga->due_ps);
        return;
    }

    *model->rx = fpga->rx;
    *model->lamp_ok = !fpga->lamp_failed;
    *model->unlock = fpga->unlock;
    while (fpga->now.signal_ps < fpga->due_ps)
        step(fpga);
}

bool fpga_await_frame(struct fpga *fpga, double limit_ps)
{
    const struct lg_virtual_panel *panel = fpga->panel;
    double end_ps = fpga->due_ps + limit_ps;
    fpga_flush(fpga);
    unsigned begun = panel->frames_begun, whole = panel->frames_whole;
    while (panel->frames_whole == whole) {
        if (fpga->due_ps > end_ps)
            return false;
        fpga_run(fpga, 1e5);
        flush_samples(fpga);
        if (panel->frames_begun == begun)
            whole = panel->frames_whole;
    }
    return true;
}
