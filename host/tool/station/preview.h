/* A picture in a few coloured characters. */
#ifndef LG_TOOL_STATION_PREVIEW_H
#define LG_TOOL_STATION_PREVIEW_H

#include <stdio.h>

#include "host/scene/overlay.h"
#include "host/tool/station/terminal.h"

/* In characters, each of which is two pixels high. */
enum {
    PREVIEW_COLUMNS = 36,
    PREVIEW_ROWS = 10,
};

/* The scene's first frame under those overlays, in its own shape; NULL if there is no memory. */
struct lvdsgen_image *preview_new(const struct lvdsgen_scene *scene,
                                  const struct lg_overlays *overlays);

/* Prints a row of characters, with a '+' in `cross_column` if there is such a column. */
void preview_print_row(FILE *out, const struct lvdsgen_image *preview, unsigned row,
                       int cross_column, const struct terminal *terminal);

#endif
