#include "sim/wave/edge_check.h"

#include <math.h>

#include "sim/panel/lvds_panel.h"

/* Skew is a mean over many edges, which takes out jitter and a logic analyser's coarse steps. */
enum {
    EDGES_IN_A_MEAN = 4096,
    FEWEST_EDGES = 32,
};

enum mini_time {
    PERIOD,
    CLOCK_LOW,
    CLOCK_HIGH,
    SETUP,
    HOLD,
};

static const struct lg_quantity DATA_SKEW = {"data-skew", "the skew from clock to data", "bits"};
static const struct lg_quantity MINI_TIMES[] = {
    [PERIOD] = {"clock-period", "the clock's period", "ns"},
    [CLOCK_LOW] = {"clock-low", "the clock's low time", "ns"},
    [CLOCK_HIGH] = {"clock-high", "the clock's high time", "ns"},
    [SETUP] = {"data-setup", "the data's setup time", "ns"},
    [HOLD] = {"data-hold", "the data's hold time", "ns"},
};

void lg_edge_check_init(struct lg_edge_check *check, const struct lvdsgen_panel *profile,
                        struct lg_findings *findings)
{
    *check = (struct lg_edge_check){.profile = profile, .findings = findings};
    check->bus_count = lg_buses_of(profile, check->buses);
    for (size_t i = 0; i < LG_COUNT(check->least_ps); i++)
        check->least_ps[i] = INFINITY;
    for (unsigned bus = 0; bus < check->bus_count; bus++)
        check->last[bus] = (struct lg_last_edges){NAN, NAN, NAN};
}

/* mini-LVDS. Every limit is a minimum, so only a new least value is news. */

static void time_mini(struct lg_edge_check *check, enum mini_time which, double ps)
{
    if (!(ps < check->least_ps[which]))
        return;
    const struct lg_mini_limits *limits = &check->profile->mini.limits;
    const struct lg_limit *limit[] = {
        [PERIOD] = &limits->clock_period_ns,   [CLOCK_LOW] = &limits->clock_low_ns,
        [CLOCK_HIGH] = &limits->clock_high_ns, [SETUP] = &limits->data_setup_ns,
        [HOLD] = &limits->data_hold_ns,
    };
    check->least_ps[which] = ps;
    lg_measure(check->findings, &MINI_TIMES[which], ps / 1e3, limit[which]);
}

static void follow_mini_bus(struct lg_edge_check *check, unsigned index, double now, uint32_t pairs,
                            uint32_t changed)
{
    struct lg_bus bus = check->buses[index];
    struct lg_last_edges *last = &check->last[index];
    if (changed & bus.data) {
        time_mini(check, HOLD, now - last->clock);
        last->data = now;
    }
    if (changed & bus.clock) {
        time_mini(check, SETUP, now - last->data);
        time_mini(check, pairs & bus.clock ? CLOCK_LOW : CLOCK_HIGH, now - last->clock);
        last->clock = now;
    }
    if (changed & pairs & bus.clock) {
        time_mini(check, PERIOD, now - last->rise);
        last->rise = now;
    }
}

/* LVDS */

static double take_mean(struct lg_mean *mean)
{
    double value = mean->count >= FEWEST_EDGES ? mean->sum / mean->count : NAN;
    *mean = (struct lg_mean){0};
    return value;
}

static double to_hundredths(double bits)
{
    return round(100 * bits) / 100;
}

static void measure_pair_skew(struct lg_edge_check *check, unsigned pair)
{
    lg_measure(check->findings, &DATA_SKEW, to_hundredths(fabs(take_mean(&check->pair_skew[pair]))),
               &check->profile->limits.data_skew_bits);
}

static void measure_port_skew(struct lg_edge_check *check)
{
    double earliest = 0;
    double latest = 0;
    for (unsigned port = 1; port < check->bus_count; port++) {
        double bits = take_mean(&check->port_skew[port]);
        earliest = fmin(earliest, bits);
        latest = fmax(latest, bits);
    }
    if (latest > earliest)
        lg_measure(check->findings, &LG_PORT_SKEW, to_hundredths(latest - earliest),
                   &check->profile->limits.port_skew_bits);
}

/* How far `turns`, which is not negative, is past the nearest whole number. */
static double past_nearest(double turns)
{
    return turns - (double)(int)(turns + 0.5);
}

static void follow_lvds_port(struct lg_edge_check *check, unsigned port, double now, uint32_t pairs,
                             uint32_t changed, double per_ps)
{
    struct lg_bus bus = check->buses[port];
    if (changed & pairs & bus.clock) {
        check->last[port].rise = now;
        double periods = (now - check->last[0].rise) * per_ps;
        if (port > 0 && periods < 2) {
            check->port_skew[port].sum += LG_WORD_SLOTS * past_nearest(periods);
            if (++check->port_skew[port].count == EDGES_IN_A_MEAN)
                measure_port_skew(check);
        }
    }

    double periods = (now - check->last[port].rise) * per_ps;
    if (!(periods < 2))
        return;
    double late = past_nearest(LG_WORD_SLOTS * periods);
    for (uint32_t rest = changed & bus.data; rest; rest &= rest - 1) {
        unsigned pair = (unsigned)__builtin_ctz(rest);
        check->pair_skew[pair].sum += late;
        if (++check->pair_skew[pair].count == EDGES_IN_A_MEAN)
            measure_pair_skew(check, pair);
    }
}

void lg_edge_check_change(struct lg_edge_check *check, double time_ps, uint32_t pairs,
                          uint32_t changed, double period_ps)
{
    for (unsigned bus = 0; bus < check->bus_count; bus++) {
        if (period_ps == 0)
            check->last[bus] = (struct lg_last_edges){NAN, NAN, NAN};
        else if (check->profile->interface == LG_MINI_LVDS)
            follow_mini_bus(check, bus, time_ps, pairs, changed);
        else
            follow_lvds_port(check, bus, time_ps, pairs, changed, 1 / period_ps);
    }
}

void lg_edge_check_finish(struct lg_edge_check *check)
{
    for (unsigned pair = 0; pair < LG_PAIR_COUNT; pair++)
        measure_pair_skew(check, pair);
    measure_port_skew(check);
}
