/* A board's headers, from the boards/BOARD/pins.toml that its constraints are made from. */
#ifndef LG_BOARD_PINOUT_H
#define LG_BOARD_PINOUT_H

#include "host/board/board.h"

struct lg_header_pair {
    const char *plus, *minus; /* "J32.6" */
    unsigned bank;
    const char *note; /* "" if there is nothing to beware of */
};

struct lg_header_signal {
    const char *name, *pin;
    unsigned bank;
    double volts;
};

struct lg_pinout {
    const char *board;
    unsigned pair_count;
    struct lg_header_pair pairs[24];     /* in the core's order */
    struct lg_header_signal signals[32]; /* ends with a NULL name */
    const char *notes[8];                /* ends with NULL */
};

const struct lg_pinout *lg_pinout_of(const struct lg_board *board);

/* NULL if there is none of that name. */
const struct lg_header_signal *lg_pinout_signal(const struct lg_pinout *pinout, const char *name);

/* What the pair carries for that interface, as "lvds1_d0" or "mini_r_clk". False if nothing. */
bool lg_pinout_pair_name(const struct lg_board *board, unsigned pair, bool mini, char name[16]);

#endif
