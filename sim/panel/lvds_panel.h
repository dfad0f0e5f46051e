/* The LVDS panel's further uses, for a signal whose source is not ours. */
#ifndef LG_SIM_LVDS_PANEL_H
#define LG_SIM_LVDS_PANEL_H

#include "sim/panel/lane_map.h"
#include "sim/panel/virtual_panel.h"

struct lg_lvds_choices {
    bool any_size;                 /* the picture takes the signal's size, not the profile's */
    const struct lg_lane_map *map; /* in place of the mapping and the select pins; or NULL */
};

struct lg_virtual_panel *lg_lvds_panel_new_with(const struct lvdsgen_panel *profile,
                                                struct lg_lvds_choices choices,
                                                struct lvdsgen_error *error);

/* With any_size: a frame of this size may be padded, and is whole even if no blanking shows it. */
void lg_lvds_panel_hint_size(struct lg_virtual_panel *self, unsigned width, unsigned height);

/* The capture ends, though the signal may not have. Returns how many active lines it held. */
uint64_t lg_lvds_panel_finish(struct lg_virtual_panel *self);

extern const struct lg_quantity LG_PORT_SKEW;

#endif
