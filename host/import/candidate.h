/* One mode that a file offers, as the file has it: perhaps incomplete, perhaps wrong. */
#ifndef LG_IMPORT_CANDIDATE_H
#define LG_IMPORT_CANDIDATE_H

#include <math.h>

#include "host/panel/guess.h"

/* NAN is not stated. Doubles, so that no file's arithmetic can overflow before it is checked. */
struct lg_figures {
    double active, front, sync, back, total;
};

static inline double lg_figures_sum(const struct lg_figures *figures)
{
    return figures->active + figures->front + figures->sync + figures->back;
}

static inline double lg_figures_total(const struct lg_figures *figures)
{
    return isnan(figures->total) ? lg_figures_sum(figures) : figures->total;
}

struct lg_candidate {
    char label[96]; /* what the file calls it */
    char name[64];  /* the panel's, or "" */
    char flaw[320]; /* why it cannot be used, or "" */
    int rank;       /* the first of the highest is taken */
    int builtin;    /* a built-in panel that supplies what is not stated, or -1 */

    double clock_hz, refresh_hz; /* NAN if not stated */
    struct lg_figures h, v;
    struct lg_mapping_clue clue; /* to a mapping that is not stated */

    struct {
        const char *key;
        char value[48];
    } settings[20];
    size_t setting_count;
    char warnings[4][200];
    size_t warning_count;

    unsigned line; /* in the file, or 0. Last, since it does not make a mode another one */
};

void lg_candidate_init(struct lg_candidate *candidate);

/* States another key of the panel file. A key that is stated already keeps its value. */
void lg_candidate_set(struct lg_candidate *candidate, const char *key, const char *format, ...)
    LG_PRINTF(3, 4);
bool lg_candidate_has(const struct lg_candidate *candidate, const char *key);
/* `axis` is 'h' or 'v'. */
void lg_candidate_set_sync(struct lg_candidate *candidate, char axis, bool active_high);
/* The clock, to the nearest kHz, from a period in picoseconds. */
void lg_candidate_set_period(struct lg_candidate *candidate, double ps);
void lg_candidate_set_size(struct lg_candidate *candidate, double width_mm, double height_mm);

/* These are heard only if the candidate is listed or taken. The first flaw stands. */
void lg_candidate_warn(struct lg_candidate *candidate, const char *format, ...) LG_PRINTF(2, 3);
void lg_candidate_reject(struct lg_candidate *candidate, const char *format, ...) LG_PRINTF(2, 3);
void lg_candidate_reject_interlace(struct lg_candidate *candidate);

/* `text` as a number; if it is not one, NAN, and the candidate is rejected. */
double lg_candidate_number(struct lg_candidate *candidate, const char *text);

/* From a modeline's running positions. */
struct lg_figures lg_figures_from_positions(double active, double start, double end, double total);

/* Repairs what has one sensible reading, guesses the rest, and credits `source` with what is left.
 */
bool lg_candidate_to_panel(const struct lg_candidate *candidate, const char *source,
                           struct lvdsgen_panel *panel, struct lg_notes *notes,
                           struct lvdsgen_error *error);

#endif
