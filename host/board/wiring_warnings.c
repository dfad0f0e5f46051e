/* What the built-in panels' datasheets warn of, and their profiles have no key for. */
#include <fnmatch.h>
#include <string.h>

#include "host/base/error.h"
#include "host/board/wiring.h"

#define THIRTY_PINS                                                                                \
    "LC260WXE, V260B3-L08 and V296W1-L01 all have 30 pins, in different orders: ONE'S CABLE CAN "  \
    "DESTROY ANOTHER. "
#define LG_RULES                                                                                   \
    "No signal or option pin may come before the supply, or float while it is on; when the "       \
    "signal is invalid, the supply must go to 0 V."
#define CMO_RULES                                                                                  \
    "Never plug it in under power. Inputs must be low or floating while the supply is off, and "   \
    "never floating while it is on."
#define BARE_LAMPS                                                                                 \
    "The panel has no inverter, and its lamp connectors are HIGH-VOLTAGE inputs: 950 to 1,400 V, " \
    "and up to 3,000 V to strike."

/* `place` is a shell pattern for a signal or for the panel's pins; "" is the whole panel. */
static const struct {
    const char *panel, *place, *text;
} warnings[] = {
    {"lc260wxe", "", THIRTY_PINS LG_RULES},
    {"lc260wxe", "supply", "14 V at the very most; 3 A inrush; rise in 0.5 to 20 ms."},
    {"lc260wxe", "map_select", "Open reads as VESA."},
    {"lc260wxe", "lvds0_clk+", "Common mode 1.0 to 1.5 V; data within a quarter of a bit."},
    {"lc260wxe", "backlight_enable", BARE_LAMPS},
    {"lc260wxe", "CN1.*30", "Pin 30 chooses what shows with no signal: NEVER DRIVE IT."},

    {"lc470wuf", "", LG_RULES " The datasheet also calls a lamp connector CN2."},
    {"lc470wuf", "supply", "14 V at the very most; 5 A inrush; rise in 0.5 to 20 ms."},
    {"lc470wuf", "map_select", "Open reads as VESA."},
    {"lc470wuf", "bit_select", "Open reads as 10 bits."},
    {"lc470wuf", "lvds?_clk+",
     "Common mode 1.1 to 1.5 V; data within a quarter of a bit, other ports' clocks within a bit."},
    {"lc470wuf", "lvds?_d4+", "Unused at 8 bits."},
    {"lc470wuf", "backlight_enable", BARE_LAMPS},
    {"lc470wuf", "CN1.44*", "Pin 44 chooses what shows with no signal: NEVER DRIVE IT."},

    {"v260b3-l08", "", THIRTY_PINS CMO_RULES " Signals ahead of the supply can damage it."},
    {"v260b3-l08", "supply", "13.5 V at the very most; 3 A inrush."},
    {"v260b3-l08", "map_select", "Open reads as VESA."},
    {"v260b3-l08", "reserved", "The maker's: these include the EEPROM's pins and HVS."},
    {"v260b3-l08", "lvds0_clk+", "Common mode 1.0 to 1.4 V; at most 200 ps of jitter a cycle."},
    {"v260b3-l08", "inverter_supply",
     "24 V, taking 30 ms or more to rise and to fall. On in the order supply, PWM, enable, and off "
     "in reverse: A WRONG ORDER CAN DAMAGE THE INVERTER. Its lamps run at over 950 V."},
    {"v260b3-l08", "backlight_enable", "BLON needs 3.3 V or more."},
    {"v260b3-l08", "backlight_pwm", "Needs 3.5 V or more."},
    {"v260b3-l08", "lamp_fault", "DET_5V is 5 V unless a lamp has failed: SHIFT IT DOWN TO 3.3 V."},

    {"v296w1-l01", "", THIRTY_PINS CMO_RULES " Its datasheet is preliminary."},
    {"v296w1-l01", "supply", "NOT 12 V: 6 V at the very most; 3 A inrush; rise within 10 ms."},
    {"v296w1-l01", "lvds0_clk+", "Common mode 1.125 to 1.375 V."},
    {"v296w1-l01", "backlight_enable",
     "The inverter is optional, and its control undocumented. The lamps are at HIGH VOLTAGE."},

    {"lc320wug", "",
     "The order of its rails is assumed, and A WRONG ORDER CAN DESTROY IT: check the order against "
     "both of the datasheet's power figures."},
    {"lc320wug", "supply", "This is VCC, 3.0 to 3.6 V: NOT 12 V."},
    {"lc320wug", "vdd", "15.8 to 16.2 V."},
    {"lc320wug", "h_vdd", "7.85 to 8.15 V."},
    {"lc320wug", "vgl", "-5.2 to -4.8 V."},
    {"lc320wug", "vgh", "26.7 to 27.3 V."},
    {"lc320wug", "vcom_?", "6.26 to 6.86 V."},
    {"lc320wug", "vst", "Every gate signal swings from -5 V to 27 V: keep them off the board."},
    {"lc320wug", "soe", "This, pol, gsp, h_conv and opt_n need 2.7 V or more; connect all five."},
    {"lc320wug", "mini_?_clk+", "Every pair must swing 150 to 800 mV."},
    {"lc320wug", "backlight_enable", BARE_LAMPS},
};

const char *lg_wire_warning(const struct lvdsgen_panel *panel, const struct lg_wire *wire)
{
    for (size_t i = 0; i < LG_COUNT(warnings); i++) {
        const char *place = warnings[i].place;
        bool is_here = wire ? place[0] && (fnmatch(place, wire->signal, 0) == 0 ||
                                           fnmatch(place, wire->panel_pins, 0) == 0)
                            : !place[0];
        if (is_here && strcmp(warnings[i].panel, panel->name) == 0)
            return warnings[i].text;
    }
    return NULL;
}
