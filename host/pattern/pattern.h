/*
 * The built-in patterns. To add one, write a draw function and a table entry in the file of its
 * family, families/NAME.c. Parsing, `lvdsgen patterns`, the manual and the tests read the tables.
 */
#ifndef LG_PATTERN_PATTERN_H
#define LG_PATTERN_PATTERN_H

#include "lvdsgen.h"

struct lg_canvas;

enum {
    LG_MAX_PARAMETERS = 6
};

enum lg_parameter_kind {
    LG_NUMBER,
    LG_LEVEL,
    LG_COLOUR,
    LG_CHOICE,
};

struct lg_parameter {
    const char *name;
    enum lg_parameter_kind kind;
    const char *preset; /* the default, as a user would type it */
    const char *help;
    unsigned min, max;          /* of a number */
    const char *const *choices; /* ending with NULL */
};

struct lg_pattern {
    const char *name;
    const char *summary;
    void (*draw)(struct lg_canvas *canvas);
    /* The one called "level" is the grey level that an inspector can turn up and down. */
    struct lg_parameter parameters[LG_MAX_PARAMETERS];
};

struct lg_family {
    const char *title;
    const struct lg_pattern *patterns; /* ending with {0} */
};

/* Ending with NULL. */
extern const struct lg_family *const lg_families[];

size_t lg_pattern_count(void);
const struct lg_pattern *lg_pattern_at(size_t index); /* NULL past the last */
const struct lg_pattern *lg_pattern_find(const char *name, struct lvdsgen_error *error);

size_t lg_pattern_parameter_count(const struct lg_pattern *pattern);
/* The parameter's index, or -1. */
int lg_pattern_parameter(const struct lg_pattern *pattern, const char *name);

/* A pattern, with a value for each of its parameters. */
struct lg_pattern_call {
    const struct lg_pattern *pattern;
    int values[LG_MAX_PARAMETERS]; /* a level has ten bits, and a colour thirty */
};

/* `text` is "name" or "name:key=value,...". Levels are rounded to `depth` bits. */
bool lg_pattern_parse(const char *text, unsigned depth, struct lg_pattern_call *call,
                      struct lvdsgen_error *error);

struct lvdsgen_scene *lg_pattern_draw(const struct lvdsgen_panel *panel,
                                      const struct lg_pattern_call *call,
                                      struct lvdsgen_error *error);

#endif
