/* The LVDS panel's further uses, for a signal whose source is not ours. */
#ifndef LG_SIM_LVDS_PANEL_H
#define LG_SIM_LVDS_PANEL_H

#include "sim/panel/lane_map.h"
#include "sim/panel/virtual_panel.h"

/* Its picture takes the signal's size. The profile's is only a hint, and may be 0 x 0. */
struct lg_virtual_panel *lg_lvds_panel_new_any_size(const struct lvdsgen_panel *profile,
                                                    struct lvdsgen_error *error);

/* Decodes by this table from now on, whatever the profile and the select pins say. */
void lg_lvds_panel_use_map(struct lg_virtual_panel *self, const struct lg_lane_map *map);

/* A frame of this size may be padded, and is whole even if no blanking follows. */
void lg_lvds_panel_hint_size(struct lg_virtual_panel *self, unsigned width, unsigned height);

/* The capture ends, though the signal may not have. Returns how many active lines it held. */
uint64_t lg_lvds_panel_finish(struct lg_virtual_panel *self);

extern const struct lg_quantity LG_PORT_SKEW;

#endif
