/* What the pins are called in a waveform. */
#ifndef LG_SIM_PIN_NAMES_H
#define LG_SIM_PIN_NAMES_H

#include "host/panel/panel.h"
#include "sim/panel/pins.h"

/* A wire is a pair, by its bit in a sample, or LG_FIRST_PIN_WIRE + an enum lg_pin. */
enum {
    LG_FIRST_PIN_WIRE = 32,
    LG_WIRE_COUNT = LG_FIRST_PIN_WIRE + LG_PIN_COUNT,
};

#define LG_WIRE_BIT(wire) (UINT64_C(1) << (wire))
#define LG_PIN_WIRE(pin)  LG_WIRE_BIT(LG_FIRST_PIN_WIRE + (pin))
#define LG_PAIR_WIRES     (LG_WIRE_BIT(LG_PAIR_COUNT) - 1)

/* NULL if that interface has no such wire. */
const char *lg_wire_name(enum lg_interface interface, unsigned wire);

/* The wires that the panel has, as a mask. */
uint64_t lg_wires_of(const struct lvdsgen_panel *panel);

#endif
