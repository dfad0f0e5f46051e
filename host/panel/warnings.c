/* What is legal, but probably not what the panel's owner meant. */
#include <string.h>

#include "host/panel/keys.h"

static void warn_of_padding(const struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    struct lg_axis whole = panel->timing.h, line = lg_panel_port_line(panel);
    unsigned ports = panel->ports;

    if (whole.active % ports)
        lg_warn(notes, "%u ports do not divide a width of %u: each line is padded to %u pixels",
                ports, whole.active, line.active * ports);
    if (lg_axis_total(whole) % ports)
        lg_warn(notes, "%u ports do not divide a line total of %u: it is sent as %u", ports,
                lg_axis_total(whole), lg_axis_total(line) * ports);
}

/* Datasheets of dual-link panels count a line in clocks of one port. */
static void warn_of_size(const struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    static const struct {
        unsigned width, height;
    } wide[] = {{1280, 1024}, {1400, 1050}, {1440, 900},  {1600, 900},  {1600, 1200}, {1680, 1050},
                {1920, 720},  {1920, 1080}, {1920, 1200}, {2560, 1440}, {2560, 1600}};
    unsigned width = panel->timing.h.active, height = panel->timing.v.active;

    if (width == 1368 && height == 768)
        lg_warn(notes, "1368 wide is how cvt and gtf round 1366: the panel most likely has 1366 "
                       "columns, and needs timing.hactive=1366");
    for (size_t i = 0; i < LG_COUNT(wide); i++)
        for (unsigned ports = 2; ports <= LG_MAX_PORTS; ports *= 2)
            if (width * ports == wide[i].width && height == wide[i].height)
                lg_warn(notes,
                        "%ux%u looks like one port's share of a %ux%u panel with %u ports: give "
                        "the clock and the horizontal figures for the whole panel, %u times these",
                        width, height, wide[i].width, height, ports, ports);
}

static void warn_of_link(const struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    if (!lg_panel_takes_mapping(panel, panel->mapping))
        lg_warn(notes, "%s takes %s, and has no select pin that switches it to %s", panel->name,
                lg_mapping_name(panel->own_mapping), lg_mapping_name(panel->mapping));
    if (!panel->limits.clock_hz.has_max && lg_panel_word_hz(panel) > LG_USUAL_PORT_HZ)
        lg_warn(notes, "%s on a port is more than the %s that most LVDS receivers take%s",
                lg_number_brief(lg_panel_word_hz(panel), LG_HZ).text,
                lg_number_brief(LG_USUAL_PORT_HZ, LG_HZ).text,
                panel->ports < LG_MAX_PORTS ? ": has the panel more ports?" : "");
}

static void warn_of_power(const struct lg_power *power, struct lg_notes *notes)
{
    const struct lg_limit *limit = &power->supply_to_data;
    if (limit->has_max && power->rise + limit->min > limit->max)
        lg_warn(notes,
                "power.rise and the least power.supply-to-data add up to %g ms, but its greatest "
                "is %g ms (%s)",
                power->rise + limit->min, limit->max, limit->basis);
}

static bool is_same_guess(const struct lg_origin *a, const struct lg_origin *b)
{
    return a->standing == LG_GUESSED && b->standing == LG_GUESSED && strcmp(a->text, b->text) == 0;
}

/* A line for each rule, with all that it filled in. */
static void note_guesses(const struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    for (size_t key = 0; lg_key_at(key); key++) {
        const struct lg_origin *origin = &panel->sources[key];
        struct lvdsgen_error list = {0};
        for (size_t i = 0; origin->standing == LG_GUESSED && lg_key_at(i); i++)
            if (is_same_guess(origin, &panel->sources[i]))
                lg_error_append(&list, "%s%s = %s", list.message[0] ? ", " : "",
                                lg_key_short_name(lg_key_at(i)), lg_panel_value(panel, i).text);
        if (list.message[0])
            lg_note(notes, "guessed %s (%s)", list.message, origin->text);
    }
}

void lg_panel_warnings(const struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    warn_of_padding(panel, notes);
    warn_of_size(panel, notes);
    if (panel->interface == LG_LVDS)
        warn_of_link(panel, notes);
    else if (lg_panel_standing(panel, &panel->mapping) != LG_DEFAULT)
        lg_warn(notes, "panel.mapping has no effect on mini-LVDS");
    warn_of_power(&panel->power, notes);
    note_guesses(panel, notes);
}
