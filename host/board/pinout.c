#include "host/board/pinout.h"

#include <stdio.h>
#include <string.h>

#include "host/panel/panel.h"

enum {
    MINI_PAIRS_PER_BUS = 7 /* d0 to d5, then the clock */
};

static const struct lg_pinout pinouts[] = {
#include "pinouts.inc"
};

const struct lg_pinout *lg_pinout_of(const struct lg_board *board)
{
    const struct lg_pinout *pinout = pinouts;
    while (strcmp(pinout->board, board->name) != 0)
        pinout++;
    return pinout;
}

const struct lg_header_signal *lg_pinout_signal(const struct lg_pinout *pinout, const char *name)
{
    for (const struct lg_header_signal *signal = pinout->signals; signal->name; signal++)
        if (strcmp(signal->name, name) == 0)
            return signal;
    return NULL;
}

bool lg_pinout_pair_name(const struct lg_board *board, unsigned pair, bool mini, char name[16])
{
    unsigned stride = mini ? lg_pinout_of(board)->pair_count / 2 : LG_PAIRS_PER_PORT;
    unsigned group = pair / stride, lane = pair % stride;
    unsigned clock = mini ? MINI_PAIRS_PER_BUS - 1 : LG_CLOCK_PAIR;
    name[0] = '\0';
    if (lane > clock || group >= (mini ? 2 : board->ports))
        return false;

    int length =
        mini ? sprintf(name, "mini_%c_", "lr"[group]) : sprintf(name, "lvds%c_", "0123"[group]);
    if (lane == clock)
        sprintf(name + length, "clk");
    else
        sprintf(name + length, "d%c", "012345"[lane]);
    return true;
}
