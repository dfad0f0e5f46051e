/* Patterns that the gateware moves or alternates by itself: for response time and motion blur. */
#include <math.h>

#include "host/pattern/canvas.h"

static struct lg_motion velocity(const struct lg_canvas *canvas)
{
    static const struct lg_motion units[] = {
        [LG_RIGHT] = {1, 0}, [LG_LEFT] = {-1, 0}, [LG_DOWN] = {0, 1}, [LG_UP] = {0, -1}};
    struct lg_motion unit = units[lg_number(canvas, "direction")];
    int speed = lg_number(canvas, "speed");
    return (struct lg_motion){unit.dx * speed, unit.dy * speed};
}

static void draw_moving_box(struct lg_canvas *canvas)
{
    double shorter = fmin(canvas->width, canvas->height);
    unsigned side = (unsigned)ceil(shorter * lg_number(canvas, "size") / 100);
    lg_paint_screen(canvas, lg_paper(canvas));
    canvas->scene->box = (struct lg_box){
        .x = (canvas->scene->width - side) / 2,
        .y = (canvas->scene->height - side) / 2,
        .width = side,
        .height = side,
        .motion = velocity(canvas),
        .colour = lg_ink(canvas),
    };
}

/* A point that the edge passes goes from the grey ahead of it to the grey behind. */
static void draw_moving_edge(struct lg_canvas *canvas)
{
    enum lg_direction direction = (enum lg_direction)lg_number(canvas, "direction");
    lg_paint_screen(canvas, lg_colour(canvas, "from"));
    lg_paint(canvas, lg_slice(lg_screen(canvas), direction, 0, 2), lg_colour(canvas, "to"));
    canvas->scene->scroll = velocity(canvas);
}

static void draw_moving_line(struct lg_canvas *canvas)
{
    int thickness = lg_number(canvas, "thickness");
    bool upright = lg_number(canvas, "direction") <= LG_LEFT;
    lg_paint_screen(canvas, lg_paper(canvas));
    lg_paint(canvas,
             upright ? (struct lg_rect){0, 0, thickness, canvas->height}
                     : (struct lg_rect){0, 0, canvas->width, thickness},
             lg_ink(canvas));
    canvas->scene->scroll = velocity(canvas);
}

static void draw_moving_text(struct lg_canvas *canvas)
{
    lg_paint_screen(canvas, lg_paper(canvas));
    lg_paint_text(canvas, lg_cell(lg_screen(canvas), 0, 1, 4, 9), lg_ink(canvas),
                  "Motion 0123456789");
    canvas->scene->scroll = velocity(canvas);
}

static void draw_grey_to_grey(struct lg_canvas *canvas)
{
    struct lg_rect window = lg_middle(lg_screen(canvas), sqrt(lg_number(canvas, "area") / 100.0));
    lg_paint(canvas, window, lg_colour(canvas, "from"));
    lg_turn_page(canvas, lg_number(canvas, "frames"));
    lg_paint(canvas, window, lg_colour(canvas, "to"));
}

#define MOTION(speed)                                                                              \
    NUMBER("speed", speed, 0, 1024, "pixels a frame"), DIRECTION("in which it moves")

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"moving-box", "a square that crosses the screen", draw_moving_box, {
        MOTION(8),
        NUMBER("size", 20, 1, 100, "percent of the shorter side"),
        INK("the square"),
        PAPER("black")}},
    {"moving-edge", "a scrolling edge between two greys, for MPRT", draw_moving_edge, {
        MOTION(8),
        COLOUR("from", "0", "ahead of the edge"),
        COLOUR("to", "255", "behind it")}},
    {"moving-line", "a line that visits every column or row", draw_moving_line, {
        MOTION(1),
        NUMBER("thickness", 1, 1, 256, "in pixels"),
        INK("the line"),
        PAPER("black")}},
    {"moving-text", "scrolling text, to judge blur by eye", draw_moving_text, {
        MOTION(4),
        INK("the text"),
        PAPER("black")}},
    {"grey-to-grey", "two greys in turn, for response time", draw_grey_to_grey, {
        COLOUR("from", "64", "shown first"),
        COLOUR("to", "191", "shown next"),
        NUMBER("frames", 10, 1, LG_MAX_ALTERNATE, "of each"),
        NUMBER("area", 100, 1, 100, "percent of the screen; the rest is black")}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_motion = {"Motion", patterns};
