/* What the drivers share. Each is linked with libFuzzer by `make fuzz`, or else with replay.c. */
#ifndef LG_TESTS_FUZZ_H
#define LG_TESTS_FUZZ_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/panel/panel.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

#define REQUIRE(condition, detail)                                                                 \
    ((condition)                                                                                   \
         ? (void)0                                                                                 \
         : (fprintf(stderr, "%s:%d: %s: %s\n", __FILE__, __LINE__, #condition, detail), abort()))

/* Passes `ok` on. A refusal must blame the input, and say why. */
bool accepted(bool ok, const struct lvdsgen_error *error);

enum {
    SMALL_PANELS = 3
};

/* Small enough to draw thousands of times a second. `choice` picks its size and depth. */
const struct lvdsgen_panel *small_panel(size_t choice);

/* The scene must render, and make a plan whose every value fits its register. */
void use_scene(const struct lvdsgen_panel *panel, const struct lvdsgen_scene *scene);

#endif
