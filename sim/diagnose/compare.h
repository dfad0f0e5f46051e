/* The pictures received, against those expected. */
#ifndef LG_SIM_COMPARE_H
#define LG_SIM_COMPARE_H

#include "host/image/image.h"

/* Starts zeroed, and adds up over frames. */
struct lg_comparison {
    unsigned frames, wrong_frames;
    uint64_t wrong_pixels; /* a frame of the wrong size has no right ones */

    /* Of the first wrong frame. */
    struct lg_difference {
        unsigned frame;
        unsigned width, height, expected_width, expected_height;
        unsigned x, y, depth; /* these and the colours are set only if the sizes agree */
        uint32_t expected, received;
    } first;
};

/* Compares at the depth of `received`, and returns true if they are the same. */
bool lg_compare(struct lg_comparison *comparison, const struct lvdsgen_image *expected,
                const struct lvdsgen_image *received, unsigned frame);

static inline bool lg_difference_is_of_size(const struct lg_difference *difference)
{
    return difference->width != difference->expected_width ||
           difference->height != difference->expected_height;
}

/* The outcome as one sentence. */
void lg_comparison_describe(const struct lg_comparison *comparison, char *text, size_t size);

#endif
