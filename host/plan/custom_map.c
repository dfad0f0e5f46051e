#include "host/plan/custom_map.h"

#include "host/base/error.h"
#include "host/image/image.h"

/* What each value of each channel becomes. */
struct permutation {
    uint32_t of[3][1 << LG_CHANNEL_BITS];
};

bool lg_custom_map_check_panel(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
                               struct lvdsgen_error *error)
{
    if (panel->interface != LG_LVDS)
        return lg_bad_input(error, "mini-LVDS has no slots to map");
    if (map->lanes != lg_mapping_lanes(panel->mapping))
        return lg_bad_input(error, "the map has %u lanes, but %s, in %s, has %u", map->lanes,
                            panel->name, lg_mapping_name(panel->mapping),
                            lg_mapping_lanes(panel->mapping));
    return true;
}

static void prepare(struct permutation *permutation, const struct lg_custom_map *map,
                    enum lg_mapping sent)
{
    unsigned depth = lg_mapping_depth(sent);
    for (unsigned lane = 0; lane < map->lanes; lane++) {
        for (unsigned slot = 0; slot < LG_SLOTS; slot++) {
            struct lg_slot wanted = map->slots[lane][slot];
            if (wanted.kind > LG_SLOT_BLUE)
                continue;
            uint32_t place = lg_slot_pixel_mask(sent, lg_slot_at(sent, lane, slot));
            for (unsigned value = 0; value <= LG_CHANNEL_MAX; value++)
                if (value >> (LG_CHANNEL_BITS - depth + wanted.bit) & 1)
                    permutation->of[wanted.kind][value] |= lg_pixel_at_depth(place, depth);
        }
    }
}

static void permute(const struct permutation *permutation, uint32_t *colour)
{
    *colour = permutation->of[0][lg_pixel_channel(*colour, 0)] |
              permutation->of[1][lg_pixel_channel(*colour, 1)] |
              permutation->of[2][lg_pixel_channel(*colour, 2)];
}

bool lg_custom_map_apply(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
                         struct lvdsgen_scene *scene, struct lvdsgen_error *error)
{
    if (!lg_custom_map_check_panel(map, panel, error))
        return false;
    if (scene->source == LG_SOURCE_SIGNATURE)
        return lg_bad_input(error, "a custom map cannot apply to the signature, whose colours are "
                                   "made in the gateware; the pattern 'noise' does the same job");

    struct permutation permutation = {0};
    prepare(&permutation, map, panel->mapping);
    for (size_t plane = 0; plane < LG_COUNT(scene->planes); plane++)
        for (size_t cell = 0; cell < scene->planes[plane].cell_count; cell++)
            permute(&permutation, &scene->planes[plane].cells[cell]);

    uint32_t *others[] = {&scene->box.colour,   &scene->label.ink,     &scene->label.paper,
                          &scene->cursor.hairs, &scene->cursor.centre, &scene->mask};
    for (size_t i = 0; i < LG_COUNT(others); i++)
        permute(&permutation, others[i]);
    return true;
}
