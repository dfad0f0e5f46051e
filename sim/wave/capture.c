#include "sim/wave/capture.h"

#include "sim/panel/lane_map.h"

#define PIN(name) LG_PIN_BIT(LG_PIN_##name)

struct player {
    struct lg_sampler *sampler;
    uint32_t pairs;    /* those in the file */
    uint32_t standing; /* pins that are not, and are taken to be high */
};

unsigned lg_capture_ports(uint64_t found)
{
    unsigned last = 0;
    for (unsigned port = 0; port < LG_MAX_PORTS; port++)
        if (found & LG_WIRE_BIT(port * LG_PAIRS_PER_PORT + LG_CLOCK_PAIR))
            last = port;
    return last < 2 ? last + 1 : LG_MAX_PORTS;
}

unsigned lg_capture_lanes(uint64_t found, const struct lvdsgen_panel *profile)
{
    unsigned lanes = LG_WORD_LANES;
    for (unsigned wire = 0; wire < profile->ports * LG_PAIRS_PER_PORT; wire++) {
        unsigned lane = profile->wiring.lane_order[wire % LG_PAIRS_PER_PORT];
        if (!(found & LG_WIRE_BIT(wire)) && lane >= 3 && lane < lanes)
            lanes = lane;
    }
    return lanes;
}

uint64_t lg_capture_needs(const struct lvdsgen_panel *profile)
{
    uint32_t pins = 0;
    if (profile->interface == LG_MINI_LVDS)
        pins = PIN(SOE) | PIN(POL) | PIN(GSP) | PIN(VST) | PIN(VGH_ODD) | PIN(VGH_EVEN) |
               ((1u << profile->mini.gate.phases) - 1) << LG_PIN_GCLK1;
    return (lg_wires_of(profile) & LG_PAIR_WIRES) | (uint64_t)pins << LG_FIRST_PIN_WIRE;
}

void lg_capture_trim_profile(struct lvdsgen_panel *profile, uint64_t wires)
{
    if (!(wires & LG_PIN_WIRE(LG_PIN_MAP_SELECT)))
        profile->options.jeida = LG_PIN_ABSENT;
    if (!(wires & LG_PIN_WIRE(LG_PIN_BIT_SELECT)))
        profile->options.ten_bit = LG_PIN_ABSENT;
    if (!(wires & LG_PIN_WIRE(LG_PIN_SUPPLY)))
        profile->power = (struct lg_power){0};
    if (!(wires & LG_PIN_WIRE(LG_PIN_INVERTER)))
        profile->backlight.inverter = false;
    if (!(wires & LG_PIN_WIRE(LG_PIN_PWM)))
        profile->backlight = (struct lg_backlight){0};
}

static uint32_t pins_in_use(const struct lvdsgen_panel *profile)
{
    if (profile->interface == LG_LVDS)
        return PIN(SUPPLY);
    const struct lg_mini *mini = &profile->mini;
    return PIN(SUPPLY) | PIN(VGL) | PIN(VDD) | PIN(VGH) | (mini->source.h_conv ? PIN(H_CONV) : 0) |
           (mini->source.opt_n ? PIN(OPT_N) : 0) | (mini->gate.reverse ? PIN(VGI_N) : PIN(VGI_P));
}

static void play_step(void *context, double time_ps, uint64_t levels, uint64_t unknown)
{
    const struct player *player = context;
    uint32_t pins = (uint32_t)(levels >> LG_FIRST_PIN_WIRE) | player->standing;
    if (player->pairs & ~unknown)
        pins |= PIN(DRIVEN);
    lg_sampler_change(player->sampler, time_ps, (uint32_t)levels, pins);
}

bool lg_capture_play(struct lg_vcd_reader *reader, uint64_t wires,
                     const struct lvdsgen_panel *profile, struct lg_sampler *sampler,
                     struct lvdsgen_error *error)
{
    struct player player = {
        .sampler = sampler,
        .pairs = (uint32_t)wires,
        .standing = pins_in_use(profile) & ~(uint32_t)(wires >> LG_FIRST_PIN_WIRE),
    };
    /* Floating pairs are a fault only against the supply, so without it they count as driven. */
    if (player.standing & PIN(SUPPLY))
        player.standing |= PIN(DRIVEN);
    return lg_vcd_reader_run(reader, wires, play_step, &player, error);
}
