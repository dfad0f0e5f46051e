/* Everything that a user can ask to be shown: a pattern or a picture, and what lies over it. */
#ifndef LG_PATTERN_RECIPE_H
#define LG_PATTERN_RECIPE_H

#include "host/image/place.h"
#include "host/scene/overlay.h"

enum {
    LG_NOTICE_SIZE = 256
};

/* Plain data that starts zeroed. The strings are the caller's, and must outlive it. */
struct lg_recipe {
    const char *pattern; /* this, */
    const char *image;   /* or the path of this */
    enum lg_placement placement;
    struct lg_overlays overlays;

    /* Each of these, if given, replaces the pattern's own. */
    bool level_given, scroll_given, trigger_given;
    unsigned level; /* a code at the panel's depth; ignored if the pattern has no `level` */
    struct lg_motion scroll;
    unsigned trigger;
};

/*
 * Sets what the tool's option of that name would: pattern, image, fit, center, tile, scroll,
 * trigger, label, cursor, blink (after cursor), channels or bits. The three placements ignore
 * `value`. A check that needs the panel waits for lg_scene_from_recipe().
 */
bool lg_recipe_set(struct lg_recipe *recipe, const char *key, const char *value,
                   struct lvdsgen_error *error);

/* The code of the pattern's grey level on that panel, or -1 if it has none to change. */
int lg_recipe_level(const struct lg_recipe *recipe, const struct lvdsgen_panel *panel);

/*
 * The scene fits `capacity`. A picture that does not is refused, or with LG_PLACE_FIT reduced:
 * `notice` then has a sentence for the user, and is otherwise empty.
 */
struct lvdsgen_scene *lg_scene_from_recipe(const struct lvdsgen_panel *panel,
                                           const struct lg_recipe *recipe,
                                           struct lg_capacity capacity, char notice[LG_NOTICE_SIZE],
                                           struct lvdsgen_error *error);

#endif
