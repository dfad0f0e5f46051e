/* A file that appears whole or not at all: written beside its place, then renamed into it. */
#ifndef LG_BASE_OUTPUT_H
#define LG_BASE_OUTPUT_H

#include <stdio.h>

#include "lvdsgen.h"

struct lg_output {
    FILE *file;
    char *path;
    char *temporary; /* NULL for "-", a pipe or a device, which are written in place */
};

/* "-" is standard output. */
bool lg_output_open(struct lg_output *output, const char *path, struct lvdsgen_error *error);

/* Reports any write to `file` that failed, so the writer need not check each one. */
bool lg_output_commit(struct lg_output *output, struct lvdsgen_error *error);

/* Leaves what was at the path. Harmless on a zeroed, failed or committed output. */
void lg_output_discard(struct lg_output *output);

#endif
