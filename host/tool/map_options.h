/* --map: a slot table from a file, for either end of the link. */
#ifndef LG_TOOL_MAP_OPTIONS_H
#define LG_TOOL_MAP_OPTIONS_H

#include "host/plan/custom_map.h"
#include "host/tool/command.h"
#include "sim/panel/lane_map.h"

extern const struct option_spec map_options[];

/* map->lanes is 0 if there is no --map. Unless `panel` is NULL, the map must suit it. */
bool map_from_options(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                      struct lg_custom_map *map, struct lvdsgen_error *error);

/* The sending end. It does nothing if there is no map. */
bool map_apply(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
               struct lvdsgen_scene *scene, struct lvdsgen_error *error);

/* The receiving end, which goes by the names in the file alone. */
struct lg_lane_map map_for_receiver(const struct lg_custom_map *map);

#endif
