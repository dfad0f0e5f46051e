/* Everything known of a panel. docs/panels.md describes the file that fills it in. */
#ifndef LG_PANEL_PANEL_H
#define LG_PANEL_PANEL_H

#include "host/panel/limit.h"
#include "host/panel/mini.h"
#include "host/panel/notes.h"
#include "host/panel/origin.h"
#include "lvdsgen.h"

enum {
    LG_MAX_PORTS = 4,
    LG_PAIRS_PER_PORT = 6, /* d0 to d4, then the clock */
    LG_CLOCK_PAIR = 5,
    LG_MAX_TOTAL = 16384, /* word clocks in a line, lines in a frame */
    LG_MAX_AXIS = 4096,   /* active pixels or lines */
    LG_MAX_PORCH = LG_MAX_PORTS * LG_MAX_TOTAL,
    LG_MIN_HBLANK = 4, /* word clocks */
    LG_MIN_VBLANK = 2,
    LG_MIN_CLOCK_HZ = 1000000,
    LG_MAX_CLOCK_HZ = 2000000000,
    LG_USUAL_PORT_HZ = 85000000, /* the most that common LVDS receivers take */
    LG_MAX_DELAY_MS = 60000,
    LG_MAX_SIZE_MM = 10000,
    LG_MAX_MODES = 8,
    LG_MAX_KEYS = 256,
};

enum lg_interface {
    LG_LVDS,
    LG_MINI_LVDS,
};

enum lg_mapping {
    LG_JEIDA_18,
    LG_VESA_24,
    LG_JEIDA_24,
    LG_VESA_30,
    LG_JEIDA_30,
    LG_MAPPING_COUNT,
};

enum lg_sync {
    LG_ACTIVE_HIGH,
    LG_ACTIVE_LOW,
    LG_HELD_LOW,
};

/* One direction of the raster, for the whole panel: pixels or lines. */
struct lg_axis {
    unsigned active, front, sync, back;
};

struct lg_timing {
    uint32_t clock_hz; /* pixels a second, over all ports */
    struct lg_axis h, v;
    enum lg_sync hsync, vsync;
    bool de_active_low;
};

/* How pixels and lanes are laid on the pairs. Pair masks have bit 6 x port + pair. */
struct lg_wiring {
    bool split;                            /* each port takes a strip, not every Nth pixel */
    uint8_t port_order[LG_MAX_PORTS];      /* port p sends what port port_order[p] would */
    uint8_t lane_order[LG_PAIRS_PER_PORT]; /* pair n sends what pair lane_order[n] would */
    uint32_t invert;                       /* pairs whose legs are crossed */
    uint32_t mute;                         /* pairs held at 0, before any inversion */
    bool mirror;                           /* data lanes send slot 6 first */
};

/* As datasheets give them: the clock and horizontal figures are those of one port. */
struct lg_limits {
    struct lg_limit clock_hz, line_hz;
    struct lg_limit pixel_hz;    /* the whole panel's clock, as a device tree gives it */
    struct lg_limit frame_hz[2]; /* the rate must lie in one of the bands that are set */
    struct lg_limit hactive, htotal, hfront, hback;
    struct lg_limit vactive, vtotal, vfront, vback;
    struct lg_limit port_skew_bits;
    struct lg_limit data_skew_bits; /* from a port's clock to its data */
    struct lg_limit syncs_high;     /* of HS and VS, how many may ever be high: max 0 on V296W1 */
};

enum lg_option_pin {
    LG_PIN_ABSENT,
    LG_PIN_HIGH, /* high selects JEIDA, or 10 bits */
    LG_PIN_LOW,
};

struct lg_options {
    enum lg_option_pin jeida;   /* the mapping select pin */
    enum lg_option_pin ten_bit; /* the bit select pin */
};

/*
 * Milliseconds. An external switch takes up to `rise` to bring the supply up after its enable, and
 * up to `fall` to discharge it. So a least delay counts from enable + rise, and a greatest delay
 * from the enable itself. The plan waits each least delay, and no longer.
 */
struct lg_power {
    double rise, fall;
    struct lg_limit supply_to_options, supply_to_data, data_to_backlight, supply_to_backlight;
    struct lg_limit backlight_to_data_off, data_to_supply_off, options_to_supply_off;
    struct lg_limit off_time;
};

struct lg_backlight {
    double level;       /* the duty asked for, in percent: more than 0, at most 100 */
    double pwm_hz;      /* used unless it is locked to the frame */
    unsigned per_frame; /* PWM periods in a frame; 0 for no lock. `frequency_hz` comes first */
    struct lg_limit frequency_hz;
    struct lg_limit duty;      /* percent, in normal use */
    struct lg_limit full_duty; /* ms at 100 % after the lamp is switched on */

    /* Deep dimming, below duty.min, is allowed only if deep_ms has a maximum. */
    struct lg_limit deep_after_ms; /* of normal duty since the lamp came on */
    struct lg_limit deep_ms;
    struct lg_limit deep_recovery; /* normal duty to follow, as a multiple of the time spent deep */

    /* An inverter whose supply we switch: on in the order supply, PWM, lamp; off in reverse. */
    bool inverter;
    double inverter_rise;
    struct lg_limit inverter_to_pwm, pwm_to_lamp, lamp_to_pwm_off, pwm_to_inverter_off; /* ms */
    bool lamp_fault; /* the panel has a lamp-fault output, low on a fault */
};

struct lg_connector_pin {
    char connector[8]; /* "CN1" */
    unsigned number;
    char signal[24]; /* see docs/panels.md */
};

/* The clock and blanking for another refresh rate. Its active sizes are not used. */
struct lg_mode {
    double hz;
    struct lg_timing timing;
    struct lg_origin source;
};

/* Plain data with no pointers: it may be copied by assignment. */
struct lvdsgen_panel {
    char name[64];
    char alias[64]; /* a second name, such as another maker's for the same timing */
    char description[128];
    enum lg_interface interface;
    unsigned ports;
    enum lg_mapping mapping;
    enum lg_mapping own_mapping; /* as the profile has it: an override does not change the glass */
    bool own_mapping_known;      /* if not, an override is a correction, and changes both */
    bool horizontal_stripes;     /* a pixel's red, green and blue lie one above the other */
    unsigned width_mm, height_mm;
    double supply_volts; /* 0 if not known */

    struct lg_timing timing;
    struct lg_wiring wiring;
    struct lg_limits limits;
    struct lg_options options;
    struct lg_power power;
    struct lg_backlight backlight;
    struct lg_mini mini;

    struct lg_connector_pin pins[160];
    size_t pin_count;
    struct lg_mode modes[LG_MAX_MODES];
    size_t mode_count;
    struct lg_origin sources[LG_MAX_KEYS]; /* by key: see keys.h */
};

static inline unsigned lg_axis_total(struct lg_axis axis)
{
    return axis.active + axis.front + axis.sync + axis.back;
}

/* The front porch gives way first, then the back porch, then the sync; never the active part. */
struct lg_axis lg_axis_with_total(struct lg_axis axis, unsigned total);

/* A panel with every optional key at its default, and no name, size or clock. */
void lg_panel_init(struct lvdsgen_panel *panel);

/* Fails if the keys do not make a panel that could be driven, whatever its limits. */
bool lg_panel_validate(const struct lvdsgen_panel *panel, struct lvdsgen_error *error);

/* What is legal but probably not meant, is not sent quite as asked for, or was guessed. */
void lg_panel_warnings(const struct lvdsgen_panel *panel, struct lg_notes *notes);

/* Is `mapping` the panel's own, or one that its select pins can switch it to? */
bool lg_panel_takes_mapping(const struct lvdsgen_panel *panel, enum lg_mapping mapping);

/*
 * A line as one port sends it, in word clocks. The active width is rounded up, never cut; the
 * front porch gives way, so that the total stays as near to the panel's as it can.
 */
struct lg_axis lg_panel_port_line(const struct lvdsgen_panel *panel);
double lg_panel_word_hz(const struct lvdsgen_panel *panel);
double lg_panel_refresh_hz(const struct lvdsgen_panel *panel); /* of the raster as it is sent */
unsigned lg_panel_depth(const struct lvdsgen_panel *panel);    /* 6, 8 or 10 */
/* The mapping's name, or "mini-lvds", which has none. */
const char *lg_panel_link_name(const struct lvdsgen_panel *panel);

const char *lg_mapping_name(enum lg_mapping mapping);
unsigned lg_mapping_depth(enum lg_mapping mapping);
bool lg_mapping_is_jeida(enum lg_mapping mapping);
bool lg_mapping_parse(const char *name, enum lg_mapping *mapping, struct lvdsgen_error *error);

#endif
