/* Who says that a key has its value. */
#ifndef LG_PANEL_ORIGIN_H
#define LG_PANEL_ORIGIN_H

#include "lvdsgen.h"

enum lg_standing {
    LG_DEFAULT, /* nobody gave it */
    LG_GIVEN,   /* by a panel file that names no source */
    LG_SET,     /* by the user, over the profile */
    LG_STATED,  /* by the document that `text` names */
    LG_ASSUMED, /* by the profile's author, for the reason in `text` */
    LG_GUESSED, /* by lvdsgen, under the rule in `text` */
};

struct lg_origin {
    enum lg_standing standing;
    char text[140];
};

/* "stated", "assumed", "guessed", ... */
const char *lg_standing_name(enum lg_standing standing);

static inline bool lg_origin_is_doubtful(const struct lg_origin *source)
{
    return source->standing == LG_ASSUMED || source->standing == LG_GUESSED;
}

/* The value of a `source` key: a document, "assumed: reason" or "guessed: reason". */
bool lg_origin_parse(const char *text, struct lg_origin *source, struct lvdsgen_error *error);

#endif
