/* A folder with a picture for each step, such as 03-mid-grey.png. */
#ifndef LG_TOOL_STEP_PICTURES_H
#define LG_TOOL_STEP_PICTURES_H

#include "host/sequence/sequence.h"

/* Makes the folder and those above it, if need be, and fails if it cannot be written to. */
bool step_pictures_start(const char *folder, struct lvdsgen_error *error);

bool step_picture_write(const char *folder, const struct lg_sequence *sequence,
                        const struct lg_step *step, const struct lvdsgen_image *picture,
                        struct lvdsgen_error *error);

#endif
