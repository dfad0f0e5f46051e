/* A panel's own limits on its timing, and other refresh rates within them. */
#include <math.h>

#include "host/panel/keys.h"

struct figure {
    const char *name;
    double value;
    enum lg_unit unit;
    const struct lg_limit *limit;
    const struct lg_limit *other; /* a second band that will also do, or NULL */
};

static bool is_allowed(const struct figure *figure)
{
    bool has_other = figure->other && lg_limit_is_set(figure->other);
    if (has_other && lg_limit_allows(figure->other, figure->value))
        return true;
    return lg_limit_is_set(figure->limit) ? lg_limit_allows(figure->limit, figure->value)
                                          : !has_other;
}

static void report(const struct figure *figure, struct lvdsgen_error *error)
{
    lg_error_append(error, "\n  %s is %s, but must be", figure->name,
                    lg_number_brief(figure->value, figure->unit).text);

    const struct lg_limit *bands[] = {figure->limit, figure->other};
    for (size_t i = 0, said = 0; i < LG_COUNT(bands); i++)
        if (bands[i] && lg_limit_is_set(bands[i]))
            lg_error_append(error, "%s %s (%s)", said++ ? " or" : "",
                            lg_limit_describe(bands[i], figure->unit).text, bands[i]->basis);
}

/* Each limit that is broken is added to `error`, unless that is NULL. */
static bool within_limits(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    const struct lg_limits *limits = &panel->limits;
    const struct lg_timing *timing = &panel->timing;
    struct lg_axis line = lg_panel_port_line(panel), frame = timing->v;
    double word_hz = lg_panel_word_hz(panel);
    const struct figure figures[] = {
        {"a port's clock", word_hz, LG_HZ, &limits->clock_hz, NULL},
        {"the pixel clock", timing->clock_hz, LG_HZ, &limits->pixel_hz, NULL},
        {"the line rate", word_hz / lg_axis_total(line), LG_HZ, &limits->line_hz, NULL},
        {"the refresh rate", lg_panel_refresh_hz(panel), LG_HZ, &limits->frame_hz[0],
         &limits->frame_hz[1]},
        {"a port's hactive", line.active, LG_PLAIN, &limits->hactive, NULL},
        {"a port's htotal", lg_axis_total(line), LG_PLAIN, &limits->htotal, NULL},
        {"a port's hfront-porch", line.front, LG_PLAIN, &limits->hfront, NULL},
        {"a port's hback-porch", line.back, LG_PLAIN, &limits->hback, NULL},
        {"vactive", frame.active, LG_PLAIN, &limits->vactive, NULL},
        {"vtotal", lg_axis_total(frame), LG_PLAIN, &limits->vtotal, NULL},
        {"vfront-porch", frame.front, LG_PLAIN, &limits->vfront, NULL},
        {"vback-porch", frame.back, LG_PLAIN, &limits->vback, NULL},
        {"the number of syncs that are not held-low",
         (timing->hsync != LG_HELD_LOW) + (timing->vsync != LG_HELD_LOW), LG_PLAIN,
         &limits->syncs_high, NULL},
    };

    bool within = true;
    for (size_t i = 0; i < LG_COUNT(figures); i++) {
        if (is_allowed(&figures[i]))
            continue;
        within = false;
        if (error)
            report(&figures[i], error);
    }
    return within;
}

bool lvdsgen_panel_check_limits(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (within_limits(panel, NULL))
        return true;
    lg_error_set(error, LVDSGEN_BAD_INPUT, "the timing is outside the limits of %s:", panel->name);
    return within_limits(panel, error);
}

static double clock_for(const struct lvdsgen_panel *panel, double hz)
{
    return round(hz * panel->ports * lg_axis_total(lg_panel_port_line(panel)) *
                 lg_axis_total(panel->timing.v));
}

static bool is_clock(double hz)
{
    return hz >= LG_MIN_CLOCK_HZ && hz <= LG_MAX_CLOCK_HZ;
}

static bool tune_within_limits(struct lvdsgen_panel *panel, double hz)
{
    double clock_hz = clock_for(panel, hz);
    panel->timing.clock_hz = is_clock(clock_hz) ? (uint32_t)clock_hz : 0;
    return panel->timing.clock_hz && within_limits(panel, NULL);
}

/* Tries the totals of one axis, in steps of `step`, nearest first. */
static bool stretch(struct lvdsgen_panel *panel, struct lg_axis *axis, unsigned step,
                    unsigned least_blank, double hz)
{
    const struct lg_timing before = panel->timing;
    const struct lg_axis typical = *axis;
    for (int tried = 0; tried < 2 * LG_MAX_TOTAL; tried++) {
        int change = tried % 2 ? tried / 2 + 1 : -tried / 2;
        int total = (int)lg_axis_total(typical) + change * (int)step;
        if (total < (int)(typical.active + (least_blank + 1) * step) ||
            total > (int)step * LG_MAX_TOTAL)
            continue;
        *axis = lg_axis_with_total(typical, (unsigned)total);
        if (tune_within_limits(panel, hz))
            return true;
    }
    panel->timing = before;
    return false;
}

/*
 * The blanking changes only if the clock alone will not do, and only where the profile says how far
 * it may. If nothing keeps to the limits, the clock alone changes, and their check says why not.
 */
static void reach(struct lvdsgen_panel *panel, double hz)
{
    const struct lg_limits *limits = &panel->limits;
    if (tune_within_limits(panel, hz))
        return;
    if (limits->vtotal.has_max && stretch(panel, &panel->timing.v, 1, LG_MIN_VBLANK, hz))
        return;
    if (limits->htotal.has_max && stretch(panel, &panel->timing.h, panel->ports, LG_MIN_HBLANK, hz))
        return;
    panel->timing.clock_hz = (uint32_t)clock_for(panel, hz);
}

static void take_mode(struct lg_timing *timing, const struct lg_mode *mode)
{
    struct lg_axis h = mode->timing.h, v = mode->timing.v;
    h.active = timing->h.active;
    v.active = timing->v.active;
    timing->clock_hz = mode->timing.clock_hz;
    timing->h = h;
    timing->v = v;
}

bool lvdsgen_panel_set_refresh(struct lvdsgen_panel *panel, double hz, struct lvdsgen_error *error)
{
    const double same = 0.0005; /* half of what parts 60 Hz from 59.94 Hz */
    const struct lg_timing before = panel->timing;

    if (!is_clock(clock_for(panel, hz)))
        return lg_bad_input(error, "%g Hz needs a pixel clock outside %s to %s", hz,
                            lg_number_format(LG_MIN_CLOCK_HZ, LG_HZ).text,
                            lg_number_format(LG_MAX_CLOCK_HZ, LG_HZ).text);
    for (const struct lg_mode *mode = panel->modes; mode < panel->modes + panel->mode_count;
         mode++) {
        if (fabs(mode->hz / hz - 1) < same) {
            take_mode(&panel->timing, mode);
            lg_panel_mark_changes(panel, &before, &mode->source);
            return true;
        }
    }
    if (fabs(lg_panel_refresh_hz(panel) / hz - 1) >= same)
        reach(panel, hz);
    lg_panel_mark_changes(panel, &before, &(struct lg_origin){.standing = LG_SET});
    return true;
}
