/* The order in which a sequence's loops bring its steps round. */
#ifndef LG_SEQUENCE_WALK_H
#define LG_SEQUENCE_WALK_H

#include "host/sequence/sequence.h"

/* Start with `sequence` and any limits set, and the rest zeroed. */
struct lg_walk {
    const struct lg_sequence *sequence;
    unsigned max_passes; /* of each loop, each time that it is entered; 0 for no limit */
    uint64_t max_taken;  /* no loop goes round again after this many steps; 0 for no limit */

    const struct lg_step *step;
    uint64_t taken;
    const struct lg_loop *cut; /* a loop that a limit ended in the last move, or NULL */
    struct {
        uint64_t pass; /* from 1; 0 outside the loop */
        double began;
    } loops[LG_MAX_LOOP_DEPTH]; /* those around `step`, by their depth */
};

/* NULL at the end. `now` is in seconds, from any start. */
const struct lg_step *lg_walk_next(struct lg_walk *walk, double now);

#endif
