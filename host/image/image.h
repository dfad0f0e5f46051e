/* Pixels and pictures in memory. */
#ifndef LG_IMAGE_IMAGE_H
#define LG_IMAGE_IMAGE_H

#include "lvdsgen.h"

/*
 * Everywhere, the gateware included, a pixel is R << 20 | G << 10 | B with ten bits a channel. A
 * link of 6 or 8 bits sends the top ones.
 */
enum {
    LG_CHANNEL_BITS = 10,
    LG_CHANNEL_MAX = 0x3ff,
    LG_WHITE = 0x3fffffff,
};

struct lvdsgen_image {
    unsigned width, height;
    unsigned depth;   /* 6, 8 or 10 bits a channel; the bits below them repeat the top ones */
    uint32_t *pixels; /* row by row, from the top left */
};

/* All black. */
struct lvdsgen_image *lg_image_new(unsigned width, unsigned height, unsigned depth,
                                   struct lvdsgen_error *error);

static inline uint32_t lg_pixel(unsigned red, unsigned green, unsigned blue)
{
    return red << 2 * LG_CHANNEL_BITS | green << LG_CHANNEL_BITS | blue;
}

/* Channel 0 is red, 1 green, 2 blue. */
static inline unsigned lg_pixel_channel(uint32_t pixel, unsigned channel)
{
    return pixel >> (2 - channel) * LG_CHANNEL_BITS & LG_CHANNEL_MAX;
}

/* Keeps the top `depth` bits of each channel, and repeats them in the bits below. */
static inline uint32_t lg_pixel_at_depth(uint32_t pixel, unsigned depth)
{
    unsigned low = LG_CHANNEL_MAX >> depth;
    uint32_t below = lg_pixel(low, low, low);
    return (pixel & ~below) | (pixel >> depth & below);
}

#endif
