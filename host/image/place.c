#include "host/image/place.h"

#include "host/base/error.h"

struct span {
    unsigned first, end;
};

/* The pixels, of `from`, that go to make pixel `index` of `to`. */
static struct span source_of(int index, int to, unsigned from)
{
    unsigned first = (unsigned)index * from / (unsigned)to;
    unsigned end = (unsigned)(index + 1) * from / (unsigned)to;
    return (struct span){first, end > first ? end : first + 1};
}

static uint32_t mean(const struct lvdsgen_image *picture, struct span across, struct span down)
{
    uint64_t red = 0, green = 0, blue = 0;
    for (unsigned y = down.first; y < down.end; y++) {
        const uint32_t *row = lg_image_row(picture, y);
        for (unsigned x = across.first; x < across.end; x++) {
            red += lg_pixel_channel(row[x], 0);
            green += lg_pixel_channel(row[x], 1);
            blue += lg_pixel_channel(row[x], 2);
        }
    }
    uint64_t count = (uint64_t)(across.end - across.first) * (down.end - down.first);
    return lg_pixel((unsigned)((red + count / 2) / count), (unsigned)((green + count / 2) / count),
                    (unsigned)((blue + count / 2) / count));
}

void lg_image_scale_into(struct lvdsgen_image *screen, struct lg_rect rect,
                         const struct lvdsgen_image *picture)
{
    for (int y = 0; y < rect.height; y++) {
        uint32_t *row = lg_image_row(screen, (unsigned)(rect.y + y)) + rect.x;
        struct span down = source_of(y, rect.height, picture->height);
        for (int x = 0; x < rect.width; x++) {
            struct span across = source_of(x, rect.width, picture->width);
            row[x] = lg_pixel_at_depth(mean(picture, across, down), screen->depth);
        }
    }
}

void lg_image_paste(struct lvdsgen_image *screen, int left, int top,
                    const struct lvdsgen_image *picture)
{
    for (int y = top < 0 ? 0 : top; y < (int)screen->height && y - top < (int)picture->height;
         y++) {
        const uint32_t *from = lg_image_row(picture, (unsigned)(y - top));
        uint32_t *to = lg_image_row(screen, (unsigned)y);
        for (int x = left < 0 ? 0 : left; x < (int)screen->width && x - left < (int)picture->width;
             x++)
            to[x] = lg_pixel_at_depth(from[x - left], screen->depth);
    }
}

static struct lg_rect centred(const struct lvdsgen_image *screen, unsigned width, unsigned height)
{
    return (struct lg_rect){((int)screen->width - (int)width) / 2,
                            ((int)screen->height - (int)height) / 2, (int)width, (int)height};
}

/* side x to / from, rounded, and never 0. */
static unsigned scaled(unsigned side, unsigned to, unsigned from)
{
    unsigned result = (side * to + from / 2) / from;
    return result ? result : 1;
}

static struct lg_rect fitted(const struct lvdsgen_image *screen, unsigned width, unsigned height)
{
    if (width * screen->height > height * screen->width)
        return centred(screen, screen->width, scaled(height, screen->width, width));
    return centred(screen, scaled(width, screen->height, height), screen->height);
}

struct lvdsgen_image *lg_image_place(const struct lvdsgen_image *picture, unsigned width,
                                     unsigned height, enum lg_placement placement,
                                     struct lvdsgen_error *error)
{
    if (placement == LG_PLACE_EXACT && (picture->width != width || picture->height != height)) {
        lg_error_set(error, LVDSGEN_BAD_INPUT,
                     "the picture is %u x %u and the panel is %u x %u; add --fit to scale it, "
                     "--center to pad or crop it, or --tile to repeat it",
                     picture->width, picture->height, width, height);
        return NULL;
    }
    struct lvdsgen_image *screen = lg_image_new(width, height, picture->depth, error);
    if (!screen)
        return NULL;

    if (placement == LG_PLACE_FIT) {
        lg_image_scale_into(screen, fitted(screen, picture->width, picture->height), picture);
    } else if (placement == LG_PLACE_TILE) {
        lg_image_paste(screen, 0, 0, picture);
        lg_image_repeat(screen, picture->width, picture->height);
    } else {
        struct lg_rect rect = centred(screen, picture->width, picture->height);
        lg_image_paste(screen, rect.x, rect.y, picture);
    }
    return screen;
}
