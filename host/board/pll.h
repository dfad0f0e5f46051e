/*
 * The ECP5's clock tree (boards/ecp5/lvdsgen_ecp5_clocks.v), and the choice of its dividers.
 *
 * One PLL alone misses a clock by up to 1 %, so two stand in series. The second makes the edge
 * clock, which carries two bits a cycle, and the word clock.
 */
#ifndef LG_BOARD_PLL_H
#define LG_BOARD_PLL_H

#include <stdbool.h>
#include <stdint.h>

/* A PLL's VCO runs at its input x feedback / reference. */
enum lg_divider {
    LG_FIRST_REFERENCE,
    LG_FIRST_FEEDBACK,
    LG_FIRST_LINK, /* from the first VCO to the second PLL's input */
    LG_SECOND_REFERENCE,
    LG_SECOND_FEEDBACK,
    LG_SECOND_EDGE,
    LG_SECOND_WORD,
    LG_DIVIDER_COUNT,
};

struct lg_pll_setting {
    unsigned divider[LG_DIVIDER_COUNT];
    double word_hz;
};

/* The nearest setting inside the data sheet's limits. False if there is none within 0.1 %. */
bool lg_pll_solve(uint32_t oscillator_hz, double word_hz, unsigned bits_per_word,
                  struct lg_pll_setting *setting);

#endif
