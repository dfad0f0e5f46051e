/* A sequence and its panel, from the command line. */
#ifndef LG_TOOL_SEQUENCE_OPTIONS_H
#define LG_TOOL_SEQUENCE_OPTIONS_H

#include "host/sequence/stage.h"
#include "host/tool/command.h"

/* Starts zeroed. */
struct program {
    struct lg_sequence *sequence;
    struct lvdsgen_panel *panel;
    struct lg_setup setup; /* of those two, with --board and --force */
};

/* Opens the sequence `name`, and the panel of --panel or else the one that the sequence names. */
bool program_from_options(struct program *program, const struct arguments *arguments,
                          const char *name, struct lvdsgen_error *error);
void program_release(struct program *program);

/*
 * Prepares every step as it will be shown, and prints what is worth knowing. `stop`, unless it is
 * NULL, is asked between steps whether the user has given up.
 */
bool program_check(const struct program *program, bool (*stop)(void), struct lvdsgen_error *error);

#endif
