/*
 * A slot table of the user's own. The gateware goes on sending a standard mapping; the host moves
 * the bits of every colour in the scene, so that each comes out in the slot that the table names.
 */
#ifndef LG_PLAN_CUSTOM_MAP_H
#define LG_PLAN_CUSTOM_MAP_H

#include "host/plan/slots.h"
#include "host/scene/scene.h"

#define LG_CLOCK_SLOTS "1100011"

struct lg_custom_map {
    unsigned lanes; /* 3, 4 or 5; a channel has twice as many bits */
    struct lg_slot slots[LG_DATA_LANES][LG_SLOTS];
};

/* "G0", "DE" or "x". */
struct lg_slot_name {
    char text[3];
};

struct lg_slot_name lg_slot_name(struct lg_slot slot);

/* `text` is a table as `lvdsgen mapping` prints it, and is cut up. `file` names it in errors. */
bool lg_custom_map_parse(char *text, const char *file, struct lg_custom_map *map,
                         struct lvdsgen_error *error);
bool lg_custom_map_read(const char *path, struct lg_custom_map *map, struct lvdsgen_error *error);

bool lg_custom_map_check_panel(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
                               struct lvdsgen_error *error);

/* Makes the scene ready to be sent in the panel's mapping. A failure leaves it as it was. */
bool lg_custom_map_apply(const struct lg_custom_map *map, const struct lvdsgen_panel *panel,
                         struct lvdsgen_scene *scene, struct lvdsgen_error *error);

#endif
