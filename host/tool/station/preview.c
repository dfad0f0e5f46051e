#include "host/tool/station/preview.h"

#include <math.h>

#include "host/image/place.h"

#define UPPER_HALF_BLOCK "\u2580"

enum layer {
    FOREGROUND = 38,
    BACKGROUND = 48,
};

struct lvdsgen_image *preview_new(const struct lvdsgen_scene *scene,
                                  const struct lg_overlays *overlays)
{
    double scale = fmin((double)PREVIEW_COLUMNS / scene->width, 2.0 * PREVIEW_ROWS / scene->height);
    int width = (int)fmax(1, round(scale * scene->width));
    int height = 2 * (int)fmax(1, round(scale * scene->height / 2));

    struct lvdsgen_error ignored;
    struct lvdsgen_scene view = *scene; /* it shares the planes */
    struct lvdsgen_image *whole = lg_scene_set_overlays(&view, overlays, &ignored)
                                      ? lvdsgen_scene_render(&view, 0, &ignored)
                                      : NULL;
    struct lvdsgen_image *small =
        whole ? lg_image_new((unsigned)width, (unsigned)height, 8, &ignored) : NULL;
    if (small)
        lg_image_scale_into(small, (struct lg_rect){0, 0, width, height}, whole);
    lvdsgen_image_free(whole);
    return small;
}

/* Of xterm's 256, 16 to 231 are a cube of 0, 95, 135 ... 255, and the rest greys 8, 18 ... 238. */
static unsigned palette_index(const unsigned rgb[3])
{
    if (rgb[0] == rgb[1] && rgb[1] == rgb[2] && rgb[0] >= 4 && rgb[0] < 243)
        return 232 + (rgb[0] - 3) / 10;
    unsigned index = 0;
    for (unsigned channel = 0; channel < 3; channel++)
        index = 6 * index + (rgb[channel] < 48    ? 0
                             : rgb[channel] < 115 ? 1
                                                  : (rgb[channel] - 35) / 40);
    return 16 + index;
}

static void set_colour(FILE *out, enum layer layer, uint32_t pixel, bool true_colour)
{
    unsigned rgb[3];
    for (unsigned channel = 0; channel < 3; channel++)
        rgb[channel] = lg_pixel_channel(pixel, channel) >> (LG_CHANNEL_BITS - 8);
    if (true_colour)
        fprintf(out, "\033[%d;2;%u;%u;%um", layer, rgb[0], rgb[1], rgb[2]);
    else
        fprintf(out, "\033[%d;5;%um", layer, palette_index(rgb));
}

void preview_print_row(FILE *out, const struct lvdsgen_image *preview, unsigned row,
                       int cross_column, const struct terminal *terminal)
{
    const uint32_t *upper = lg_image_row(preview, 2 * row), *lower = upper + preview->width;

    for (unsigned x = 0; x < preview->width; x++) {
        bool cross = (int)x == cross_column;
        bool halved = terminal->unicode && upper[x] != lower[x];
        bool light = lg_pixel_channel(lower[x], 1) > LG_CHANNEL_MAX / 2;

        if (x == 0 || lower[x] != lower[x - 1])
            set_colour(out, BACKGROUND, lower[x], terminal->true_colour);
        if (cross || halved)
            set_colour(out, FOREGROUND,
                       !cross  ? upper[x]
                       : light ? 0
                               : LG_WHITE,
                       terminal->true_colour);
        fputs(cross ? "+" : halved ? UPPER_HALF_BLOCK : " ", out);
    }
    fputs("\033[0m", out);
}
