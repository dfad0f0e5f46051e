/* A small bitmap font. Text is UTF-8; a character outside ASCII is drawn as a box. */
#ifndef LG_IMAGE_FONT_H
#define LG_IMAGE_FONT_H

#include "host/image/image.h"

/* In dots. */
enum {
    LG_GLYPH_WIDTH = 5,
    LG_GLYPH_HEIGHT = 7, /* of a capital; tails go one lower */
    LG_GLYPH_ADVANCE = 6,
    LG_LINE_ADVANCE = 10,
};

/* The character after the one at `text`, which must not be the end. */
const char *lg_utf8_next(const char *text);
int lg_utf8_length(const char *text); /* in characters */
int lg_font_width(const char *text);  /* in dots */

/* (x, y) is the top left, and a dot is `scale` pixels square. */
void lg_font_draw_glyph(struct lvdsgen_image *image, int x, int y, int scale, char character,
                        uint32_t colour);
void lg_font_draw(struct lvdsgen_image *image, int x, int y, int scale, const char *text,
                  uint32_t colour);

#endif
