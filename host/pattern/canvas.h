/*
 * What a pattern draws with. It paints a picture, black at first and clipped at its edges, which is
 * then compiled like any other: so it costs a cell for each distinct row and distinct column. A
 * pattern of slopes or curves fills in the tables itself instead.
 */
#ifndef LG_PATTERN_CANVAS_H
#define LG_PATTERN_CANVAS_H

#include "host/base/error.h"
#include "host/image/image.h"
#include "host/panel/panel.h"
#include "host/pattern/pattern.h"
#include "host/scene/scene.h"

struct lg_canvas {
    int width, height;
    unsigned depth;
    int top_code; /* 63, 255 or 1023 */
    const struct lvdsgen_panel *panel;
    struct lvdsgen_scene *scene; /* for the box and for scrolling */
    struct lvdsgen_image *image;

    const struct lg_pattern_call *call;
    struct lvdsgen_error *error;
    bool failed;
};

/* Entries of a parameter table. */
/* clang-format off */
#define NUMBER(name, preset, min, max, help) {name, LG_NUMBER, #preset, help, min, max, NULL}
#define LEVEL(name, preset, help)            {name, LG_LEVEL, preset, help, 0, 0, NULL}
#define COLOUR(name, preset, help)           {name, LG_COLOUR, preset, help, 0, 0, NULL}
#define CHOICE(name, preset, choices, help)  {name, LG_CHOICE, preset, help, 0, 0, choices}
/* clang-format on */

/* What lg_ink() and lg_paper() read. */
#define INK(what)   COLOUR("colour", "white", "of " what), LEVEL("level", "255", "scales the colour")
#define PAPER(name) COLOUR("background", name, "the rest of the screen")

enum lg_direction {
    LG_RIGHT,
    LG_LEFT,
    LG_DOWN,
    LG_UP,
};
extern const char *const lg_directions[];
#define DIRECTION(help) CHOICE("direction", "right", lg_directions, help)

/* The value of a parameter: a number or a choice's index, a level of ten bits, a pixel. */
int lg_number(const struct lg_canvas *canvas, const char *name);
unsigned lg_level(const struct lg_canvas *canvas, const char *name);
uint32_t lg_colour(const struct lg_canvas *canvas, const char *name);
uint32_t lg_ink(const struct lg_canvas *canvas);
uint32_t lg_paper(const struct lg_canvas *canvas);

/* The level of one of the panel's own codes. */
unsigned lg_code(const struct lg_canvas *canvas, int code);
/* The colour at level / full scale of its brightness. */
uint32_t lg_shade(uint32_t colour, unsigned level);

struct lg_rect lg_screen(const struct lg_canvas *canvas);
/* One cell of `rect`, cut into `columns` x `rows`. */
struct lg_rect lg_cell(struct lg_rect rect, int column, int columns, int row, int rows);
/* Slice `index` of `count`, counted in that direction; and a band that runs along it. */
struct lg_rect lg_slice(struct lg_rect rect, enum lg_direction direction, int index, int count);
struct lg_rect lg_band(struct lg_rect rect, enum lg_direction direction, int index, int count);
/* About the middle of `rect`, with sides of that fraction of its own, but at least a pixel. */
struct lg_rect lg_middle(struct lg_rect rect, double fraction);

void lg_paint(struct lg_canvas *canvas, struct lg_rect rect, uint32_t colour);
void lg_paint_screen(struct lg_canvas *canvas, uint32_t colour);
void lg_paint_outline(struct lg_canvas *canvas, struct lg_rect rect, int thickness,
                      uint32_t colour);
/* Centred, and as large as fits; left out where there is no room at all. */
void lg_paint_text(struct lg_canvas *canvas, struct lg_rect rect, uint32_t colour,
                   const char *format, ...) LG_PRINTF(4, 5);
/* Repeats the top left `width` x `height` pixels over the screen. */
void lg_repeat(struct lg_canvas *canvas, int width, int height);

/* What has been painted shows for `frames`, then what is painted next, on black, for as many. */
void lg_turn_page(struct lg_canvas *canvas, int frames);

/* Zeroed tables to fill in, in place of painting; NULL after a failure. */
struct lg_plane *lg_tables(struct lg_canvas *canvas, int cell_count);

/* For values that make no sense on this panel. */
#define lg_refuse(canvas, ...) ((canvas)->failed = !lg_bad_input((canvas)->error, __VA_ARGS__))

#endif
