/* What the gateware needs of any panel. */
#include "host/panel/keys.h"

/* Each key alone: one that was filled in by other means must still be what a file could say. */
static bool check_ranges(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    const struct lg_key *key;
    for (size_t i = 0; (key = lg_key_at(i)); i++) {
        bool ranged = key->type == LG_TYPE_UNSIGNED || key->type == LG_TYPE_REAL ||
                      key->type == LG_TYPE_DELAY;
        bool applies = panel->interface == LG_MINI_LVDS || !lg_key_is_mini(i);
        struct lg_limit scratch; /* the largest of the three */
        if (ranged && applies && !lg_key_parse(key, lg_panel_value(panel, i).text, &scratch, error))
            return lg_failed_at(error, "%s: ", key->name);
    }
    return true;
}

static bool check_raster(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    struct lg_axis line = lg_panel_port_line(panel), frame = panel->timing.v;
    unsigned htotal = lg_axis_total(line), vtotal = lg_axis_total(frame);

    if (htotal > LG_MAX_TOTAL)
        return lg_bad_input(error, "a line of %u clocks is too long: the most is %d", htotal,
                            LG_MAX_TOTAL);
    if (vtotal > LG_MAX_TOTAL)
        return lg_bad_input(error, "a frame of %u lines is too long: the most is %d", vtotal,
                            LG_MAX_TOTAL);
    if (htotal - line.active < LG_MIN_HBLANK)
        return lg_bad_input(error,
                            "hfront-porch, hsync-len and hback-porch leave a port %u clocks of "
                            "blanking: it needs at least %d",
                            htotal - line.active, LG_MIN_HBLANK);
    if (vtotal - frame.active < LG_MIN_VBLANK)
        return lg_bad_input(error,
                            "vfront-porch, vsync-len and vback-porch add up to %u: a frame needs "
                            "at least %d lines of blanking",
                            vtotal - frame.active, LG_MIN_VBLANK);
    return true;
}

static bool is_permutation(const uint8_t *order, unsigned count)
{
    unsigned seen = 0;
    for (unsigned i = 0; i < count; i++)
        seen |= order[i] < count ? 1u << order[i] : 0;
    return seen == (1u << count) - 1;
}

static bool check_wiring(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (panel->ports == 3)
        return lg_bad_input(error, "panel.ports: a panel has 1, 2 or 4 ports, not 3");
    if (!is_permutation(panel->wiring.port_order, LG_MAX_PORTS) ||
        !is_permutation(panel->wiring.port_order, panel->ports))
        return lg_bad_input(error,
                            "wiring.port-order must list each port once, and the panel has %u",
                            panel->ports);
    if (!is_permutation(panel->wiring.lane_order, LG_PAIRS_PER_PORT))
        return lg_bad_input(error, "wiring.lane-order must list each lane once");
    return true;
}

static bool check_backlight(const struct lg_backlight *backlight, struct lvdsgen_error *error)
{
    struct lg_limit duty = backlight->duty;
    if (backlight->deep_ms.has_max)
        duty.has_min = false;
    if (!lg_limit_allows(&duty, backlight->level))
        return lg_bad_input(error, "backlight.level is %g %%, but the duty must be %s (%s)",
                            backlight->level, lg_limit_describe(&duty, LG_PERCENT).text,
                            duty.basis);
    return true;
}

bool lg_panel_validate(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    return check_ranges(panel, error) && check_wiring(panel, error) && check_raster(panel, error) &&
           check_backlight(&panel->backlight, error) &&
           (panel->interface != LG_MINI_LVDS || lg_mini_validate(panel, error));
}
