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

void lg_guess_mapping(struct lvdsgen_panel *panel, const struct lg_mapping_clue *clue)
{
    if (!is_missing(panel, &panel->mapping))
        return;
    if (clue->depth == 6)
        panel->mapping = LG_JEIDA_18;
    else if (clue->depth >= 10)
        panel->mapping = LG_VESA_30;
    else
        panel->mapping = clue->jeida ? LG_JEIDA_24 : LG_VESA_24;
    lg_panel_mark(panel, &panel->mapping, LG_GUESSED, "%s; this is the commonest such mapping",
                  clue->why ? clue->why : "the file gives no mapping or depth");
}

void lg_guess_power(struct lvdsgen_panel *panel)
{
    const struct lg_power *power = &panel->power;
    const struct lg_limit *const delays[] = {&power->supply_to_data, &power->data_to_backlight,
                                             &power->backlight_to_data_off, &power->off_time};
    for (size_t i = 0; i < LG_COUNT(delays); i++)
        if (is_missing(panel, delays[i]))
            lg_panel_mark(panel, delays[i], LG_GUESSED, "not in the file; safe for most panels");
}

/* The clock alone would give one port to a 1440 x 900 panel, and those are made with two. */
static void guess_ports(struct lvdsgen_panel *panel)
{
    const struct lg_timing *timing = &panel->timing;
    bool small = timing->h.active * timing->v.active <= 1368 * 800 && timing->clock_hz <= 90e6;
    panel->ports = small ? 1 : timing->clock_hz <= 200e6 ? 2 : 4;
    lg_panel_mark(panel, &panel->ports, LG_GUESSED,
                  "1 port up to 1368x800 pixels and 90 MHz, 2 up to 200 MHz, then 4");
}

bool lg_panel_complete(struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (panel->interface == LG_MINI_LVDS) {
        panel->ports = is_missing(panel, &panel->ports) ? 2 : panel->ports;
        panel->wiring.split |= is_missing(panel, &panel->wiring.split);
    } else {
        if (is_missing(panel, &panel->ports))
            guess_ports(panel);
        lg_guess_mapping(panel, &(struct lg_mapping_clue){0});
    }

    enum lg_standing standing = lg_panel_standing(panel, &panel->mapping);
    panel->own_mapping = panel->mapping;
    panel->own_mapping_known = standing == LG_STATED || standing == LG_ASSUMED;
    return lg_panel_validate(panel, error);
}
