/* Fine regular patterns, down to the sub-pixel: for flicker, coupling and worst supply current. */
#include <stdlib.h>

#include "host/image/font.h"
#include "host/pattern/canvas.h"

/* Runs of `size` that are lit and dark in turn, starting `offset` into the first; 0 for no change.
 */
struct wave {
    int size, offset;
};

/* Lit where the two waves agree. */
struct lattice {
    struct wave across, down;
    bool subpixels; /* sizes count sub-pixels, in the direction from red to blue */
    bool inverted;
    uint32_t ink, paper;
};

static bool in_odd_run(struct wave wave, int position)
{
    return wave.size && (position + wave.offset) / wave.size % 2;
}

/* The channels of pixel `position` that lie in odd runs. */
static uint32_t odd_channels(struct wave wave, int position, bool subpixels)
{
    uint32_t mask = 0;
    for (int channel = 0; channel < 3; channel++) {
        bool odd = in_odd_run(wave, subpixels ? 3 * position + channel : position);
        mask = mask << LG_CHANNEL_BITS | (odd ? LG_CHANNEL_MAX : 0);
    }
    return mask;
}

static void paint_lattice(struct lg_canvas *canvas, struct lg_rect rect, struct lattice lattice)
{
    bool stacked = canvas->panel->horizontal_stripes;
    uint32_t columns[LG_MAX_ACTIVE];
    for (int x = 0; x < rect.width; x++)
        columns[x] = odd_channels(lattice.across, x, lattice.subpixels && !stacked);

    for (int y = 0; y < rect.height; y++) {
        uint32_t *pixels = lg_image_row(canvas->image, (unsigned)(rect.y + y)) + rect.x;
        uint32_t row = odd_channels(lattice.down, y, lattice.subpixels && stacked) ^
                       (lattice.inverted ? LG_WHITE : 0);
        for (int x = 0; x < rect.width; x++) {
            uint32_t dark = row ^ columns[x];
            pixels[x] = (lattice.ink & ~dark) | (lattice.paper & dark);
        }
    }
}

static const char *const units[] = {"pixel", "subpixel", NULL};
static const char *const orientations[] = {"vertical", "horizontal", NULL};

static void paint_runs(struct lg_canvas *canvas, int across, int down)
{
    struct lattice lattice = {
        .across = {across, 0},
        .down = {down, 0},
        .subpixels = lg_number(canvas, "unit"),
        .inverted = lg_number(canvas, "phase"),
        .ink = lg_ink(canvas),
        .paper = lg_paper(canvas),
    };
    paint_lattice(canvas, lg_screen(canvas), lattice);
}

static void draw_checker(struct lg_canvas *canvas)
{
    paint_runs(canvas, lg_number(canvas, "size"), lg_number(canvas, "size"));
}

static void draw_vertical_stripes(struct lg_canvas *canvas)
{
    paint_runs(canvas, lg_number(canvas, "size"), 0);
}

static void draw_horizontal_stripes(struct lg_canvas *canvas)
{
    paint_runs(canvas, 0, lg_number(canvas, "size"));
}

static void draw_multiburst(struct lg_canvas *canvas)
{
    bool horizontal = lg_number(canvas, "orientation");
    int count = lg_number(canvas, "count");
    for (int i = 0; i < count; i++) {
        struct lattice lattice = {.ink = lg_ink(canvas)};
        (horizontal ? &lattice.down : &lattice.across)->size = i + 1;
        paint_lattice(canvas,
                      lg_slice(lg_screen(canvas), horizontal ? LG_DOWN : LG_RIGHT, i, count),
                      lattice);
    }
}

static const char *const inversions[] = {"frame", "row",     "column",  "dot",
                                         "2line", "1+2line", "2column", NULL};

/* In that order: the runs of one polarity, along a line's sub-pixels and from line to line. */
static const struct {
    struct wave along, between;
} polarities[] = {
    {{0, 0}, {0, 0}}, {{0, 0}, {1, 0}}, {{1, 0}, {0, 0}}, {{1, 0}, {1, 0}},
    {{1, 0}, {2, 0}}, {{1, 0}, {2, 1}}, {{2, 0}, {1, 0}},
};

static void draw_flicker(struct lg_canvas *canvas)
{
    int type = lg_number(canvas, "type");
    struct wave along = polarities[type].along, between = polarities[type].between;
    bool stacked = canvas->panel->horizontal_stripes;
    along.offset = lg_number(canvas, "offset");

    struct lattice lattice = {
        .across = stacked ? between : along,
        .down = stacked ? along : between,
        .subpixels = true,
        /* Frame inversion has no other half to light. */
        .inverted = lg_number(canvas, "phase") && (along.size || between.size),
        .ink = lg_grey(lg_level(canvas, "level")),
    };
    paint_lattice(canvas, lg_screen(canvas), lattice);
}

static void draw_dots(struct lg_canvas *canvas)
{
    int pitch = lg_number(canvas, "pitch"), size = lg_number(canvas, "size");
    int corner = (pitch - size) / 2;
    lg_paint(canvas, (struct lg_rect){0, 0, pitch, pitch}, lg_paper(canvas));
    lg_paint(canvas, (struct lg_rect){corner, corner, size, size}, lg_ink(canvas));
    lg_repeat(canvas, pitch, pitch);
}

static void draw_letters(struct lg_canvas *canvas)
{
    int size = lg_number(canvas, "size");
    int width = (LG_GLYPH_WIDTH + 2) * size, height = (LG_GLYPH_HEIGHT + 2) * size;
    lg_paint(canvas, (struct lg_rect){0, 0, width, height}, lg_paper(canvas));
    lg_font_draw_glyph(canvas->image, size, size, size, 'H', lg_ink(canvas));
    lg_repeat(canvas, width, height);
}

/* Random entries into a table of random colours: noise to the eye, and it fits a board. */
static void draw_noise(struct lg_canvas *canvas)
{
    enum {
        SPREAD = 2048
    };
    struct lg_plane *plane = lg_tables(canvas, 2 * SPREAD);
    if (!plane)
        return;
    unsigned short state[3] = {0x330e, (unsigned short)lg_number(canvas, "seed"), 0};
    for (int y = 0; y < canvas->height; y++)
        plane->rows[y] = (uint32_t)(erand48(state) * SPREAD);
    for (int x = 0; x < canvas->width; x++)
        plane->columns[x] = (uint32_t)(erand48(state) * SPREAD);
    for (size_t cell = 0; cell < plane->cell_count; cell++)
        plane->cells[cell] = (uint32_t)(nrand48(state) >> 1);
}

#define RUNS(size, what)                                                                           \
    NUMBER("size", size, 1, LG_MAX_ACTIVE, "of " what),                                            \
        CHOICE("unit", "pixel", units, "of the size, in the direction from red to blue"),          \
        NUMBER("phase", 0, 0, 1, "1 starts with the background"), INK("the lit parts"),            \
        PAPER("black")

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"checker", "a checkerboard, down to single sub-pixels", draw_checker, {RUNS(32, "a square")}},
    {"stripes", "vertical stripes", draw_vertical_stripes, {RUNS(1, "a stripe")}},
    {"lines", "horizontal stripes", draw_horizontal_stripes, {RUNS(1, "a stripe")}},
    {"multiburst", "blocks of stripes 1, 2, 3 ... pixels wide", draw_multiburst, {
        NUMBER("count", 8, 1, 32, "of blocks"),
        CHOICE("orientation", "vertical", orientations, "of the stripes"),
        INK("the stripes")}},
    {"flicker", "the sub-pixels of one polarity, for trimming VCOM", draw_flicker, {
        CHOICE("type", "dot", inversions, "the panel's inversion"),
        LEVEL("level", "127", "of the lit sub-pixels"),
        NUMBER("phase", 0, 0, 1, "1 lights the other polarity"),
        NUMBER("offset", 0, 0, 1, "1 starts the pairs of 2column one sub-pixel earlier")}},
    {"dots", "evenly spaced dots", draw_dots, {
        NUMBER("pitch", 16, 2, LG_MAX_ACTIVE, "pixels from one to the next"),
        NUMBER("size", 1, 1, LG_MAX_ACTIVE, "of a dot, in pixels"),
        INK("the dots"),
        PAPER("black")}},
    {"letters", "a screen full of the letter H", draw_letters, {
        NUMBER("size", 2, 1, 64, "of a stroke, in pixels"),
        INK("the letters"),
        PAPER("black")}},
    {"noise", "still random colours", draw_noise, {
        NUMBER("seed", 1, 0, 65535, "the same seed gives the same picture")}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_lattices = {"Fine detail and flicker", patterns};
