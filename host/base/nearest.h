/* "Did you mean": offer every valid name, then add the closest to an error. */
#ifndef LG_BASE_NEAREST_H
#define LG_BASE_NEAREST_H

#include "lvdsgen.h"

/* Start as {.typed = word}. */
struct lg_nearest {
    const char *typed;
    const char *best; /* the caller's string, not a copy */
    size_t distance;
};

void lg_nearest_offer(struct lg_nearest *nearest, const char *name);

/* Sets "unknown `kind` 'typed'; did you mean 'best'?" as bad input. */
void lg_nearest_report(const struct lg_nearest *nearest, const char *kind,
                       struct lvdsgen_error *error);

/* The index of `typed` among `names`, in any case; or -1, with the error above. */
int lg_choose(const char *typed, const char *const names[], size_t count, const char *kind,
              struct lvdsgen_error *error);

#endif
