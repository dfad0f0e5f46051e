/* The wires between a generator and a panel: all that a virtual panel sees. */
#ifndef LG_SIM_PINS_H
#define LG_SIM_PINS_H

#include <stdint.h>

/*
 * The pairs are sampled once a bit time, into one word. LVDS port p has d0 to d4 and its clock at
 * bits 6 p to 6 p + 5. A mini-LVDS bus has d0 to d5 and then its clock; there a bit time is a
 * quarter of that clock's period.
 */
enum {
    LG_PAIR_COUNT = 24,
    LG_MINI_LEFT_BUS = 0,
    LG_MINI_RIGHT_BUS = 12,
    LG_MINI_CLOCK_PAIR = 6,
};

/* Every other wire has a bit in a second word. */
enum lg_pin {
    LG_PIN_SUPPLY,
    LG_PIN_DRIVEN, /* not a wire: the pairs are driven, not floating */
    LG_PIN_MAP_SELECT,
    LG_PIN_BIT_SELECT,
    LG_PIN_INVERTER,
    LG_PIN_PWM,
    LG_PIN_LAMP,
    LG_PIN_TRIGGER,

    LG_PIN_VGL,
    LG_PIN_VDD,
    LG_PIN_VGH,

    LG_PIN_SOE,
    LG_PIN_POL,
    LG_PIN_GSP,
    LG_PIN_H_CONV,
    LG_PIN_OPT_N,

    LG_PIN_VST,
    LG_PIN_GCLK1,
    LG_PIN_GCLK6 = LG_PIN_GCLK1 + 5,
    LG_PIN_VGH_ODD,
    LG_PIN_VGH_EVEN,
    LG_PIN_VGI_P,
    LG_PIN_VGI_N,
    LG_PIN_FLK,

    LG_PIN_COUNT,
};

#define LG_PIN_BIT(pin) (UINT32_C(1) << (pin))

#endif
