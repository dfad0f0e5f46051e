#include <math.h>

#include "host/device/device.h"
#include "host/tool/map_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/report.h"
#include "host/tool/source_options.h"
#include "sim/core/simulator.h"
#include "sim/panel/lvds_panel.h"
#include "sim/wave/vcd_writer.h"

enum {
    MAX_FRAMES = 1000000
};

static const struct option_spec options[] = {
    {"output", "FILE", "write the last frame that the panel received", 'o'},
    {"frames", "N", "compare this many frames (default 1)", 0},
    {"board", "BOARD", "keep to that board's table sizes and clocks", 0},
    {"vcd", "FILE", "write the pins as a waveform", 0},
    {"vcd-lines", "N", "end the waveform after this many active lines", 0},
    {"polarity-map", "FILE", "mini-LVDS: write each sub-pixel's polarity, bright for positive", 0},
    {"receiver-mapping", "NAME", "let the panel decode another mapping than the one sent", 0},
    {"receiver-set", "SECTION.KEY=VALUE", "as --set, but for the virtual panel alone", 0},
    {"real-time", NULL, "simulate every clock of every wait; this takes minutes", 0},
    {0},
};

struct run {
    const struct arguments *arguments;
    unsigned frames;
    struct lvdsgen_panel *panel;
    struct lvdsgen_scene *scene;
    struct lvdsgen_scene *permuted; /* what is sent instead, under a custom map */
    bool custom_receiver;
    struct lvdsgen_sim *sim;
    struct lg_vcd_writer *vcd;
    struct lg_sim_extras extras;
    struct lg_sentences notes;
};

static bool describe_receiver(const struct run *run, struct lvdsgen_panel *receiver,
                              struct lvdsgen_error *error)
{
    const char *mapping = option_text(run->arguments, "receiver-mapping");

    *receiver = *run->panel;
    if (mapping) {
        if (receiver->interface != LG_LVDS)
            return lg_bad_input(error, "--receiver-mapping: mini-LVDS has no mappings");
        if (!lg_mapping_parse(mapping, &receiver->mapping, error))
            return lg_failed_at(error, "--receiver-mapping: ");
        receiver->options = (struct lg_options){LG_PIN_ABSENT, LG_PIN_ABSENT};
    }
    return panel_apply_settings(run->arguments, "receiver-set", receiver, error);
}

static bool open_extras(struct run *run, const struct lvdsgen_panel *receiver,
                        struct lvdsgen_error *error)
{
    const char *vcd = option_text(run->arguments, "vcd");

    if (!option_number(run->arguments, "vcd-lines", 1, UINT32_MAX, &run->extras.waveform_lines,
                       error))
        return false;
    if (run->extras.waveform_lines && !vcd)
        return lg_bad_input(error, "--vcd-lines needs --vcd");
    if (has_option(run->arguments, "polarity-map")) {
        if (receiver->interface != LG_MINI_LVDS)
            return lg_bad_input(error,
                                "--polarity-map is for mini-LVDS: an LVDS panel's own timing "
                                "controller chooses its polarities");
        run->extras.polarity =
            lg_image_new(receiver->timing.h.active, receiver->timing.v.active, 8, error);
        if (!run->extras.polarity)
            return false;
    }
    if (vcd) {
        if (!(run->vcd = lg_vcd_writer_open(vcd, run->panel, error)))
            return false;
        run->extras.waveform = lg_vcd_writer_probe(run->vcd);
    }
    return true;
}

static bool use_custom_map(struct run *run, struct lvdsgen_error *error)
{
    struct lg_custom_map map;
    if (!map_from_options(run->arguments, run->panel, &map, error))
        return false;
    if (!map.lanes)
        return true;

    run->custom_receiver = !has_option(run->arguments, "receiver-mapping");
    if (run->custom_receiver) {
        struct lg_lane_map lanes = map_for_receiver(&map);
        lg_lvds_panel_use_map(run->sim->panel, &lanes);
    }
    run->permuted =
        scene_from_options(run->arguments, run->panel, lg_device_capacity(run->sim->device), error);
    return run->permuted && map_apply(&map, run->panel, run->permuted, error);
}

static bool check_picture_name(const struct arguments *arguments, const char *option,
                               struct lvdsgen_error *error)
{
    const char *path = option_text(arguments, option);
    return !path || lg_image_check_extension(path, error);
}

static bool set_up(struct run *run, struct lvdsgen_error *error)
{
    const struct arguments *arguments = run->arguments;
    struct lvdsgen_panel receiver;

    if (!option_number(arguments, "frames", 1, MAX_FRAMES, &run->frames, error) ||
        !check_picture_name(arguments, "output", error) ||
        !check_picture_name(arguments, "polarity-map", error) ||
        !(run->panel = panel_from_options(arguments, NULL, error)) ||
        !panel_check_limits(arguments, run->panel, error) ||
        !describe_receiver(run, &receiver, error) ||
        !(run->sim = lvdsgen_sim_new(&receiver, option_text(arguments, "board"), error)))
        return false;
    run->sim->rig.never_skip = has_option(arguments, "real-time");
    run->scene =
        scene_from_options(arguments, run->panel, lg_device_capacity(run->sim->device), error);
    return run->scene && use_custom_map(run, error) && open_extras(run, &receiver, error);
}

/* The frames are to be checked at the duty asked for, which the lamp's rules put off. */
static bool wait_for_dimming(struct run *run, struct lvdsgen_error *error)
{
    const struct lg_backlight *light = &run->panel->backlight;
    bool deep = light->duty.has_min && light->level < light->duty.min;
    double ms = fmax(lg_least_ms(&light->full_duty), deep ? lg_least_ms(&light->deep_after_ms) : 0);
    return light->level >= 100 || lvdsgen_device_wait(run->sim->device, (unsigned)ms + 100, error);
}

/* A wrong picture is no failure here: it is for the report. */
static bool simulate(struct run *run, struct lvdsgen_error *error)
{
    struct lvdsgen_sim *sim = run->sim;
    if (!lvdsgen_device_show(sim->device, run->panel, run->permuted ? run->permuted : run->scene,
                             error) ||
        !wait_for_dimming(run, error))
        return false;

    sim->extras = run->extras;
    if (!lvdsgen_sim_capture(sim, run->scene, run->frames, error)) {
        if (error->status != LVDSGEN_CHECK_FAILED)
            return false;
        if (sim->comparison.frames < run->frames)
            lg_violate(&sim->panel->findings, "no-picture", "%s", error->message);
    }
    return lvdsgen_device_off(sim->device, error);
}

static bool write_files(struct run *run, struct lvdsgen_error *error)
{
    const struct lvdsgen_image *picture = lvdsgen_sim_picture(run->sim);
    const char *output = option_text(run->arguments, "output");
    const char *polarity = option_text(run->arguments, "polarity-map");

    if (output && !picture)
        lg_sentences_add(&run->notes, "%s was not written: the panel showed nothing", output);
    return (!run->vcd || lg_vcd_writer_commit(run->vcd, error)) &&
           (!output || !picture || lvdsgen_image_write(picture, output, error)) &&
           (!polarity || !picture || lvdsgen_image_write(run->extras.polarity, polarity, error));
}

static bool print_report(const struct run *run, struct lvdsgen_error *error)
{
    const struct lvdsgen_sim *sim = run->sim;
    bool mini = run->panel->interface == LG_MINI_LVDS;
    const char *mapping = run->custom_receiver ? "custom" : lg_mapping_name(sim->decoded_as);
    struct report report = {
        .subject = run->panel->name,
        .mapping = mini ? lg_panel_link_name(run->panel) : mapping,
        .ports = run->panel->ports,
        .frames = sim->comparison.frames,
        .findings = &sim->panel->findings,
        .picture = lvdsgen_sim_picture(sim),
        .comparison = &sim->comparison,
        .notes = &run->notes,
        .all_figures = mini, /* so much of its timing is assumed that the margins are the result */
    };
    return report_print(&report, run->arguments, error);
}

static bool run_sim(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct run run = {.arguments = arguments, .frames = 1};
    bool ok = set_up(&run, error) && simulate(&run, error) && write_files(&run, error) &&
              print_report(&run, error);

    lvdsgen_sim_free(run.sim);
    lg_vcd_writer_free(run.vcd);
    lvdsgen_image_free(run.extras.polarity);
    lvdsgen_scene_free(run.permuted);
    lvdsgen_scene_free(run.scene);
    lvdsgen_panel_free(run.panel);
    return ok;
}

const struct command command_sim = {
    .name = "sim",
    .summary = "drive a virtual panel with the simulated gateware, and check it",
    .details = "The panel is powered up, shown the source, and powered down. It decodes the pins, "
               "and checks timing, power order and backlight against its profile. The exit status "
               "is 1 if a rule is broken or a pixel is wrong.",
    .example = "lvdsgen sim --panel lc260wxe --pattern bars -o bars.png",
    .options = {panel_options, source_options, options, report_options, panel_override_options,
                map_options},
    .run = run_sim,
};
