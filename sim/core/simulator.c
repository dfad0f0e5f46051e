#include "sim/core/simulator.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "host/device/device.h"
#include "sim/panel/mini/mini_panel.h"

static void tap_pairs(struct lg_probe *tap, struct lg_moment start, double bit_ps,
                      const uint32_t *samples, size_t count)
{
    struct lvdsgen_sim *sim = (struct lvdsgen_sim *)tap;
    struct lg_probe *waveform = sim->extras.waveform;

    sim->panel->probe.pairs(&sim->panel->probe, start, bit_ps, samples, count);
    if (start.signal_ps < sim->waveform_end_ps) {
        double room = ceil((sim->waveform_end_ps - start.signal_ps) / bit_ps);
        waveform->pairs(waveform, start, bit_ps, samples, (size_t)fmin((double)count, room));
    }
}

static void tap_pins(struct lg_probe *tap, struct lg_moment now, uint32_t levels)
{
    struct lvdsgen_sim *sim = (struct lvdsgen_sim *)tap;

    if ((levels & LG_RIG_RESTART) != sim->restart_level) {
        sim->restart_level ^= LG_RIG_RESTART;
        if (sim->awaiting_restart && sim->extras.waveform)
            sim->waveform_end_ps = now.signal_ps + sim->waveform_ps;
        sim->awaiting_restart = false;
        sim->origin = sim->panel->frames_begun;
        sim->next_frame = 0;
    }
    levels &= ~LG_RIG_RESTART;
    sim->panel->probe.pins(&sim->panel->probe, now, levels);
    if (sim->extras.waveform && now.signal_ps < sim->waveform_end_ps)
        sim->extras.waveform->pins(sim->extras.waveform, now, levels);
}

static void take_frame(void *context, const struct lg_virtual_panel *panel)
{
    struct lvdsgen_sim *sim = context;
    if (panel->frames_begun == sim->origin)
        return; /* the last frame from before the restart */

    unsigned number = panel->frames_begun - sim->origin - 1;
    sim->next_frame = number + 1;
    if (!sim->scene || sim->awaiting_restart || number >= sim->frames_wanted)
        return;

    const struct lvdsgen_image *shown = panel->picture;
    lg_scene_render_into(sim->scene, number, sim->expected);
    lg_compare(&sim->comparison, sim->expected, shown, number);

    sim->decoded_as = panel->mapping;
    sim->picture->depth = shown->depth;
    memcpy(sim->picture->pixels, shown->pixels,
           sizeof *shown->pixels * shown->width * shown->height);
    if (sim->extras.polarity)
        lg_mini_panel_polarity(panel, sim->extras.polarity);
}

static struct lg_virtual_panel *new_panel(const struct lvdsgen_panel *profile,
                                          struct lvdsgen_error *error)
{
    if (profile->interface == LG_MINI_LVDS)
        return lg_mini_panel_new(profile, error);

    /* A mapping that no select pin reaches can only mean another panel, which has it built in. */
    struct lvdsgen_panel built = *profile;
    if (!lg_panel_takes_mapping(profile, profile->mapping))
        built.options = (struct lg_options){LG_PIN_ABSENT, LG_PIN_ABSENT};
    return lg_lvds_panel_new(&built, error);
}

static bool assemble(struct lvdsgen_sim *sim, const struct lvdsgen_panel *profile,
                     const char *board_name, struct lvdsgen_error *error)
{
    const struct lg_board *board = NULL;
    if (!lg_panel_validate(profile, error) ||
        (board_name && !(board = lg_board_find(board_name, error))))
        return false;

    sim->panel = new_panel(profile, error);
    if (!sim->panel)
        return false;
    sim->panel->on_frame = take_frame;
    sim->panel->context = sim;
    sim->decoded_as = profile->mapping;
    sim->picture = lg_image_new(profile->timing.h.active, profile->timing.v.active, 8, error);
    if (!sim->picture)
        return false;

    sim->tap = (struct lg_probe){.pairs = tap_pairs, .pins = tap_pins};
    if (!lg_rig_init(&sim->rig, &sim->tap))
        return lg_bad_input(error, "out of memory for the simulated core");
    lg_sim_transport_init(&sim->transport, &sim->rig, board);
    sim->device = lg_device_new(&sim->transport.transport, error);
    return sim->device != NULL;
}

struct lvdsgen_sim *lvdsgen_sim_new(const struct lvdsgen_panel *panel, const char *board,
                                    struct lvdsgen_error *error)
{
    struct lvdsgen_sim *sim = lg_alloc(1, sizeof *sim, error);
    if (sim && assemble(sim, panel, board, error))
        return sim;
    lvdsgen_sim_free(sim);
    return NULL;
}

void lvdsgen_sim_free(struct lvdsgen_sim *sim)
{
    if (!sim)
        return;
    lvdsgen_device_close(sim->device);
    lg_rig_release(&sim->rig);
    if (sim->panel)
        sim->panel->free(sim->panel);
    lvdsgen_image_free(sim->picture);
    free(sim);
}

struct lvdsgen_device *lvdsgen_sim_device(struct lvdsgen_sim *sim)
{
    return sim->device;
}

const struct lvdsgen_image *lvdsgen_sim_picture(const struct lvdsgen_sim *sim)
{
    return sim->comparison.frames ? sim->picture : NULL;
}

const char *lvdsgen_sim_violation(const struct lvdsgen_sim *sim, size_t index)
{
    const struct lg_findings *findings = &sim->panel->findings;
    return index < findings->violation_count ? findings->violations[index].message : NULL;
}
