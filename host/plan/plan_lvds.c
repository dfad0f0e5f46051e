/* Pixels to ports, lanes to pairs, and the select pins of a 7:1 LVDS panel. */
#include "host/plan/plan.h"

static void share_out_pixels(uint32_t *registers, const struct lvdsgen_panel *panel)
{
    unsigned width = panel->timing.h.active, words = lg_panel_port_line(panel).active;
    unsigned step = panel->wiring.split ? 1 : panel->ports;

    lg_put(registers, LG_RASTER_X_STEP, step % width);
    for (unsigned port = 0; port < panel->ports; port++) {
        unsigned share = panel->wiring.port_order[port];
        unsigned first = panel->wiring.split ? share * words : share;
        if (first >= width)
            continue; /* all padding */
        unsigned left = (width - first + step - 1) / step;
        lg_put(registers, LG_PORT_FIRST(port), first);
        lg_put(registers, LG_PORT_PIXELS(port), left < words ? left : words);
    }
}

static bool level_for(enum lg_option_pin pin, bool selected)
{
    return pin != LG_PIN_ABSENT && selected == (pin == LG_PIN_HIGH);
}

void lg_plan_lvds(struct lg_plan *plan, const struct lvdsgen_panel *panel)
{
    uint32_t *registers = plan->registers;
    const struct lg_wiring *wiring = &panel->wiring;
    uint32_t used = (UINT32_C(1) << LG_PAIRS_PER_PORT * panel->ports) - 1;

    share_out_pixels(registers, panel);
    lg_put(registers, LG_RASTER_INVERT_HS, panel->timing.hsync == LG_ACTIVE_LOW);
    lg_put(registers, LG_RASTER_INVERT_VS, panel->timing.vsync == LG_ACTIVE_LOW);
    lg_put(registers, LG_RASTER_INVERT_DE, panel->timing.de_active_low);

    lg_put(registers, LG_LVDS_MAPPING, panel->mapping);
    lg_put(registers, LG_LVDS_MIRROR, wiring->mirror);
    lg_put(registers, LG_LVDS_LANE_ORDER, lg_pack_lane_order(wiring->lane_order));
    lg_put(registers, LG_MUTE_PAIRS, (wiring->mute | ~used) & lg_field_max(LG_MUTE_PAIRS));
    lg_put(registers, LG_INVERT_PAIRS, wiring->invert & used);

    lg_put(registers, LG_SELECT_MAPPING,
           level_for(panel->options.jeida, lg_mapping_is_jeida(panel->mapping)));
    lg_put(registers, LG_SELECT_BITS,
           level_for(panel->options.ten_bit, lg_mapping_depth(panel->mapping) == 10));
}
