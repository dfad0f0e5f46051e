#include "host/board/board.h"

#include <math.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/panel/panel.h"

/* The lane rates are those of the output cell, ODDRX2F: Lattice FPGA-DS-02012, table 3.22. */
static const struct lg_board ecp5_evn = {
    .name = "ecp5-evn",
    .id = 1,
    .oscillator_hz = 12000000,
    .ports = 4,
    .capacity = {.index_bits = 12, .entry_bits = 24, .cell_bits = 13},
    .max_lane_bps = 800000000,
};

static const struct lg_board ulx3s = {
    .name = "ulx3s",
    .id = 2,
    .oscillator_hz = 25000000,
    .ports = 2,
    .capacity = {.index_bits = 11, .entry_bits = 21, .cell_bits = 12},
    .max_lane_bps = 624000000,
};

const struct lg_board *const lg_boards[] = {&ecp5_evn, &ulx3s, NULL};

const struct lg_board *lg_board_find(const char *name, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = name};
    for (const struct lg_board *const *board = lg_boards; *board; board++) {
        if (strcasecmp(name, (*board)->name) == 0)
            return *board;
        lg_nearest_offer(&nearest, (*board)->name);
    }
    lg_nearest_report(&nearest, "board", error);
    return NULL;
}

const struct lg_board *lg_board_with_id(unsigned id)
{
    const struct lg_board *const *board = lg_boards;
    while (*board && (*board)->id != id)
        board++;
    return *board;
}

bool lg_board_check_ports(const struct lg_board *board, const struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error)
{
    if (panel->interface == LG_LVDS && panel->ports > board->ports)
        return lg_bad_input(error, "%s needs %u ports, and %s has %u", panel->name, panel->ports,
                            board->name, board->ports);
    return true;
}

bool lg_board_clock_setting(const struct lg_board *board, const struct lvdsgen_panel *panel,
                            struct lg_pll_setting *setting, struct lvdsgen_error *error)
{
    if (!lg_board_check_ports(board, panel, error))
        return false;

    unsigned bits = panel->interface == LG_LVDS ? 7 : 8;
    double word_hz = lg_panel_word_hz(panel);
    double max_word_hz = (double)board->max_lane_bps / bits;
    if (word_hz > ceil(max_word_hz)) {
        double max_refresh_hz = lg_panel_refresh_hz(panel) * max_word_hz / word_hz;
        return lg_bad_input(error,
                            "%s needs %.6g Mb/s a lane, and %s reaches %.6g; the highest refresh "
                            "rate that fits is %.2f Hz",
                            panel->name, word_hz * bits / 1e6, board->name,
                            board->max_lane_bps / 1e6, floor(max_refresh_hz * 100) / 100);
    }
    if (!lg_pll_solve(board->oscillator_hz, word_hz, bits, setting))
        return lg_bad_input(error, "%s needs a word clock of %.6g MHz, which is too slow for %s",
                            panel->name, word_hz / 1e6, board->name);
    return true;
}

bool lg_board_word_clock(const struct lg_board *board, const struct lvdsgen_panel *panel,
                         double *word_hz, struct lvdsgen_error *error)
{
    struct lg_pll_setting setting;
    if (!lg_board_clock_setting(board, panel, &setting, error))
        return false;
    *word_hz = setting.word_hz;
    return true;
}
