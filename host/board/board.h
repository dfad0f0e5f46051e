/* The boards that lvdsgen runs on, and the clocks that they can make. */
#ifndef LG_BOARD_BOARD_H
#define LG_BOARD_BOARD_H

#include "host/board/pll.h"
#include "host/scene/scene.h"
#include "lvdsgen.h"

struct lg_board {
    const char *name;
    unsigned id; /* in the gateware's BOARD register; 0 is the simulator */
    uint32_t oscillator_hz;
    unsigned ports;
    struct lg_capacity capacity;
    uint32_t max_lane_bps;
};

/* Ends with NULL. */
extern const struct lg_board *const lg_boards[];

const struct lg_board *lg_board_find(const char *name, struct lvdsgen_error *error);
/* NULL if no board has that id. */
const struct lg_board *lg_board_with_id(unsigned id);

bool lg_board_check_ports(const struct lg_board *board, const struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error);

/*
 * The word clock nearest to the panel's that the board can make. Fails if the board cannot drive
 * the panel: too few ports, or too fast a clock, with the highest refresh rate that would fit.
 */
bool lg_board_word_clock(const struct lg_board *board, const struct lvdsgen_panel *panel,
                         double *word_hz, struct lvdsgen_error *error);
/* The same, with the dividers that make it. */
bool lg_board_clock_setting(const struct lg_board *board, const struct lvdsgen_panel *panel,
                            struct lg_pll_setting *setting, struct lvdsgen_error *error);

#endif
