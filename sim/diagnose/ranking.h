/* Which mapping a signal is in, when nobody has said. */
#ifndef LG_SIM_RANKING_H
#define LG_SIM_RANKING_H

#include "host/image/image.h"
#include "sim/panel/lane_map.h"

struct lg_rank {
    enum lg_mapping mapping;
    bool fits_lanes; /* it uses just the lanes that carry anything */
    /*
     * From 0 to 1: how far each pixel is from its neighbours, on average. A wrong mapping puts low
     * bits high, and so makes a picture rough. With a picture to expect, the share of wrong bits.
     */
    double score;
};

struct lg_ranking {
    struct lg_rank ranks[LG_MAPPING_COUNT]; /* the most plausible first */
    size_t count;
    bool compared; /* with a picture that was expected */
};

/* The VESA mapping, or jeida-18, that keeps every bit of that many lanes. */
enum lg_mapping lg_mapping_for_lanes(unsigned lanes);

/* How many lanes carry anything, in a picture that was decoded with lg_mapping_for_lanes(). */
unsigned lg_lanes_in_use(const struct lvdsgen_image *raw);

/* `raw` is such a picture. `expected` may be NULL, and is otherwise of its size. */
struct lg_ranking lg_rank_mappings(const struct lvdsgen_image *raw,
                                   const struct lvdsgen_image *expected);

bool lg_ranking_is_clear(const struct lg_ranking *ranking);

/* Makes `raw`, in place, into the picture that `mapping` would have given. */
void lg_remap(struct lvdsgen_image *raw, enum lg_mapping mapping);

#endif
