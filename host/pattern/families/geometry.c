/* Lines, slopes and circles: for size, position, lost lines and measuring points. */
#include <math.h>

#include "host/pattern/canvas.h"

enum {
    ROUND_CELLS = 4096, /* the most that a board has */
};

static int shorter_side(const struct lg_canvas *canvas)
{
    return canvas->width < canvas->height ? canvas->width : canvas->height;
}

/* A line across the screen, and one down it, that meet at (x, y). */
static void paint_lines_at(struct lg_canvas *canvas, int x, int y)
{
    int thickness = lg_number(canvas, "thickness");
    lg_paint(canvas, (struct lg_rect){x, 0, thickness, canvas->height}, lg_ink(canvas));
    lg_paint(canvas, (struct lg_rect){0, y, canvas->width, thickness}, lg_ink(canvas));
}

static void paint_border(struct lg_canvas *canvas, struct lg_rect rect)
{
    lg_paint_outline(canvas, rect, lg_number(canvas, "thickness"), lg_ink(canvas));
}

static void draw_border(struct lg_canvas *canvas)
{
    lg_paint_screen(canvas, lg_paper(canvas));
    paint_border(canvas, lg_screen(canvas));
}

static void draw_grid(struct lg_canvas *canvas)
{
    int pitch = lg_number(canvas, "pitch");
    lg_paint(canvas, (struct lg_rect){0, 0, pitch, pitch}, lg_paper(canvas));
    paint_lines_at(canvas, 0, 0);
    lg_repeat(canvas, pitch, pitch);
    paint_border(canvas, lg_screen(canvas));
}

static void draw_crosshatch(struct lg_canvas *canvas)
{
    int columns = lg_number(canvas, "columns"), rows = lg_number(canvas, "rows");
    int dot = lg_number(canvas, "thickness");
    uint32_t ink = lg_ink(canvas);

    draw_border(canvas);
    for (int i = 0; i < columns * rows; i++) {
        struct lg_rect cell = lg_cell(lg_screen(canvas), i % columns, columns, i / columns, rows);
        int x = cell.x + cell.width / 2, y = cell.y + cell.height / 2;
        lg_paint(canvas, (struct lg_rect){cell.x, cell.y, dot, cell.height}, ink);
        lg_paint(canvas, (struct lg_rect){cell.x, cell.y, cell.width, dot}, ink);
        lg_paint(canvas, (struct lg_rect){x, y, dot, dot}, ink);
    }
}

static void draw_cross(struct lg_canvas *canvas)
{
    int half = lg_number(canvas, "thickness") / 2;
    lg_paint_screen(canvas, lg_paper(canvas));
    paint_lines_at(canvas, canvas->width / 2 - half, canvas->height / 2 - half);
}

static void draw_frames(struct lg_canvas *canvas)
{
    int count = lg_number(canvas, "count");
    lg_paint_screen(canvas, lg_paper(canvas));
    for (int i = count; i > 0; i--)
        paint_border(canvas, lg_middle(lg_screen(canvas), (double)i / count));
}

/* A square about the point, and a tick outside each side: the spot itself stays clear. */
static void paint_marker(struct lg_canvas *canvas, int x, int y)
{
    int half = shorter_side(canvas) / 30 + 2, tick = half / 2, line = half / 16 + 1;
    uint32_t colour = lg_colour(canvas, "marks");
    lg_paint_outline(canvas, (struct lg_rect){x - half, y - half, 2 * half + 1, 2 * half + 1}, line,
                     colour);
    lg_paint(canvas, (struct lg_rect){x - half - tick, y, tick, 1}, colour);
    lg_paint(canvas, (struct lg_rect){x + half + 1, y, tick, 1}, colour);
    lg_paint(canvas, (struct lg_rect){x, y - half - tick, 1, tick}, colour);
    lg_paint(canvas, (struct lg_rect){x, y + half + 1, 1, tick}, colour);
}

static const char *const layouts[] = {"5", "9", "13", "crosstalk", NULL};

/* In that order: which of 5 x 5 places are marked. They lie at 1/8, 1/4, 1/2, 3/4 and 7/8. */
/* clang-format off */
static const char marked[5][4][6] = {
    {".....", ".....", "x.x.x", "..x.."},
    {".x.x.", ".xxx.", ".x.x.", "....."},
    {"..x..", ".xxx.", "x.x.x", "x...x"},
    {".x.x.", ".xxx.", ".x.x.", "....."},
    {".....", ".....", "x.x.x", "..x.."},
};
/* clang-format on */

static void draw_markers(struct lg_canvas *canvas)
{
    static const int eighths[] = {1, 2, 4, 6, 7};
    int layout = lg_number(canvas, "points");
    lg_paint_screen(canvas, lg_ink(canvas));
    for (int row = 0; row < 5; row++)
        for (int column = 0; column < 5; column++)
            if (marked[row][layout][column] == 'x')
                paint_marker(canvas, canvas->width * eighths[column] / 8,
                             canvas->height * eighths[row] / 8);
}

static const char *const slopes[] = {"falling", "rising", NULL};

static void draw_diagonals(struct lg_canvas *canvas)
{
    int pitch = lg_number(canvas, "pitch"), thickness = lg_number(canvas, "thickness");
    bool rising = lg_number(canvas, "slope");
    struct lg_plane *plane = lg_tables(canvas, 2 * pitch);
    if (!plane)
        return;
    for (int y = 0; y < canvas->height; y++)
        plane->rows[y] = (uint32_t)((rising ? y : pitch - y % pitch) % pitch);
    for (int x = 0; x < canvas->width; x++)
        plane->columns[x] = (uint32_t)(x % pitch);
    for (int cell = 0; cell < 2 * pitch; cell++)
        plane->cells[cell] = cell % pitch < thickness ? lg_ink(canvas) : lg_paper(canvas);
}

/* From the middle of a side of `size` pixels, squared. The middle may lie between two. */
static uint32_t squared_distance(int position, int size)
{
    int doubled = 2 * position + 1 - size;
    return (uint32_t)(doubled * doubled / 4);
}

/*
 * The tables add x² to y², so each cell is a ring of equal area, and `colour_at` gives it a colour.
 * Rings grow thinner outwards: at 1920 x 1080, one is a pixel wide at a radius of 256.
 */
static void fill_round(struct lg_canvas *canvas,
                       uint32_t (*colour_at)(const struct lg_canvas *canvas, double radius))
{
    uint32_t corner = squared_distance(0, canvas->width) + squared_distance(0, canvas->height);
    unsigned shift = 0;
    while (corner >> shift >= ROUND_CELLS)
        shift++;
    struct lg_plane *plane = lg_tables(canvas, (int)(corner >> shift) + 1);
    if (!plane)
        return;

    plane->shift = shift;
    for (int y = 0; y < canvas->height; y++)
        plane->rows[y] = squared_distance(y, canvas->height);
    for (int x = 0; x < canvas->width; x++)
        plane->columns[x] = squared_distance(x, canvas->width);
    for (size_t cell = 0; cell < plane->cell_count; cell++)
        plane->cells[cell] = colour_at(canvas, sqrt(ldexp((double)cell + 0.5, (int)shift)));
}

static uint32_t ring_colour(const struct lg_canvas *canvas, double radius)
{
    int ring = (int)(radius * 2 * lg_number(canvas, "count") / shorter_side(canvas));
    return ring % 2 ? lg_paper(canvas) : lg_ink(canvas);
}

static uint32_t circle_colour(const struct lg_canvas *canvas, double radius)
{
    bool inside = 2 * radius * 100 <= shorter_side(canvas) * lg_number(canvas, "diameter");
    return inside ? lg_ink(canvas) : lg_paper(canvas);
}

static uint32_t glow_colour(const struct lg_canvas *canvas, double radius)
{
    double outwards = fmin(1, 2 * radius / hypot(canvas->width, canvas->height));
    return lg_shade(lg_ink(canvas), (unsigned)lround((1 - outwards) * LG_CHANNEL_MAX));
}

static uint32_t zone_colour(const struct lg_canvas *canvas, double radius)
{
    double turns = lg_number(canvas, "count") * pow(2 * radius / shorter_side(canvas), 2);
    double brightness = (1 + cos(2 * M_PI * turns)) / 2;
    return lg_shade(lg_ink(canvas), (unsigned)lround(brightness * LG_CHANNEL_MAX));
}

static void draw_rings(struct lg_canvas *canvas)
{
    fill_round(canvas, ring_colour);
}

static void draw_circle(struct lg_canvas *canvas)
{
    fill_round(canvas, circle_colour);
}

static void draw_glow(struct lg_canvas *canvas)
{
    fill_round(canvas, glow_colour);
}

static void draw_zone_plate(struct lg_canvas *canvas)
{
    fill_round(canvas, zone_colour);
}

#define LINES         NUMBER("thickness", 1, 1, 256, "in pixels"), INK("the lines"), PAPER("black")
#define PITCH(preset) NUMBER("pitch", preset, 2, 2048, "pixels from one line to the next")

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"border", "the outermost pixels, to show that none is lost", draw_border, {LINES}},
    {"grid", "lines at a fixed pitch, and a border", draw_grid, {PITCH(64), LINES}},
    {"crosshatch", "equal cells, each with a dot in its middle", draw_crosshatch, {
        NUMBER("columns", 16, 1, 256, "cells across"),
        NUMBER("rows", 9, 1, 256, "cells down"),
        LINES}},
    {"cross", "two lines through the centre", draw_cross, {LINES}},
    {"frames", "rectangles one inside another", draw_frames, {
        NUMBER("count", 10, 1, 25, "of rectangles"),
        LINES}},
    {"markers", "where to put the probe, for uniformity or crosstalk", draw_markers, {
        CHOICE("points", "5", layouts, "the layout"),
        INK("the screen"),
        COLOUR("marks", "red", "of the markers")}},
    {"diagonals", "lines at 45 degrees, which turn jagged if pixels are out of order",
        draw_diagonals, {
        PITCH(32),
        CHOICE("slope", "falling", slopes, "from left to right"),
        LINES}},
    {"circle", "a disc, which is round if the pixels are square", draw_circle, {
        NUMBER("diameter", 90, 5, 200, "percent of the shorter side"),
        INK("the disc"),
        PAPER("black")}},
    {"rings", "lit and dark rings of equal width", draw_rings, {
        NUMBER("count", 8, 1, 24, "from the centre to the nearest edge"),
        INK("the lit rings"),
        PAPER("black")}},
    {"zone-plate", "waves that grow finer outwards", draw_zone_plate, {
        NUMBER("count", 16, 1, 128, "from the centre to the nearest edge"),
        INK("the crests")}},
    {"glow", "a round ramp, darkest in the corners, to show banding", draw_glow, {
        INK("the centre")}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_geometry = {"Geometry", patterns};
