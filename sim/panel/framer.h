/* Words to pictures. Lines and frames are found from DE alone, as a DE-only panel finds them. */
#ifndef LG_SIM_FRAMER_H
#define LG_SIM_FRAMER_H

#include "host/scene/scene.h"
#include "sim/panel/deserializer.h"
#include "sim/panel/timing_check.h"
#include "sim/panel/virtual_panel.h"

struct lg_framer {
    unsigned depth;        /* of the frames to come */
    double frame_start_ps; /* of the last frame begun */
    uint64_t lines_seen;

    /* The rest is private. */
    struct lg_virtual_panel *panel;
    const struct lvdsgen_panel *profile;
    bool any_size;
    struct lg_timing_check timing;

    int64_t position;     /* words since the lock */
    uint32_t controls;    /* DE, HS and VS of the last word, with DE high when active */
    int64_t cut_line_end; /* of a line that was under way at the lock, or 0 */
    int64_t line_start;
    double line_start_ps;
    uint32_t line[LG_MAX_PORTS][LG_MAX_ACTIVE];

    enum {
        LG_FRAME_NONE,
        LG_FRAME_UNSURE, /* no vertical blanking was seen before it: its top may be missing */
        LG_FRAME_OPEN,
        LG_FRAME_FULL, /* it is whole, and only blanking should follow */
    } state;
    struct lg_active_area area;
    unsigned line_words; /* in this frame */
    unsigned height;     /* that the next frame is thought to have, or 0 */
};

/*
 * Fills in the panel's picture, counts and findings. With `any_size` the profile's size is only a
 * hint, and may be 0 x 0. A word has each signal of lane_map.h at the bit of that number.
 */
bool lg_framer_init(struct lg_framer *framer, struct lg_virtual_panel *panel,
                    const struct lvdsgen_panel *profile, bool any_size,
                    struct lvdsgen_error *error);

void lg_framer_feed(struct lg_framer *framer, const struct lg_words *words);

/* The words have stopped. Any that come later start afresh. */
void lg_framer_stop(struct lg_framer *framer);

#endif
