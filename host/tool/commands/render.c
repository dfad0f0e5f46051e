#include <limits.h>

#include "host/base/error.h"
#include "host/board/board.h"
#include "host/image/sheet.h"
#include "host/panel/panel.h"
#include "host/pattern/pattern.h"
#include "host/tool/panel_options.h"
#include "host/tool/source_options.h"

static const struct option_spec render_options[] = {
    {"output", "FILE", "the picture to write: .png, .bmp or .ppm; - is standard output", 'o'},
    {"frame", "N", "the frame of a moving pattern, counted from 0", 0},
    {"board", "BOARD", "keep to that board's tables", 0},
    {"sheet", NULL, "a contact sheet of every pattern", 0},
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

static struct lvdsgen_image *render_sheet(const struct arguments *arguments, const struct job *job,
                                          struct lvdsgen_error *error)
{
    for (const struct option_spec *option = source_options; option->name; option++) {
        if (has_option(arguments, option->name)) {
            lg_error_set(error, LVDSGEN_BAD_INPUT, "--sheet shows every pattern, and takes no --%s",
                         option->name);
            return NULL;
        }
    }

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
    if (!path || !lg_image_check_extension(path, error) ||
        !option_number(arguments, "frame", 0, UINT_MAX, &job.frame, error) ||
        !choose_capacity(arguments, &job.capacity, error))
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
