/* The words that the gateware sends on each pair, worked out without it. */
#ifndef LG_PLAN_GOLDEN_H
#define LG_PLAN_GOLDEN_H

#include "host/image/image.h"
#include "host/panel/panel.h"

/* Seven bits a pair, with slot 0 as the most significant. */
struct lg_golden_word {
    uint8_t of[LG_MAX_PORTS][LG_PAIRS_PER_PORT];
};

/* A panel's tables and sizes, worked out once. It keeps the pointer. */
struct lg_golden {
    const struct lvdsgen_panel *panel;
    struct lg_axis line; /* in word clocks */
    uint64_t signals[LG_PAIRS_PER_PORT][7];
};

void lg_golden_init(struct lg_golden *golden, const struct lvdsgen_panel *panel);

/* A frame runs front porch, sync, back porch, picture; a line runs sync, back, pixels, front. */
struct lg_golden_word lg_golden_word_at(const struct lg_golden *golden,
                                        const struct lvdsgen_image *picture, unsigned line,
                                        unsigned clock);

#endif
