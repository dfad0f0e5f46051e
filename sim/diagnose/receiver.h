/* From edges to a verdict: the sampler, a virtual panel, the comparison and the diagnosis. */
#ifndef LG_SIM_RECEIVER_H
#define LG_SIM_RECEIVER_H

#include "lvdsgen-receiver.h"
#include "sim/diagnose/compare.h"
#include "sim/diagnose/ranking.h"
#include "sim/diagnose/recording.h"
#include "sim/diagnose/sentences.h"
#include "sim/panel/virtual_panel.h"
#include "sim/wave/sampler.h"

struct lg_receiver_setup {
    bool any_size;                 /* the profile's size is only a hint, and may be 0 x 0 */
    bool any_mapping;              /* its mapping is not known; rank them */
    const struct lg_lane_map *map; /* a custom map, which must outlive it; or NULL */
    unsigned lanes_seen;           /* on each port; 0 for just those of the mapping */
    bool frame_optional;           /* lines will do; otherwise no whole frame is a violation */
};

struct lvdsgen_receiver {
    struct lg_probe probe;

    /* The results. They are complete after lvdsgen_receiver_finish(). */
    struct lg_virtual_panel *panel; /* for its findings and its count of frames */
    struct lvdsgen_image *picture;  /* the first wrong frame, or else the last; NULL if none */
    enum lg_mapping mapping;
    struct lg_ranking ranking; /* empty unless the mapping was not known */
    struct lg_comparison comparison;
    struct lg_sentences diagnosis, notes;

    struct lg_sampler sampler; /* the way in */

    /* The rest is private. */
    struct lvdsgen_panel profile;
    struct lg_receiver_setup setup;
    bool finished;
    struct lvdsgen_error failure; /* met where it could not be returned */

    const char *pattern;
    unsigned first_frame;
    struct lvdsgen_scene *scene;
    struct lvdsgen_image *expected;
    struct lg_recording *recording; /* only while something is expected */
    bool picture_is_final;
    unsigned wrong_frame; /* its number, once it is */
};

struct lvdsgen_receiver *lg_receiver_new(const struct lvdsgen_panel *profile,
                                         struct lg_receiver_setup setup,
                                         struct lvdsgen_error *error);

/* The first whole frame is to be the pattern's `first_frame`. The string must outlive it. */
bool lg_receiver_expect_pattern(struct lvdsgen_receiver *receiver, const char *pattern,
                                unsigned first_frame, struct lvdsgen_error *error);

/* lvdsgen_receiver_finish(), except that a check that fails is only a result. */
bool lg_receiver_conclude(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error);

#endif
