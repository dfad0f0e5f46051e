/* The part of a profile that only a mini-LVDS panel has. */
#ifndef LG_PANEL_MINI_H
#define LG_PANEL_MINI_H

#include "host/panel/limit.h"

struct lg_mini {
    struct lg_limit clock_period_ns;
};

#endif
