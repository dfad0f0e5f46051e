#include "host/image/image.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"

bool lg_image_check_size(uint64_t width, uint64_t height, struct lvdsgen_error *error)
{
    if (width == 0 || height == 0)
        return lg_bad_input(error, "the picture has no pixels");
    if (width > LG_MAX_IMAGE_SIDE || height > LG_MAX_IMAGE_SIDE ||
        width * height > LG_MAX_IMAGE_PIXELS)
        return lg_bad_input(error,
                            "the picture is %llu x %llu; the limits are %d pixels a side and %d "
                            "in all",
                            (unsigned long long)width, (unsigned long long)height,
                            LG_MAX_IMAGE_SIDE, LG_MAX_IMAGE_PIXELS);
    return true;
}

struct lvdsgen_image *lg_image_new(unsigned width, unsigned height, unsigned depth,
                                   struct lvdsgen_error *error)
{
    if (!lg_image_check_size(width, height, error))
        return NULL;
    struct lvdsgen_image *image = lg_alloc(1, sizeof *image, error);
    if (!image)
        return NULL;
    *image = (struct lvdsgen_image){.width = width, .height = height, .depth = depth};
    image->pixels = lg_alloc((size_t)width * height, sizeof *image->pixels, error);
    if (image->pixels)
        return image;
    free(image);
    return NULL;
}

void lvdsgen_image_free(struct lvdsgen_image *image)
{
    if (image)
        free(image->pixels);
    free(image);
}

unsigned lvdsgen_image_width(const struct lvdsgen_image *image)
{
    return image->width;
}

unsigned lvdsgen_image_height(const struct lvdsgen_image *image)
{
    return image->height;
}

uint32_t lvdsgen_image_pixel(const struct lvdsgen_image *image, unsigned x, unsigned y)
{
    return x < image->width && y < image->height ? lg_image_row(image, y)[x] : 0;
}

static unsigned clip(int position, unsigned size)
{
    return position < 0 ? 0 : (unsigned)position > size ? size : (unsigned)position;
}

void lg_image_fill(struct lvdsgen_image *image, struct lg_rect rect, uint32_t colour)
{
    unsigned left = clip(rect.x, image->width), right = clip(rect.x + rect.width, image->width);
    unsigned top = clip(rect.y, image->height), bottom = clip(rect.y + rect.height, image->height);
    if (left >= right || top >= bottom)
        return;

    uint32_t *first = lg_image_row(image, top);
    for (unsigned x = left; x < right; x++)
        first[x] = colour;
    for (unsigned y = top + 1; y < bottom; y++)
        memcpy(lg_image_row(image, y) + left, first + left, (right - left) * sizeof *first);
}

void lg_image_repeat(struct lvdsgen_image *image, unsigned width, unsigned height)
{
    for (unsigned y = 0; y < image->height; y++) {
        uint32_t *row = lg_image_row(image, y);
        if (y >= height)
            memcpy(row, lg_image_row(image, y - height), image->width * sizeof *row);
        else
            for (unsigned x = width; x < image->width; x++)
                row[x] = row[x - width];
    }
}
