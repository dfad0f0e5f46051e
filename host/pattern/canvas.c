#include "host/pattern/canvas.h"

#include <assert.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "host/image/font.h"
#include "host/scene/compile.h"

const char *const lg_directions[] = {"right", "left", "down", "up", NULL};

int lg_number(const struct lg_canvas *canvas, const char *name)
{
    int index = lg_pattern_parameter(canvas->call->pattern, name);
    assert(index >= 0);
    return canvas->call->values[index];
}

unsigned lg_level(const struct lg_canvas *canvas, const char *name)
{
    return (unsigned)lg_number(canvas, name);
}

uint32_t lg_colour(const struct lg_canvas *canvas, const char *name)
{
    return (uint32_t)lg_number(canvas, name);
}

uint32_t lg_ink(const struct lg_canvas *canvas)
{
    return lg_shade(lg_colour(canvas, "colour"), lg_level(canvas, "level"));
}

uint32_t lg_paper(const struct lg_canvas *canvas)
{
    return lg_colour(canvas, "background");
}

unsigned lg_code(const struct lg_canvas *canvas, int code)
{
    return lg_widen((unsigned)code, canvas->depth);
}

uint32_t lg_shade(uint32_t colour, unsigned level)
{
    uint32_t shaded = 0;
    for (unsigned channel = 0; channel < 3; channel++)
        shaded = shaded << LG_CHANNEL_BITS |
                 (lg_pixel_channel(colour, channel) * level + LG_CHANNEL_MAX / 2) / LG_CHANNEL_MAX;
    return shaded;
}

struct lg_rect lg_screen(const struct lg_canvas *canvas)
{
    return (struct lg_rect){0, 0, canvas->width, canvas->height};
}

struct lg_rect lg_cell(struct lg_rect rect, int column, int columns, int row, int rows)
{
    int left = rect.width * column / columns, right = rect.width * (column + 1) / columns;
    int top = rect.height * row / rows, bottom = rect.height * (row + 1) / rows;
    return (struct lg_rect){rect.x + left, rect.y + top, right - left, bottom - top};
}

struct lg_rect lg_slice(struct lg_rect rect, enum lg_direction direction, int index, int count)
{
    if (direction == LG_LEFT || direction == LG_UP)
        index = count - 1 - index;
    return direction <= LG_LEFT ? lg_cell(rect, index, count, 0, 1)
                                : lg_cell(rect, 0, 1, index, count);
}

struct lg_rect lg_band(struct lg_rect rect, enum lg_direction direction, int index, int count)
{
    return lg_slice(rect, direction <= LG_LEFT ? LG_DOWN : LG_RIGHT, index, count);
}

struct lg_rect lg_middle(struct lg_rect rect, double fraction)
{
    int width = (int)fmax(1, round(rect.width * fraction));
    int height = (int)fmax(1, round(rect.height * fraction));
    return (struct lg_rect){rect.x + (rect.width - width) / 2, rect.y + (rect.height - height) / 2,
                            width, height};
}

void lg_paint(struct lg_canvas *canvas, struct lg_rect rect, uint32_t colour)
{
    lg_image_fill(canvas->image, rect, colour);
}

void lg_paint_screen(struct lg_canvas *canvas, uint32_t colour)
{
    lg_paint(canvas, lg_screen(canvas), colour);
}

void lg_paint_outline(struct lg_canvas *canvas, struct lg_rect rect, int thickness, uint32_t colour)
{
    int right = rect.x + rect.width - thickness, bottom = rect.y + rect.height - thickness;
    lg_paint(canvas, (struct lg_rect){rect.x, rect.y, rect.width, thickness}, colour);
    lg_paint(canvas, (struct lg_rect){rect.x, bottom, rect.width, thickness}, colour);
    lg_paint(canvas, (struct lg_rect){rect.x, rect.y, thickness, rect.height}, colour);
    lg_paint(canvas, (struct lg_rect){right, rect.y, thickness, rect.height}, colour);
}

void lg_paint_text(struct lg_canvas *canvas, struct lg_rect rect, uint32_t colour,
                   const char *format, ...)
{
    char text[32];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    int width = lg_font_width(text);
    int across = rect.width / (width + 2), down = rect.height / (LG_GLYPH_HEIGHT + 2);
    int scale = across < down ? across : down;
    lg_font_draw(canvas->image, rect.x + (rect.width - width * scale) / 2,
                 rect.y + (rect.height - LG_GLYPH_HEIGHT * scale) / 2, scale, text, colour);
}

void lg_repeat(struct lg_canvas *canvas, int width, int height)
{
    lg_image_repeat(canvas->image, (unsigned)width, (unsigned)height);
}

static struct lg_plane *current_plane(const struct lg_canvas *canvas)
{
    return &canvas->scene->planes[canvas->scene->alternate != 0];
}

static void finish_page(struct lg_canvas *canvas)
{
    struct lg_plane *plane = current_plane(canvas);
    if (!canvas->failed && canvas->scene->source == LG_SOURCE_PLANE && !plane->cells)
        canvas->failed = !lg_plane_compile(plane, canvas->image, canvas->depth, canvas->error);
}

void lg_turn_page(struct lg_canvas *canvas, int frames)
{
    finish_page(canvas);
    canvas->scene->alternate = (unsigned)frames;
    lg_paint_screen(canvas, 0);
}

struct lg_plane *lg_tables(struct lg_canvas *canvas, int cell_count)
{
    struct lg_plane *plane = current_plane(canvas);
    if (lg_plane_alloc(plane, canvas->scene->width, canvas->scene->height, (size_t)cell_count,
                       canvas->error))
        return plane;
    canvas->failed = true;
    return NULL;
}

struct lvdsgen_scene *lg_pattern_draw(const struct lvdsgen_panel *panel,
                                      const struct lg_pattern_call *call,
                                      struct lvdsgen_error *error)
{
    struct lvdsgen_scene *scene = lg_scene_new(panel, error);
    if (!scene)
        return NULL;
    struct lg_canvas canvas = {
        .width = (int)scene->width,
        .height = (int)scene->height,
        .depth = scene->depth,
        .top_code = (1 << scene->depth) - 1,
        .panel = panel,
        .scene = scene,
        .image = lg_image_new(scene->width, scene->height, LG_CHANNEL_BITS, error),
        .call = call,
        .error = error,
    };
    canvas.failed = !canvas.image;
    if (canvas.image)
        call->pattern->draw(&canvas);
    finish_page(&canvas);
    lvdsgen_image_free(canvas.image);

    if (canvas.failed) {
        lg_error_prepend(error, "pattern %s: ", call->pattern->name);
        lvdsgen_scene_free(scene);
        return NULL;
    }
    lg_scene_trigger_on_repeat(scene);
    return scene;
}
