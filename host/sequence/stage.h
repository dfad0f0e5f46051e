/* A step made ready for one panel and one board. Whatever could be refused is refused here. */
#ifndef LG_SEQUENCE_STAGE_H
#define LG_SEQUENCE_STAGE_H

#include "host/board/board.h"
#include "host/panel/panel.h"
#include "host/sequence/sequence.h"

/* What is to be played, and on what. */
struct lg_setup {
    const struct lg_sequence *sequence;
    const struct lvdsgen_panel *panel;
    const struct lg_board *board; /* whose tables and clocks to keep to, or NULL */
    bool force;                   /* a refresh rate outside the panel's limits is only a notice */
};

/* Starts zeroed. */
struct lg_stage {
    struct lvdsgen_panel panel;  /* at the step's refresh rate and backlight level */
    struct lvdsgen_scene *scene; /* NULL if the step has the power off */
    struct lg_notes notices;     /* for the user, each with its file and line */
};

/* Replaces what the stage held, and touches no device. The error names the file and the line. */
bool lg_stage_prepare(struct lg_stage *stage, const struct lg_setup *setup,
                      const struct lg_step *step, struct lvdsgen_error *error);
void lg_stage_release(struct lg_stage *stage);

#endif
