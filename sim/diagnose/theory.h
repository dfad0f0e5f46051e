/* The search for the fewest faults that account for every slot of a frame. */
#ifndef LG_SIM_THEORY_H
#define LG_SIM_THEORY_H

#include "sim/diagnose/fault.h"

enum {
    LG_MOST_FAULTS_AT_ONCE = 4,
    LG_MOST_THEORIES = 12,
};

struct lg_theory {
    const struct lg_fault *faults[LG_MOST_FAULTS_AT_ONCE]; /* in the order in which they act */
    size_t fault_count;
    unsigned misses; /* slots that speak against it */
};

struct lg_theories {
    struct lg_theory best[LG_MOST_THEORIES]; /* fewest misses first, then the commonest */
    size_t count;
    struct lg_fault faults[LG_MAX_FAULTS];
    size_t fault_count;
};

/* Returns how many of the best miss nothing. They all have the same, least number of faults. */
size_t lg_find_theories(struct lg_theories *theories, const struct lg_evidence *evidence,
                        const struct lg_link_format *link, size_t most_faults);

/* True if no picture could tell the two apart. */
bool lg_theories_coincide(const struct lg_theory *a, const struct lg_theory *b,
                          const struct lg_link_format *link);

#endif
