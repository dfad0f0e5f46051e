/* Where two pictures of one size differ, and whether one is the other moved along. */
#ifndef LG_SIM_SHIFT_H
#define LG_SIM_SHIFT_H

#include "host/image/image.h"

struct lg_damage {
    size_t pixels;
    unsigned last_x;                   /* of the last of them, which is in the bottom row */
    unsigned left, right, top, bottom; /* inclusive */
    uint32_t bits;                     /* of a pixel, that are wrong anywhere */
};

struct lg_damage lg_survey_damage(const struct lvdsgen_image *expected,
                                  const struct lvdsgen_image *received);

/* Rightwards and downwards. */
struct lg_shift {
    int dx, dy;
};

/* Shifts along one axis that account for the damage, the smallest first. Returns how many. */
size_t lg_find_shifts(const struct lvdsgen_image *expected, const struct lvdsgen_image *received,
                      const struct lg_damage *damage, struct lg_shift *shifts, size_t most);

#endif
