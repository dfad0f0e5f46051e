#include "sim/core/rig.h"

#include <math.h>

#include "host/base/error.h"

#define CONTROL_PS (1e12 / LG_RIG_CONTROL_HZ)
#define TICK_PS    1e9

enum {
    BITS_PER_SERIAL_CLOCK = 4,
    /* Enough for a tick to reach the pins, through every step of a sequence that has no delay. */
    CYCLES_PER_SKIPPED_TICK = 12,
};

bool lg_rig_init(struct lg_rig *rig, struct lg_probe *probe)
{
    *rig = (struct lg_rig){.model = lg_model_new(), .probe = probe, .next_tick_ps = TICK_PS};
    if (!rig->model)
        return false;
    *rig->model->locked = *rig->model->lamp_ok = 1;
    lg_rig_reset(rig);
    return true;
}

void lg_rig_release(struct lg_rig *rig)
{
    lg_model_free(rig->model);
    rig->model = NULL;
}

void lg_rig_reset(struct lg_rig *rig)
{
    for (unsigned cycle = 0; cycle < 8; cycle++) {
        *rig->model->rst = cycle < 4;
        lg_rig_cycle(rig, true);
    }
}

static void flush_samples(struct lg_rig *rig)
{
    if (rig->sample_count)
        rig->probe->pairs(rig->probe, rig->samples_start, rig->serial_ps / BITS_PER_SERIAL_CLOCK,
                          rig->samples, rig->sample_count);
    rig->sample_count = 0;
}

void lg_rig_flush(struct lg_rig *rig)
{
    flush_samples(rig);
    rig->probe->pins(rig->probe, rig->now, rig->pins);
}

void lg_rig_set_clocks(struct lg_rig *rig, double word_hz, unsigned word_bits)
{
    flush_samples(rig);
    rig->word_bits = word_bits;
    rig->word_phase = 0;
    rig->serial_ps = 1e12 / word_hz / word_bits * BITS_PER_SERIAL_CLOCK;
}

static inline void clock_edges(struct lg_rig *rig, bool control, bool word, bool serial)
{
    struct lg_model *model = rig->model;

    *model->ctl_step ^= control;
    *model->word_step ^= word;
    *model->ser_step ^= serial;
    lg_model_eval(model);

    if (*model->pins != rig->pins) {
        rig->pins = *model->pins;
        lg_rig_flush(rig);
    }
}

static inline void take_samples(struct lg_rig *rig)
{
    const uint32_t *slots = rig->model->slots, pairs = LG_PIN_BIT(LG_PAIR_COUNT) - 1;
    uint32_t *sample = rig->samples + rig->sample_count;

    if (rig->sample_count == 0)
        rig->samples_start = rig->now;
    sample[0] = slots[0] & pairs;
    sample[1] = (slots[0] >> 24 | slots[1] << 8) & pairs;
    sample[2] = (slots[1] >> 16 | slots[2] << 16) & pairs;
    sample[3] = slots[2] >> 8;
    if (rig->serial_clock_stopped)
        sample[0] = sample[1] = sample[2] = sample[3];

    rig->sample_count += BITS_PER_SERIAL_CLOCK;
    if (rig->sample_count == LG_COUNT(rig->samples))
        flush_samples(rig);
}

/*
 * The other clocks' edges are moved onto the nearest serial clock edge, which halves the number of
 * evaluations. The crossings work at any phase; tests/rtl/ tries the phases in between.
 */
static void run_serial_clocks(struct lg_rig *rig)
{
    for (bool control = true; rig->serial_due_ps > 0; control = false) {
        bool word = rig->word_phase < BITS_PER_SERIAL_CLOCK;
        rig->word_phase += BITS_PER_SERIAL_CLOCK;
        if (rig->word_phase >= rig->word_bits)
            rig->word_phase -= rig->word_bits;

        clock_edges(rig, control, word && !rig->word_clock_stopped, !rig->serial_clock_stopped);
        if (rig->pins & LG_PIN_BIT(LG_PIN_DRIVEN))
            take_samples(rig);
        rig->now.signal_ps += rig->serial_ps;
        rig->serial_due_ps -= rig->serial_ps;
    }
}

static double elapsed_ps(const struct lg_rig *rig)
{
    return rig->now.signal_ps + rig->now.skipped_ps;
}

void lg_rig_cycle(struct lg_rig *rig, bool video)
{
    struct lg_model *model = rig->model;

    *model->tick = elapsed_ps(rig) >= rig->next_tick_ps;
    if (*model->tick)
        rig->next_tick_ps += TICK_PS;
    if (*model->tx_valid && rig->reply_count < sizeof rig->reply)
        rig->reply[rig->reply_count++] = *model->tx_byte;

    if (!video || rig->serial_ps == 0) {
        clock_edges(rig, true, false, false);
        rig->now.signal_ps += CONTROL_PS;
        return;
    }
    rig->serial_due_ps += CONTROL_PS;
    if (rig->serial_due_ps > 0)
        run_serial_clocks(rig);
    else
        clock_edges(rig, true, false, false);
}

void lg_rig_send(struct lg_rig *rig, uint8_t byte, bool video)
{
    struct lg_model *model = rig->model;

    *model->rx_byte = byte;
    *model->rx_valid = 1;
    for (bool taken = false; !taken;) {
        taken = *model->rx_ready;
        lg_rig_cycle(rig, video);
    }
    *model->rx_valid = 0;
}

static void skip(struct lg_rig *rig, double ps)
{
    lg_rig_flush(rig);
    rig->now.skipped_ps += fmax(0, ps);
}

void lg_rig_wait(struct lg_rig *rig, double ms)
{
    double end_ps = elapsed_ps(rig) + ms * TICK_PS;

    while (elapsed_ps(rig) < end_ps) {
        for (unsigned cycle = 0; cycle < CYCLES_PER_SKIPPED_TICK; cycle++)
            lg_rig_cycle(rig, true);
        if (rig->never_skip || *rig->model->settling)
            continue;

        /* With no timer running, the core cannot tell how many ticks it misses. */
        if (!*rig->model->waiting && end_ps > rig->next_tick_ps)
            rig->next_tick_ps += TICK_PS * floor((end_ps - rig->next_tick_ps) / TICK_PS);
        skip(rig, ceil(fmin(rig->next_tick_ps, end_ps) - elapsed_ps(rig)));
    }
    lg_rig_flush(rig);
}
