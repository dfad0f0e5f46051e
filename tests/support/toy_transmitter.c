#include "tests/support/toy_transmitter.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "host/plan/slots.h"

struct controls {
    bool de, hs, vs;
};

struct lvdsgen_panel toy_profile(unsigned width, unsigned height, unsigned ports,
                                 enum lg_mapping mapping)
{
    return (struct lvdsgen_panel){
        .ports = ports,
        .mapping = mapping,
        .timing = {40000000 * ports, {width, 4 * ports, 2 * ports, 6 * ports}, {height, 1, 2, 3}},
        .wiring = {.port_order = {0, 1, 2, 3}, .lane_order = {0, 1, 2, 3, 4, 5}},
    };
}

uint32_t toy_pixel(unsigned x, unsigned y, unsigned frame)
{
    uint32_t hash = (x + 4099 * y + 1000003 * frame + 1) * 0x9e3779b1u;
    return (hash ^ hash >> 15) * 0x85ebca6bu >> 2;
}

void toy_set(struct toy *toy, enum lg_pin pin, bool level)
{
    toy->levels = (toy->levels & ~LG_PIN_BIT(pin)) | (level ? LG_PIN_BIT(pin) : 0);
    toy->probe->pins(toy->probe, toy->now, toy->levels);
}

void toy_skip(struct toy *toy, double ms)
{
    toy->now.skipped_ps += ms * 1e9;
    toy->probe->pins(toy->probe, toy->now, toy->levels);
}

static void send_bit(struct toy *toy, uint32_t sample)
{
    toy->history[++toy->sent % LG_COUNT(toy->history)] = sample;
    uint32_t delayed = 0;
    for (unsigned port = 0; port < toy->profile.ports; port++)
        delayed |= toy->history[(toy->sent - toy->delay[port]) % LG_COUNT(toy->history)] &
                   0x3fu << LG_PAIRS_PER_PORT * port;
    delayed = (delayed & ~toy->profile.wiring.mute) ^ toy->profile.wiring.invert;

    double bit_ps = 1e12 * toy->profile.ports / toy->profile.timing.clock_hz / LG_SLOTS;
    toy->probe->pairs(toy->probe, toy->now, bit_ps, &delayed, 1);
    toy->now.signal_ps += bit_ps;
}

void toy_idle(struct toy *toy, unsigned bits)
{
    while (bits-- > 0)
        send_bit(toy, 0);
}

static bool lane_bit(const struct toy *toy, unsigned lane, unsigned slot, uint32_t pixel,
                     struct controls controls)
{
    if (lane == LG_CLOCK_PAIR)
        return "1100011"[slot] == '1';
    enum lg_mapping mapping = toy->profile.mapping;
    struct lg_slot use = lg_slot_at(mapping, lane, toy->profile.wiring.mirror ? 6 - slot : slot);
    if (use.kind == LG_SLOT_DE)
        return controls.de != toy->profile.timing.de_active_low;
    if (use.kind == LG_SLOT_HS || use.kind == LG_SLOT_VS)
        return (use.kind == LG_SLOT_HS) != toy->swap_syncs ? controls.hs : controls.vs;
    return controls.de && pixel & lg_slot_pixel_mask(mapping, use);
}

static unsigned line_words(const struct toy *toy)
{
    return (toy->profile.timing.h.active + toy->profile.ports - 1) / toy->profile.ports;
}

static void send_word(struct toy *toy, unsigned word, unsigned y, struct controls controls)
{
    const struct lg_wiring *wiring = &toy->profile.wiring;
    for (unsigned slot = 0; slot < LG_SLOTS; slot++) {
        uint32_t sample = 0;
        for (unsigned port = 0; port < toy->profile.ports; port++) {
            unsigned role = wiring->port_order[port];
            unsigned x =
                wiring->split ? role * line_words(toy) + word : word * toy->profile.ports + role;
            for (unsigned pair = 0; pair < LG_PAIRS_PER_PORT; pair++)
                if (lane_bit(toy, wiring->lane_order[pair], slot, toy_pixel(x, y, toy->frame),
                             controls))
                    sample |= 1u << (LG_PAIRS_PER_PORT * port + pair);
        }
        send_bit(toy, sample);
    }
}

static bool sync_level(enum lg_sync kind, bool in_pulse)
{
    return kind != LG_HELD_LOW && in_pulse == (kind == LG_ACTIVE_HIGH);
}

static void send_line(struct toy *toy, unsigned y, bool active, bool in_vsync)
{
    const struct lg_timing *timing = &toy->profile.timing;
    unsigned sync_start = line_words(toy) + timing->h.front / toy->profile.ports;
    unsigned sync_end = sync_start + timing->h.sync / toy->profile.ports;
    for (unsigned word = 0; word < sync_end + timing->h.back / toy->profile.ports; word++) {
        struct controls controls = {
            .de = active && word < line_words(toy),
            .hs = sync_level(timing->hsync, word >= sync_start && word < sync_end),
            .vs = sync_level(timing->vsync, in_vsync),
        };
        send_word(toy, word, y, controls);
    }
}

void toy_blank_lines(struct toy *toy)
{
    struct lg_axis v = toy->profile.timing.v;
    for (unsigned line = 0; line < v.front + v.sync + v.back; line++)
        send_line(toy, 0, false, line >= v.front && line < v.front + v.sync);
}

void toy_active_lines(struct toy *toy, unsigned first, unsigned count)
{
    for (unsigned y = first; y < first + count; y++)
        send_line(toy, y, true, false);
}

void toy_frame(struct toy *toy)
{
    toy_blank_lines(toy);
    toy_active_lines(toy, 0, toy->profile.timing.v.active);
    toy->frame++;
}

const char *rules_broken(const struct lg_findings *findings)
{
    static char rules[1024];
    rules[0] = '\0';
    for (size_t i = 0; i < findings->violation_count; i++)
        snprintf(rules + strlen(rules), sizeof rules - strlen(rules), "%s%s", i ? " " : "",
                 findings->violations[i].rule);
    return rules;
}

double figure_value(const struct lg_findings *findings, const char *name)
{
    const struct lg_figure *figure = lg_find_figure(findings, name);
    return figure && figure->greatest - figure->least < 1e-6 ? figure->least : NAN;
}
