/*
 * A panel with no timing controller: source drivers along the top, a gate shift register down the
 * side, and the glass between them. A row keeps what was on the columns when its gate closed.
 *
 * Of the profile it uses the limits and how the glass is wired, never the transmitter's timing.
 */
#ifndef LG_SIM_MINI_PANEL_H
#define LG_SIM_MINI_PANEL_H

#include "sim/panel/virtual_panel.h"

struct lg_virtual_panel *lg_mini_panel_new(const struct lvdsgen_panel *profile,
                                           struct lvdsgen_error *error);

/*
 * The polarity of the panel's picture, into an image of the same size: each sub-pixel is at its
 * brightest where it is positive, and dark where it is negative.
 */
void lg_mini_panel_polarity(const struct lg_virtual_panel *panel, struct lvdsgen_image *map);

#endif
