#include "host/sequence/walk.h"

static bool goes_round(struct lg_walk *walk, const struct lg_loop *loop, double now)
{
    const double rounding = 1e-6; /* ten waits of 0.1 s are a second */
    uint64_t pass = walk->loops[loop->depth].pass;
    double spent = now - walk->loops[loop->depth].began;

    if (pass == loop->passes || (loop->seconds > 0 && spent + rounding >= loop->seconds))
        return false;
    if (pass == walk->max_passes || (walk->max_taken && walk->taken >= walk->max_taken)) {
        walk->cut = loop;
        return false;
    }
    return true;
}

/* Leaves each loop that ends at this step, innermost first, until one goes round again. */
static size_t following(struct lg_walk *walk, double now)
{
    size_t index = walk->step->index;
    for (const struct lg_loop *loop = walk->step->loop; loop && loop->last == index;
         loop = loop->outer) {
        if (goes_round(walk, loop, now)) {
            walk->loops[loop->depth].pass++;
            return loop->first;
        }
        walk->loops[loop->depth].pass = 0;
    }
    return index + 1;
}

const struct lg_step *lg_walk_next(struct lg_walk *walk, double now)
{
    walk->cut = NULL;
    size_t index = walk->step ? following(walk, now) : 0;
    if (index == walk->sequence->step_count)
        return NULL;

    walk->step = &walk->sequence->steps[index];
    walk->taken++;
    for (const struct lg_loop *loop = walk->step->loop; loop; loop = loop->outer) {
        if (walk->loops[loop->depth].pass == 0) {
            walk->loops[loop->depth].pass = 1;
            walk->loops[loop->depth].began = now;
        }
    }
    return walk->step;
}
