/* Running the simulator for a number of frames, none of whose time is skipped. */
#include <math.h>

#include "host/device/device.h"
#include "sim/core/simulator.h"

/* The raster in effect, in signal time. */
struct raster {
    double line_ps, frame_ps;
    unsigned blank_lines; /* at the start of a frame */
};

static bool read_raster(struct lvdsgen_sim *sim, struct raster *raster, struct lvdsgen_error *error)
{
    struct lg_device_status status;
    if (!lg_device_status(sim->device, &status, error))
        return false;
    if (!status.data)
        return lg_check_failed(error, "nothing is being shown: the panel is off");

    const uint32_t *registers = sim->device->registers;
    double word_ps = sim->rig.serial_ps * sim->rig.word_bits / 4;
    raster->line_ps = word_ps * (lg_get(registers, LG_TOTAL_H) + 1);
    raster->frame_ps = raster->line_ps * (lg_get(registers, LG_TOTAL_V) + 1);
    raster->blank_lines = lg_get(registers, LG_V_ACTIVE_START);
    return true;
}

static void run_until(struct lvdsgen_sim *sim, double signal_ps)
{
    while (sim->rig.now.signal_ps < signal_ps)
        lg_rig_cycle(&sim->rig, true);
    lg_rig_flush(&sim->rig);
}

/* The waveform ends just before an active line that is not wanted. */
static double waveform_ps(const struct lvdsgen_sim *sim, const struct raster *raster,
                          unsigned frames, unsigned height)
{
    unsigned lines = sim->extras.waveform_lines;
    double whole_ps = frames * raster->frame_ps + (raster->blank_lines - 0.5) * raster->line_ps;
    if (lines == 0 || lines >= (uint64_t)frames * height)
        return whole_ps;
    unsigned frame = (lines - 1) / height;
    return frame * raster->frame_ps +
           (raster->blank_lines + lines - frame * height) * raster->line_ps;
}

static bool judge(const struct lvdsgen_sim *sim, struct lvdsgen_error *error)
{
    if (sim->comparison.frames < sim->frames_wanted)
        return lg_check_failed(error, "the panel received %u of %u frames whole",
                               sim->comparison.frames, sim->frames_wanted);
    if (sim->comparison.wrong_frames == 0)
        return true;
    error->status = LVDSGEN_CHECK_FAILED;
    lg_comparison_describe(&sim->comparison, error->message, sizeof error->message);
    return false;
}

static bool has_captured(const struct lvdsgen_sim *sim)
{
    return !sim->awaiting_restart && sim->panel->frames_begun - sim->origin > sim->frames_wanted;
}

/*
 * A panel measures a frame's length only when the next is under way, so this runs two lines into
 * one frame more than it compares.
 */
static bool run_frames(struct lvdsgen_sim *sim, const struct raster *raster,
                       struct lvdsgen_error *error)
{
    if (sim->awaiting_restart && !lg_device_restart(sim->device, error))
        return false;

    double give_up_ps = sim->rig.now.signal_ps + (sim->frames_wanted + 3.0) * raster->frame_ps;
    while (!has_captured(sim) && sim->rig.now.signal_ps < give_up_ps)
        run_until(sim, sim->rig.now.signal_ps + raster->line_ps);
    run_until(sim, fmax(sim->rig.now.signal_ps + 2 * raster->line_ps, sim->waveform_end_ps));
    return true;
}

bool lvdsgen_sim_capture(struct lvdsgen_sim *sim, const struct lvdsgen_scene *expected,
                         unsigned frames, struct lvdsgen_error *error)
{
    struct raster raster;
    sim->comparison = (struct lg_comparison){0};
    if (!read_raster(sim, &raster, error))
        return false;
    sim->expected = lg_image_new(expected->width, expected->height, expected->depth, error);
    if (!sim->expected)
        return false;

    /* After a show, frame 0 is usually still under way, and there is no need to wait for another.
     */
    lg_rig_flush(&sim->rig);
    sim->awaiting_restart = sim->next_frame > 0 || sim->extras.waveform;
    sim->waveform_ps =
        sim->extras.waveform ? waveform_ps(sim, &raster, frames, expected->height) : 0;
    sim->scene = expected;
    sim->frames_wanted = frames;

    bool ran = run_frames(sim, &raster, error);

    sim->scene = NULL;
    sim->awaiting_restart = false;
    sim->waveform_end_ps = 0;
    lvdsgen_image_free(sim->expected);
    sim->expected = NULL;
    return ran && judge(sim, error);
}
