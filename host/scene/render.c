/* A scene's frames, worked out in software: what the gateware's output is compared with. */
#include <string.h>

#include "host/image/image.h"
#include "host/scene/scene.h"

/* Where `start` is after `frame` steps, on a line of `size` whose ends are joined. */
static unsigned moved(unsigned start, int step, unsigned frame, unsigned size)
{
    int64_t position = (start + (int64_t)step * frame) % size;
    return (unsigned)(position < 0 ? position + size : position);
}

static bool in_second_half(unsigned frame, unsigned half_period)
{
    return half_period && frame / half_period % 2;
}

static void draw_plane(const struct lvdsgen_scene *scene, unsigned frame,
                       struct lvdsgen_image *image)
{
    const struct lg_plane plane = scene->planes[in_second_half(frame, scene->alternate)];
    unsigned width = scene->width, height = scene->height;
    unsigned left = moved(0, -scene->scroll.dx, frame, width);
    unsigned top = moved(0, -scene->scroll.dy, frame, height);

    uint32_t columns[LG_MAX_ACTIVE];
    for (unsigned x = 0; x < width; x++)
        columns[x] = plane.columns[(left + x) % width];
    for (unsigned y = 0; y < height; y++) {
        uint32_t *row = lg_image_row(image, y), entry = plane.rows[(top + y) % height];
        if (y > 0 && entry == plane.rows[(top + y - 1) % height])
            memcpy(row, row - width, width * sizeof *row);
        else
            for (unsigned x = 0; x < width; x++)
                row[x] = plane.cells[(entry + columns[x]) >> plane.shift];
    }
}

static uint32_t stir(uint32_t value, unsigned up, unsigned down)
{
    value = (value + (value << up)) & LG_WHITE;
    return value ^ value >> down;
}

/* Each step can be undone, so no two pixels of a frame have the same 30 bits. */
static uint32_t signature(unsigned x, unsigned y, unsigned frame)
{
    uint32_t seed = (y << 12 | x) ^ (frame & 0xffff) << 14 ^ 0x2545f491;
    return stir(stir(stir(stir(seed, 7, 13), 11, 9), 5, 15), 9, 11);
}

static void draw_signature(unsigned frame, struct lvdsgen_image *image)
{
    for (unsigned y = 0; y < image->height; y++) {
        uint32_t *row = lg_image_row(image, y);
        for (unsigned x = 0; x < image->width; x++)
            row[x] = signature(x, y, frame);
    }
}

/* The copies to the left and above are the parts that have wrapped round. */
static void draw_box(const struct lg_box *box, unsigned frame, struct lvdsgen_image *image)
{
    int left = (int)moved(box->x, box->motion.dx, frame, image->width);
    int top = (int)moved(box->y, box->motion.dy, frame, image->height);
    for (int y = top - (int)image->height; y <= top; y += (int)image->height)
        for (int x = left - (int)image->width; x <= left; x += (int)image->width)
            lg_image_fill(image, (struct lg_rect){x, y, (int)box->width, (int)box->height},
                          box->colour);
}

static void draw_label(const struct lg_label *label, struct lvdsgen_image *image)
{
    int dot = 1 << label->zoom;
    for (int v = 0; v < (int)label->height; v++) {
        for (int u = 0; u < (int)label->width; u++) {
            bool ink = label->bits[(v * LG_LABEL_WIDTH + u) / 32] >> u % 32 & 1;
            struct lg_rect square = {(int)label->x + u * dot, (int)label->y + v * dot, dot, dot};
            lg_image_fill(image, square, ink ? label->ink : label->paper);
        }
    }
}

static void draw_cursor(const struct lg_cursor *cursor, struct lvdsgen_image *image)
{
    uint32_t *row = lg_image_row(image, cursor->y);
    for (unsigned x = 0; x < image->width; x++)
        row[x] ^= cursor->hairs;
    for (unsigned y = 0; y < image->height; y++)
        lg_image_row(image, y)[cursor->x] ^= cursor->hairs;
    row[cursor->x] = cursor->centre;
}

static void mask_and_narrow(uint32_t mask, unsigned depth, struct lvdsgen_image *image)
{
    uint32_t *end = lg_image_row(image, image->height);
    for (uint32_t *pixel = image->pixels; pixel < end; pixel++)
        *pixel = lg_pixel_at_depth(*pixel & mask, depth);
    image->depth = depth;
}

void lg_scene_render_into(const struct lvdsgen_scene *scene, unsigned frame,
                          struct lvdsgen_image *image)
{
    if (scene->source == LG_SOURCE_SIGNATURE)
        draw_signature(frame, image);
    else
        draw_plane(scene, frame, image);
    draw_box(&scene->box, frame, image);
    draw_label(&scene->label, image);
    if (scene->cursor.shown && !in_second_half(frame, scene->cursor.blink))
        draw_cursor(&scene->cursor, image);
    mask_and_narrow(scene->mask, scene->depth, image);
}

struct lvdsgen_image *lvdsgen_scene_render(const struct lvdsgen_scene *scene, unsigned frame,
                                           struct lvdsgen_error *error)
{
    struct lvdsgen_image *image = lg_image_new(scene->width, scene->height, scene->depth, error);
    if (image)
        lg_scene_render_into(scene, frame, image);
    return image;
}
