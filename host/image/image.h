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

enum {
    LG_MAX_IMAGE_SIDE = 16384,
    LG_MAX_IMAGE_PIXELS = 1 << 26,
    LG_MAX_IMAGE_FILE_BYTES = 1 << 28,
};

struct lvdsgen_image {
    unsigned width, height;
    unsigned depth;   /* 6, 8 or 10 bits a channel; the bits below them repeat the top ones */
    uint32_t *pixels; /* row by row, from the top left */
};

/* Any part of it may lie outside a picture. */
struct lg_rect {
    int x, y, width, height;
};

/* Fails on a size of 0, or past the limits above. */
bool lg_image_check_size(uint64_t width, uint64_t height, struct lvdsgen_error *error);

/* All black. The size is checked. */
struct lvdsgen_image *lg_image_new(unsigned width, unsigned height, unsigned depth,
                                   struct lvdsgen_error *error);

/* lvdsgen_image_read(), of a file in memory. */
struct lvdsgen_image *lg_image_decode(const uint8_t *bytes, size_t size,
                                      struct lvdsgen_error *error);

/* Fails if lvdsgen_image_write() would not know the extension: ask before any long work. */
bool lg_image_check_extension(const char *path, struct lvdsgen_error *error);

void lg_image_fill(struct lvdsgen_image *image, struct lg_rect rect, uint32_t colour);

/* Repeats the top left `width` x `height` pixels over the whole picture. */
void lg_image_repeat(struct lvdsgen_image *image, unsigned width, unsigned height);

static inline uint32_t *lg_image_row(const struct lvdsgen_image *image, unsigned y)
{
    return image->pixels + (size_t)y * image->width;
}

/* A code of `depth` bits as ten, by repeating its bits. */
static inline unsigned lg_widen(unsigned code, unsigned depth)
{
    unsigned top = code << (LG_CHANNEL_BITS - depth);
    return top | top >> depth;
}

static inline uint32_t lg_pixel(unsigned red, unsigned green, unsigned blue)
{
    return red << 2 * LG_CHANNEL_BITS | green << LG_CHANNEL_BITS | blue;
}

static inline uint32_t lg_grey(unsigned level)
{
    return lg_pixel(level, level, level);
}

static inline uint32_t lg_pixel_from_bytes(uint8_t red, uint8_t green, uint8_t blue)
{
    return lg_pixel(lg_widen(red, 8), lg_widen(green, 8), lg_widen(blue, 8));
}

/* Channel 0 is red, 1 green, 2 blue. */
static inline unsigned lg_pixel_channel(uint32_t pixel, unsigned channel)
{
    return pixel >> (2 - channel) * LG_CHANNEL_BITS & LG_CHANNEL_MAX;
}

/* Keeps the top `depth` bits of each channel, and repeats them in the bits below. */
static inline uint32_t lg_pixel_at_depth(uint32_t pixel, unsigned depth)
{
    uint32_t below = lg_grey(LG_CHANNEL_MAX >> depth);
    return (pixel & ~below) | (pixel >> depth & below);
}

#endif
