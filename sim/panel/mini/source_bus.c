#include "sim/panel/mini/source_bus.h"

#include <math.h>

static const struct lg_quantity clock_rate = {"clock", "the mini-LVDS clock", "MHz"},
                                clock_period = {"clock-period", "T1, the clock's period,", "ns"},
                                clock_low = {"clock-low", "T2, the clock's low time,", "ns"},
                                clock_high = {"clock-high", "T3, the clock's high time,", "ns"},
                                data_setup = {"data-setup", "T6, the data's setup time,", "ns"},
                                data_hold = {"data-hold", "T7, the data's hold time,", "ns"},
                                reset_to_soe = {"reset-to-soe", "T8, from the reset's end to SOE,",
                                                "ns"},
                                soe_to_reset = {"soe-to-reset", "T9, from SOE's end to the reset,",
                                                "ns"},
                                data_to_soe = {"data-to-soe", "T10, from the last data to SOE,",
                                               "clocks"},
                                reset_length = {"reset-length", "T13, the reset pulse,", "clocks"};

enum {
    DATA_PAIRS = (1 << LG_MINI_LANES) - 1,
    CLOCK_PAIR = 1 << LG_MINI_CLOCK_PAIR,
    SETTLED_EDGES = 3,
};

void lg_source_bus_init(struct lg_source_bus *bus, const struct lg_mini *profile,
                        struct lg_findings *findings, unsigned first_pair, uint8_t *line,
                        size_t outputs)
{
    *bus = (struct lg_source_bus){
        .profile = profile,
        .findings = findings,
        .first_pair = first_pair,
        .outputs = outputs,
        .clock_ps = NAN,
        .last_clock_edge_ps = NAN,
        .reset_rose_ps = NAN,
        .reset_fell_ps = NAN,
        .data_ended_ps = NAN,
        .soe_rose_ps = NAN,
        .soe_fell_ps = NAN,
    };
    bus->line = line;
}

/* Six bits, each moved to the bottom of a byte of its own. */
static uint64_t spread(uint32_t bits)
{
    return bits * UINT64_C(0x810204081) & UINT64_C(0x010101010101);
}

static size_t bits_in_line(const struct lg_source_bus *bus)
{
    return (bus->outputs + LG_MINI_LANES - 1) / LG_MINI_LANES * 8;
}

static void take_data(struct lg_source_bus *bus, uint32_t data, double now_ps)
{
    const struct lg_mini_bus *wiring = &bus->profile->bus;
    size_t bit = bus->count++ % 8;

    bus->bytes |= spread(data) << (wiring->msb_first ? 7 - bit : bit);
    if (bit < 7)
        return;

    size_t first = (bus->count / 8 - 1) * LG_MINI_LANES;
    for (unsigned pair = 0; pair < LG_MINI_LANES; pair++)
        if (first + wiring->lane_order[pair] < bus->outputs)
            bus->line[first + wiring->lane_order[pair]] = (uint8_t)(bus->bytes >> 8 * pair);
    bus->bytes = 0;
    if (bus->count == bits_in_line(bus)) {
        bus->state = LG_BUS_IDLE;
        bus->data_ended_ps = now_ps;
    }
}

/* Between lines the drivers look only at rising edges. The pins changed a quarter clock before. */
static void watch_reset(struct lg_source_bus *bus, uint32_t data, double edge_ps)
{
    const struct lg_mini *profile = bus->profile;
    bool high = (data & profile->bus.reset_lanes) == profile->bus.reset_lanes;
    double changed_ps = edge_ps - bus->clock_ps / 4;

    if (bus->state == LG_BUS_IDLE && high) {
        bus->state = LG_BUS_RESET;
        bus->count = 0;
        bus->reset_rose_ps = changed_ps;
        if (!bus->soe)
            lg_measure(bus->findings, &soe_to_reset, (changed_ps - bus->soe_fell_ps) / 1e3,
                       &profile->limits.soe_to_reset_ns);
    } else if (bus->state == LG_BUS_RESET && !high) {
        lg_measure(bus->findings, &reset_length, (double)bus->count, &profile->limits.reset_clocks);
        if (bus->soe_rose_ps > bus->reset_rose_ps)
            lg_measure(bus->findings, &reset_to_soe, (bus->soe_rose_ps - changed_ps) / 1e3,
                       &profile->limits.reset_to_soe_ns);
        bus->state = LG_BUS_GAP;
        bus->count = 0;
        bus->reset_fell_ps = changed_ps;
    } else if (bus->state == LG_BUS_GAP && bus->count == profile->bus.reset_gap) {
        bus->state = LG_BUS_DATA;
        bus->count = 0;
        take_data(bus, data, edge_ps);
        return;
    }
    bus->count++;
}

/* The least and the greatest of some number of samples. */
struct span {
    uint64_t least, greatest;
};

static void widen(struct span *span, uint64_t samples)
{
    if (samples < span->least)
        span->least = samples;
    if (samples > span->greatest)
        span->greatest = samples;
}

static void report(const struct lg_source_bus *bus, const struct lg_quantity *quantity,
                   uint64_t samples, double sample_ps, const struct lg_limit *limit)
{
    if (samples != UINT64_MAX)
        lg_measure(bus->findings, quantity, (double)samples * sample_ps / 1e3, limit);
}

/* What a run of samples showed of T1 to T7. There are millions a frame, so it is reported once. */
struct timing {
    struct span period, level[2], setup, hold;
};

static void report_timing(const struct lg_source_bus *bus, const struct timing *seen,
                          double sample_ps)
{
    const struct lg_mini_limits *limits = &bus->profile->limits;

    if (seen->period.greatest) {
        lg_measure(bus->findings, &clock_rate, 1e6 / sample_ps / (double)seen->period.least, NULL);
        report(bus, &clock_period, seen->period.greatest, sample_ps, &limits->clock_period_ns);
    }
    report(bus, &clock_period, seen->period.least, sample_ps, &limits->clock_period_ns);
    report(bus, &clock_low, seen->level[0].least, sample_ps, &limits->clock_low_ns);
    report(bus, &clock_high, seen->level[1].least, sample_ps, &limits->clock_high_ns);
    report(bus, &data_setup, seen->setup.least, sample_ps, &limits->data_setup_ns);
    report(bus, &data_hold, seen->hold.least, sample_ps, &limits->data_hold_ns);
}

static void time_clock_edge(struct lg_source_bus *bus, struct timing *seen, bool rising,
                            double sample_ps)
{
    uint64_t now = bus->samples;

    if (bus->clock_edges < SETTLED_EDGES) {
        bus->clock_edges++;
    } else {
        widen(&seen->level[!rising], now - bus->clock_changed);
        if (bus->data_changed >= bus->clock_changed)
            widen(&seen->setup, now - bus->data_changed);
        if (rising) {
            widen(&seen->period, now - bus->clock_rose);
            bus->clock_ps = (double)(now - bus->clock_rose) * sample_ps;
        }
    }
    bus->clock_changed = now;
    if (rising)
        bus->clock_rose = now;
}

void lg_source_bus_samples(struct lg_source_bus *bus, double start_ps, double sample_ps,
                           const uint32_t *samples, size_t count)
{
    const struct span none = {UINT64_MAX, 0};
    struct timing seen = {none, {none, none}, none, none};

    for (size_t i = 0; i < count; i++, bus->samples++) {
        uint32_t sample = samples[i] >> bus->first_pair, changed = sample ^ bus->last_sample;
        bool rising = sample & CLOCK_PAIR;
        bus->last_sample = sample;

        if (changed & DATA_PAIRS) {
            bus->data_changed = bus->samples;
            if (bus->clock_edges == SETTLED_EDGES)
                widen(&seen.hold, changed & CLOCK_PAIR ? 0 : bus->samples - bus->clock_changed);
        }
        if (!(changed & CLOCK_PAIR))
            continue;

        double now_ps = start_ps + (double)i * sample_ps;
        bus->last_clock_edge_ps = now_ps;
        time_clock_edge(bus, &seen, rising, sample_ps);
        if (bus->state == LG_BUS_DATA)
            take_data(bus, sample & DATA_PAIRS, now_ps);
        else if (rising)
            watch_reset(bus, sample & DATA_PAIRS, now_ps);
    }
    report_timing(bus, &seen, sample_ps);
}

/* An order that is reversed gives a negative time, which is measured when its end is known. */
void lg_source_bus_soe(struct lg_source_bus *bus, double now_ps, bool level)
{
    const struct lg_mini_limits *limits = &bus->profile->limits;

    bus->soe = level;
    if (!level) {
        bus->soe_fell_ps = now_ps;
        if (bus->reset_rose_ps >= bus->soe_rose_ps)
            lg_measure(bus->findings, &soe_to_reset, (bus->reset_rose_ps - now_ps) / 1e3,
                       &limits->soe_to_reset_ns);
        return;
    }

    bus->soe_rose_ps = now_ps;
    if (bus->state != LG_BUS_RESET)
        lg_measure(bus->findings, &reset_to_soe, (now_ps - bus->reset_fell_ps) / 1e3,
                   &limits->reset_to_soe_ns);
    size_t bits_left = bits_in_line(bus) - (bus->state == LG_BUS_DATA ? bus->count : 0);
    lg_measure(bus->findings, &data_to_soe,
               bus->state == LG_BUS_IDLE ? (now_ps - bus->data_ended_ps) / bus->clock_ps
                                         : -(double)bits_left / 2,
               &limits->data_to_soe_clocks);
    bus->reset_fell_ps = bus->data_ended_ps = NAN;
}
