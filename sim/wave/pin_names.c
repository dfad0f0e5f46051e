#include "sim/wave/pin_names.h"

#include "sim/panel/lane_map.h"

#define LANES(bus)     bus "_d0", bus "_d1", bus "_d2", bus "_d3", bus "_d4"
#define LVDS_PORT(bus) LANES(bus), bus "_clk"
#define MINI_BUS(bus)  LANES(bus), bus "_d5", bus "_clk"

static const char *const LVDS_PAIRS[LG_FIRST_PIN_WIRE] = {
    LVDS_PORT("lvds0"),
    LVDS_PORT("lvds1"),
    LVDS_PORT("lvds2"),
    LVDS_PORT("lvds3"),
};

static const char *const MINI_PAIRS[LG_FIRST_PIN_WIRE] = {
    [LG_MINI_LEFT_BUS] = MINI_BUS("mini_l"),
    [LG_MINI_RIGHT_BUS] = MINI_BUS("mini_r"),
};

static const char *const PINS[LG_PIN_COUNT] = {
    [LG_PIN_SUPPLY] = "supply_en",
    [LG_PIN_MAP_SELECT] = "map_select",
    [LG_PIN_BIT_SELECT] = "bit_select",
    [LG_PIN_INVERTER] = "inverter_en",
    [LG_PIN_PWM] = "backlight_pwm",
    [LG_PIN_LAMP] = "backlight_en",
    [LG_PIN_TRIGGER] = "trigger",
    [LG_PIN_VGL] = "vgl_en",
    [LG_PIN_VDD] = "vdd_en",
    [LG_PIN_VGH] = "vgh_en",
    [LG_PIN_SOE] = "soe",
    [LG_PIN_POL] = "pol",
    [LG_PIN_GSP] = "gsp",
    [LG_PIN_H_CONV] = "h_conv",
    [LG_PIN_OPT_N] = "opt_n",
    [LG_PIN_VST] = "vst",
    [LG_PIN_GCLK1] = "gclk1",
    [LG_PIN_GCLK1 + 1] = "gclk2",
    [LG_PIN_GCLK1 + 2] = "gclk3",
    [LG_PIN_GCLK1 + 3] = "gclk4",
    [LG_PIN_GCLK1 + 4] = "gclk5",
    [LG_PIN_GCLK6] = "gclk6",
    [LG_PIN_VGH_ODD] = "vgh_odd",
    [LG_PIN_VGH_EVEN] = "vgh_even",
    [LG_PIN_VGI_P] = "vgi_p",
    [LG_PIN_VGI_N] = "vgi_n",
    [LG_PIN_FLK] = "flk",
};

const char *lg_wire_name(enum lg_interface interface, unsigned wire)
{
    if (wire < LG_FIRST_PIN_WIRE)
        return interface == LG_LVDS ? LVDS_PAIRS[wire] : MINI_PAIRS[wire];
    unsigned pin = wire - LG_FIRST_PIN_WIRE;
    return interface == LG_LVDS && pin >= LG_PIN_VGL ? NULL : PINS[pin];
}

static bool has_lvds_pair(const struct lvdsgen_panel *panel, unsigned wire)
{
    unsigned lane = panel->wiring.lane_order[wire % LG_PAIRS_PER_PORT];
    return wire / LG_PAIRS_PER_PORT < panel->ports &&
           (lane == LG_CLOCK_PAIR || lane < lg_lane_map_of(panel->mapping).lanes);
}

uint64_t lg_wires_of(const struct lvdsgen_panel *panel)
{
    uint64_t wires = 0;
    for (unsigned wire = 0; wire < LG_WIRE_COUNT; wire++) {
        bool unused =
            panel->interface == LG_LVDS && wire < LG_PAIR_COUNT && !has_lvds_pair(panel, wire);
        if (lg_wire_name(panel->interface, wire) && !unused)
            wires |= LG_WIRE_BIT(wire);
    }
    if (panel->options.jeida == LG_PIN_ABSENT)
        wires &= ~LG_PIN_WIRE(LG_PIN_MAP_SELECT);
    if (panel->options.ten_bit == LG_PIN_ABSENT)
        wires &= ~LG_PIN_WIRE(LG_PIN_BIT_SELECT);
    if (!panel->backlight.inverter)
        wires &= ~LG_PIN_WIRE(LG_PIN_INVERTER);
    return wires;
}
