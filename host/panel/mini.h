/* The part of a profile that only a mini-LVDS panel has. docs/mini-lvds.md describes the keys. */
#ifndef LG_PANEL_MINI_H
#define LG_PANEL_MINI_H

#include <stdint.h>

#include "host/panel/limit.h"

enum {
    LG_MINI_LANES = 6,
    LG_MAX_GATE_PHASES = 6,
};

/*
 * How the source drivers take a line, and how their outputs are wired to the glass. Clocks are
 * those of the mini-LVDS clock lane, each of which carries two bits.
 */
struct lg_mini_bus {
    unsigned reset_clocks;
    unsigned reset_gap;   /* clocks from the reset pulse's end to the first data */
    uint32_t reset_lanes; /* a bit for each pair that carries it */
    bool msb_first;
    uint8_t lane_order[LG_MINI_LANES]; /* pair n carries the lane_order[n]th of six sub-pixels */
    bool swap_halves;
    bool mirror; /* the first output is at the right */
    bool swap_red_blue;
    /* Zig-zag wiring: on every other row, output n drives sub-pixel n - shift, wrapping round. */
    double shift;            /* a whole number */
    unsigned shifted_parity; /* of those rows, with the top row as 0 */
};

enum lg_inversion {
    LG_INVERT_COLUMN,
    LG_INVERT_1_LINE,
    LG_INVERT_2_LINE,
    LG_INVERT_1_PLUS_2_LINE,
};

/* Times given in lines count from the start of the line in which the first row is latched. */
struct lg_mini_source {
    unsigned soe_start, soe_clocks;
    double pol_change; /* a fraction of the line */
    enum lg_inversion inversion;
    bool h_conv, opt_n;
    double gsp_rise, gsp_fall;
};

struct lg_mini_gate {
    unsigned phases;
    unsigned first_clock; /* the GCLK, from 1, of the shift register's top stage */
    unsigned dummies_above, dummies_below;
    bool reverse;
    double gclk_rise,
        gclk_fall;             /* lines, from the start of the line that latches the pulse's row */
    double vst_rise, vst_fall; /* the same, for the first pulse */
    double flk_rise, flk_fall; /* fractions of the line */
    double bias_ms;            /* VGH_ODD and VGH_EVEN take turns of this length */
    unsigned bias_gap_lines;
};

/* What comes on between VCC, which is the supply and is first, and the backlight. */
enum lg_mini_step {
    LG_STEP_SIGNALS, /* mini-LVDS and the source drivers' control signals */
    LG_STEP_VGL,
    LG_STEP_VDD,
    LG_STEP_VGH,
    LG_STEP_BIAS,
    LG_STEP_SCAN,
    LG_MINI_STEPS,
};

struct lg_mini_power {
    uint8_t order[LG_MINI_STEPS];
    struct lg_limit before[LG_MINI_STEPS]; /* ms since the step before it, whichever that is */
    struct lg_limit bias_turn_ms;
    bool confirmed; /* the user has checked the order */
};

/* Table 6 of the LC320WUG's datasheet. */
struct lg_mini_limits {
    struct lg_limit clock_period_ns, clock_low_ns, clock_high_ns; /* T1, T2, T3 */
    struct lg_limit data_setup_ns, data_hold_ns;                  /* T6, T7 */
    struct lg_limit reset_to_soe_ns, soe_to_reset_ns;             /* T8, T9 */
    struct lg_limit data_to_soe_clocks;                           /* T10 */
    struct lg_limit pol_setup_ns, pol_hold_ns;                    /* T11, T12 */
    struct lg_limit reset_clocks;                                 /* T13 */
    struct lg_limit gsp_setup_ns, gsp_hold_ns;                    /* T14, T15 */
    struct lg_limit soe_width_ns;                                 /* T16 */
};

struct lg_mini {
    struct lg_mini_bus bus;
    struct lg_mini_source source;
    struct lg_mini_gate gate;
    struct lg_mini_power power;
    struct lg_mini_limits limits;
};

#endif
