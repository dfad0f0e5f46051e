/* Making a picture fit tables that are too small for it. */
#ifndef LG_SCENE_REDUCE_H
#define LG_SCENE_REDUCE_H

#include "host/scene/scene.h"

struct lg_reduction {
    unsigned columns, rows; /* distinct ones; both 0 if nothing was reduced */
    unsigned kept_columns, kept_rows;
};

/*
 * Merges the most alike rows and columns of a compiled picture, until no more than `cell_limit`
 * cells are left. Detail stays where the picture has most, and flat parts cost next to nothing.
 */
bool lg_scene_reduce(struct lvdsgen_scene *scene, size_t cell_limit, struct lg_reduction *reduction,
                     struct lvdsgen_error *error);

#endif
