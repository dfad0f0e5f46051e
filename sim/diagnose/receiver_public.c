/* The rest of lvdsgen-receiver.h. */
#include <math.h>

#include "sim/diagnose/receiver.h"

/* A testbench gives only the pairs, so the panel is taken to be powered, and in its own mapping. */
static struct lvdsgen_receiver *for_pairs_alone(struct lvdsgen_panel *profile, bool any_size,
                                                struct lvdsgen_error *error)
{
    profile->power = (struct lg_power){0};
    profile->options = (struct lg_options){LG_PIN_ABSENT, LG_PIN_ABSENT};
    return lg_receiver_new(profile, (struct lg_receiver_setup){.any_size = any_size}, error);
}

struct lvdsgen_receiver *lvdsgen_receiver_new(unsigned ports, const char *mapping,
                                              struct lvdsgen_error *error)
{
    struct lvdsgen_panel profile;
    lg_panel_init(&profile);
    profile.ports = ports;
    if (ports != 1 && ports != 2 && ports != 4) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "a link has 1, 2 or 4 ports, not %u", ports);
        return NULL;
    }
    if (!lg_mapping_parse(mapping, &profile.mapping, error))
        return NULL;
    return for_pairs_alone(&profile, true, error);
}

struct lvdsgen_receiver *lvdsgen_receiver_for_panel(const struct lvdsgen_panel *panel,
                                                    struct lvdsgen_error *error)
{
    struct lvdsgen_panel profile = *panel;
    if (panel->interface != LG_LVDS) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "%s is not an LVDS panel", panel->name);
        return NULL;
    }
    return lg_panel_validate(panel, error) ? for_pairs_alone(&profile, false, error) : NULL;
}

void lvdsgen_receiver_pairs(struct lvdsgen_receiver *receiver, double time_ps, uint32_t pairs)
{
    if (receiver->finished || receiver->failure.status)
        return;
    if (time_ps >= receiver->sampler.now_ps && isfinite(time_ps))
        lg_sampler_change(&receiver->sampler, time_ps, pairs,
                          LG_PIN_BIT(LG_PIN_SUPPLY) | LG_PIN_BIT(LG_PIN_DRIVEN));
    else
        lg_error_set(&receiver->failure, LVDSGEN_BAD_INPUT, "time goes from %g ps to %g ps",
                     receiver->sampler.now_ps, time_ps);
}

bool lvdsgen_receiver_finish(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error)
{
    if (receiver->finished)
        return lg_bad_input(error, "the receiver has already finished");
    receiver->finished = true;
    if (!lg_receiver_conclude(receiver, error))
        return false;

    char outcome[256];
    lg_comparison_describe(&receiver->comparison, outcome, sizeof outcome);
    if (receiver->comparison.wrong_frames > 0)
        return lg_check_failed(error, "%s", outcome);
    const char *violation = lvdsgen_receiver_violation(receiver, 0);
    return !violation || lg_check_failed(error, "%s", violation);
}

unsigned lvdsgen_receiver_frames(const struct lvdsgen_receiver *receiver)
{
    return receiver->panel->frames_whole;
}

const struct lvdsgen_image *lvdsgen_receiver_picture(const struct lvdsgen_receiver *receiver)
{
    return receiver->picture;
}

const char *lvdsgen_receiver_violation(const struct lvdsgen_receiver *receiver, size_t index)
{
    const struct lg_findings *findings = &receiver->panel->findings;
    return index < findings->violation_count ? findings->violations[index].message : NULL;
}

const char *lvdsgen_receiver_diagnosis(const struct lvdsgen_receiver *receiver, size_t index)
{
    return index < receiver->diagnosis.count ? receiver->diagnosis.text[index] : NULL;
}

bool lvdsgen_receiver_figure(const struct lvdsgen_receiver *receiver, const char *name,
                             double *least, double *greatest)
{
    const struct lg_figure *figure = lg_find_figure(&receiver->panel->findings, name);
    if (figure) {
        *least = figure->least;
        *greatest = figure->greatest;
    }
    return figure != NULL;
}
