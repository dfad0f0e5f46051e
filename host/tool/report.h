/* What `sim` and `decode` say of a run: as text, as JSON, and as JUnit XML. */
#ifndef LG_TOOL_REPORT_H
#define LG_TOOL_REPORT_H

#include "host/tool/json.h"
#include "sim/diagnose/compare.h"
#include "sim/diagnose/sentences.h"
#include "sim/panel/findings.h"

extern const struct option_spec report_options[]; /* --json, --junit, --figures */

struct report {
    const char *subject; /* the panel's name, or the capture's */
    const char *mapping; /* what it was decoded as */
    unsigned ports;
    unsigned frames;
    const struct lg_findings *findings;

    /* Each of these may be NULL. */
    const struct lvdsgen_image *picture; /* for its size */
    const struct lg_comparison *comparison;
    const struct lg_sentences *diagnosis;
    const struct lg_sentences *notes; /* worth knowing, but no fault */
    json_object *more;                /* further members for --json; report_print() frees it */

    bool all_figures; /* list them in the text even without --figures */
};

/* No violation, and no wrong pixel. */
bool report_is_ok(const struct report *report);

/*
 * Writes --junit, and prints the text or the JSON. If the report is not ok it fails as a check,
 * with no message, so a command can end with `return report_print(...)`.
 */
bool report_print(const struct report *report, const struct arguments *arguments,
                  struct lvdsgen_error *error);

#endif
