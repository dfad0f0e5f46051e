/* Which bit of which variable in a waveform is each of our wires. */
#ifndef LG_SIM_PIN_FINDER_H
#define LG_SIM_PIN_FINDER_H

#include "sim/wave/pin_names.h"
#include "sim/wave/vcd_header.h"

struct lg_pin_source {
    uint64_t code; /* of the variable; 0 if none was found */
    unsigned bit;  /* counted from the right of its value */
    bool inverted; /* it is the pair's negative leg */
};

struct lg_pin_finder;

/* Looks for our own names, under `scope` if that is not NULL. The string must outlive it. */
struct lg_pin_finder *lg_pin_finder_new(enum lg_interface interface, const char *scope,
                                        struct lvdsgen_error *error);
void lg_pin_finder_free(struct lg_pin_finder *finder);

/* Looks for another name: "lvds0_clk=dut.tx_clk", "lvds0_d1_n=out[5]" or "lvds0_d=lanes". */
bool lg_pin_finder_rename(struct lg_pin_finder *finder, const char *assignment,
                          struct lvdsgen_error *error);

void lg_pin_finder_offer(struct lg_pin_finder *finder, const struct lg_vcd_variable *variable);

/* The rest are for after the last offer. */
uint64_t lg_pin_finder_found(const struct lg_pin_finder *finder);
struct lg_pin_source lg_pin_finder_source(const struct lg_pin_finder *finder, unsigned wire);

/* Fails if a needed or renamed wire is missing, or if one that is used has two equal claimants. */
bool lg_pin_finder_check(const struct lg_pin_finder *finder, uint64_t needed, uint64_t used,
                         struct lvdsgen_error *error);

#endif
