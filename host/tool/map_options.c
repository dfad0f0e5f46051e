#include "host/tool/map_options.h"

#include <string.h>

#include "host/base/error.h"

const struct option_spec map_options[] = {
    {"map", "FILE", "a slot table of your own, in the form that 'lvdsgen mapping' prints", 0},
    {0},
};

bool map_from_options(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                      struct lg_custom_map *map, struct lvdsgen_error *error)
{
    const char *path = option_text(arguments, "map");
    *map = (struct lg_custom_map){0};
    if (!path)
        return true;
    if (!lg_custom_map_read(path, map, error))
        return false;
    return !panel || lg_custom_map_check_panel(map, panel, error) ||
           lg_failed_at(error, "%s: ", path);
}

bool map_apply(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
               struct lvdsgen_scene *scene, struct lvdsgen_error *error)
{
    return map->lanes == 0 || lg_custom_map_apply(map, panel, scene, error);
}

struct lg_lane_map map_for_receiver(const struct lg_custom_map *map)
{
    struct lg_lane_map lanes = {.depth = 2 * map->lanes, .lanes = map->lanes};
    memset(lanes.signal, LG_SIGNAL_SPARE, sizeof lanes.signal);
    for (unsigned lane = 0; lane < map->lanes; lane++)
        for (unsigned slot = 0; slot < LG_SLOTS; slot++)
            lanes.signal[lane][slot] =
                lg_signal_named(lg_slot_name(map->slots[lane][slot]).text, lanes.depth);
    return lanes;
}
