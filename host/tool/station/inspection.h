/* What is known of the panel under inspection, and its row in the log. */
#ifndef LG_TOOL_STATION_INSPECTION_H
#define LG_TOOL_STATION_INSPECTION_H

#include <stdio.h>

#include "host/sequence/player.h"

enum {
    MAX_SERIAL_BYTES = 128,
    MAX_DEFECTS = 99,
    DEFECT_KIND_COUNT = 7,
};

extern const char *const defect_kinds[DEFECT_KIND_COUNT];
extern const char *const subpixel_names[]; /* by enum lg_subpixel */

struct mark {
    unsigned x, y;
    enum lg_subpixel subpixel;
};

struct defect {
    const char *kind;
    const struct lg_step *step;
    int level;   /* the grey that was showing, or -1 */
    bool placed; /* if the cursor was hidden, it has no `mark` */
    struct mark mark;
};

/* Zeroed for each panel. */
struct inspection {
    char serial[MAX_SERIAL_BYTES + 1];
    double began;
    bool seen[LG_MAX_STEPS];
    size_t seen_count;
    struct defect defects[MAX_DEFECTS];
    size_t defect_count;
    struct lvdsgen_error fault; /* the device's last; LVDSGEN_OK if it had none */
};

/* Where verdicts go, and who gives them. */
struct logbook {
    const char *path;
    const char *operator_name;
};

/* "bright-dot x=10 y=20 subpixel=green level=0 step=1 (Black)", which holds no ';'. */
void defect_print(FILE *out, const struct defect *defect);

bool inspection_log(const struct inspection *inspection, const char *verdict,
                    const struct lg_player *player, const struct logbook *logbook,
                    struct lvdsgen_error *error);

#endif
