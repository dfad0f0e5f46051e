/* From a picture to the three tables. */
#ifndef LG_SCENE_COMPILE_H
#define LG_SCENE_COMPILE_H

#include "host/image/image.h"
#include "host/scene/scene.h"

/*
 * Exact at `depth` bits a channel. The cells are the picture's distinct rows by its distinct
 * columns, row by row, each in the order in which it first appears.
 */
bool lg_plane_compile(struct lg_plane *plane, const struct lvdsgen_image *image, unsigned depth,
                      struct lvdsgen_error *error);

#endif
