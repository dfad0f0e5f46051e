/* The rules for what a file leaves out. Each marks what it fills in as guessed. */
#ifndef LG_PANEL_GUESS_H
#define LG_PANEL_GUESS_H

#include "host/panel/panel.h"

/* Shares the blanking that `total` leaves among the porches and sync of `axis` not yet given. */
bool lg_guess_porches(struct lvdsgen_panel *panel, struct lg_axis *axis, unsigned total,
                      struct lvdsgen_error *error);

/* The clock that gives the panel's totals that refresh rate. */
void lg_guess_clock(struct lvdsgen_panel *panel, double refresh_hz);

/* The last step of reading any file: guesses the ports and mapping if need be, and validates. */
bool lg_panel_complete(struct lvdsgen_panel *panel, struct lvdsgen_error *error);

#endif
