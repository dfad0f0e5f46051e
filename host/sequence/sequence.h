/* A list of things to show, read from a text file. docs/sequences.md describes the file. */
#ifndef LG_SEQUENCE_SEQUENCE_H
#define LG_SEQUENCE_SEQUENCE_H

#include "host/base/embedded.h"
#include "host/pattern/recipe.h"

enum {
    LG_SEQUENCE_VERSION = 1,
    LG_MAX_STEPS = 10000, /* as written, however often loops repeat them; and as many loops */
    LG_MAX_LOOP_DEPTH = 64,
    LG_MAX_PASSES = 1000000000,
    LG_MAX_WAIT_SECONDS = 10000 * 3600,
};

/* The word that starts a statement. */
enum lg_word {
    /* Of the whole file. */
    LG_WORD_VERSION,
    LG_WORD_TITLE,
    LG_WORD_PANEL,
    /* Its structure. */
    LG_WORD_STEP,
    LG_WORD_REPEAT,
    LG_WORD_END,
    /* Of a step or, before the first, of every step. */
    LG_WORD_WAIT,
    LG_WORD_BACKLIGHT,
    LG_WORD_REFRESH,
    /* Of a step. */
    LG_WORD_PROMPT,
    LG_WORD_POWER,
    /* Of a step's recipe. */
    LG_WORD_PATTERN,
    LG_WORD_IMAGE,
    LG_WORD_FIT,
    LG_WORD_CENTER,
    LG_WORD_TILE,
    LG_WORD_SCROLL,
    LG_WORD_TRIGGER,
    LG_WORD_LABEL,
    LG_WORD_CURSOR,
    LG_WORD_BLINK,
    LG_WORD_CHANNELS,
    LG_WORD_BITS,
    LG_WORD_COUNT,
};

enum lg_step_power {
    LG_STEP_ON,
    LG_STEP_CYCLE, /* down, and up again with this step's picture */
    LG_STEP_OFF,   /* it has no picture */
};

/* With neither `passes` nor `seconds`, it is endless. */
struct lg_loop {
    struct lg_loop *outer;
    size_t first, last; /* steps */
    unsigned passes;
    double seconds; /* no pass begins after this long */
    unsigned line;
    unsigned depth; /* the loops around it */
};

struct lg_step {
    size_t index;
    const char *name;
    const char *prompt; /* for the operator, or NULL */
    struct lg_recipe recipe;
    enum lg_step_power power;
    bool timed; /* if not, it waits for the operator */
    double seconds;
    double backlight, refresh_hz; /* 0 for the panel's own */

    const struct lg_loop *loop;    /* the innermost around it, or NULL */
    unsigned lines[LG_WORD_COUNT]; /* where each was said; 0 if it was not */
    char *image_path;              /* what recipe.image points to */
};

struct lg_sequence {
    char *origin;      /* its path or built-in name */
    const char *title; /* or "" */
    char *panel;       /* a built-in name or a path, or NULL */
    unsigned panel_line;
    unsigned guessed_line; /* of lg_text_guessed_line() */

    struct lg_step *steps; /* at least one */
    size_t step_count;
    struct lg_loop *loops;
    size_t loop_count;

    char *text; /* what the other strings point into */
};

/* `name` is a built-in sequence, in any case, or a file; "-" is standard input. */
struct lg_sequence *lg_sequence_open(const char *name, struct lvdsgen_error *error);

/*
 * Reads a file's bytes, and opens no other file: paths are only made relative to `origin`. What
 * depends on the panel is left to stage.h.
 */
struct lg_sequence *lg_sequence_parse(const uint8_t *bytes, size_t size, const char *origin,
                                      struct lvdsgen_error *error);
void lg_sequence_free(struct lg_sequence *sequence);

/* In alphabetical order; NULL past the last. */
const struct lg_embedded *lg_sequence_builtin_at(size_t index);
const struct lg_embedded *lg_sequence_builtin_find(const char *name, struct lvdsgen_error *error);

#endif
