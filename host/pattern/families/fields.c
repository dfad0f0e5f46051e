/* Large flat areas: for luminance, supply current, crosstalk and image sticking. */
#include <math.h>

#include "host/pattern/canvas.h"

static void draw_solid(struct lg_canvas *canvas)
{
    lg_paint_screen(canvas, lg_ink(canvas));
}

static void paint_windows(struct lg_canvas *canvas, int count)
{
    double side = sqrt(lg_number(canvas, "area") / 100.0);
    lg_paint_screen(canvas, lg_paper(canvas));
    for (int i = 0; i < count * count; i++) {
        struct lg_rect cell = lg_cell(lg_screen(canvas), i % count, count, i / count, count);
        lg_paint(canvas, lg_middle(cell, side), lg_ink(canvas));
    }
}

static void draw_window(struct lg_canvas *canvas)
{
    paint_windows(canvas, 1);
}

static void draw_windows(struct lg_canvas *canvas)
{
    paint_windows(canvas, lg_number(canvas, "count"));
}

static void draw_halves(struct lg_canvas *canvas)
{
    enum lg_direction side = (enum lg_direction)lg_number(canvas, "direction");
    lg_paint_screen(canvas, lg_paper(canvas));
    lg_paint(canvas, lg_slice(lg_screen(canvas), side, 1, 2), lg_ink(canvas));
}

static void draw_crosstalk(struct lg_canvas *canvas)
{
    int left = canvas->width / 4, right = 3 * canvas->width / 4;
    int top = canvas->height / 4, bottom = 3 * canvas->height / 4;
    lg_paint_screen(canvas, lg_grey(lg_level(canvas, "level")));
    lg_paint(canvas, (struct lg_rect){left, top, right - left, bottom - top},
             lg_colour(canvas, "box"));
}

static void paint_board(struct lg_canvas *canvas, uint32_t colour)
{
    int columns = lg_number(canvas, "columns"), rows = lg_number(canvas, "rows");
    int phase = lg_number(canvas, "phase");
    for (int row = 0; row < rows; row++)
        for (int column = (row + phase + 1) % 2; column < columns; column += 2)
            lg_paint(canvas, lg_cell(lg_screen(canvas), column, columns, row, rows), colour);
}

static void draw_mosaic(struct lg_canvas *canvas)
{
    paint_board(canvas, lg_ink(canvas));
}

static void draw_sticking(struct lg_canvas *canvas)
{
    paint_board(canvas, LG_WHITE);
    if (lg_number(canvas, "frames")) {
        lg_turn_page(canvas, lg_number(canvas, "frames"));
        lg_paint_screen(canvas, lg_colour(canvas, "after"));
    }
}

#define BOARD(columns, rows)                                                                       \
    NUMBER("columns", columns, 1, 256, "cells across"),                                            \
        NUMBER("rows", rows, 1, 256, "cells down"),                                                \
        NUMBER("phase", 0, 0, 1, "1 lights the top left cell")

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"solid", "one colour all over", draw_solid, {
        INK("the screen")}},
    {"window", "a window in the middle, of the screen's shape", draw_window, {
        NUMBER("area", 10, 1, 100, "percent of the screen"),
        INK("the window"),
        PAPER("black")}},
    {"windows", "evenly spread windows, for luminance under load", draw_windows, {
        NUMBER("area", 17, 1, 100, "percent of the screen, all together"),
        NUMBER("count", 3, 1, 16, "windows each way"),
        INK("the windows"),
        PAPER("black")}},
    {"halves", "one half of the screen lit", draw_halves, {
        DIRECTION("from the dark half to the lit one"),
        INK("the lit half"),
        PAPER("black")}},
    {"crosstalk", "grey with a box from 1/4 to 3/4; measure at 1/8 and 7/8", draw_crosstalk, {
        LEVEL("level", "127", "of the grey"),
        COLOUR("box", "black", "of the box")}},
    {"mosaic", "the datasheets' board for typical supply current", draw_mosaic, {
        BOARD(8, 6),
        INK("the lit cells")}},
    {"sticking", "a black and white board to burn in, then a grey to show its ghost",
        draw_sticking, {
        BOARD(20, 20),
        NUMBER("frames", 0, 0, LG_MAX_ALTERNATE, "of each in turn; 0 holds the board"),
        COLOUR("after", "127", "what follows the board")}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_fields = {"Flat fields", patterns};
