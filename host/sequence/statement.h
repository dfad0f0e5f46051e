/* Cutting a sequence's text into statements: a word and its value, ended by ';' or the line. */
#ifndef LG_SEQUENCE_STATEMENT_H
#define LG_SEQUENCE_STATEMENT_H

#include "lvdsgen.h"

enum {
    LG_MAX_VALUE_BYTES = 1000
};

/* Start as {.rest = text, .line = 1}. The text is cut up in place. */
struct lg_statements {
    char *rest;
    bool line_ended; /* by a '\n' that became the last value's '\0' */

    unsigned line;
    char word[41]; /* cut short if need be; empty at the end of the text */
    char *value;   /* without its quotes; empty if there is none */
};

/* The error does not name the line. */
bool lg_statements_next(struct lg_statements *statements, struct lvdsgen_error *error);

#endif
