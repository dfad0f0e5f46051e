#include "host/board/wiring.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "host/base/error.h"
#include "host/panel/connector.h"

enum need {
    ALWAYS,
    WITH_MAP_PIN,
    WITH_BIT_PIN,
    WITH_INVERTER,
    WITH_LAMP_FAULT,
    WITH_MINI,
};

/* The board's signals that go somewhere, and what a panel's connector calls that place. */
static const struct route {
    const char *signal, *panel_signal;
    enum need need;
    const char *through, *note;
} routes[] = {
    {"supply", "supply", ALWAYS, "supply switch", ""},
    {"map_select", "map_select", WITH_MAP_PIN, "", ""},
    {"bit_select", "bit_select", WITH_BIT_PIN, "", ""},
    {"inverter", "inverter_supply", WITH_INVERTER, "supply switch", ""},
    {"pwm", "backlight_pwm", ALWAYS, "inverter", ""},
    {"lamp", "backlight_enable", ALWAYS, "inverter", ""},
    {"lamp_ok", "lamp_fault", WITH_LAMP_FAULT, "divider", "An input of the board."},
    {"vgl", "vgl", WITH_MINI, "rail switch", ""},
    {"vdd", "vdd", WITH_MINI, "rail switch", "It also enables h_vdd, VCOM and the gamma levels."},
    {"vgh", "vgh", WITH_MINI, "rail switch", "It feeds the level shifter, and has no panel pin."},
    {"soe", "soe", WITH_MINI, "", ""},
    {"pol", "pol", WITH_MINI, "", ""},
    {"gsp", "gsp", WITH_MINI, "", ""},
    {"h_conv", "h_conv", WITH_MINI, "", ""},
    {"opt_n", "opt_n", WITH_MINI, "", ""},
    {"vst", "vst", WITH_MINI, "level shifter", ""},
    {"gclk1", "gclk1", WITH_MINI, "level shifter", ""},
    {"gclk2", "gclk2", WITH_MINI, "level shifter", ""},
    {"gclk3", "gclk3", WITH_MINI, "level shifter", ""},
    {"gclk4", "gclk4", WITH_MINI, "level shifter", ""},
    {"gclk5", "gclk5", WITH_MINI, "level shifter", ""},
    {"gclk6", "gclk6", WITH_MINI, "level shifter", ""},
    {"vgh_odd", "vgh_odd", WITH_MINI, "level shifter", ""},
    {"vgh_even", "vgh_even", WITH_MINI, "level shifter", ""},
    {"vgi_p", "vgi_p", WITH_MINI, "level shifter", ""},
    {"vgi_n", "vgi_n", WITH_MINI, "level shifter", ""},
    {"flk", "flk", WITH_MINI, "level shifter", "Optional: the shifter's gate-shaping input."},
};

struct lister {
    struct lg_wires *list;
    const struct lg_board *board;
    const struct lvdsgen_panel *panel;
};

static LG_PRINTF(2, 3) void add_note(struct lg_wire *wire, const char *format, ...)
{
    char note[sizeof wire->note];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);

    size_t used = strlen(wire->note);
    if (note[0])
        snprintf(wire->note + used, sizeof wire->note - used, "%s%.500s", used ? " " : "", note);
}

static bool is_needed(const struct lvdsgen_panel *panel, enum need need)
{
    const bool needed[] = {
        [ALWAYS] = true,
        [WITH_MAP_PIN] = panel->options.jeida != LG_PIN_ABSENT,
        [WITH_BIT_PIN] = panel->options.ten_bit != LG_PIN_ABSENT,
        [WITH_INVERTER] = panel->backlight.inverter,
        [WITH_LAMP_FAULT] = panel->backlight.lamp_fault,
        [WITH_MINI] = panel->interface == LG_MINI_LVDS,
    };
    return needed[need];
}

static bool connect_pair(const struct lister *lister, struct lg_wire *wire)
{
    const struct lg_pinout *pinout = lg_pinout_of(lister->board);
    size_t length = strcspn(wire->signal, "+-");
    for (unsigned n = 0; n < pinout->pair_count && wire->signal[length]; n++) {
        const struct lg_header_pair *pair = &pinout->pairs[n];
        char name[16];
        lg_pinout_pair_name(lister->board, n, lister->panel->interface == LG_MINI_LVDS, name);
        if (length == 0 || strlen(name) != length || strncmp(name, wire->signal, length) != 0)
            continue;
        snprintf(wire->board_pin, sizeof wire->board_pin, "%s",
                 wire->signal[length] == '+' ? pair->plus : pair->minus);
        if (pair->note[0])
            add_note(wire, "Board: %s.", pair->note);
        return true;
    }
    return false;
}

static bool connect_signal(const struct lister *lister, struct lg_wire *wire)
{
    for (const struct route *route = routes; route < routes + LG_COUNT(routes); route++) {
        if (strcmp(route->panel_signal, wire->signal) != 0)
            continue;
        snprintf(wire->board_pin, sizeof wire->board_pin, "%s",
                 lg_pinout_signal(lg_pinout_of(lister->board), route->signal)->pin);
        /* An inverter with pins in the profile is the panel's own. */
        bool is_built_in = wire->panel_pins[0] && strcmp(route->through, "inverter") == 0;
        wire->through = is_built_in ? "level shifter" : route->through;
        add_note(wire, "%s", route->note);
        return true;
    }
    return false;
}

static void describe_unconnected(struct lg_wire *wire)
{
    const char *suffix = strrchr(wire->signal, '_');
    if (strcmp(wire->signal, "gnd") == 0)
        snprintf(wire->board_pin, sizeof wire->board_pin, "GND");
    else if (strcmp(wire->signal, "nc") == 0 || strcmp(wire->signal, "reserved") == 0)
        add_note(wire, "Leave open.");
    else if (suffix && strcmp(suffix, "_out") == 0)
        add_note(wire, "An output of the panel: NEVER DRIVE IT.");
    else
        add_note(wire, "Not from the board.");
}

static void describe_levels(const struct lvdsgen_panel *panel, struct lg_wire *wire)
{
    bool is_supply = strcmp(wire->signal, "supply") == 0;
    if (is_supply && panel->supply_volts > 0)
        add_note(wire, "%g V.", panel->supply_volts);
    else if (is_supply)
        add_note(wire, "The profile gives no voltage: see the datasheet.");
    else if (strcmp(wire->signal, "map_select") == 0 && is_needed(panel, WITH_MAP_PIN))
        add_note(wire, "High selects %s.", panel->options.jeida == LG_PIN_HIGH ? "JEIDA" : "VESA");
    else if (strcmp(wire->signal, "bit_select") == 0 && is_needed(panel, WITH_BIT_PIN))
        add_note(wire, "High selects %d bits.", panel->options.ten_bit == LG_PIN_HIGH ? 10 : 8);
}

static void add_wire(const struct lister *lister, const char *panel_pins, const char *signal)
{
    struct lg_wire *wire = &lister->list->wires[lister->list->count++];
    *wire = (struct lg_wire){.through = ""};
    snprintf(wire->panel_pins, sizeof wire->panel_pins, "%s", panel_pins);
    snprintf(wire->signal, sizeof wire->signal, "%s", signal);

    describe_levels(lister->panel, wire);
    if (!connect_pair(lister, wire) && !connect_signal(lister, wire))
        describe_unconnected(wire);
    const char *warning = lg_wire_warning(lister->panel, wire);
    if (warning)
        add_note(wire, "%s", warning);
}

static void add_if_missing(const struct lister *lister, const char *signal)
{
    for (size_t i = 0; i < lister->list->count; i++)
        if (strcmp(lister->list->wires[i].signal, signal) == 0)
            return;
    add_wire(lister, "", signal);
}

static void add_missing_pairs(const struct lister *lister)
{
    const struct lvdsgen_panel *panel = lister->panel;
    bool mini = panel->interface == LG_MINI_LVDS;
    for (unsigned n = 0; n < lg_pinout_of(lister->board)->pair_count; n++) {
        unsigned lane = n % LG_PAIRS_PER_PORT;
        bool in_use = n / LG_PAIRS_PER_PORT < panel->ports &&
                      (lane == LG_CLOCK_PAIR || lane < lg_panel_depth(panel) / 2);
        char name[16], leg[24];
        if (!lg_pinout_pair_name(lister->board, n, mini, name) || !(mini || in_use))
            continue;
        for (const char *sign = "+-"; *sign; sign++) {
            snprintf(leg, sizeof leg, "%s%c", name, *sign);
            add_if_missing(lister, leg);
        }
    }
}

void lg_wires_list(struct lg_wires *list, const struct lg_board *board,
                   const struct lvdsgen_panel *panel)
{
    const struct lister lister = {list, board, panel};
    list->count = 0;
    for (size_t i = 0; i < panel->pin_count;) {
        const struct lg_connector_pin *pin = &panel->pins[i];
        struct lg_value_text numbers;
        char pins[24];
        i += lg_connector_run(panel, i, &numbers);
        snprintf(pins, sizeof pins, "%s.%.8s", pin->connector, numbers.text);
        add_wire(&lister, pins, pin->signal);
    }

    add_missing_pairs(&lister);
    for (size_t i = 0; i < LG_COUNT(routes); i++)
        if (is_needed(panel, routes[i].need))
            add_if_missing(&lister, routes[i].panel_signal);
    add_if_missing(&lister, "gnd");
}
