#include "host/image/format.h"

unsigned lg_sample_level(uint32_t sample, uint32_t max)
{
    if (max & (max + 1))
        return (unsigned)(((uint64_t)sample * LG_CHANNEL_MAX + max / 2) / max);

    int bits = 32 - __builtin_clz(max);
    uint32_t repeated = sample << (32 - bits);
    for (; bits < LG_CHANNEL_BITS; bits *= 2)
        repeated |= repeated >> bits;
    return repeated >> (32 - LG_CHANNEL_BITS);
}

size_t lg_image_packed_size(const struct lvdsgen_image *image)
{
    return (size_t)image->width * (image->depth > 8 ? 6 : 3);
}

void lg_image_pack_row(const struct lvdsgen_image *image, unsigned y, uint8_t *bytes)
{
    const uint32_t *row = lg_image_row(image, y);
    unsigned width = image->width;
    bool wide = image->depth > 8;

    for (unsigned x = 0; x < width; x++) {
        for (unsigned channel = 0; channel < 3; channel++) {
            unsigned level = lg_pixel_channel(row[x], channel);
            *bytes++ = (uint8_t)(level >> 2);
            if (wide)
                *bytes++ = (uint8_t)(level << 6 | level >> 4);
        }
    }
}
