/* From the candidate that was chosen to a valid panel. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "host/import/candidate.h"
#include "host/panel/builtin.h"
#include "host/panel/keys.h"
#include "host/panel/profile.h"

struct adoption {
    struct lvdsgen_panel *panel;
    const char *source;
    struct lg_notes *notes;
    struct lvdsgen_error *error;
};

/* Through the key's own parser, which checks its range. */
static bool state(const struct adoption *adoption, size_t key, const char *value)
{
    struct lg_origin origin = {.standing = LG_STATED};
    snprintf(origin.text, sizeof origin.text, "%s", adoption->source);
    lg_panel_set_source(adoption->panel, key, &origin);
    return lg_panel_parse_value(adoption->panel, key, value, adoption->error);
}

static bool state_figure(const struct adoption *adoption, const unsigned *field, double value)
{
    return isnan(value) || state(adoption, lg_key_of(adoption->panel, field),
                                 lg_number_format(value, LG_PLAIN).text);
}

/*
 * The total sets the refresh rate, so it is what a repair keeps. A pulse that runs past the end of
 * the line is cut short there, as Linux does it.
 */
static struct lg_figures repair(struct lg_figures figures)
{
    double total = lg_figures_total(&figures);
    double front = figures.front + total - lg_figures_sum(&figures), blank = total - figures.active;
    if (isnan(front) || blank < 0 || figures.sync < 0)
        return figures;

    double start = fmin(fmax(front, 0), blank);
    double end = fmin(start + figures.sync, blank);
    return (struct lg_figures){figures.active, start, end - start, blank - end, total};
}

static bool adopt_axis(const struct adoption *adoption, struct lg_axis *axis,
                       const struct lg_figures *given)
{
    struct lvdsgen_panel *panel = adoption->panel;
    const char *way = axis == &panel->timing.h ? "horizontal" : "vertical";
    struct lg_figures figures = repair(*given);
    if (isnan(figures.active) || isnan(lg_figures_total(&figures)))
        return lg_bad_input(adoption->error,
                            "it needs the %s active size, and the total or the "
                            "porches and sync",
                            way);
    if (figures.total < figures.active)
        return lg_bad_input(adoption->error, "the %s total, %g, is less than the active size, %g",
                            way, figures.total, figures.active);

    const struct {
        unsigned *field;
        double given, taken;
    } parts[] = {
        {&axis->active, given->active, figures.active},
        {&axis->front, given->front, figures.front},
        {&axis->sync, given->sync, figures.sync},
        {&axis->back, given->back, figures.back},
    };
    for (size_t i = 0; i < LG_COUNT(parts); i++) {
        if (!state_figure(adoption, parts[i].field, parts[i].taken))
            return false;
        if (isnan(parts[i].given) || parts[i].given == parts[i].taken)
            continue;
        lg_panel_mark(panel, parts[i].field, LG_GUESSED,
                      "repaired from %g, keeping the total of %g", parts[i].given, figures.total);
        lg_warn(adoption->notes,
                "the %s front porch, sync and back porch, %g, %g and %g, %s: repaired to %g, %g "
                "and %g",
                way, given->front, given->sync, given->back,
                given->front < 0 || given->back < 0 ? "hold a negative porch" : "miss the total",
                figures.front, figures.sync, figures.back);
    }
    if (!isnan(lg_figures_sum(&figures)))
        return true;

    unsigned total;
    return lg_number_parse_whole(lg_number_format(figures.total, LG_PLAIN).text, 1, LG_MAX_PORCH,
                                 &total, adoption->error) &&
           lg_guess_porches(panel, axis, total, adoption->error);
}

static bool adopt_timing(const struct adoption *adoption, const struct lg_candidate *candidate)
{
    struct lg_timing *timing = &adoption->panel->timing;
    if (candidate->builtin >= 0 && isnan(candidate->h.active))
        return true;
    if (!adopt_axis(adoption, &timing->h, &candidate->h) ||
        !adopt_axis(adoption, &timing->v, &candidate->v))
        return false;
    if (isnan(candidate->clock_hz))
        lg_guess_clock(adoption->panel, candidate->refresh_hz > 0 ? candidate->refresh_hz : 60);
    return state_figure(adoption, &timing->clock_hz, candidate->clock_hz);
}

static bool adopt_settings(const struct adoption *adoption, const struct lg_candidate *candidate)
{
    for (size_t i = 0; i < candidate->setting_count; i++) {
        int key = lg_key_find(candidate->settings[i].key, adoption->error);
        if (key < 0 || !state(adoption, (size_t)key, candidate->settings[i].value))
            return false;
    }
    return true;
}

/* A board may well run a panel outside the range that is written for it, and work. */
static void drop_broken_limit(struct lvdsgen_panel *panel, struct lg_notes *notes)
{
    struct lg_limit *limit = &panel->limits.pixel_hz;
    if (lg_limit_allows(limit, panel->timing.clock_hz))
        return;
    lg_warn(notes, "the clock, %s, is outside the panel's range of %s (%s), which is left out",
            lg_number_format(panel->timing.clock_hz, LG_HZ).text,
            lg_limit_describe(limit, LG_HZ).text, limit->basis);
    *limit = (struct lg_limit){0};
    lg_panel_set_source(panel, lg_key_of(panel, limit), &(struct lg_origin){0});
}

bool lg_candidate_to_panel(const struct lg_candidate *candidate, const char *source,
                           struct lvdsgen_panel *panel, struct lg_notes *notes,
                           struct lvdsgen_error *error)
{
    if (candidate->flaw[0])
        return lg_bad_input(error, "%s", candidate->flaw);
    for (size_t i = 0; i < candidate->warning_count; i++)
        lg_warn(notes, "%s", candidate->warnings[i]);

    lg_panel_init(panel);
    if (candidate->builtin >= 0 && !lg_builtin_read((size_t)candidate->builtin, panel, error))
        return false;
    if (candidate->name[0])
        lg_panel_set_name(panel, candidate->name, strlen(candidate->name));

    const struct adoption adoption = {panel, source, notes, error};
    if (!adopt_timing(&adoption, candidate) || !adopt_settings(&adoption, candidate))
        return false;
    drop_broken_limit(panel, notes);
    lg_guess_mapping(panel, &candidate->clue);
    lg_guess_power(panel);
    return lg_panel_complete(panel, error);
}
