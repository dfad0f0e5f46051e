/* The rules for what a file leaves out. Each marks what it fills in as guessed. */
#ifndef LG_PANEL_GUESS_H
#define LG_PANEL_GUESS_H

#include "host/panel/panel.h"

/* Shares the blanking that `total` leaves among the porches and sync of `axis` not yet given. */
bool lg_guess_porches(struct lvdsgen_panel *panel, struct lg_axis *axis, unsigned total,
                      struct lvdsgen_error *error);

/* The clock that gives the panel's totals that refresh rate. */
void lg_guess_clock(struct lvdsgen_panel *panel, double refresh_hz);

/* What a file tells of its mapping, short of naming it. Zeroed, it tells nothing. */
struct lg_mapping_clue {
    unsigned depth; /* bits a channel */
    bool jeida;
    const char *why;
};

/* These two leave what has been given. */
void lg_guess_mapping(struct lvdsgen_panel *panel, const struct lg_mapping_clue *clue);
/* Marks the default delays, so that a written profile shows them. */
void lg_guess_power(struct lvdsgen_panel *panel);

/* The last step of reading any file: guesses the ports and mapping if need be, and validates. */
bool lg_panel_complete(struct lvdsgen_panel *panel, struct lvdsgen_error *error);

#endif
