/*
 * A panel in software. It sees only pins, and takes from the profile only what a datasheet would
 * say. It shares no table and no mapping code with the transmitter side.
 */
#ifndef LG_SIM_VIRTUAL_PANEL_H
#define LG_SIM_VIRTUAL_PANEL_H

#include "host/image/image.h"
#include "host/panel/panel.h"
#include "sim/panel/findings.h"
#include "sim/panel/probe.h"

/* An implementation, LVDS or mini-LVDS, puts this first in its own struct. */
struct lg_virtual_panel {
    struct lg_probe probe;
    void (*free)(struct lg_virtual_panel *self);

    /*
     * Set before the first call if the pins come from a capture. It may begin anywhere: the first
     * levels have stood for an unknown time, and delays that began before them are not measured.
     */
    bool joined_late;

    struct lg_findings findings;

    unsigned frames_begun; /* a frame begins with its first active line */
    unsigned frames_whole; /* and is whole early in the blanking that follows its last */
    /* The last whole frame, of the panel's size. It is good until the next one begins. */
    struct lvdsgen_image *picture;
    /* What it was decoded as: what the select pins said, if the panel has them. */
    enum lg_mapping mapping;

    /* Called as each frame becomes whole. May be NULL. */
    void (*on_frame)(void *context, const struct lg_virtual_panel *panel);
    void *context;
};

struct lg_virtual_panel *lg_lvds_panel_new(const struct lvdsgen_panel *profile,
                                           struct lvdsgen_error *error);

#endif
