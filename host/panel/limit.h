/* A range that a figure must lie in, and who says so. */
#ifndef LG_PANEL_LIMIT_H
#define LG_PANEL_LIMIT_H

#include <stdbool.h>

/* Zeroed, it allows everything. */
struct lg_limit {
    bool has_min, has_max;
    double min, max;
    char basis[64]; /* for messages: "LC260WXE table 6", "assumed", "guessed" or "default" */
};

static inline bool lg_limit_is_set(const struct lg_limit *limit)
{
    return limit->has_min || limit->has_max;
}

static inline bool lg_limit_allows(const struct lg_limit *limit, double value)
{
    return !(limit->has_min && value < limit->min) && !(limit->has_max && value > limit->max);
}

#endif
