/* Putting a picture on a screen of another size. */
#ifndef LG_IMAGE_PLACE_H
#define LG_IMAGE_PLACE_H

#include "host/image/image.h"

enum lg_placement {
    LG_PLACE_EXACT,  /* the sizes must be equal */
    LG_PLACE_FIT,    /* scaled, keeping its shape, with black beside it */
    LG_PLACE_CENTER, /* pixel for pixel, with black around it or its edges cut off */
    LG_PLACE_TILE,   /* pixel for pixel, repeated from the top left */
};

/* A new image of that size. */
struct lvdsgen_image *lg_image_place(const struct lvdsgen_image *picture, unsigned width,
                                     unsigned height, enum lg_placement placement,
                                     struct lvdsgen_error *error);

/*
 * Scales the picture to `rect`, which lies inside `screen`. Shrinking takes the mean of the pixels
 * that become one; enlarging repeats pixels, so that no colour and no table cell is added.
 */
void lg_image_scale_into(struct lvdsgen_image *screen, struct lg_rect rect,
                         const struct lvdsgen_image *picture);

/* Pixel for pixel, with the picture's top left at (left, top). */
void lg_image_paste(struct lvdsgen_image *screen, int left, int top,
                    const struct lvdsgen_image *picture);

#endif
