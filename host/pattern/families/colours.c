/* Colour bars and colour fields. */
#include "host/pattern/canvas.h"

/* The bars' order, by falling luminance. */
enum bar {
    WHITE,
    YELLOW,
    CYAN,
    GREEN,
    MAGENTA,
    RED,
    BLUE,
    BLACK,
    BAR_COUNT,
};

static uint32_t bar_colour(int bar, unsigned level)
{
    return lg_pixel(bar & 2 ? 0 : level, bar & 4 ? 0 : level, bar & 1 ? 0 : level);
}

static unsigned percent(const struct lg_canvas *canvas, int share)
{
    return lg_code(canvas, (canvas->top_code * share + 50) / 100);
}

static void paint_bars(struct lg_canvas *canvas, uint32_t white)
{
    enum lg_direction direction = (enum lg_direction)lg_number(canvas, "direction");
    for (int bar = WHITE; bar < BAR_COUNT; bar++)
        lg_paint(canvas, lg_slice(lg_screen(canvas), direction, bar, BAR_COUNT),
                 bar == WHITE ? white : bar_colour(bar, lg_level(canvas, "level")));
}

static void draw_bars(struct lg_canvas *canvas)
{
    paint_bars(canvas, lg_grey(lg_level(canvas, "level")));
}

static void draw_bars_75(struct lg_canvas *canvas)
{
    paint_bars(canvas, LG_WHITE);
}

/* A panel has no level below black, so the first of the three near-black strips is black too. */
static void paint_smpte_foot(struct lg_canvas *canvas, struct lg_rect foot)
{
    uint32_t minus_i = lg_pixel(0, percent(canvas, 13), percent(canvas, 30));
    uint32_t plus_q = lg_pixel(percent(canvas, 20), 0, percent(canvas, 42));
    struct lg_rect five_bars = {foot.x, foot.y, foot.width * 5 / 7, foot.height};

    lg_paint(canvas, lg_slice(five_bars, LG_RIGHT, 0, 4), minus_i);
    lg_paint(canvas, lg_slice(five_bars, LG_RIGHT, 1, 4), LG_WHITE);
    lg_paint(canvas, lg_slice(five_bars, LG_RIGHT, 2, 4), plus_q);
    lg_paint(canvas, lg_slice(lg_slice(foot, LG_RIGHT, RED, 7), LG_RIGHT, 2, 3),
             lg_grey(percent(canvas, 4)));
}

static void draw_smpte(struct lg_canvas *canvas)
{
    int bars_end = canvas->height * 2 / 3, foot_top = canvas->height * 3 / 4;
    struct lg_rect bars = {0, 0, canvas->width, bars_end};
    struct lg_rect reversed = {0, bars_end, canvas->width, foot_top - bars_end};
    unsigned level = lg_level(canvas, "level");

    for (int bar = WHITE; bar <= BLUE; bar++) {
        lg_paint(canvas, lg_slice(bars, LG_RIGHT, bar, 7), bar_colour(bar, level));
        lg_paint(canvas, lg_slice(reversed, LG_RIGHT, bar, 7),
                 bar_colour(bar % 2 ? BLACK : BLUE - bar, level));
    }
    paint_smpte_foot(canvas,
                     (struct lg_rect){0, foot_top, canvas->width, canvas->height - foot_top});
}

/* Round the colour circle from red, as `index` goes from 0 to `count`. */
static uint32_t hue(int index, int count)
{
    unsigned position = (unsigned)(index * 6 * LG_CHANNEL_MAX / count);
    unsigned full = LG_CHANNEL_MAX, rising = position % full, falling = full - rising;
    const uint32_t sectors[] = {
        lg_pixel(full, rising, 0),  lg_pixel(falling, full, 0), lg_pixel(0, full, rising),
        lg_pixel(0, falling, full), lg_pixel(rising, 0, full),  lg_pixel(full, 0, falling),
    };
    return sectors[position / full];
}

static void draw_hues(struct lg_canvas *canvas)
{
    enum lg_direction direction = (enum lg_direction)lg_number(canvas, "direction");
    int count = direction <= LG_LEFT ? canvas->width : canvas->height;
    for (int i = 0; i < count; i++)
        lg_paint(canvas, lg_slice(lg_screen(canvas), direction, i, count),
                 lg_shade(hue(i, count), lg_level(canvas, "level")));
}

static unsigned step_level(int step, int count)
{
    return (unsigned)(step * LG_CHANNEL_MAX / (count - 1));
}

static void draw_palette(struct lg_canvas *canvas)
{
    int hues = lg_number(canvas, "columns"), shades = lg_number(canvas, "rows");
    for (int row = 0; row < shades; row++)
        for (int column = 0; column < hues; column++)
            lg_paint(canvas, lg_cell(lg_screen(canvas), column, hues, row, shades),
                     lg_shade(hue(column, hues), step_level(shades - row, shades + 1)));
}

static void draw_cube(struct lg_canvas *canvas)
{
    int steps = lg_number(canvas, "steps");
    unsigned blue = lg_level(canvas, "level");
    for (int green = 0; green < steps; green++)
        for (int red = 0; red < steps; red++)
            lg_paint(canvas, lg_cell(lg_screen(canvas), red, steps, green, steps),
                     lg_pixel(step_level(red, steps), step_level(green, steps), blue));
}

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"bars", "white, yellow, cyan, green, magenta, red, blue and black", draw_bars, {
        LEVEL("level", "255", "of every bar"),
        DIRECTION("from white to black")}},
    {"bars-75", "the colours at 75 %, beside full white", draw_bars_75, {
        LEVEL("level", "75%", "of the colours"),
        DIRECTION("from white to black")}},
    {"smpte", "bars in the SMPTE layout, at full range", draw_smpte, {
        LEVEL("level", "75%", "of the bars")}},
    {"hues", "a smooth sweep round the colour circle", draw_hues, {
        DIRECTION("from red through green to blue"),
        LEVEL("level", "255", "of every hue")}},
    {"palette", "patches of hues across, growing darker downwards", draw_palette, {
        NUMBER("columns", 12, 1, 64, "hues"),
        NUMBER("rows", 8, 1, 64, "shades")}},
    {"cube", "a slice of the colour cube: red rises across and green downwards", draw_cube, {
        LEVEL("level", "0", "of blue"),
        NUMBER("steps", 32, 2, 64, "each way")}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_colours = {"Colours", patterns};
