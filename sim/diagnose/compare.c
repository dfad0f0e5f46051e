#include "sim/diagnose/compare.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static size_t count_wrong(const struct lvdsgen_image *expected,
                          const struct lvdsgen_image *received, struct lg_difference *first)
{
    size_t count = (size_t)received->width * received->height;
    if (memcmp(expected->pixels, received->pixels, count * sizeof *received->pixels) == 0)
        return 0;

    size_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t wanted = lg_pixel_at_depth(expected->pixels[i], received->depth);
        if (wanted != received->pixels[i] && wrong++ == 0) {
            first->x = (unsigned)(i % received->width);
            first->y = (unsigned)(i / received->width);
            first->expected = wanted;
            first->received = received->pixels[i];
        }
    }
    return wrong;
}

bool lg_compare(struct lg_comparison *comparison, const struct lvdsgen_image *expected,
                const struct lvdsgen_image *received, unsigned frame)
{
    struct lg_difference difference = {
        .frame = frame,
        .width = received->width,
        .height = received->height,
        .expected_width = expected->width,
        .expected_height = expected->height,
        .depth = received->depth,
    };
    size_t wrong = lg_difference_is_of_size(&difference)
                       ? (size_t)received->width * received->height
                       : count_wrong(expected, received, &difference);

    comparison->frames++;
    comparison->wrong_pixels += wrong;
    if (wrong > 0 && comparison->wrong_frames++ == 0)
        comparison->first = difference;
    return wrong == 0;
}

static void describe_colour(uint32_t pixel, unsigned depth, char *text, size_t size)
{
    unsigned unused = LG_CHANNEL_BITS - depth;
    snprintf(text, size, "%u,%u,%u", lg_pixel_channel(pixel, 0) >> unused,
             lg_pixel_channel(pixel, 1) >> unused, lg_pixel_channel(pixel, 2) >> unused);
}

void lg_comparison_describe(const struct lg_comparison *comparison, char *text, size_t size)
{
    const struct lg_difference *first = &comparison->first;
    if (comparison->frames == 0) {
        snprintf(text, size, "no frame was compared");
    } else if (comparison->wrong_frames == 0) {
        snprintf(text, size, "every pixel is as expected");
    } else if (lg_difference_is_of_size(first)) {
        snprintf(text, size, "frame %u is %u x %u, but the picture expected is %u x %u",
                 first->frame, first->width, first->height, first->expected_width,
                 first->expected_height);
    } else {
        char expected[16];
        char received[16];
        describe_colour(first->expected, first->depth, expected, sizeof expected);
        describe_colour(first->received, first->depth, received, sizeof received);
        snprintf(text, size,
                 "%" PRIu64 " wrong pixel%s; the first, (%u, %u) of frame %u, is %s instead of %s",
                 comparison->wrong_pixels, comparison->wrong_pixels == 1 ? "" : "s", first->x,
                 first->y, first->frame, received, expected);
    }
}
