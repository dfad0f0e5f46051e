/* What a virtual panel measured, and which rules it saw broken. Plain data of a fixed size. */
#ifndef LG_SIM_FINDINGS_H
#define LG_SIM_FINDINGS_H

#include "host/base/error.h"
#include "host/panel/limit.h"

enum {
    LG_MAX_FIGURES = 96,
    LG_MAX_VIOLATIONS = 64,
};

/* Something that can be measured. Each is a static constant. Two of one name share a figure. */
struct lg_quantity {
    const char *name;  /* "line-total": stable, and the name of the rule that its limit makes */
    const char *label; /* "the line total", to go before "is 1400 clocks" */
    const char *unit;  /* "clocks", or "" */
};

struct lg_figure {
    const struct lg_quantity *quantity;
    double least, greatest;
    struct lg_limit limit; /* the one that a value came nearest to; unset if there was none */
    double margin;         /* how near, in the quantity's unit; negative if it was broken */
};

struct lg_violation {
    const char *rule;
    char message[256]; /* of the first time */
    uint64_t count;
};

/* Starts zeroed. Both lists are in the order of first sight. */
struct lg_findings {
    struct lg_figure figures[LG_MAX_FIGURES];
    size_t figure_count;
    struct lg_violation violations[LG_MAX_VIOLATIONS];
    size_t violation_count;
};

/*
 * Records a value, and a violation if it is outside `limit`, which may be NULL. NaN is ignored: so
 * the time of an event that was never seen can be NaN, and delays from it need no test.
 */
void lg_measure(struct lg_findings *findings, const struct lg_quantity *quantity, double value,
                const struct lg_limit *limit);

/* For a rule that is not a limit on a figure. `rule` must outlive the findings. */
void lg_violate(struct lg_findings *findings, const char *rule, const char *format, ...)
    LG_PRINTF(3, 4);

/* How far inside the limit a value is: negative outside, infinite if nothing is set. */
double lg_margin(const struct lg_limit *limit, double value);

/* A limit in another unit, such as MHz for Hz with a factor of 1e-6. */
struct lg_limit lg_limit_scaled(const struct lg_limit *limit, double factor);

/* By name; NULL if there is none. */
const struct lg_figure *lg_find_figure(const struct lg_findings *findings, const char *name);
const struct lg_violation *lg_find_violation(const struct lg_findings *findings, const char *rule);

#endif
