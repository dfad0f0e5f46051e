#include "host/scene/scene.h"

#include <stdlib.h>

#include "host/base/error.h"
#include "host/image/image.h"
#include "host/panel/panel.h"

struct lvdsgen_scene *lg_scene_new(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    unsigned width = panel->timing.h.active, height = panel->timing.v.active;
    if (width < 1 || width > LG_MAX_ACTIVE || height < 1 || height > LG_MAX_ACTIVE) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "the panel is %u x %u; each side must be 1 to %d",
                     width, height, LG_MAX_ACTIVE);
        return NULL;
    }
    struct lvdsgen_scene *scene = lg_alloc(1, sizeof *scene, error);
    if (scene)
        *scene = (struct lvdsgen_scene){
            .width = width, .height = height, .depth = lg_panel_depth(panel), .mask = LG_WHITE};
    return scene;
}

bool lg_plane_alloc(struct lg_plane *plane, unsigned width, unsigned height, size_t cell_count,
                    struct lvdsgen_error *error)
{
    *plane = (struct lg_plane){
        .rows = lg_alloc(height, sizeof *plane->rows, error),
        .columns = lg_alloc(width, sizeof *plane->columns, error),
        .cells = lg_alloc(cell_count, sizeof *plane->cells, error),
        .cell_count = cell_count,
    };
    return plane->rows && plane->columns && plane->cells;
}

void lvdsgen_scene_free(struct lvdsgen_scene *scene)
{
    for (size_t page = 0; scene && page < LG_COUNT(scene->planes); page++) {
        free(scene->planes[page].rows);
        free(scene->planes[page].columns);
        free(scene->planes[page].cells);
    }
    free(scene);
}

static bool back_at_start(const struct lvdsgen_scene *scene, struct lg_motion motion, int frame)
{
    return motion.dx * frame % (int)scene->width == 0 &&
           motion.dy * frame % (int)scene->height == 0;
}

/* 0 for a scene that stands still, or that takes longer than the trigger can count. */
static unsigned motion_period(const struct lvdsgen_scene *scene)
{
    for (int frame = 1; frame <= LG_MAX_TRIGGER; frame++)
        if (back_at_start(scene, scene->scroll, frame) &&
            back_at_start(scene, scene->box.motion, frame))
            return frame > 1 ? (unsigned)frame : 0;
    return 0;
}

void lg_scene_trigger_on_repeat(struct lvdsgen_scene *scene)
{
    /* Between two pages, it is the change that a photodiode is waiting for. */
    scene->trigger = scene->alternate ? 2 * scene->alternate : motion_period(scene);
}

static uint64_t greatest(const uint32_t *entries, unsigned count)
{
    uint32_t found = 0;
    for (unsigned i = 0; i < count; i++)
        if (entries[i] > found)
            found = entries[i];
    return found;
}

static bool check_plane(const struct lvdsgen_scene *scene, const struct lg_plane *plane,
                        struct lg_capacity capacity, struct lvdsgen_error *error)
{
    unsigned entries = 1u << capacity.index_bits;
    if (scene->width > entries || scene->height > entries)
        return lg_bad_input(error,
                            "the picture needs tables of %u columns and %u rows, and the "
                            "device has %u of each",
                            scene->width, scene->height, entries);

    size_t cells = (size_t)1 << capacity.cell_bits;
    if (plane->cell_count > cells)
        return lg_bad_input(error,
                            "the picture needs %zu cells (its distinct rows times its "
                            "distinct columns), and the device has %zu",
                            plane->cell_count, cells);

    uint64_t sum = greatest(plane->rows, scene->height) + greatest(plane->columns, scene->width);
    if (sum >> capacity.entry_bits)
        return lg_bad_input(error,
                            "the picture needs table entries that add up to %llu, and the "
                            "device's have %u bits",
                            (unsigned long long)sum, capacity.entry_bits);
    return true;
}

bool lg_scene_check_fit(const struct lvdsgen_scene *scene, struct lg_capacity capacity,
                        struct lvdsgen_error *error)
{
    if (scene->source == LG_SOURCE_SIGNATURE)
        return true;
    return check_plane(scene, &scene->planes[0], capacity, error) &&
           (!scene->alternate || check_plane(scene, &scene->planes[1], capacity, error));
}
