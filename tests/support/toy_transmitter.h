/* An LVDS transmitter in plain C that a test can make misbehave, and asserts on findings. */
#ifndef TESTS_TOY_TRANSMITTER_H
#define TESTS_TOY_TRANSMITTER_H

#include "sim/panel/virtual_panel.h"

struct toy {
    struct lg_probe *probe;
    struct lvdsgen_panel profile; /* what it sends; it may be changed between frames */
    struct lg_moment now;
    uint32_t levels;

    unsigned frame;               /* the number of the next one; it seeds the picture */
    unsigned delay[LG_MAX_PORTS]; /* of each port, in bits: at most 15 */
    bool swap_syncs;
    uint32_t history[16];
    unsigned sent;
};

/* 40 MHz a port, with 4 + 2 + 6 clocks and 1 + 2 + 3 lines of blanking, and no limits. */
struct lvdsgen_panel toy_profile(unsigned width, unsigned height, unsigned ports,
                                 enum lg_mapping mapping);

uint32_t toy_pixel(unsigned x, unsigned y, unsigned frame);

void toy_set(struct toy *toy, enum lg_pin pin, bool level);
void toy_skip(struct toy *toy, double ms);

/* Each line ends with its blanking. */
void toy_blank_lines(struct toy *toy);
void toy_active_lines(struct toy *toy, unsigned first, unsigned count);
void toy_frame(struct toy *toy);

/* The pairs stand still for this many bit times. */
void toy_idle(struct toy *toy, unsigned bits);

/* The rules broken, in order, with spaces between. Good until the next call. */
const char *rules_broken(const struct lg_findings *findings);

/* The one value measured; NaN if there is none, or if they differed. */
double figure_value(const struct lg_findings *findings, const char *name);

#endif
