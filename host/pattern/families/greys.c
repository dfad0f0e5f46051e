/* Ramps, steps and patches: for gamma, banding and clipping. */
#include <stdlib.h>

#include "host/pattern/canvas.h"

enum {
    GAMMA_GREYS = 17,
    PATCHES = 8,
};

struct scale {
    uint32_t colour;
    enum lg_direction direction;
    int first, last; /* codes */
    int steps;       /* 0 for every code */
};

static struct scale full_scale(const struct lg_canvas *canvas, uint32_t colour, int steps)
{
    enum lg_direction direction = (enum lg_direction)lg_number(canvas, "direction");
    return (struct scale){colour, direction, 0, canvas->top_code, steps};
}

/* Where there are fewer pixels than steps, both ends are still shown. */
static void paint_scale(struct lg_canvas *canvas, struct lg_rect rect, struct scale scale)
{
    int length = scale.direction <= LG_LEFT ? rect.width : rect.height;
    int steps = scale.steps ? scale.steps : abs(scale.last - scale.first) + 1;
    steps = steps < length ? steps : length;
    for (int i = 0; i < steps; i++) {
        int code = scale.first + (steps > 1 ? i * (scale.last - scale.first) / (steps - 1) : 0);
        lg_paint(canvas, lg_slice(rect, scale.direction, i, steps),
                 lg_shade(scale.colour, lg_code(canvas, code)));
    }
}

static void paint_one_scale(struct lg_canvas *canvas, int steps)
{
    struct scale scale = full_scale(canvas, lg_colour(canvas, "colour"), steps);
    scale.first = (int)(lg_level(canvas, "from") >> (LG_CHANNEL_BITS - canvas->depth));
    scale.last = (int)(lg_level(canvas, "to") >> (LG_CHANNEL_BITS - canvas->depth));
    paint_scale(canvas, lg_screen(canvas), scale);
}

static void paint_four_scales(struct lg_canvas *canvas, int steps)
{
    const uint32_t colours[] = {LG_WHITE, lg_pixel(LG_CHANNEL_MAX, 0, 0),
                                lg_pixel(0, LG_CHANNEL_MAX, 0), lg_pixel(0, 0, LG_CHANNEL_MAX)};
    for (int band = 0; band < 4; band++) {
        struct scale scale = full_scale(canvas, colours[band], steps);
        paint_scale(canvas, lg_band(lg_screen(canvas), scale.direction, band, 4), scale);
    }
}

static void draw_ramp(struct lg_canvas *canvas)
{
    paint_one_scale(canvas, 0);
}

static void draw_steps(struct lg_canvas *canvas)
{
    paint_one_scale(canvas, lg_number(canvas, "count"));
}

static void draw_ramps(struct lg_canvas *canvas)
{
    paint_four_scales(canvas, 0);
}

static void draw_colour_steps(struct lg_canvas *canvas)
{
    paint_four_scales(canvas, lg_number(canvas, "count"));
}

static void draw_ramp_pair(struct lg_canvas *canvas)
{
    struct scale rising = full_scale(canvas, lg_colour(canvas, "colour"), 0), falling = rising;
    falling.first = rising.last;
    falling.last = rising.first;
    paint_scale(canvas, lg_band(lg_screen(canvas), rising.direction, 0, 2), rising);
    paint_scale(canvas, lg_band(lg_screen(canvas), rising.direction, 1, 2), falling);
}

/* 0, 15, 31 ... 255, or 0, 63, 127 ... 1023. */
static int gamma_code(const struct lg_canvas *canvas, int index)
{
    return index ? index * (canvas->top_code + 1) / (GAMMA_GREYS - 1) - 1 : 0;
}

/* With its code written at the foot, clear of where a probe would sit. */
static void paint_patch(struct lg_canvas *canvas, struct lg_rect rect, int code)
{
    int height = rect.width / 3 < rect.height / 4 ? rect.width / 3 : rect.height / 4;
    struct lg_rect foot = {rect.x, rect.y + rect.height - height, rect.width, height};
    lg_paint(canvas, rect, lg_shade(lg_colour(canvas, "colour"), lg_code(canvas, code)));
    lg_paint_text(canvas, foot, 2 * code > canvas->top_code ? 0 : lg_grey(LG_CHANNEL_MAX * 3 / 4),
                  "%d", code);
}

static void draw_gamma(struct lg_canvas *canvas)
{
    int step = lg_number(canvas, "step");
    if (step) {
        unsigned level = lg_code(canvas, gamma_code(canvas, step - 1));
        lg_paint_screen(canvas, lg_shade(lg_colour(canvas, "colour"), level));
        return;
    }
    for (int i = 0; i < GAMMA_GREYS; i++)
        paint_patch(canvas, lg_slice(lg_screen(canvas), LG_RIGHT, i, GAMMA_GREYS),
                    gamma_code(canvas, i));
}

static void paint_patches_near(struct lg_canvas *canvas, int code, int step)
{
    lg_paint_screen(canvas, lg_shade(lg_colour(canvas, "colour"), lg_code(canvas, code)));
    for (int i = 0; i < PATCHES; i++) {
        struct lg_rect cell = lg_cell(lg_screen(canvas), i, PATCHES, 1, 3);
        paint_patch(canvas, lg_middle(cell, 0.75), code + (i + 1) * step);
    }
}

static void draw_near_black(struct lg_canvas *canvas)
{
    paint_patches_near(canvas, 0, lg_number(canvas, "step"));
}

static void draw_near_white(struct lg_canvas *canvas)
{
    paint_patches_near(canvas, canvas->top_code, -lg_number(canvas, "step"));
}

static void draw_clipping(struct lg_canvas *canvas)
{
    static const int percents[2][4] = {{0, 5, 10, 15}, {85, 90, 95, 100}};
    for (int row = 0; row < 2; row++)
        for (int column = 0; column < 4; column++)
            paint_patch(canvas, lg_cell(lg_screen(canvas), column, 4, row, 2),
                        (canvas->top_code * percents[row][column] + 50) / 100);
}

#define TINT  COLOUR("colour", "white", "at full scale")
#define ENDS  LEVEL("from", "0", "at the start"), LEVEL("to", "255", "at the end")
#define COUNT NUMBER("count", 16, 2, 1024, "of steps")
#define RISE  DIRECTION("from the start to the end")
#define STEP  NUMBER("step", 1, 1, 7, "of the panel's codes from one patch to the next")

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"ramp", "every code of one colour", draw_ramp, {TINT, RISE, ENDS}},
    {"ramps", "every code of grey, red, green and blue", draw_ramps, {RISE}},
    {"ramp-pair", "two ramps that run opposite ways", draw_ramp_pair, {TINT, RISE}},
    {"steps", "even steps of one colour", draw_steps, {COUNT, TINT, RISE, ENDS}},
    {"colour-steps", "even steps of grey, red, green and blue", draw_colour_steps, {COUNT, RISE}},
    {"gamma", "the datasheets' 17 greys: 0, 15, 31 ... 255, or 0, 63, 127 ... 1023", draw_gamma, {
        NUMBER("step", 0, 0, GAMMA_GREYS, "fills the screen with one, 1 being black; 0 shows all"),
        TINT}},
    {"near-black", "the codes just above black, on black", draw_near_black, {STEP, TINT}},
    {"near-white", "the codes just below white, on white", draw_near_white, {STEP, TINT}},
    {"clipping", "patches at 0, 5, 10 and 15 %, and 85, 90, 95 and 100 %", draw_clipping, {TINT}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_greys = {"Grey scales", patterns};
