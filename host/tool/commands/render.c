#include <limits.h>

#include "host/base/error.h"
#include "host/board/board.h"
#include "host/image/sheet.h"
#include "host/panel/panel.h"
#include "host/pattern/pattern.h"
#include "host/tool/panel_options.h"
#include "host/tool/sequence_options.h"
#include "host/tool/source_options.h"
#include "host/tool/step_pictures.h"

static const struct option_spec render_options[] = {
    {"output", "FILE", "the picture to write: .png, .bmp or .ppm; - is standard output", 'o'},
    {"frame", "N", "the frame of a moving pattern, counted from 0", 0},
    {"board", "BOARD", "keep to that board's tables", 0},
    {"sequence", "SEQUENCE", "a picture for each of its steps; -o names a folder", 0},
    {"sheet", NULL, "a contact sheet of every pattern, or of the sequence", 0},
    {0},
};

struct job {
    const struct lvdsgen_panel *panel;
    struct lg_capacity capacity;
    unsigned frame;
};

/* Frees the scene. */
static struct lvdsgen_image *render(struct lvdsgen_scene *scene, unsigned frame,
                                    struct lvdsgen_error *error)
{
    struct lvdsgen_image *image = scene ? lvdsgen_scene_render(scene, frame, error) : NULL;
    lvdsgen_scene_free(scene);
    return image;
}

static bool refuse_source(const struct arguments *arguments, const char *reason,
                          struct lvdsgen_error *error)
{
    for (const struct option_spec *option = source_options; option->name; option++)
        if (has_option(arguments, option->name))
            return lg_bad_input(error, "%s, and takes no --%s", reason, option->name);
    return true;
}

static struct lvdsgen_image *render_sheet(const struct arguments *arguments, const struct job *job,
                                          struct lvdsgen_error *error)
{
    if (!refuse_source(arguments, "--sheet shows every pattern", error))
        return NULL;

    struct lg_sheet sheet;
    if (!lg_sheet_start(&sheet, lg_pattern_count(), job->panel->timing.h.active,
                        job->panel->timing.v.active, error))
        return NULL;
    for (size_t i = 0; i < lg_pattern_count(); i++) {
        struct lg_recipe recipe = {.pattern = lg_pattern_at(i)->name};
        char notice[LG_NOTICE_SIZE];
        struct lvdsgen_image *picture =
            render(lg_scene_from_recipe(job->panel, &recipe, job->capacity, notice, error),
                   job->frame, error);
        if (!picture) {
            lvdsgen_image_free(sheet.image);
            return NULL;
        }
        lg_sheet_add(&sheet, picture, recipe.pattern);
        lvdsgen_image_free(picture);
    }
    return sheet.image;
}

/* Onto `sheet`, or into `folder` if that is NULL. A step with the power off has no picture. */
static bool render_steps(const struct lg_setup *setup, unsigned frame, struct lg_sheet *sheet,
                         const char *folder, struct lvdsgen_error *error)
{
    const struct lg_sequence *sequence = setup->sequence;
    struct lg_stage stage = {0};
    bool ok = true;

    for (size_t i = 0; ok && i < sequence->step_count; i++) {
        const struct lg_step *step = &sequence->steps[i];
        if (step->power == LG_STEP_OFF)
            continue;
        struct lvdsgen_image *picture = lg_stage_prepare(&stage, setup, step, error)
                                            ? lvdsgen_scene_render(stage.scene, frame, error)
                                            : NULL;
        ok = picture && (sheet || step_picture_write(folder, sequence, step, picture, error));
        if (ok && sheet)
            lg_sheet_add(sheet, picture, step->name);
        lvdsgen_image_free(picture);
    }
    lg_stage_release(&stage);
    return ok;
}

static bool write_sequence_sheet(const struct lg_setup *setup, unsigned frame, const char *path,
                                 struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &setup->panel->timing;
    struct lg_sheet sheet;
    if (!lg_image_check_extension(path, error) ||
        !lg_sheet_start(&sheet, setup->sequence->step_count, timing->h.active, timing->v.active,
                        error))
        return false;
    bool ok = render_steps(setup, frame, &sheet, NULL, error) &&
              lvdsgen_image_write(sheet.image, path, error);
    lvdsgen_image_free(sheet.image);
    return ok;
}

static bool render_sequence(const struct arguments *arguments, unsigned frame, const char *path,
                            struct lvdsgen_error *error)
{
    struct program program = {0};
    bool ok =
        refuse_source(arguments, "--sequence says what to show", error) &&
        program_from_options(&program, arguments, option_text(arguments, "sequence"), error) &&
        program_check(&program, NULL, error) &&
        (has_option(arguments, "sheet")
             ? write_sequence_sheet(&program.setup, frame, path, error)
             : step_pictures_start(path, error) &&
                   render_steps(&program.setup, frame, NULL, path, error));
    program_release(&program);
    return ok;
}

static bool choose_capacity(const struct arguments *arguments, struct lg_capacity *capacity,
                            struct lvdsgen_error *error)
{
    const char *name = option_text(arguments, "board");
    const struct lg_board *board = name ? lg_board_find(name, error) : NULL;
    *capacity = board ? board->capacity : LG_FULL_CAPACITY;
    return board || !name;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct job job = {0};
    const char *path = option_required(arguments, "output", error);
    if (!path || !option_number(arguments, "frame", 0, UINT_MAX, &job.frame, error))
        return false;
    if (has_option(arguments, "sequence"))
        return render_sequence(arguments, job.frame, path, error);
    if (!lg_image_check_extension(path, error) || !choose_capacity(arguments, &job.capacity, error))
        return false;
    struct lvdsgen_panel *panel = panel_from_options(arguments, NULL, error);
    if (!panel)
        return false;

    job.panel = panel;
    struct lvdsgen_image *image =
        has_option(arguments, "sheet")
            ? render_sheet(arguments, &job, error)
            : render(scene_from_options(arguments, panel, job.capacity, error), job.frame, error);
    bool ok = image && lvdsgen_image_write(image, path, error);
    lvdsgen_image_free(image);
    lvdsgen_panel_free(panel);
    return ok;
}

const struct command command_render = {
    .name = "render",
    .summary = "write the picture that a panel should show, without the gateware",
    .details = "PNG and PPM have 8 bits a channel, or 16 for a 30-bit link. BMP always has 8.",
    .example = "lvdsgen render --panel lc260wxe --pattern bars -o bars.png",
    .options = {panel_options, source_options, render_options, panel_override_options},
    .run = run,
};
