/*
 * What the gateware draws, in its own terms: lvdsgen_scene_render() and rtl/pixel/ both follow
 * this description. From the bottom up: the source, the box, the label, the cursor, the mask.
 */
#ifndef LG_SCENE_SCENE_H
#define LG_SCENE_SCENE_H

#include "lvdsgen.h"

enum {
    LG_MAX_ACTIVE = 4096, /* pixels, either way */
    LG_MAX_ALTERNATE = 65535,
    LG_MAX_TRIGGER = 2 * LG_MAX_ALTERNATE,
    LG_LABEL_WIDTH = 256,
    LG_LABEL_HEIGHT = 32,
    LG_LABEL_WORDS = LG_LABEL_WIDTH / 32 * LG_LABEL_HEIGHT,
};

/* colour = cells[(rows[y] + columns[x]) >> shift]. No sum may reach past the last cell. */
struct lg_plane {
    uint32_t *rows;    /* one for each line */
    uint32_t *columns; /* one for each column */
    uint32_t *cells;
    size_t cell_count;
    unsigned shift; /* 0 to 15 */
};

/* Pixels a frame, rightwards and downwards. What leaves one edge comes back at the other. */
struct lg_motion {
    int dx, dy;
};

struct lg_box {
    unsigned x, y;          /* its top left in frame 0, inside the picture */
    unsigned width, height; /* at most the picture's; 0 for no box */
    struct lg_motion motion;
    uint32_t colour;
};

/* A two-colour bitmap, cut off at the picture's edges. */
struct lg_label {
    unsigned x, y;          /* inside the picture */
    unsigned width, height; /* of the bitmap, before zoom; 0 for no label */
    unsigned zoom;          /* 0 to 3: each dot is 2^zoom pixels square */
    uint32_t ink, paper;
    uint32_t bits[LG_LABEL_WORDS]; /* dot (u, v) is bit u % 32 of word 8 v + u / 32 */
};

/* Cross hairs over the whole picture. */
struct lg_cursor {
    bool shown;
    unsigned x, y;
    uint32_t hairs;  /* XORed into row y and column x, so that they show on any colour */
    uint32_t centre; /* the colour of (x, y) itself */
    unsigned blink;  /* on for this many frames, then off for as many; 0 is steady; at most 255 */
};

enum lg_source {
    LG_SOURCE_PLANE,
    LG_SOURCE_SIGNATURE, /* a hash of x, y and the frame number; it has no planes */
};

struct lvdsgen_scene {
    unsigned width, height;
    unsigned depth; /* the panel's bits a channel */

    enum lg_source source;
    struct lg_plane planes[2];
    unsigned alternate;      /* frames of planes[0], then as many of planes[1]; 0 for one plane */
    struct lg_motion scroll; /* of the plane */

    struct lg_box box;
    struct lg_label label;
    struct lg_cursor cursor;
    uint32_t mask; /* ANDed into every pixel, last */

    unsigned trigger; /* the pin is high over the active lines of frames 0, N, 2N ...; 0 never */
};

/* The size of a device's tables, for each of its two pages. */
struct lg_capacity {
    unsigned index_bits; /* 2^index_bits rows, and as many columns */
    unsigned entry_bits; /* in a row's or a column's entry */
    unsigned cell_bits;  /* 2^cell_bits cells */
};

/* The simulator's. */
#define LG_FULL_CAPACITY ((struct lg_capacity){.index_bits = 12, .entry_bits = 24, .cell_bits = 22})

/* Of the panel's size and depth, with nothing masked, and no plane yet. */
struct lvdsgen_scene *lg_scene_new(const struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* Zeroed tables, which the scene that holds the plane will free. */
bool lg_plane_alloc(struct lg_plane *plane, unsigned width, unsigned height, size_t cell_count,
                    struct lvdsgen_error *error);

/* Sets the trigger to fire each time that a moving or alternating scene starts over. */
void lg_scene_trigger_on_repeat(struct lvdsgen_scene *scene);

/* Fails with what the scene needs and what there is. */
bool lg_scene_check_fit(const struct lvdsgen_scene *scene, struct lg_capacity capacity,
                        struct lvdsgen_error *error);

/* lvdsgen_scene_render(), into an image of the scene's size. */
void lg_scene_render_into(const struct lvdsgen_scene *scene, unsigned frame,
                          struct lvdsgen_image *image);

#endif
