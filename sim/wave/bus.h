/* A clock pair and the data pairs that go by it: an LVDS port, or half of a mini-LVDS panel. */
#ifndef LG_SIM_BUS_H
#define LG_SIM_BUS_H

#include "host/panel/panel.h"
#include "sim/panel/pins.h"

/* Masks of a sample. */
struct lg_bus {
    uint32_t clock, data;
};

/* Returns how many the panel has. */
static inline unsigned lg_buses_of(const struct lvdsgen_panel *panel,
                                   struct lg_bus buses[LG_MAX_PORTS])
{
    if (panel->interface == LG_MINI_LVDS) {
        uint32_t clock = 1u << LG_MINI_CLOCK_PAIR;
        buses[0] = (struct lg_bus){clock << LG_MINI_LEFT_BUS, (clock - 1) << LG_MINI_LEFT_BUS};
        buses[1] = (struct lg_bus){clock << LG_MINI_RIGHT_BUS, (clock - 1) << LG_MINI_RIGHT_BUS};
        return 2;
    }

    uint32_t clock = 0;
    for (unsigned pair = 0; pair < LG_PAIRS_PER_PORT; pair++)
        if (panel->wiring.lane_order[pair] == LG_CLOCK_PAIR)
            clock = 1u << pair;
    uint32_t data = ((1u << LG_PAIRS_PER_PORT) - 1) & ~clock;
    for (unsigned port = 0; port < panel->ports; port++)
        buses[port] =
            (struct lg_bus){clock << port * LG_PAIRS_PER_PORT, data << port * LG_PAIRS_PER_PORT};
    return panel->ports;
}

#endif
