/* A contact sheet: many pictures, small, each with a caption. */
#ifndef LG_IMAGE_SHEET_H
#define LG_IMAGE_SHEET_H

#include "host/image/image.h"

/* Pictures are added one at a time, so that only one need be in memory at full size. */
struct lg_sheet {
    struct lvdsgen_image *image; /* the caller's to write, and to free */
    int columns;
    int width, height; /* of a thumbnail */
    int added;
};

/* With room for `count` pictures of `width` x `height`. */
bool lg_sheet_start(struct lg_sheet *sheet, size_t count, unsigned width, unsigned height,
                    struct lvdsgen_error *error);

/* A caption that is too long is cut short. */
void lg_sheet_add(struct lg_sheet *sheet, const struct lvdsgen_image *picture, const char *caption);

#endif
