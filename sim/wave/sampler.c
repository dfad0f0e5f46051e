#include "sim/wave/sampler.h"

#include <math.h>
#include <string.h>

#include "sim/panel/lane_map.h"

enum {
    MINI_SAMPLES = 4,
    STOPPED_AFTER = 3, /* periods with no rising edge */
};

void lg_sampler_init(struct lg_sampler *sampler, const struct lvdsgen_panel *profile,
                     struct lg_probe *probe, struct lg_findings *findings)
{
    *sampler = (struct lg_sampler){
        .probe = probe,
        .mini = profile->interface == LG_MINI_LVDS,
        .edges = {{.time_ps = -INFINITY}},
        .edge_count = 1,
        .end_ps = INFINITY,
    };
    sampler->bus_count = lg_buses_of(profile, sampler->buses);
    for (unsigned bus = 0; bus < sampler->bus_count; bus++)
        for (unsigned i = 0; i < LG_RISE_HISTORY; i++)
            sampler->history[bus].rises[i] = NAN;
    lg_edge_check_init(&sampler->edge_check, profile, findings);
}

/* To the probe */

static void flush(struct lg_sampler *sampler)
{
    if (sampler->batch_count == 0)
        return;
    double bit_ps =
        (sampler->batch_end_ps - sampler->batch_start_ps) / (double)sampler->batch_count;
    sampler->probe->pairs(sampler->probe, (struct lg_moment){sampler->batch_start_ps, 0}, bit_ps,
                          sampler->batch, sampler->batch_count);
    sampler->batch_count = 0;
}

static inline void send_pins_until(struct lg_sampler *sampler, double time_ps)
{
    for (; sampler->pins_sent < sampler->pins_queued; sampler->pins_sent++) {
        struct lg_change change = sampler->pins[sampler->pins_sent % LG_PIN_BACKLOG];
        if (change.time_ps > time_ps)
            break;
        flush(sampler);
        sampler->levels_sent = change.levels;
        sampler->probe->pins(sampler->probe, (struct lg_moment){change.time_ps, 0}, change.levels);
    }
}

static void send_sample(struct lg_sampler *sampler, double start_ps, double bit_ps, uint32_t sample)
{
    double middle_ps = start_ps + bit_ps / 2;
    send_pins_until(sampler, middle_ps);
    if (middle_ps > sampler->end_ps || !(sampler->levels_sent & LG_PIN_BIT(LG_PIN_DRIVEN)))
        return;
    if (sampler->batch_count == 0)
        sampler->batch_start_ps = start_ps;
    sampler->batch_end_ps = start_ps + bit_ps;
    sampler->batch[sampler->batch_count++] = sample;
    if (sampler->batch_count == LG_COUNT(sampler->batch))
        flush(sampler);
}

/* Sampling */

static inline const struct lg_change *edge(const struct lg_sampler *sampler, uint64_t index)
{
    return &sampler->edges[index % LG_EDGE_HISTORY];
}

static inline uint32_t pairs_at(const struct lg_sampler *sampler, uint64_t *cursor, double time_ps)
{
    uint64_t oldest =
        sampler->edge_count > LG_EDGE_HISTORY ? sampler->edge_count - LG_EDGE_HISTORY : 0;
    uint64_t at = *cursor > oldest ? *cursor : oldest;
    while (at > oldest && edge(sampler, at)->time_ps > time_ps)
        at--;
    while (at + 1 < sampler->edge_count && edge(sampler, at + 1)->time_ps <= time_ps)
        at++;
    *cursor = at;
    return edge(sampler, at)->levels;
}

/* Loose enough for a logic analyser's steps, and tight enough to tell 5 bits from 7. */
static bool alike(double period, double other)
{
    return fabs(period - other) < 0.2 * other;
}

/* Takes a period of bus 0's clock to the nearest of this bus's own, if it has one. */
static void find_own_period(const struct lg_bus_history *history, double *rise, double *period)
{
    for (unsigned i = 0; i < LG_RISE_HISTORY; i++) {
        if (fabs(history->rises[i] - *rise) <= *period / 2) {
            *rise = history->rises[i];
            if (i > 0 && alike(history->rises[i - 1] - *rise, *period))
                *period = history->rises[i - 1] - *rise;
            return;
        }
    }
}

static void sample_lvds(struct lg_sampler *sampler, unsigned bus, double rise, double period,
                        uint32_t *samples)
{
    uint32_t mask = sampler->buses[bus].clock | sampler->buses[bus].data;
    double bit = period / LG_WORD_SLOTS;
    for (unsigned i = 0; i < LG_WORD_SLOTS; i++)
        samples[i] |=
            pairs_at(sampler, &sampler->history[bus].cursor, rise + (i + 0.5) * bit) & mask;
}

/* The data at each clock edge, twice over, beside a clock of 0110 if there is a clock at all. */
static void sample_mini(struct lg_sampler *sampler, unsigned bus, double rise, double period,
                        uint32_t *samples)
{
    uint64_t *cursor = &sampler->history[bus].cursor;
    uint32_t data = sampler->buses[bus].data;
    uint32_t clock = sampler->buses[bus].clock;
    uint32_t before = pairs_at(sampler, cursor, rise - period / 4);
    uint32_t first = pairs_at(sampler, cursor, rise);
    uint32_t between = pairs_at(sampler, cursor, rise + period / 4);
    uint32_t second = pairs_at(sampler, cursor, rise + period / 2);
    samples[0] |= (first & data) | (before & clock);
    samples[1] |= (first & data) | (between & clock);
    samples[2] |= (second & data) | (between & clock);
    samples[3] |= (second & data) | (pairs_at(sampler, cursor, rise + period * 3 / 4) & clock);
}

static void sample_period(struct lg_sampler *sampler, double rise, double period)
{
    uint32_t samples[LG_WORD_SLOTS] = {0};
    for (unsigned bus = 0; bus < sampler->bus_count; bus++) {
        double own_rise = rise;
        double own_period = period;
        if (bus > 0)
            find_own_period(&sampler->history[bus], &own_rise, &own_period);
        (sampler->mini ? sample_mini : sample_lvds)(sampler, bus, own_rise, own_period, samples);
    }

    unsigned count = sampler->mini ? MINI_SAMPLES : LG_WORD_SLOTS;
    double bit = period / count;
    double start = sampler->mini ? rise - bit : rise;
    for (unsigned i = 0; i < count; i++)
        send_sample(sampler, start + i * bit, bit, samples[i]);
}

/* The clock */

/* Two more periods are sampled: the last word ends in the first, and the second shows the stop. */
static void stop_clock(struct lg_sampler *sampler, double last_rise)
{
    sample_period(sampler, last_rise, sampler->period_ps);
    sample_period(sampler, last_rise + sampler->period_ps, sampler->period_ps);
    flush(sampler);
    sampler->period_ps = 0;
}

/* Samples the period that starts at the `age`th newest rising edge. */
static void run_clock(struct lg_sampler *sampler, unsigned age)
{
    const double *rises = sampler->history[0].rises;
    double period = rises[age - 1] - rises[age];
    if (!alike(period, sampler->period_ps)) {
        stop_clock(sampler, rises[age]);
        return;
    }
    sampler->period_ps = period;
    sample_period(sampler, rises[age], period);
}

/* It lags by a period, so that every other bus has finished its own. */
static void follow_clock(struct lg_sampler *sampler)
{
    const double *rises = sampler->history[0].rises;
    if (sampler->period_ps == 0 && alike(rises[1] - rises[2], rises[0] - rises[1])) {
        sampler->period_ps = rises[1] - rises[2];
        /* An LVDS word starts before its clock's first full period does. */
        if (!sampler->mini)
            sample_period(sampler, rises[2] - sampler->period_ps, sampler->period_ps);
    }
    if (sampler->period_ps > 0)
        run_clock(sampler, 2);
}

static void drain(struct lg_sampler *sampler)
{
    double *rises = sampler->history[0].rises;
    if (sampler->period_ps > 0)
        run_clock(sampler, 1);
    if (sampler->period_ps > 0)
        stop_clock(sampler, rises[0]);
    rises[0] = rises[1] = NAN;
}

static void queue_pins(struct lg_sampler *sampler, double time_ps, uint32_t pins)
{
    if (sampler->pins_queued - sampler->pins_sent == LG_PIN_BACKLOG)
        send_pins_until(sampler, sampler->pins[sampler->pins_sent % LG_PIN_BACKLOG].time_ps);
    sampler->pins[sampler->pins_queued++ % LG_PIN_BACKLOG] = (struct lg_change){time_ps, pins};
    sampler->levels_queued = pins;
}

void lg_sampler_change(struct lg_sampler *sampler, double time_ps, uint32_t pairs, uint32_t pins)
{
    sampler->now_ps = time_ps;
    if (sampler->period_ps > 0 &&
        time_ps - sampler->history[0].rises[0] > STOPPED_AFTER * sampler->period_ps)
        drain(sampler);
    if (pins != sampler->levels_queued || sampler->pins_queued == 0)
        queue_pins(sampler, time_ps, pins);

    uint32_t changed = pairs ^ edge(sampler, sampler->edge_count - 1)->levels;
    if (!changed)
        return;
    sampler->edges[sampler->edge_count++ % LG_EDGE_HISTORY] = (struct lg_change){time_ps, pairs};
    lg_edge_check_change(&sampler->edge_check, time_ps, pairs, changed, sampler->period_ps);

    for (unsigned bus = 0; bus < sampler->bus_count; bus++) {
        if (changed & pairs & sampler->buses[bus].clock) {
            double *rises = sampler->history[bus].rises;
            memmove(rises + 1, rises, (LG_RISE_HISTORY - 1) * sizeof *rises);
            rises[0] = time_ps;
        }
    }
    if (changed & pairs & sampler->buses[0].clock)
        follow_clock(sampler);
}

void lg_sampler_finish(struct lg_sampler *sampler)
{
    sampler->end_ps = sampler->now_ps;
    drain(sampler);
    queue_pins(sampler, sampler->end_ps, sampler->levels_queued);
    send_pins_until(sampler, sampler->end_ps);
    lg_edge_check_finish(&sampler->edge_check);
}
