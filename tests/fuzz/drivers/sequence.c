/* A sequence that is read can be walked, and its steps made ready for a panel. */
#include "host/sequence/stage.h"
#include "host/sequence/walk.h"
#include "tests/fuzz/fuzz.h"

enum {
    MOST_STEPS_PREPARED = 4,
    MOST_STEPS_WALKED = 200,
};

static void prepare(const struct lg_setup *setup, const struct lg_step *step)
{
    static struct lg_stage stage;
    struct lvdsgen_error error = {0};
    if (!step->recipe.image) /* no input may open a file */
        accepted(lg_stage_prepare(&stage, setup, step, &error), &error);
    lg_stage_release(&stage);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct lvdsgen_error error = {0};
    struct lg_sequence *sequence = lg_sequence_parse(bytes, size, "folder/input.seq", &error);
    if (!accepted(sequence, &error))
        return 0;

    const struct lg_setup setup = {.sequence = sequence, .panel = small_panel(size)};
    for (size_t i = 0; i < sequence->step_count && i < MOST_STEPS_PREPARED; i++)
        prepare(&setup, &sequence->steps[i]);

    struct lg_walk walk = {.sequence = sequence};
    for (unsigned i = 0; i < MOST_STEPS_WALKED && lg_walk_next(&walk, i); i++)
        REQUIRE(walk.step == &sequence->steps[walk.step->index], "the walk left the sequence");
    lg_sequence_free(sequence);
    return 0;
}
