/* The wires between a board and a panel, and what to beware of at each. */
#ifndef LG_BOARD_WIRING_H
#define LG_BOARD_WIRING_H

#include "host/board/pinout.h"
#include "host/panel/panel.h"

struct lg_wire {
    char board_pin[16];  /* "" if the board has no part in it */
    const char *through; /* what the user must put between the two, or "" */
    char panel_pins[24]; /* "CN1.26-30"; "" if the panel's profile gives none */
    char signal[24];
    char note[512];
};

/* Large: take it from the heap. */
struct lg_wires {
    struct lg_wire wires[128 + 2 * 24 + 32];
    size_t count;
};

/* In the order of the panel's connectors; then what it needs that they do not show. */
void lg_wires_list(struct lg_wires *list, const struct lg_board *board,
                   const struct lvdsgen_panel *panel);

/* What a built-in panel's datasheet warns of at that wire, or with NULL as a whole; or NULL. */
const char *lg_wire_warning(const struct lvdsgen_panel *panel, const struct lg_wire *wire);

#endif
