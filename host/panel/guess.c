#include "host/panel/guess.h"

#include <math.h>

#include "host/panel/keys.h"

static bool is_missing(const struct lvdsgen_panel *panel, const void *field)
{
    return lg_panel_standing(panel, field) == LG_DEFAULT;
}

bool lg_guess_porches(struct lvdsgen_panel *panel, struct lg_axis *axis, unsigned total,
                      struct lvdsgen_error *error)
{
    bool horizontal = axis == &panel->timing.h;
    unsigned given = lg_axis_total(*axis);
    unsigned *const parts[] = {&axis->sync, &axis->front, &axis->back};
    unsigned missing = 0;
    for (size_t i = 0; i < LG_COUNT(parts); i++)
        missing += is_missing(panel, parts[i]);
    if (given > total || (given < total && missing == 0))
        return lg_bad_input(error, "%ctotal is %u, but the parts of a %s add up to %u",
                            horizontal ? 'h' : 'v', total, horizontal ? "line" : "frame", given);

    /* A quarter, a quarter and the rest; in multiples of four pixels, which any ports divide. */
    unsigned left = total - given, share = left / 4;
    if (horizontal && share >= LG_MAX_PORTS)
        share -= share % LG_MAX_PORTS;
    for (size_t i = 0; i < LG_COUNT(parts); i++) {
        if (!is_missing(panel, parts[i]))
            continue;
        *parts[i] = --missing == 0 ? left : share;
        left -= *parts[i];
        lg_panel_mark(panel, parts[i], LG_GUESSED,
                      "chosen to make the total of %u; a DE-only panel sees only the total", total);
    }
    return true;
}

void lg_guess_clock(struct lvdsgen_panel *panel, double refresh_hz)
{
    struct lg_timing *timing = &panel->timing;
    double hz = round(refresh_hz * lg_axis_total(timing->h) * lg_axis_total(timing->v));
    timing->clock_hz = (uint32_t)fmin(hz, UINT32_MAX);
    lg_panel_mark(panel, &timing->clock_hz, LG_GUESSED, "the totals at %g Hz", refresh_hz);
}

/* Panels of up to 1366 x 768 or 1280 x 800 are made with one port, and larger ones with two. */
static void guess_ports(struct lvdsgen_panel *panel)
{
    const struct lg_timing *timing = &panel->timing;
    bool small = timing->h.active * timing->v.active <= 1368 * 800;
    panel->ports = small ? 1 : timing->clock_hz <= 2u * LG_USUAL_PORT_HZ ? 2 : 4;
    lg_panel_mark(
        panel, &panel->ports, LG_GUESSED,
        "1 port up to the pixel count of 1368x800; beyond it 2 ports up to 170 MHz, then 4");
}

bool lg_panel_complete(struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (panel->interface == LG_MINI_LVDS) {
        panel->ports = is_missing(panel, &panel->ports) ? 2 : panel->ports;
        panel->wiring.split |= is_missing(panel, &panel->wiring.split);
    } else {
        if (is_missing(panel, &panel->ports))
            guess_ports(panel);
        if (is_missing(panel, &panel->mapping))
            lg_panel_mark(panel, &panel->mapping, LG_GUESSED,
                          "vesa-24 is the commonest where the depth is not known");
    }

    enum lg_standing standing = lg_panel_standing(panel, &panel->mapping);
    panel->own_mapping = panel->mapping;
    panel->own_mapping_known = standing == LG_STATED || standing == LG_ASSUMED;
    return lg_panel_validate(panel, error);
}
