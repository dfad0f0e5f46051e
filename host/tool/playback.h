/* A checked sequence on a board or, with --device sim, on the simulator. */
#ifndef LG_TOOL_PLAYBACK_H
#define LG_TOOL_PLAYBACK_H

#include "host/sequence/player.h"
#include "host/tool/sequence_options.h"
#include "lvdsgen-sim.h"

/* Starts zeroed. */
struct playback {
    struct program program;
    struct lg_player player; /* it has a device once connected */
    struct lvdsgen_sim *sim; /* NULL for a board */
    size_t violations;       /* the virtual panel's, that have been printed */
};

bool wants_simulator(const struct arguments *arguments);

/* Reads the sequence `name` and the panel, and checks the panel. */
bool playback_load(struct playback *playback, const struct arguments *arguments, const char *name,
                   struct lvdsgen_error *error);

/*
 * Finds the device, checks every step against it, and opens it. From here on, signals only make
 * was_interrupted() true.
 */
bool playback_connect(struct playback *playback, const struct arguments *arguments,
                      struct lvdsgen_error *error);

/* In order, however often the user interrupts. */
bool playback_power_down(struct playback *playback, struct lvdsgen_error *error);

/* Prints the rules that the virtual panel has seen broken since the last call. */
void playback_print_violations(struct playback *playback);

/*
 * Powers the panel down if a step was shown, and frees everything, whatever has failed. `ok` and
 * `error` are the command's outcome so far, and the result is its last.
 */
bool playback_finish(struct playback *playback, bool ok, struct lvdsgen_error *error);

#endif
