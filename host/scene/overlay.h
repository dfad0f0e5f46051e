/* What may lie over a pattern or a picture: a label, a cursor, and masks. */
#ifndef LG_SCENE_OVERLAY_H
#define LG_SCENE_OVERLAY_H

#include "host/scene/scene.h"

enum {
    LG_MAX_LABEL_CHARACTERS = 84,
    LG_DEFAULT_BLINK = 30,
    LG_MAX_BLINK = 255,
};

enum lg_subpixel {
    LG_WHOLE_PIXEL,
    LG_SUBPIXEL_RED,
    LG_SUBPIXEL_GREEN,
    LG_SUBPIXEL_BLUE,
};

/* Zeroed, there are none. The strings are the caller's. */
struct lg_overlays {
    const char *label;
    struct {
        bool shown;
        unsigned x, y; /* from 0, at the top left */
        enum lg_subpixel subpixel;
        unsigned blink; /* frames on, and off; 0 is steady */
    } cursor;
    const char *channels; /* those to keep: "r", "gb" */
    const char *bits;     /* those to keep, numbered at the panel's depth: "7-4", "R0,G0,7" */
};

/*
 * Replaces the scene's label, cursor and mask. The planes are not touched, so moving a cursor needs
 * no new scene. A failure changes nothing.
 */
bool lg_scene_set_overlays(struct lvdsgen_scene *scene, const struct lg_overlays *overlays,
                           struct lvdsgen_error *error);

#endif
